import nachaParser from '@midlandsbank/node-nacha';
import { Decimal, instant } from '@wagewright/values';
import fc from 'fast-check';
import { Details } from '../../../../features/payruns/src/statements/details';
import { reducedName } from './bank-format';
import { isRoutingNumber, nacha } from './nacha';
import { sepa } from './sepa';

const details = (own) => new Details(own, {});

it.each([
  ['Višnja Đurić', 'Visnja Duric'],
  ['Nuñez & Søn', 'Nunez + Son'],
  ['Łukasz O’Weiß', "Lukasz O'Weiss"],
  ['<b>Sample\r\n"One"', 'b Sample One'],
])('reduces %j', (name, reduced) => {
  expect(reducedName(name, 'bank.accountHolder')).toBe(reduced);
});

it.each(['Образец', 'Sample 見本', '***'])('refuses the name %s', (name) => {
  expect(() => reducedName(name, 'bank.accountHolder')).toThrow('give it in bank.accountHolder');
});

it('notices any one wrong digit of a routing number', () => {
  const valid = '123456780';
  const changed = [...valid].flatMap((_, place) =>
    [...'0123456789'].map((digit) => [...valid].with(place, digit).join('')),
  );
  expect(new Set(changed.filter(isRoutingNumber))).toEqual(new Set([valid]));
});

it.each([
  [sepa, { 'bank.iban': 'DE89370400440532013001' }, 'bank.iban is not a valid IBAN'],
  [sepa, { 'bank.iban': 'SA0380000000608010167519' }, 'outside SEPA'],
  [sepa, { 'bank.iban': 'de89 3704 0044 0532 0130 00', 'bank.bic': 'NO' }, 'bank.bic is not a valid BIC'],
  [nacha, { 'bank.routingNumber': '123456780', 'bank.accountNumber': Decimal.one }, 'must be text'],
  [nacha, { 'bank.routingNumber': '123456780', 'bank.accountNumber': '1'.repeat(18) }, 'up to 17'],
  [nacha, { 'bank.routingNumber': '123456780', 'bank.accountNumber': '1', 'bank.accountType': 'loan' }, 'or savings'],
])('refuses the account %#', (format, account, fault) => {
  expect(() => format.readPayee('Sample', details(account))).toThrow(fault);
});

it('writes NACHA files whose counts, hash, totals and padding another parser finds right', () => {
  const payer = nacha.readPayer(
    'Sample',
    new Details({}, { 'employer.routingNumber': '123456780', 'employer.companyId': '1000000000' }),
  );
  const payee = nacha.readPayee(
    'Višnja With A Name Too Long To Fit',
    details({ 'bank.routingNumber': '999999992', 'bank.accountNumber': '007', 'bank.accountType': 'Savings' }),
  );
  const created = instant('2026-01-29T08:05:00Z');
  const amounts = fc.array(fc.integer({ min: 1, max: 99_999_999 }), { minLength: 1, maxLength: 150, size: 'max' });
  const property = fc.property(amounts, (cents) => {
    const transfers = cents.map((units) => ({
      employeeId: 1,
      identifier: 'A',
      payee,
      amount: Decimal.fromScaled(units, 2),
    }));
    const text = nacha.write({
      fileId: 'A',
      jobId: 1,
      periodName: '2026-01',
      created,
      numberOfDay: 1,
      executionDate: created.addDays(1),
      payer,
      transfers,
    });
    const lines = text.split('\r\n').slice(0, -1);
    const { file, batches } = nachaParser.from(text).data;
    const controls = {
      entryAndAddendaCount: cents.length,
      entryHash: (99_999_999 * cents.length) % 1e10,
      totalDebit: 0,
      totalCredit: cents.reduce((sum, units) => sum + units),
    };

    expect([lines.length % 10, new Set(lines.map(({ length }) => length))]).toEqual([0, new Set([94])]);
    expect(lines.slice(cents.length + 4).join('')).toMatch(/^9{0,846}$/);
    expect(file).toMatchObject({ creationDate: '260129', creationTime: '0805', idModifier: 'B' });
    expect(file.footer).toMatchObject({ ...controls, batchCount: 1, blockCount: lines.length / 10 });
    expect(batches).toMatchObject([{ entryClassCode: 'PPD', effectiveDate: '260130', footer: controls }]);
    expect(batches[0].entries.map(({ amount }) => amount)).toEqual(cents);
    expect(lines[2].slice(0, 29) + lines[2].slice(54, 76)).toBe('632999999992007              VISNJA WITH A NAME TOO');
  });
  fc.assert(property, { seed: 7, numRuns: 40 });
});
