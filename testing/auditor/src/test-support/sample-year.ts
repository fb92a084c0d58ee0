// Small documents in the product's formats, for one US employee who is paid monthly.
const ACCOUNT = '10000001';
const MONTHS = [
  { start: '2026-01-01', end: '2026-01-31' },
  { start: '2026-02-01', end: '2026-02-28' },
];

const cents = (amount) => Math.round(amount * 100);
const add = (...amounts) => amounts.reduce((total, amount) => total + cents(amount), 0) / 100;

function figuresOf({ salary, backPay = 0, socialSecurity, medicare, tax, supplementalTax = 0, futa }) {
  const gross = add(salary, backPay);
  const deductions = add(socialSecurity, medicare, tax, supplementalTax);
  const costs = add(socialSecurity, medicare, futa);
  const net = add(gross, -deductions);
  return {
    totals: { TotalEarnings: gross, TotalDeductions: deductions, EmployerCosts: costs, NetPay: net },
    sections: {
      earning: { 100: salary, 291: backPay },
      info: { 411: gross },
      deduction: { 500: socialSecurity, 510: medicare, 520: tax, 521: supplementalTax },
      employerCost: { 700: socialSecurity, 710: medicare, 720: futa },
    },
    journal: [
      { Account: 'Wages', Debit: gross, Credit: null },
      { Account: 'Payroll tax expense', Debit: costs, Credit: null },
      { Account: 'Federal taxes payable', Debit: null, Credit: add(deductions, costs, -futa) },
      { Account: 'FUTA payable', Debit: null, Credit: futa },
      { Account: 'Net wages payable', Debit: null, Credit: net },
    ],
  };
}

export function mirrored(journal) {
  return journal.map(({ Account, Debit, Credit }) => ({ Account, Debit: Credit, Credit: Debit }));
}

export class SampleYear {
  documents = new Map();
  events = [];
  standing = new Map();

  constructor(facts) {
    this.facts = facts.map((fact) => ({ ...fact, enteredStep: 0 }));
  }

  release(job, period, amounts) {
    const { totals, sections, journal } = figuresOf(amounts);
    this.standing.set(job, totals);
    const toDate = Object.keys(totals).map((column) => [
      `${column}YearToDate`,
      add(...[...this.standing.values()].map((own) => own[column])),
    ]);
    const Lines = Object.entries(sections).flatMap(([Section, lines]) =>
      Object.entries(lines).map(([WageType, Amount]) => ({
        Employee: 'sample',
        Kind: 'Line',
        Section,
        WageType,
        Amount,
      })),
    );
    const payslips = { Payslips: [{ Employee: 'sample', ...totals, ...Object.fromEntries(toDate) }], Lines };
    this.documents.set(`jobs/${job}/payslips.json`, payslips);
    this.documents.set(`year-end/jobs/${job}/payslips.json`, structuredClone(payslips));
    const Register = ['sample', null].map((Employee) => ({ Employee, ...totals }));
    this.documents.set(`year-end/jobs/${job}/register.json`, { Register });
    this.documents.set(`year-end/jobs/${job}/journal.json`, { Journal: journal });
    this.events.push({ type: 'released', job, period, isOffCycle: false, calculatedStep: job });
    return this;
  }

  takeBack(job, reversalOf = mirrored) {
    const journal = this.documents.get(`year-end/jobs/${job}/journal.json`);
    journal.Reversal = reversalOf(journal.Journal);
    this.standing.delete(job);
    this.events.push({ type: 'takenBack', job, isDeleted: false });
    return this;
  }

  pay(file, amount, account = ACCOUNT) {
    const text = `Name,Account number,Amount\r\nSample,${account},${amount}\r\n`;
    this.documents.set(`bank/${file}`, text).set(`year-end/bank/${file}`, text);
    this.events.push({ type: 'fileMade', file }, { type: 'fileExecuted', file });
    return this;
  }

  comeBack(file) {
    this.events.push({ type: 'transferReturned', file, account: ACCOUNT });
    return this;
  }

  close(open) {
    this.documents.set('balances.json', [{ employeeIdentifier: 'sample', open }]);
    const value = { status: 'Single', hasMultipleJobs: false, credits: '0', extraWithholding: '0' };
    const employee = {
      ...{ identifiers: ['sample'], accounts: [[{ number: ACCOUNT }]], facts: this.facts },
      withholding: [{ value, fromPeriod: 1, enteredStep: 0 }],
    };
    this.documents.set('records.json', {
      ...{ country: 'US', taxYear: 2026, periodsPerYear: 12, isSalaryYearly: false, periods: MONTHS },
      employees: [employee],
      events: [...this.events, { type: 'balances', document: 'balances.json', isSettled: true }],
    });
    return new Map(
      [...this.documents].map(([path, own]) => [path, typeof own === 'string' ? own : JSON.stringify(own)]),
    );
  }
}
