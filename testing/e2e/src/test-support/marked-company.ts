import { importExchange, waitForJobSequence } from '@wagewright/client';

const field = (name, caseType, valueType, timeType, valueScope) => ({
  name,
  caseType,
  cancellationType: 'Case',
  fields: [{ name, valueType, timeType, valueScope }],
});

/**
 * A tenant with two divisions. Each record bears marks that say whose it is, such as `<Alpha>`, `<South>` or `<bo>`,
 * so that a leak shows as a mark in an answer. `bo` works in both divisions.
 */
export async function importMarkedCompany(platform, tenant, receiverAddress) {
  const marked = (...owners) => [tenant, ...owners].map((owner) => `<${owner}>`).join('');
  const attributes = (...owners) => ({ mark: marked(...owners), Shoe_size: 42 });
  const change = (divisionName, employeeIdentifier, name, value, more = {}) => {
    const { start = '2026-01-01', created = '2025-12-10', reason, forecast } = more;
    const values = [{ caseFieldName: name, value, start, created }];
    return {
      userIdentifier: 'clerk',
      divisionName,
      employeeIdentifier,
      created,
      reason,
      forecast,
      case: { caseName: name, values },
    };
  };
  const member = (divisionName, identifier, salary) => {
    const mark = marked(divisionName, identifier);
    return [
      change(divisionName, identifier, 'Salary', salary, { reason: mark }),
      change(divisionName, identifier, 'Note', mark),
    ];
  };
  const payroll = (name, cases) => ({
    name: `${name} pay`,
    divisionName: name,
    attributes: attributes(name),
    layers: [
      { level: 1, regulationName: 'Pay' },
      { level: 2, regulationName: name },
    ],
    cases: [...cases, change(name, null, 'Budget', marked(name, 'company'), { reason: marked(name, 'company') })],
  });
  const layer = (name) => ({
    name,
    lookups: [{ name: 'Site', values: [{ key: 'Name', value: marked(name) }] }],
    wageTypes: [{ wageTypeNumber: 200, name: 'Local', description: marked(name), valueExpression: '7m' }],
  });
  const job = (name, month) => ({
    name: `${name} ${month}`,
    payrunName: `${name} run`,
    userIdentifier: 'clerk',
    reason: marked(name),
    periodStart: `${month}-01`,
    evaluationDate: `${month}-25`,
    retroPayMode: 'None',
    completedJobStatus: 'Complete',
  });
  const employee = (identifier, divisions, more = {}) => ({
    identifier,
    firstName: 'Sample',
    lastName: marked(identifier),
    divisions,
    attributes: attributes(identifier),
    ...more,
  });
  const effects = 'LogWarning("Ran"); AddTask("Check", "Check it", new DateTime(2026, 1, 1));';

  const content = {
    identifier: tenant,
    attributes: attributes(),
    users: [{ identifier: 'clerk', firstName: 'Sample', lastName: marked('user'), attributes: attributes('user') }],
    divisions: ['North', 'South'].map((name) => ({ name, attributes: attributes(name) })),
    employees: [
      employee('ada', ['North']),
      employee('bo', ['North', 'South']),
      employee('sam', ['South']),
      employee("o'brien", ['North'], { status: 'Inactive' }),
    ],
    webhooks: [{ name: 'Rules', action: 'CaseFunctionRequest', receiverAddress }],
    regulations: [
      {
        name: 'Pay',
        cases: [
          field('Salary', 'Employee', 'Money', 'CalendarPeriod', 'Local'),
          field('Note', 'Employee', 'String', 'Period', 'Local'),
          field('Address', 'Employee', 'String', 'Period', 'Global'),
          field('Budget', 'Company', 'String', 'Period', 'Local'),
          field('Motto', 'Company', 'String', 'Period', 'Global'),
        ],
        collectors: [{ name: 'Gross' }],
        lookups: [
          {
            name: 'Tax',
            rangeMode: 'Threshold',
            values: [
              { key: 'Low', rangeValue: 0, value: '0.1' },
              { key: 'High', rangeValue: 5000, value: '0.3' },
            ],
          },
        ],
        wageTypes: [
          {
            wageTypeNumber: 100,
            name: 'Salary',
            valueExpression: `${effects} if (Forecast == "Call") InvokeWebhook<decimal>("Preview"); return CaseValue["Salary"];`,
            collectors: ['Gross'],
          },
        ],
        reports: [
          {
            name: 'Staff',
            queries: { Employees: 'QueryEmployees', Tenants: 'QueryTenants' },
            endExpression: `${effects} AddReportLog("Ran");`,
          },
          { name: 'Calling', endExpression: 'InvokeWebhook<decimal>("Report");' },
        ],
      },
      layer('North'),
      layer('South'),
    ],
    payrolls: [
      payroll('North', [
        ...member('North', 'ada', '4000'),
        ...member('North', 'bo', '2000'),
        change(null, 'bo', 'Address', marked('bo', 'everywhere')),
        change(null, null, 'Motto', marked('company', 'everywhere')),
        change('North', 'ada', 'Salary', '4200', { created: '2026-03-10', reason: 'Correction' }),
        change('North', 'ada', 'Salary', '4500', { created: '2026-04-15', start: '2026-10-01', forecast: 'Plan' }),
      ]),
      payroll('South', [
        ...member('South', 'bo', '1111'),
        ...member('South', 'sam', '3333'),
        change(null, 'sam', 'Address', marked('sam', 'everywhere')),
      ]),
    ],
    payruns: ['North', 'South'].map((name) => ({
      name: `${name} run`,
      payrollName: `${name} pay`,
      defaultReason: marked(name),
    })),
    payrunJobInvocations: [job('North', '2026-01'), job('South', '2026-01'), job('North', '2026-03')],
  };
  const report = await importExchange(platform.client, { createdObjectDate: '2025-01-01', tenants: [content] }, false);
  const jobs = await waitForJobSequence(platform.client, report);
  const failed = jobs.find(({ error }) => error);
  if (failed) throw new Error(failed.error);
  return { id: report.tenants[0].id, southJobId: jobs[1].payrunJobId };
}
