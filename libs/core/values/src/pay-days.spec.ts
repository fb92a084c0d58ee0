import fc from 'fast-check';
import { Calendar } from './calendar';
import { defaultCalendarSettings } from './calendar-settings';
import { instant } from './instant';
import { payDayRulesOf } from './pay-days';

const FORTNIGHTS = {
  periodTimeUnit: 'BiWeek',
  schedule: { firstDayOfYear: 1, periodStart: '2025-12-15', payDayOffset: 5 },
};
const FED = { 'payDay.bankingDays': 'FederalReserve' };

function calendarOf(settings, attributes) {
  return new Calendar({ ...defaultCalendarSettings, ...settings, payDays: payDayRulesOf(attributes) }, 'en-US');
}

it.each([
  ['stays without a rule', FORTNIGHTS, {}, '2027-01-01', '2027'],
  ['moves to the banking day before', FORTNIGHTS, FED, '2026-12-31', '2026'],
  ['moves to the one after', FORTNIGHTS, { ...FED, 'payDay.move': 'After' }, '2027-01-04', '2027'],
  ['keeps the regular day for tax', FORTNIGHTS, { ...FED, 'payDay.taxDay': 'Regular' }, '2026-12-31', '2027'],
  ['is moved by hand', FORTNIGHTS, { ...FED, 'payDay.moved': { '2027-01-01': '2026-12-23' } }, '2026-12-23', '2026'],
  [
    'of a plain month is moved into the new year',
    {},
    { 'payDay.moved': { '2026-12-31': '2027-01-04' } },
    '2027-01-04',
    '2027',
  ],
])('the pay day %s', (_, settings, attributes, payDay, year) => {
  const calendar = calendarOf(settings, attributes);
  const period = calendar.periodAt(instant('2026-12-14'));
  expect([calendar.payDayOf(period).toDateString(), calendar.cycleName(calendar.cycleAt(period.start))]).toEqual([
    payDay,
    year,
  ]);
});

it('puts each period into the year of its tax day, and into no other', () => {
  const choices = fc.record({
    periodTimeUnit: fc.constantFrom('Week', 'BiWeek', 'LunisolarMonth', 'CalendarMonth'),
    firstMonthOfYear: fc.constantFrom('January', 'April'),
    firstDay: fc.integer({ min: 1, max: 28 }),
    payDayOffset: fc.integer({ min: -28, max: 28 }),
    bankingDays: fc.constantFrom('TARGET', 'FederalReserve', 'EnglandAndWales'),
    move: fc.constantFrom('Before', 'After'),
    days: fc.integer({ min: 0, max: 4000 }),
  });
  const property = fc.property(choices, ({ firstDay, payDayOffset, bankingDays, move, days, ...settings }) => {
    const schedule = {
      firstDayOfYear: 1,
      periodStart: instant('2026-01-01')
        .addDays(firstDay - 1)
        .toDateString(),
      payDayOffset,
    };
    const calendar = calendarOf({ ...settings, schedule }, { 'payDay.bankingDays': bankingDays, 'payDay.move': move });
    const cycle = calendar.cycleAt(instant('2024-01-01').addDays(days));
    const yearOf = (moment, offset) =>
      calendar.taxYearAt(calendar.taxDayOf(calendar.periodAt(moment, offset))).start.year;
    const year = yearOf(cycle.start, 0);
    expect([yearOf(cycle.start, -1), yearOf(cycle.end, 0), yearOf(cycle.end, 1)]).toEqual([year - 1, year, year + 1]);
  });
  fc.assert(property, { seed: 19, numRuns: 300 });
});

it.each([
  [{ 'payDay.bankingDays': 'Mars' }, 'must be one of TARGET'],
  [{ 'payday.move': 'After' }, 'There is no attribute'],
  [{ 'payDay.moved': '2026-12-18' }, 'such as {'],
  [{ 'payDay.moved': { '2026-12-31': '2026-10-01' } }, 'by more than 28 days'],
  [{ 'payDay.moved': { '2026-12-25': '2026-12-18' } }, 'no regular pay day. The next one is 2026-12-31'],
])('refuses %j', (attributes, message) => {
  expect(() => calendarOf({}, attributes)).toThrow(message);
});
