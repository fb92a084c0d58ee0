import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { runCommand, temporaryFolder } from '@wagewright/testing';

// Only the row "published penny" is HMRC's. The others were calculated from the methods, apart from the regulations.
const FILES = {
  'paye.csv': `scenario,tax_year,frequency,period,tax_code,basis,pay,pay_to_date,expected_tax,expected_tax_to_date
    cumulative,2025-26,monthly,1,1257L,cumulative,3000,3000,390.20,390.20
    cumulative,2025-26,monthly,2,1257L,cumulative,3000,6000,390.40,780.60
    week 53,2025-26,weekly,53,1257L,cumulative,600,600,71.60,71.60
    published penny,2025-26,monthly,1,S45L,week1_month1,3164.24,3164.24,753.59,753.59
    two pence,2025-26,monthly,1,S45L,week1_month1,3164.24,3164.24,753.58,
    other Scottish penny,2025-26,monthly,1,S1257L,cumulative,3000,3000,394.91,
    English penny,2025-26,monthly,1,1257L,cumulative,3000,3000,390.21,
    later Scottish penny,2026-27,monthly,1,SBR,cumulative,100,100,20.01,
    wrong sum,2025-26,monthly,1,BR,cumulative,100,101,20,20`,
  'directors.csv': `scenario,tax_year,method,weeks_as_director,frequency,period,category,pay,pay_to_date,expected_employee,expected_employer,expected_employee_to_date,expected_employer_to_date
    pro rata,2025-26,annual,44,annual,52,A,20000,20000,749.04,2365.35,749.04,2365.35
    alternative,2025-26,alternative,52,monthly,1,A,10000,10000,367.50,1437.45,367.50,1437.45
    alternative,2025-26,alternative,52,monthly,12,A,10000,20000,226.90,812.55,594.40,2250.00`,
  'loans.csv': `id,tax_year,plan,frequency,pay,expected_deduction
    no such plan,2025-26,plan_5,monthly,3000,82
    plan 2,2025-26,plan_2,monthly,3000,56`,
  'us.csv': `id,tax_year,frequency,wage_at_least,wage_less_than,midpoint_wage,expected_married_joint,expected_married_joint_step2,expected_head_of_household,expected_head_of_household_step2,expected_single,expected_single_step2
    daily,2026,daily,195,205,200,8,16,,,16,27`,
  'bad-code.csv': `scenario,tax_year,frequency,period,tax_code,basis,pay,pay_to_date,expected_tax,expected_tax_to_date
    good,2025-26,monthly,1,BR,cumulative,100,100,20,20
    bad,2025-26,monthly,1,12X,cumulative,100,100,20,20`,
};

export function describeVectors(shared) {
  let folder;
  beforeAll(async () => {
    folder = await temporaryFolder();
    for (const [name, text] of Object.entries(FILES)) await writeFile(path.join(folder, name), text);
  });
  afterAll(() => rm(folder, { recursive: true }));

  async function run(...names) {
    const files = names.map((name) => path.join(folder, name));
    const { code, stdout, stderr } = await runCommand(['vectors', ...files], shared.platform.clientEnv);
    const tenants = await shared.platform.call('GET', '/api/tenants');
    expect(tenants.filter(({ identifier }) => identifier.startsWith('Vectors'))).toEqual([]);
    return {
      code,
      lines: (stdout + stderr)
        .replaceAll(folder + path.sep, '')
        .trim()
        .split(/\n */),
    };
  }

  it('compares each row, and forgives a penny only where HMRC is known to be a penny off', async () => {
    expect(await run('paye.csv', 'directors.csv', 'loans.csv', 'us.csv')).toEqual({
      code: 1,
      lines: [
        'FAIL  paye.csv (UK income tax, 9 rows)',
        expect.stringMatching(/^Within a penny: paye.csv:5: published penny: /),
        'paye.csv:6: two pence: expected_tax is 753.58, and the payrun gives 753.60',
        'paye.csv:7: other Scottish penny: expected_tax is 394.91, and the payrun gives 394.92',
        'paye.csv:8: English penny: expected_tax is 390.21, and the payrun gives 390.20',
        'paye.csv:9: later Scottish penny: expected_tax is 20.01, and the payrun gives 20.00',
        'paye.csv:10: wrong sum: pay_to_date is 101, and the payrun gives 100',
        'PASS  directors.csv (UK National Insurance of directors, 3 rows)',
        'FAIL  loans.csv (UK student loans, 2 rows)',
        expect.stringMatching(/^loans.csv:2: no such plan: .* no figures for the tax year 2025-26, Plan5/),
        'PASS  us.csv (US wage brackets, 1 row)',
        '8 exact, and 1 of Scottish PAYE in 2025-26 within a penny',
        '9 passed, 6 failed',
      ],
    });
  });

  it('names the row of a case that the regulation refuses', async () => {
    expect(await run('bad-code.csv')).toEqual({
      code: 1,
      lines: [expect.stringMatching(/^bad-code.csv:3: .*must be a code/)],
    });
  });
}
