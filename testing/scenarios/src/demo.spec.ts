// A clerk's everyday situations in the demo and the starter project. The amounts follow from examples/README.md.
import path from 'node:path';
import { readExchangeFile } from '@wagewright/files/node';
import { company, projectRoot } from '@wagewright/testing/samples';
import { entry, forEmployee, pay } from './test-support/employer';
import { platform } from './test-support/platform';

/** A sample company under the regulations of an example file. */
async function openUnder(example, staff) {
  const { source } = await readExchangeFile(path.join(projectRoot, 'examples', example));
  const { regulations } = source.document.content.tenants[0];
  const facts = Object.entries(staff).flatMap(([identifier, entries]) => forEmployee(identifier, ...entries));
  const file = company({ employees: Object.keys(staff), facts });
  const [tenant] = file.tenants;
  tenant.regulations = regulations.map((regulation) => ({ ...regulation, reports: [] }));
  tenant.payrolls[0].layers = regulations.map(({ name }, level) => ({ level, regulationName: name }));
  return platform.openTenant(file);
}

const START = '2026-01-01';
const twoRates = () => [
  ...[entry('HourlyRate', 20, START), entry('Hours', 100, '2026-01-10')],
  ...[entry('HourlyRate', 23, '2026-01-16'), entry('Hours', 70, '2026-01-20')],
];

describe('the demo', () => {
  let january, february, march, april;
  beforeAll(async () => {
    const salary = (amount) => entry('Salary', amount, START);
    const employer = await openUnder('demo/payroll.pt.yaml', {
      hourly: twoRates(),
      lateBonus: [salary(2650)],
      leave: [salary(3100), entry('UnpaidLeave', true, '2026-01-11', '2026-01-20')],
      moved: [salary(3000), entry('Distance', 12, START), entry('Distance', 20, '2026-01-16')],
      overpaid: [salary(3200), entry('Distance', 12, START)],
      rehired: [salary(3200)],
    });
    const enter = (identifier, ...entries) => employer.enter(...forEmployee(identifier, ...entries));
    january = await pay(employer, '2026-01');
    await enter('lateBonus', entry('Bonus', 750, '2026-01-10'));
    await enter('leave', salary(3410));
    february = await pay(employer, '2026-02');
    for (const name of ['overpaid', 'rehired']) await enter(name, entry('Leaving', { HasLeft: true }, '2026-02-01'));
    march = await pay(employer, '2026-03');
    await enter('overpaid', entry('WriteOff', 5000, '2026-04-10'));
    await enter('rehired', entry('Leaving', { HasLeft: false }, '2026-04-01'));
    april = await pay(employer, '2026-04');
  });

  it('pays hours at the rate of their day, and commuting by the latest distance', () => {
    expect([january.hourly.HourlyPay, january.moved.Commuting]).toEqual([100 * 20 + 70 * 23, 50]);
  });

  it('pays a late bonus, and no raise for unpaid leave', () => {
    expect([february.lateBonus.Gross, february.leave.Arrears]).toEqual([2650 + 750, 210]);
  });

  it('leaves no correction open', () => {
    const codes = [january, february, march, april].flatMap(({ job }) => job.warnings.map(({ code }) => code));
    expect(codes).not.toContain('correction-open');
  });

  it("takes back an overpaid leaver's pay with its deductions, and carries the debt until it is settled", () => {
    // 3,200 bears 169.60 of pension and 206.08 of tax.
    expect(march.rehired).toMatchObject({ Gross: -3200, Pension: -169.6, Tax: -206.08, Net: 0, Debt: 2824.32 });
    expect(april.rehired).toMatchObject({ Gross: 3200, Net: 0, Debt: 0 });
    // With 30 of commuting, 3,230 bears 171.19 and 211.76.
    expect([march.overpaid.Debt, april.overpaid.DebtWrittenOff, april.overpaid.Debt]).toEqual([2847.05, 2847.05, 0]);
  });
});

it('pays hours at the rate of their day in the starter project, the last ten as overtime', async () => {
  const employer = await openUnder('starter/regulation.yaml', { A: twoRates() });
  expect((await pay(employer, '2026-01')).A.Wages).toBe(100 * 20 + 60 * 23 + 10 * 23 * 1.5);
});
