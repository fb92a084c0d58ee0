import fc from 'fast-check';
import {
  Calendar,
  calendarTimeUnits,
  calendarWeekRules,
  defaultCalendarSettings,
  Instant,
  instant,
  monthNames,
  weekdayNames,
} from '.';

const calendarOf = (settings, culture = 'en-US') => new Calendar({ ...defaultCalendarSettings, ...settings }, culture);

it('divides time without gap or overlap, and steps by whole periods', () => {
  const settings = fc.record({
    periodTimeUnit: fc.constantFrom(...calendarTimeUnits),
    firstMonthOfYear: fc.constantFrom(...monthNames),
    firstDayOfWeek: fc.constantFrom(...weekdayNames),
    yearWeekRule: fc.constantFrom(null, ...calendarWeekRules),
  });
  const moments = fc.bigInt(instant('0100-01-01').ticks, instant('9900-01-01').ticks).map(Instant.fromTicks);
  const tiles = fc.property(settings, moments, fc.integer({ min: -60, max: 60 }), (chosen, moment, offset) => {
    const calendar = calendarOf(chosen);
    const period = calendar.periodAt(moment, offset);
    expect(calendar.periodAt(moment).contains(moment)).toBe(true);
    expect(calendar.cycleAt(moment).contains(moment)).toBe(true);
    expect(calendar.periodAt(moment, offset + 1).start).toEqual(period.end.addTicks(1n));
    expect(calendar.periodAt(period.end)).toEqual(period);
    expect(calendar.periodsBetween(moment, period.start)).toBe(offset);
  });
  fc.assert(tiles, { seed: 20260103, numRuns: 3000 });
});

it.each([
  ['Year', {}, '2024-05-20', '2024-01-01 - 2024-12-31', '2024'],
  ['Year', { firstMonthOfYear: 'April' }, '2025-03-31', '2024-04-01 - 2025-03-31', '2024.04 - 2025.03'],
  ['SemiYear', {}, '2024-05-20', '2024-01-01 - 2024-06-30', '2024.01 - 2024.06'],
  ['Quarter', { firstMonthOfYear: 'April' }, '2024-01-10', '2024-01-01 - 2024-03-31', '2024-01 - 2024-03'],
  ['BiMonth', {}, '2024-02-29', '2024-01-01 - 2024-02-29', '2024-01 - 2024-02'],
  ['SemiMonth', {}, '2024-02-16', '2024-02-16 - 2024-02-29', '2024-02-16 - 2024-02-29'],
  ['LunisolarMonth', {}, '2019-01-01', '2018-12-30 - 2019-01-26', '2018-12'],
  ['BiWeek', {}, '2024-01-22', '2024-01-14 - 2024-01-27', '2024 3 - 2024 4'],
  ['Week', {}, '2019-01-01', '2018-12-30 - 2019-01-05', '2018 w53'],
])('%s %j holds %s in %s', (periodTimeUnit, settings, day, dates, name) => {
  const calendar = calendarOf({ periodTimeUnit, ...settings });
  const period = calendar.periodAt(instant(day));
  expect([period.toString(), calendar.periodName(period)]).toEqual([dates, name]);
});

it('gives week 53 a short period of its own instead of paying its days twice', () => {
  const calendar = calendarOf({ periodTimeUnit: 'BiWeek' });
  const period = calendar.periodAt(instant('2022-12-25'));
  expect(period.toString()).toBe('2022-12-25 - 2022-12-31');
  expect(calendar.fullPayDayCount(period)).toBe(14);
});

it('has 53 weeks in the ISO year 2026', () => {
  const calendar = calendarOf({ periodTimeUnit: 'Week', yearWeekRule: 'FirstFourDayWeek' }, 'de-CH');
  const lastWeek = calendar.periodAt(instant('2027-01-03'));
  expect(calendar.periodName(lastWeek)).toBe('2026 w53');
  expect(calendar.cycleAt(lastWeek.start).toString()).toBe('2025-12-29 - 2027-01-03');
  expect(calendar.periodName(calendar.periodAt(lastWeek.start, 1))).toBe('2027 w1');
});

it('counts work days only in the week mode WorkWeek', () => {
  const september = calendarOf({}).periodAt(instant('2026-09-01'));
  expect(calendarOf({}).workDayCount(september)).toBe(30);
  expect(calendarOf({ weekMode: 'WorkWeek' }).workDayCount(september)).toBe(22);
});

it('refuses a period unit that does not fit the cycle', () => {
  expect(() => calendarOf({ periodTimeUnit: 'Week', cycleTimeUnit: 'CalendarMonth' })).toThrow('does not fit');
});
