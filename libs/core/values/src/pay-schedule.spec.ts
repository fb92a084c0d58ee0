import fc from 'fast-check';
import { Calendar, Decimal, defaultCalendarSettings, Instant, instant, monthNames, payScheduleOf } from '.';

function calendarOf(periodTimeUnit, schedule, settings = {}) {
  const attributes = Object.fromEntries(
    Object.entries(schedule).map(([name, value]) => [`schedule.${name}`, `${value}`]),
  );
  const chosen = { periodTimeUnit, firstMonthOfYear: 'April', schedule: payScheduleOf(attributes), ...settings };
  return new Calendar({ ...defaultCalendarSettings, ...chosen }, 'en-GB');
}

it('puts each period, whole, into the year of its pay day', () => {
  const units = ['Week', 'BiWeek', 'LunisolarMonth', 'CalendarMonth', 'BiMonth', 'Quarter', 'SemiYear', 'Year'];
  const choices = fc.record({
    unit: fc.constantFrom(...units),
    month: fc.integer({ min: 1, max: 12 }),
    firstDayOfYear: fc.integer({ min: 1, max: 28 }),
    payDayOffset: fc.integer({ min: -28, max: 28 }),
    startMonth: fc.integer({ min: 1, max: 12 }),
    startDay: fc.integer({ min: 1, max: 28 }),
    day: fc.integer({ min: 0, max: 40_000 }),
  });
  const holds = fc.property(choices, ({ unit, month, startMonth, startDay, day, ...schedule }) => {
    const anchor = Instant.of(2025, startMonth, startDay);
    const settings = { firstMonthOfYear: monthNames[month - 1] };
    const calendar = calendarOf(unit, { ...schedule, periodStart: anchor.toDateString() }, settings);
    const yearOf = (period) => {
      const payDay = period.end.startOfDay().addDays(schedule.payDayOffset);
      return payDay.isBefore(Instant.of(payDay.year, month, schedule.firstDayOfYear)) ? payDay.year - 1 : payDay.year;
    };
    const moment = instant('1970-01-01').addDays(day);
    const [period, cycle] = [calendar.periodAt(moment), calendar.cycleAt(moment)];

    expect(calendar.periodAt(anchor).start).toEqual(anchor);
    expect(period.contains(moment) && cycle.covers(period)).toBe(true);
    expect(calendar.periodAt(moment, 1).start).toEqual(period.end.addTicks(1n));
    expect(yearOf(calendar.periodAt(cycle.start))).toBe(yearOf(period));
    expect(yearOf(calendar.periodAt(cycle.end))).toBe(yearOf(period));
    expect(yearOf(calendar.periodAt(cycle.start, -1))).toBeLessThan(yearOf(period));
    expect(yearOf(calendar.periodAt(cycle.end, 1))).toBeGreaterThan(yearOf(period));
  });
  fc.assert(holds, { seed: 20260406, numRuns: 1000 });
});

it.each([
  ['calendar months', 'CalendarMonth', {}, '2025-04-01 - 2026-03-31', 12],
  ['tax months', 'CalendarMonth', { periodStart: '2025-04-06' }, '2025-04-06 - 2026-04-05', 12],
  ['months paid on the 6th of the next', 'CalendarMonth', { payDayOffset: 6 }, '2025-03-01 - 2026-02-28', 12],
  ['weeks paid on Friday', 'Week', { periodStart: '2025-04-07', payDayOffset: -2 }, '2025-04-07 - 2026-04-05', 52],
  ['weeks paid on Sunday', 'Week', { periodStart: '2025-04-07' }, '2025-03-31 - 2026-04-05', 53],
  ['fortnights', 'BiWeek', { periodStart: '2025-03-24' }, '2025-03-24 - 2026-04-05', 27],
  ['four weeks', 'LunisolarMonth', { periodStart: '2025-04-06' }, '2025-04-06 - 2026-04-04', 13],
])('has a year from 6 April of %s', (_, unit, schedule, dates, count) => {
  const calendar = calendarOf(unit, { firstDayOfYear: 6, ...schedule });
  const cycle = calendar.cycleAt(instant('2025-10-01'));
  expect([cycle.toString(), calendar.cycleName(cycle)]).toEqual([dates, '2025-26']);
  expect(calendar.periodsBetween(cycle.start, cycle.end) + 1).toBe(count);
});

it.each([
  ['Week', { firstDayOfYear: 6 }, {}, 'needs schedule.periodStart'],
  ['Week', { periodStart: '06/04/2025' }, {}, 'schedule.periodStart must be a date'],
  ['CalendarMonth', { firstDayOfYear: 31 }, {}, 'from 1 to 28'],
  ['CalendarMonth', { payDayOffset: 1.5 }, {}, 'a whole number from -28 to 28'],
  ['CalendarMonth', { periodStart: '2025-01-30' }, {}, 'one of the days 1 to 28'],
  ['CalendarMonth', { payday: 3 }, {}, 'There is no attribute "schedule.payday"'],
  ['SemiMonth', { periodStart: '2025-01-01' }, {}, 'Remove schedule.periodStart'],
  ['CalendarMonth', { payDayOffset: 3 }, { cycleTimeUnit: 'Quarter' }, 'the cycle unit Year'],
])('refuses %s with %j', (unit, schedule, settings, message) => {
  expect(() => calendarOf(unit, schedule, settings)).toThrow(message);
});

it('has no schedule without its attributes', () => {
  expect(payScheduleOf({ colour: Decimal.zero })).toBeUndefined();
});
