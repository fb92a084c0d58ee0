import {
  company,
  eventually,
  fact,
  payOf,
  runCommand,
  sharedPlatform,
  startPlatform,
  TenantDriver,
} from '@wagewright/testing';

// Faults that users of other systems have met, and that only a real server can show. The others are among the scenarios.

it.each(['Pacific/Honolulu', 'UTC', 'Pacific/Tongatapu'])('pays the same with the server in %s', async (TZ) => {
  const zoned = await startPlatform({ env: { TZ } });
  try {
    const hours = {
      wageTypeNumber: 100,
      name: 'Hours',
      language: 'csharp',
      valueExpression: 'GetCalendarDayCount() * 7.5m * CaseValue["HourlyRate"]',
    };
    const file = company({
      calendar: { weekMode: 'WorkWeek' },
      wageTypes: [hours],
      facts: [fact('A', 'HourlyRate', '20.00', '2026-09-01', { end: '2026-09-30' })],
    });
    const tenant = await TenantDriver.import(zoned, file);
    const { stdout } = await runCommand(
      [
        'payrun',
        '--tenant',
        tenant.identifier,
        '--payrun',
        'Monthly',
        '--period',
        '2026-09',
        '--evaluation-date',
        '2026-09-30',
      ],
      { ...zoned.clientEnv, TZ },
    );
    expect(stdout).toContain('2026-09');
    expect(payOf(await tenant.resultSets()).A.Hours).toBe(3300);
  } finally {
    await zoned.stop();
  }
});

it('finishes a run of 8,000 employees that nobody waits for, and shows its progress', async () => {
  const employees = Array.from({ length: 8000 }, (_, index) => `E${index}`);
  const tenant = await (
    await sharedPlatform()
  ).openTenant(
    company({
      employees,
      facts: employees.map((employee) => fact(employee, 'Salary', '2000.00', '2026-01-01')),
    }),
  );
  const accepted = await tenant.start('2026-05');
  expect(accepted).toMatchObject({
    status: 202,
    body: { totalEmployeeCount: 8000, processedEmployeeCount: 0, jobEnd: null },
  });

  const progress = [];
  await eventually(async () => {
    const job = await tenant.call('GET', `/payruns/jobs/${accepted.body.id}`);
    progress.push(job.processedEmployeeCount);
    return job.jobEnd;
  });
  expect(progress).toEqual(progress.toSorted((left, right) => left - right));
  expect(progress.at(-1)).toBe(8000);
  const payslips = Object.values(payOf(await tenant.resultSets()));
  expect([payslips.length, payslips.reduce((sum, { Gross }) => sum + Gross, 0)]).toEqual([8000, 16_000_000]);
});
