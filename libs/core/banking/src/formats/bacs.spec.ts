import { instant } from '@wagewright/values';
import { orderOf } from '../test-support/orders';
import { bacs } from './bacs';
import { bankCsv } from './bank-csv';

const EMPLOYER = {
  'employer.sortCode': '11-22-33',
  'employer.accountNumber': '00000044',
  'employer.serviceUserNumber': '654321',
};
const ACCOUNT = { 'bank.sortCode': '12-34-56', 'bank.accountNumber': '01234567' };
const linesOf = (...parts) =>
  bacs
    .write(orderOf(bacs, ...parts))
    .split('\r\n')
    .slice(0, -1);

it('puts each field of Standard 18 at its position', () => {
  // Tuesday 7 April follows Easter, so it is processed on Thursday 2 April, the year's 92nd day.
  const lines = linesOf(EMPLOYER, ACCOUNT, [245_344, 100], {
    executionDate: instant('2026-04-07'),
    name: "Zoë O'Sample & Co, Ltd",
  });
  const header = 'A654321S   6543216789AB00010001       26027 26097 000000';
  expect(lines.map(({ length }) => length)).toEqual([80, 80, 80, 80, 100, 100, 100, 80, 80, 80]);
  expect(lines.map((line) => line.trimEnd())).toEqual([
    `VOL16789AB${' '.repeat(31)}654321${' '.repeat(32)}1`,
    `HDR1${header}`,
    `HDR2F0200000100${' '.repeat(35)}00`,
    'UHL1 26092999999    000000001 DAILY  002',
    '1234560123456709911223300000044    00000245344SAMPLE COMPANY    PAY A             ZOE OSAMPLE & CO L',
    '1234560123456709911223300000044    00000000100SAMPLE COMPANY    PAY A             ZOE OSAMPLE & CO L',
    '1122330000004401711223300000044    00000245444SAMPLE COMPANY    CONTRA            SAMPLE COMPANY',
    `EOF1${header}`,
    `EOF2F0200000100${' '.repeat(35)}00`,
    'UTL10000000245444000000024544400000010000002',
  ]);
});

it('writes the payment lines alone where the bank wants that, and reads a British IBAN', () => {
  const employer = { ...EMPLOYER, 'employer.serviceUserNumber': null };
  const account = { 'bank.iban': 'GB82 WEST 1234 5698 7654 32', 'bank.reference': 'roll 77' };
  expect(() => linesOf(employer, account, [1])).toThrow('employer.paymentLinesOnly');
  const [line, other] = linesOf({ ...employer, 'employer.paymentLinesOnly': true }, account, [1]);
  expect([line.slice(0, 14), line.slice(64, 82).trim(), other]).toEqual(['12345698765432', 'ROLL 77', undefined]);
});

it.each([
  ['GBP', ACCOUNT, 'Sort code,Account number', '123456,01234567'],
  [
    'USD',
    { 'bank.routingNumber': '123456780', 'bank.accountNumber': '12-3' },
    'Routing number,Account number,Account type',
    '123456780,12-3,checking',
  ],
  ['CHF', { 'bank.iban': 'CH93 0076 2011 6238 5295 7' }, 'IBAN,BIC', 'CH9300762011623852957,'],
])('writes a CSV file in %s, in which a name is no formula', (currency, account, titles, cells) => {
  const format = bankCsv(currency);
  expect(format.write(orderOf(format, {}, account, [1050], { name: '=-1+Sample, "A"' }))).toBe(
    `Name,${titles},Amount,Reference,Currency,Date\r\n1+Sample A,${cells},10.50,Pay 2026-01,${currency},2026-01-30\r\n`,
  );
});
