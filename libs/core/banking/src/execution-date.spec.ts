import { instant } from '@wagewright/values';
import { checkExecutionDate, localTimeOf, usualExecutionDate } from './execution-date';
import { bankFileFormat } from './formats';
import { details } from './test-support/orders';

const clearingOf = (format) => bankFileFormat(format, 'GBP').clearing;
/** A Sunday. */
const TODAY = '2026-12-20T10:00:00Z';

it.each([
  ['nacha', '2035-07-25', TODAY, '2035-07-25', null],
  ['nacha', '2027-05-31', TODAY, '2027-05-28', 'Banks are closed'],
  ['sepa', '2027-01-31', TODAY, '2027-01-29', 'Banks are closed'],
  ['sepa', '2028-12-31', TODAY, '2028-12-29', 'Banks are closed'],
  ['sepa', '2026-01-30', TODAY, '2026-12-21', 'cannot pay by the pay day'],
  ['sepa', '2026-01-30', '2026-12-24T10:00:00Z', '2026-12-28', 'cannot pay by the pay day'],
  ['bacs', '2026-12-22', TODAY, '2026-12-23', 'cannot pay by the pay day'],
  ['bacs', '2026-12-23', TODAY, '2026-12-23', null],
  ['csv', '2026-12-21', '2026-12-21T10:00:00Z', '2026-12-21', null],
])('%s pays the pay day %s, asked on %s, on %s', (format, payDay, today, expected, notice) => {
  const usual = usualExecutionDate(instant(payDay), clearingOf(format), instant(today));
  expect([usual.day.toDateString(), usual.notice]).toEqual([expected, notice && expect.stringContaining(notice)]);
});

it.each([
  ['sepa', '2026-12-25', 'is no banking day. The nearest are 2026-12-24 and 2026-12-28'],
  ['nacha', '2026-12-26', 'is no banking day. The nearest are 2026-12-24 and 2026-12-28'],
  ['bacs', '2026-12-28', 'is no banking day. The nearest are 2026-12-24 and 2026-12-29'],
  ['nacha', '2020-01-01', 'has passed. The earliest day is 2026-12-21'],
  ['bacs', '2026-12-22', 'is too soon for the bank. The earliest day is 2026-12-23'],
  ['sepa', '2062-01-30', 'is more than a year away. The latest day is 2027-12-20'],
  ['nacha', '2126-12-22', 'is more than a year away'],
])('%s refuses %s', (format, day, message) => {
  expect(() => checkExecutionDate(instant(day), null, clearingOf(format), instant(TODAY))).toThrow(message);
});

it("takes today from the employer's clock", () => {
  const localTime = (attributes) =>
    localTimeOf(instant('2026-12-22T02:30:00Z'), details(attributes), clearingOf('nacha')).toString();
  expect([localTime({}), localTime({ 'employer.timeZone': 'Pacific/Guam' })]).toEqual([
    '2026-12-21T21:30:00Z',
    '2026-12-22T12:30:00Z',
  ]);
  expect(() => localTime({ 'employer.timeZone': 'Eastern' })).toThrow('such as America/Chicago');
});
