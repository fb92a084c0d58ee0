import { BankingDays } from './banking-days';
import { instant } from './instant';

/** The weekdays of a year on which banks are closed, as month and day. */
function holidaysOf(calendar, year) {
  const days = new BankingDays(calendar);
  const all = Array.from({ length: 366 }, (_, index) => instant(`${year}-01-01`).addDays(index));
  const closed = all.filter((day) => day.year === year && day.weekday % 6 !== 0 && !days.includes(day));
  return closed.map((day) => day.toDateString().slice(5)).join(' ');
}

// As the European Central Bank, the Federal Reserve and GOV.UK publish them.
it.each([
  ['TARGET', 2025, '01-01 04-18 04-21 05-01 12-25 12-26'],
  ['TARGET', 2027, '01-01 03-26 03-29'],
  ['FederalReserve', 2026, '01-01 01-19 02-16 05-25 06-19 09-07 10-12 11-11 11-26 12-25'],
  ['FederalReserve', 2027, '01-01 01-18 02-15 05-31 07-05 09-06 10-11 11-11 11-25'],
  ['EnglandAndWales', 2026, '01-01 04-03 04-06 05-04 05-25 08-31 12-25 12-28'],
  ['EnglandAndWales', 2027, '01-01 03-26 03-29 05-03 05-31 08-30 12-27 12-28'],
  ['EnglandAndWales', 2028, '01-03 04-14 04-17 05-01 05-29 08-28 12-25 12-26'],
  ['EveryDay', 2026, ''],
])('knows the holidays of %s in %i', (calendar, year, holidays) => {
  expect(holidaysOf(calendar, year)).toBe(holidays);
});

it.each(['2008-03-24', '2011-04-25', '2038-04-26', '2049-04-19', '2076-04-20'])('finds Easter Monday on %s', (day) => {
  expect(holidaysOf('TARGET', Number(day.slice(0, 4)))).toContain(day.slice(5));
});

it('counts banking days over a long weekend', () => {
  const days = new BankingDays('EnglandAndWales');
  const dates = [
    days.add(instant('2026-04-02'), 1),
    days.add(instant('2026-04-07'), -2),
    days.onOrBefore(instant('2026-04-06')),
  ];
  expect(dates.map((day) => day.toDateString())).toEqual(['2026-04-07', '2026-04-01', '2026-04-02']);
});
