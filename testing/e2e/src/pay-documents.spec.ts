import path from 'node:path';
import {
  arrearsWageType,
  company,
  fact,
  fetchDocument,
  on25th,
  pdfPages,
  projectRoot,
  runCommand,
  salaryWageType,
  sharedPlatform,
  temporaryFolder,
  TenantDriver,
} from '@wagewright/testing';
import { readdir, readFile, rm } from 'node:fs/promises';
import { XmlDocument } from 'libxml2-wasm';
import { readSheet } from 'read-excel-file/node';

let platform;
beforeAll(async () => {
  platform = await sharedPlatform();
});

const IBAN = 'DE89370400440532013000';
const marked = (section, account, more = {}) => ({
  attributes: { 'report.section': section, 'report.account': account, ...more },
});
const wageTypes = [
  { ...salaryWageType, ...marked('earning', 6000, { 'report.partsBy': 'Salary' }) },
  { ...arrearsWageType, ...marked('earning', 6000, { 'report.retroOf': 'Salary' }) },
  { wageTypeNumber: 120, name: 'Bonus', valueActions: ['^^Bonus'], collectors: ['Gross'], ...marked('earning', 6010) },
  {
    wageTypeNumber: 500,
    name: 'Tax',
    valueExpression: "-round(collector('Gross') * 0.1)",
    ...marked('deduction', 2120, { 'report.negate': true }),
  },
  {
    wageTypeNumber: 700,
    name: 'Levy',
    valueExpression: '50',
    ...marked('employerCost', 6100, { 'report.offsetAccount': 2130 }),
  },
  {
    wageTypeNumber: 900,
    name: 'Payout',
    valueExpression: "collector('Gross') + wageType('Tax')",
    ...marked('net', 2100),
  },
];
const employer = {
  'pay.currency': 'EUR',
  'employer.name': 'Sample & Söhne',
  'employer.iban': IBAN,
  'employer.bic': 'COBADEFFXXX',
  'employer.routingNumber': '123456780',
  'employer.companyId': '1000000000',
};
const salary = (employee, amount, start = '2026-01-01', created = '2020-01-01') =>
  fact(employee, 'Salary', amount, start, { created });

/** `people` maps identifiers to what each has beyond an IBAN. */
function open(people, facts, parts = {}) {
  const employees = Object.entries(people).map(([identifier, { attributes, ...own }]) => ({
    identifier,
    firstName: 'Sample',
    lastName: identifier,
    divisions: ['Office'],
    ...own,
    attributes: { 'bank.iban': IBAN, ...attributes },
  }));
  const users = [{ identifier: 'clerk' }, { identifier: 'A', userType: 'Employee' }];
  return TenantDriver.import(
    platform,
    company({ wageTypes, facts, tenant: { attributes: employer, employees, users }, ...parts }),
  );
}
const document = (tenant, job, route) => fetchDocument(tenant, `/payruns/jobs/${job.id}/${route}`);
const data = async (tenant, job, route) => JSON.parse((await document(tenant, job, route)).text);
const bankFile = (tenant, job, body = {}) =>
  fetchDocument(tenant, `/payruns/jobs/${job.id}/bankfiles`, { format: 'sepa', ...body });
function transfersIn({ text }) {
  const names = { p: 'urn:iso:std:iso:20022:tech:xsd:pain.001.001.09' };
  const transfers = XmlDocument.fromString(text).find('/p:Document/p:CstmrCdtTrfInitn/p:PmtInf/p:CdtTrfTxInf', names);
  const centsOf = (transfer) => Number(transfer.get('p:Amt/p:InstdAmt[@Ccy="EUR"]', names).content.replace('.', ''));
  return transfers.map((transfer) => [transfer.get('p:Cdtr/p:Nm', names).content, centsOf(transfer)]);
}

describe('a job with retro pay', () => {
  // A: 3,000 raised to 3,100 from January, known in March. B: 3,100 until 10 March, then 6,200. C: 1,000.10.
  // March: A 3,100 + 200 arrears; B 1,000 + 4,200; C 1,000.10. Gross 9,500.10, tax 950.01, net 8,550.09.
  let tenant, march;
  beforeAll(async () => {
    const people = {
      A: { firstName: 'Višnja' },
      B: { lastName: 'Nuñez', culture: 'es-ES' },
      C: { firstName: '=1+1', attributes: { 'pay.costCentres': { X: 35, Y: 35, Z: 30 } } },
    };
    tenant = await open(people, [
      salary('A', '3000'),
      salary('B', '3100'),
      salary('C', '1000.10'),
      salary('A', '3100', '2026-01-01', '2026-03-05'),
      salary('B', '6200', '2026-03-11', '2026-03-05'),
    ]);
    for (const month of ['2026-01', '2026-02', '2026-03']) march = await tenant.run(...on25th(month));
  });

  it('has the same totals in payslips, register, journals and bank file', async () => {
    const { Payslips } = await data(tenant, march, 'payslips');
    expect(Payslips.map(({ NetPay }) => NetPay)).toEqual([2970, 4680, 900.09]);
    const { Register } = await data(tenant, march, 'register');
    expect(Register.at(-1)).toMatchObject({
      Employee: null,
      TotalEarnings: 9500.1,
      TotalDeductions: 950.01,
      NetPay: 8550.09,
      '110 Arrears': 200,
      EmployerCosts: 150,
    });
    const { Journal: ledger } = await data(tenant, march, 'ledgerjournal');
    expect(ledger.find(({ Account }) => Account === '2100').Credit).toBe(8550.09);
    expect(ledger.at(-1)).toMatchObject({ Debit: 9650.1, Credit: 9650.1 });
    const { Journal: cumulative } = await data(tenant, march, 'cumulativejournal');
    expect(cumulative.find(({ Name }) => Name === 'Net pay')).toMatchObject({
      '2026-01': 6390.09,
      '2026-02': 6390.09,
      '2026-03': 8550.09,
      Total: 21330.27,
    });

    const file = await bankFile(tenant, march);
    expect(transfersIn(file)).toEqual([
      ['Visnja A', 297000],
      ['Sample Nunez', 468000],
      ['1+1 C', 90009],
    ]);
    expect(file.text.match(/<NbOfTxs>3<\/NbOfTxs>\s*<CtrlSum>8550.09</g)).toHaveLength(2);
    expect(file.text).toMatch(/pain\.001\.001\.09[^]*<Nm>Sample \+ Sohne</);
  });

  it('splits 1,000.10 over three cost centres into parts that add up', async () => {
    const { Journal } = await data(tenant, march, 'ledgerjournal');
    const parts = Journal.filter(({ Account, CostCentre }) => Account === '6000' && CostCentre);
    expect(parts.map(({ CostCentre, Debit }) => [CostCentre, Debit])).toEqual([
      ['X', 350.04],
      ['Y', 350.03],
      ['Z', 300.03],
    ]);
  });

  it("prints retro pay by period, the parts of a change and the year to date, in each employee's culture", async () => {
    const [first, second] = await pdfPages((await document(tenant, march, 'payslips?format=pdf')).bytes);
    expect(first).toContain('Višnja A');
    expect(first).toContain('Net pay €2,970.00');
    expect(first).toContain(
      'January 2026: Salary 3,100.00 instead of 3,000.00 100.00 February 2026: Salary 3,100.00 instead of 3,000.00 100.00',
    );
    expect(first).toContain('Total earnings 3,300.00 9,300.00');
    expect(second).toMatch(
      /Nómina.*Nuñez.*1–10 mar 2026: Salary 3100,00 1000,00 11–31 mar 2026: Salary 6200,00 4200,00/,
    );
  });

  it('keeps text that looks like a formula as text in CSV and Excel', async () => {
    expect((await document(tenant, march, 'register?format=csv')).text).toContain(
      "\r\nC,C,'=1+1,EUR,1000.10,100.01,0.00,900.09,",
    );
    const rows = await readSheet((await document(tenant, march, 'register?format=xlsx')).bytes);
    expect(rows[3].slice(0, 5)).toEqual(['C', 'C', '=1+1', 'EUR', 1000.1]);
  });

  it('lists the case values in force on a date', async () => {
    const valuesOn = async (date) =>
      JSON.parse(
        (await fetchDocument(tenant, `/payrolls/${march.payrollId}/employeecasevalues?valueDate=${date}`)).text,
      ).CaseValues.map((row) => row.Number);
    expect([await valuesOn('2026-03-10'), await valuesOn('2026-03-11')]).toEqual([
      [3100, 3100, 1000.1],
      [3100, 6200, 1000.1],
    ]);
  });

  it('gives employee users their own payslips of released jobs, and nothing else', async () => {
    const [user] = await tenant.call('GET', "/users?filter=identifier eq 'A'");
    const [, other] = await tenant.call('GET', '/employees');
    await tenant.call('PUT', `/users/${user.id}/password`, { newPassword: 'Sample-pass-1' });
    const { token } = await platform.call('POST', '/api/sessions', {
      tenantIdentifier: tenant.identifier,
      userIdentifier: 'A',
      password: 'Sample-pass-1',
    });
    const ask = (job, route, body) =>
      fetchDocument(tenant, `/payruns/jobs/${job.id}/${route}`, body, { Authorization: `Bearer ${token}` });
    const draft = await tenant.run(...on25th('2026-04', { completedJobStatus: null }));
    const forecast = await tenant.run(...on25th('2026-05', { completedJobStatus: null, forecast: 'Plan' }));

    expect(JSON.parse((await ask(march, 'payslips')).text).Payslips.map(({ Employee }) => Employee)).toEqual(['A']);
    const refused = [
      ask(march, `payslips?employeeId=${other.id}`),
      ask(march, 'register'),
      ask(march, 'bankfiles', { format: 'sepa' }),
      ask(draft, 'payslips'),
      ask(forecast, 'payslips'),
    ];
    expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([403, 403, 403, 400, 400]);
    for (const job of [draft, forecast]) expect((await bankFile(tenant, job)).status).toBe(409);
  });

  it('pays only the difference when the period is run again, and leaves the arrears paid', async () => {
    const [draft] = await tenant.call('GET', "/payruns/jobs?filter=jobStatus eq 'Draft'");
    await tenant.changeStatus(draft, 'Abort');
    await tenant.enter(fact('A', 'Bonus', '500', '2026-03-26', { created: '2026-03-26' }));
    const runAgain = (jobResult) =>
      tenant.run('2026-03', { evaluationDate: '2026-03-28', jobResult, employeeIdentifiers: ['A'] });
    // The bonus of 500, less the tax on 3,600 in place of 3,300.
    expect(transfersIn(await bankFile(tenant, await runAgain('Incremental')))).toEqual([['Visnja A', 47000]]);
    const third = await runAgain('Full');
    expect((await bankFile(tenant, third)).text).toContain('Nothing is open, so there is no transfer');
    expect((await data(tenant, third, 'payslips')).Payslips).toMatchObject([
      { NetPay: 0, TotalEarningsYearToDate: 9800 },
    ]);
  });

  it('makes no bank file for a period whose correction a later job has paid', async () => {
    const again = await tenant.run('2026-01', { evaluationDate: '2026-03-29', employeeIdentifiers: ['A'] });
    const { status, text } = await bankFile(tenant, again);
    expect([status, text]).toEqual([
      422,
      expect.stringContaining('Višnja A (A) cannot be paid: this period has been corrected'),
    ]);
  });
});

it('takes details from case fields, and leaves a reversed job out of the year to date', async () => {
  const field = {
    name: 'Account',
    valueType: 'String',
    timeType: 'Period',
    attributes: { 'report.detail': 'bank.iban' },
  };
  const tenant = await open({ A: {} }, [salary('A', '2500')]);
  await tenant.add({
    regulations: [
      { name: 'Pay', updateMode: 'NoUpdate', cases: [{ name: 'Account', caseType: 'Employee', fields: [field] }] },
    ],
  });
  await tenant.enter(fact('A', 'Account', 'NL91 ABNA 0417 1643 00', '2020-01-01'));
  await tenant.run(...on25th('2026-01'));
  await tenant.changeStatus(await tenant.run(...on25th('2026-02')), 'Cancel', { patchMode: true });
  await tenant.enter(salary('A', '2650', '2026-02-01', '2026-02-02'));
  const february = await tenant.run(...on25th('2026-02'));
  expect((await data(tenant, february, 'payslips')).Payslips).toMatchObject([
    { TotalEarnings: 2650, TotalEarningsYearToDate: 5150 },
  ]);
  expect((await bankFile(tenant, february)).text).toContain('<CdtrAcct><Id><IBAN>NL91ABNA0417164300<');
});

it('runs over two pages, shows rounding, and balances the journal', async () => {
  const many = Array.from({ length: 45 }, (_, index) => ({
    wageTypeNumber: index + 1,
    name: `Allowance ${index + 1}`,
    valueExpression: '10.004',
    collectors: ['Gross'],
    ...marked('earning', 6000),
  }));
  const net = { wageTypeNumber: 900, name: 'Payout', valueExpression: "collector('Gross')", ...marked('net', 2100) };
  const tenant = await open({ A: { lastName: 'Longname'.repeat(15) }, B: {} }, [], { wageTypes: [...many, net] });
  const job = await tenant.run('2026-01');
  const { bytes } = await document(tenant, job, 'payslips?format=pdf');
  const pages = await pdfPages(bytes);
  expect(pages.map((page) => /(\d) ?\/ ?(\d)/.exec(page).slice(1).join('/'))).toEqual(['1/2', '2/2', '1/2', '2/2']);
  expect(pages[1]).toMatch(/^ ?Description.*Total earnings 450.00 450.00 Rounding 0.18 0.18 Net pay 450.18/);
  const { Journal } = await data(tenant, job, 'ledgerjournal');
  expect(Journal.map(({ Account, Debit, Credit }) => [Account, Debit, Credit])).toEqual([
    ['2100', null, 900.36],
    ['6000', 900, null],
    ['Rounding', 0.36, null],
    [null, 900.36, 900.36],
  ]);
});

it("takes the currency of a payslip from the tenant's culture", async () => {
  const vietnamese = company({ wageTypes, facts: [salary('A', '20000004')], tenant: { culture: 'vi-VN' } });
  const tenant = await TenantDriver.import(platform, vietnamese);
  const { text } = await document(tenant, await tenant.run('2026-01'), 'payslips?format=html');
  expect(text).toContain('(VND)');
  // The net pay is 20,000,004 less 2,000,000.40 of tax, and the dong has no minor unit.
  expect(text).toMatch(/18\.000\.004\s₫/);
});

it('shows all figures of a regulation without attributes, and pays nothing from it', async () => {
  const tenant = await open({ A: {} }, [salary('A', '1000')], { wageTypes: [salaryWageType] });
  const job = await tenant.run('2026-01');
  const { text, notices } = await document(tenant, job, 'payslips?format=html');
  expect([text.includes('Net pay'), notices]).toEqual([false, [expect.stringContaining('report.section')]]);
  expect(text).toMatch(/Salary<.*1,000.00/);
  expect([(await bankFile(tenant, job)).status, (await document(tenant, job, 'ledgerjournal')).status]).toEqual([
    422, 422,
  ]);
});

it('makes each document of the demo company with one command', async () => {
  const [demo, folder] = [path.join(projectRoot, 'examples/demo'), await temporaryFolder()];
  const run = (...args) => runCommand(args, platform.clientEnv);
  const tested = await run('test', '--keep', '--setup', `${demo}/payroll.pt.yaml`, `${demo}/net-pay.rt.yaml`);
  expect(tested.stdout).toContain('1 passed, 0 failed');
  const job = ['--job', '2026-01'];
  const commands = {
    'a.html': ['payslips', ...job, '--employee', 'sample-05'],
    'b.csv': ['register', ...job],
    'c.xml': ['cumulative', ...job],
    'd.json': ['ledger', ...job],
    'e.csv': ['case-values'],
    'f.xml': ['sepa', ...job],
    'g.ach': ['nacha', ...job],
    'h.html': ['NetPay', '--parameter', 'Job=2026-01'],
  };
  const expected = [
    '€3,684.56',
    ',3684.56,',
    '<Name>Net pay</Name>',
    '"Account":"2100"',
    'sample-05,Sample,Višnja,Salary,,,4650.00',
    '>3684.56<',
    'SAMPLE-24',
    '3,684.56',
  ];
  for (const [index, [name, args]] of Object.entries(commands).entries()) {
    await run('report', ...args, '--tenant', 'Demo', '--out', path.join(folder, name));
    expect(await readFile(path.join(folder, name), 'utf8')).toContain(expected[index]);
  }
  const refused = await run('report', 'sepa', ...job, '--tenant', 'Demo', '--employee', 'sample-01');
  expect([refused.code, refused.stderr]).toEqual([1, 'The report sepa does not take --employee.\n']);
  expect(await readdir(folder)).toEqual(Object.keys(commands));
  await rm(folder, { recursive: true });
});
