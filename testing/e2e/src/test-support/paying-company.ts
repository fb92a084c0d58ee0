import { company, fact, fetchDocument, salaryWageType, TenantDriver } from '@wagewright/testing';

const marked = (section, account, more = {}) => ({
  attributes: { 'report.section': section, 'report.account': account, ...more },
});

/** The tax is a tenth of the gross pay. */
const WAGE_TYPES = [
  { ...salaryWageType, ...marked('earning', 'Wages', { 'report.partsBy': 'Salary' }) },
  {
    wageTypeNumber: 110,
    name: 'Arrears',
    valueActions: ['^$Salary.RetroSum'],
    collectors: ['Gross'],
    ...marked('earning', 'Wages', { 'report.retroOf': 'Salary' }),
  },
  {
    wageTypeNumber: 120,
    name: 'Bonus',
    valueActions: ['^^Bonus'],
    collectors: ['Gross'],
    ...marked('earning', 'Wages'),
  },
  {
    wageTypeNumber: 500,
    name: 'Tax',
    valueExpression: "round(collector('Gross') * 0.1)",
    ...marked('deduction', 'Tax'),
  },
  {
    wageTypeNumber: 900,
    name: 'Net',
    valueExpression: "collector('Gross') - wageType('Tax')",
    ...marked('net', 'Net'),
  },
];

const EMPLOYER = {
  'employer.name': 'Sample Company',
  'employer.routingNumber': '123456780',
  'employer.companyId': '1000000000',
};

let entered = 0;

/** Of two, the one made later wins. */
export const valueOf = (employee, field, amount, start) =>
  fact(employee, field, amount, start, { created: new Date(Date.UTC(2021, 0, 1, 0, ++entered)).toISOString() });

export const usAccount = (accountNumber) => ({
  'bank.routingNumber': '123456780',
  'bank.accountNumber': accountNumber,
});

/** A tenant that pays dollars, with what a clerk does about payments. */
class PayingCompany extends TenantDriver {
  document(job, route) {
    return fetchDocument(this, `/payruns/jobs/${job.id}/${route}`);
  }

  /** With the file's id, and the dollars of its NACHA entries by account. */
  async file(job, body = {}, route = `/payruns/jobs/${job?.id}/bankfiles`) {
    const answer = await fetchDocument(this, route, { format: 'nacha', ...body });
    const entries = answer.text.split('\r\n').filter((line) => line.startsWith('6'));
    const paid = Object.fromEntries(
      entries.map((line) => [line.slice(12, 29).trim(), Number(line.slice(29, 39)) / 100]),
    );
    return {
      ...answer,
      paid,
      id: /WW-\d+-\w+/.exec(answer.headers.get('Content-Disposition'))?.[0],
      said: answer.notices.join('\n'),
    };
  }

  fileOfAllOpen(body = {}) {
    return this.file(null, body, '/payments/bankfiles');
  }

  /** By employee. It also checks that the open amounts add up to the balances. */
  async open() {
    const [balances, parts] = [
      await this.call('GET', '/payments/balances'),
      await this.call('GET', '/payments/openamounts'),
    ];
    for (const { employeeId, open } of balances)
      expect(
        parts.filter((part) => part.employeeId === employeeId).reduce((sum, { amount }) => sum + amount, 0),
      ).toBeCloseTo(open);
    return Object.fromEntries(balances.map(({ employeeIdentifier, open }) => [employeeIdentifier, open]));
  }

  async employee(identifier) {
    return (await this.call('GET', `/employees?filter=identifier eq '${identifier}'`))[0];
  }

  async change(identifier, changes) {
    const employee = await this.employee(identifier);
    return this.request('PUT', `/employees/${employee.id}`, { ...employee, ...changes });
  }

  async markNeverSent({ id: fileId }) {
    const [{ id }] = await this.call('GET', `/payments/bankfiles?filter=fileId eq '${fileId}'`);
    return this.call('POST', `/payments/bankfiles/${id}/neversent`, { reason: 'Test' });
  }

  /** The employee's latest payment. */
  async markReturned(identifier) {
    const payments = await this.call(
      'GET',
      `/payments/entries?filter=kind eq 'Payment' and employeeIdentifier eq '${identifier}'`,
    );
    return this.request('POST', `/payments/entries/${payments.at(-1).id}/return`, { reason: 'Account closed' });
  }

  record(body) {
    return this.request('POST', '/payments/entries', { method: 'Cash', ...body });
  }

  cancel(job) {
    return this.changeStatus(job, 'Cancel', { patchMode: true });
  }
}

/** Everyone earns 1,000 a month from 2026, which leaves 900, and has an account that is named like them. */
export async function openPayingCompany(platform, people = { A: {}, B: {} }, { attributes, ...parts } = {}) {
  const employees = Object.entries(people).map(([identifier, own]) => ({
    ...{ identifier, firstName: 'Sample', lastName: identifier, divisions: ['Office'] },
    attributes: { ...usAccount(identifier), ...own },
  }));
  const facts = employees.map(({ identifier }) => valueOf(identifier, 'Salary', '1000', '2026-01-01'));
  const tenant = { attributes: { ...EMPLOYER, ...attributes }, employees };
  const { tenants } = await platform.importFile(company({ wageTypes: WAGE_TYPES, facts, tenant, ...parts }));
  return new PayingCompany(platform, tenants[0]);
}
