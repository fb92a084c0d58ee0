import { audit } from './audit';
import { mirrored, SampleYear } from './test-support/sample-year';

// A single filer's 5,000 a month: 60,000 - 8,600 = 51,400, and (1,240 + 12% × 31,500) / 12 = 418.33. The net pay is 4,199.17.
const JANUARY = { salary: 5000, socialSecurity: 310, medicare: 72.5, tax: 418.33, futa: 30 };
// Only 2,000 of the FUTA wage base is left.
const FEBRUARY = { ...JANUARY, futa: 12 };
const NET = 4199.17;

const salary = { field: 'Salary', value: '5000', start: '2026-01-01' };
const paidJanuary = (...facts) => new SampleYear([salary, ...facts]).release(1, 1, JANUARY).pay('a.csv', NET);
const bothMonths = (february = FEBRUARY, net = NET) => paidJanuary().release(2, 2, february).pay('b.csv', net);
const messagesOf = (folder) => audit(folder).all.map(({ message }) => message);
const checksOf = (folder) => [...new Set(audit(folder).all.map(({ check }) => check))];

it('passes a year without a fault', () => {
  expect(messagesOf(bothMonths().close(0))).toEqual([]);
});

describe('a job that is taken back after its bank file, and run anew', () => {
  const runAnew = (reversalOf = mirrored) => paidJanuary().takeBack(1, reversalOf).release(2, 1, JANUARY);
  const finish = (year) => year.release(3, 2, FEBRUARY).pay('c.csv', NET).close(0);

  it('passes without a second file', () => {
    expect(messagesOf(finish(runAnew()))).toEqual([]);
  });

  it("fails with a second file, even if February's pay makes up for it", () => {
    const folder = runAnew().pay('b.csv', NET).release(3, 2, FEBRUARY).close(0);
    expect(messagesOf(folder)).toEqual(['sample: The bank file b.csv pays 4199.17, and only 0.00 is owed']);
  });

  it.each([
    ['is missing', () => undefined],
    ['is on the same sides', (journal) => journal],
    ['lacks an account', (journal) => mirrored(journal).slice(1)],
  ])('fails if the reversal %s', (_, reversalOf) => {
    expect(checksOf(finish(runAnew(reversalOf)))).toEqual(['journals']);
  });
});

describe('a transfer that comes back', () => {
  const returned = () => bothMonths().comeBack('b.csv');

  it('passes if it is paid once more', () => {
    expect(messagesOf(returned().pay('c.csv', NET).close(0))).toEqual([]);
  });

  it.each([
    ['is not opened again', () => returned().close(0)],
    ['stays open after the last file', () => returned().close(NET)],
    ['is paid twice', () => returned().pay('c.csv', NET).pay('d.csv', NET).close(-NET)],
    ["is paid to someone else's account", () => returned().pay('c.csv', NET, '20000002').close(0)],
  ])('fails if it %s', (_, folder) => {
    expect(checksOf(folder())).toEqual(['payments']);
  });
});

describe('a salary of 5,310 for 22 to 31 January', () => {
  const raise = { field: 'Salary', value: '5310', start: '2026-01-22', end: '2026-01-31' };

  it('passes with back pay of 310 × 10 / 31', () => {
    const february = { ...FEBRUARY, backPay: 100, socialSecurity: 316.2, medicare: 73.95, supplementalTax: 22 };
    expect(messagesOf(paidJanuary(raise).release(2, 2, february).pay('b.csv', 4269.52).close(0))).toEqual([]);
  });

  it('fails if the back pay is lost', () => {
    expect(messagesOf(paidJanuary(raise).release(2, 2, FEBRUARY).pay('b.csv', NET).close(0))).toEqual([
      "sample: The year's gross pay is 10000.00, and should be 10100.00",
    ]);
  });
});

it('fails if the FUTA wage base is ignored', () => {
  expect(checksOf(bothMonths(JANUARY).close(0))).toEqual(['limits']);
});

it('fails if the income tax is a cent off', () => {
  expect(checksOf(bothMonths({ ...FEBRUARY, tax: 418.34 }, 4199.16).close(0))).toEqual(['tax']);
});

it('fails if a payslip changes after its release', () => {
  const year = bothMonths();
  year.documents.get('year-end/jobs/1/payslips.json').Payslips[0].Employee = 'renamed';
  expect(checksOf(year.close(0))).toEqual(['frozen']);
});

it('fails if a document is missing', () => {
  const year = bothMonths();
  year.documents.delete('bank/a.csv');
  expect(messagesOf(year.close(0))).toEqual(['The folder has no bank/a.csv']);
});
