import nachaParser from '@midlandsbank/node-nacha';
import { instant } from '@wagewright/values';
import fc from 'fast-check';
import { orderOf } from '../test-support/orders';
import { readFirstReleaseFile } from './first-release-files';
import { nacha } from './nacha';

const EMPLOYER = { 'employer.routingNumber': '123456780', 'employer.companyId': '1000000000' };
const ACCOUNT = { 'bank.routingNumber': '800000006', 'bank.accountNumber': '007', 'bank.accountType': 'Savings' };
const fileOf = (...parts) => nacha.write(orderOf(nacha, ...parts));

it('writes files whose counts, hash, totals and padding another parser finds right', () => {
  const amounts = fc.array(fc.integer({ min: 1, max: 99_999_999 }), { minLength: 1, maxLength: 150, size: 'max' });
  const property = fc.property(amounts, (cents) => {
    const text = fileOf(EMPLOYER, ACCOUNT, cents, { name: 'Višnja With A Name Too Long To Fit' });
    const lines = text.split('\r\n').slice(0, -1);
    const { file, batches } = nachaParser.from(text).data;
    const controls = {
      entryAndAddendaCount: cents.length,
      entryHash: (80_000_000 * cents.length) % 1e10,
      totalDebit: 0,
      totalCredit: cents.reduce((sum, units) => sum + units),
    };

    expect([lines.length % 10, new Set(lines.map(({ length }) => length))]).toEqual([0, new Set([94])]);
    expect(lines.slice(cents.length + 4).join('')).toMatch(/^9{0,846}$/);
    expect(file).toMatchObject({ creationDate: '260127', creationTime: '0805', idModifier: 'B' });
    expect(file.footer).toMatchObject({ ...controls, batchCount: 1, blockCount: lines.length / 10 });
    expect(batches).toMatchObject([{ entryClassCode: 'PPD', effectiveDate: '260130', footer: controls }]);
    expect(batches[0].entries.map(({ amount }) => amount)).toEqual(cents);
    expect(lines[2].slice(0, 29) + lines[2].slice(54, 76)).toBe('632800000006007              VISNJA WITH A NAME TOO');
    expect(readFirstReleaseFile('nacha', text).transfers.map(({ amount }) => Number(amount.coefficient))).toEqual(
      cents,
    );
  });
  fc.assert(property, { seed: 7, numRuns: 40 });
});

it("drops an account number's spaces, and keeps its hyphens", () => {
  const [, , entry] = fileOf(EMPLOYER, { ...ACCOUNT, 'bank.accountNumber': '0123- 4 56789' }, [1]).split('\r\n');
  expect(entry.slice(12, 29)).toBe('0123-456789      ');
});

it("balances a file with a debit of the employer's account", () => {
  const employer = { ...EMPLOYER, 'employer.balancedFile': 'true', 'employer.accountNumber': '555' };
  const [batch] = nachaParser.from(fileOf(employer, ACCOUNT, [100, 250])).data.batches;
  expect(batch).toMatchObject({
    serviceClassCode: 200,
    footer: { totalDebit: 350, totalCredit: 350, entryAndAddendaCount: 3, entryHash: 172_345_678 },
  });
  expect(batch.entries.at(-1)).toMatchObject({ transactionCode: '27', dfiAccount: '555', amount: 350 });
});

it('writes an amount of 0 as a prenote', () => {
  const codeOf = (type) =>
    fileOf(EMPLOYER, { ...ACCOUNT, 'bank.accountType': type }, [0])
      .split('\r\n')[2]
      .slice(0, 3);
  expect([codeOf('checking'), codeOf('savings')]).toEqual(['623', '633']);
});

it("dates the file by the employer's clock", () => {
  const evening = { created: instant('2026-01-28T02:30:00Z'), createdLocally: instant('2026-01-27T21:30:00Z') };
  expect(fileOf(EMPLOYER, ACCOUNT, [1], evening).slice(23, 33)).toBe('2601272130');
});
