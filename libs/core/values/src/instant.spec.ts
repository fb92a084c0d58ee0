import fc from 'fast-check';
import { Instant, instant } from '.';

const seeded = { seed: 20260102, numRuns: 3000 };

it('agrees with Date on every day', () => {
  const dates = fc.date({
    min: new Date('0001-01-01T00:00Z'),
    max: new Date('9999-12-31T00:00Z'),
    noInvalidDate: true,
  });
  const agrees = fc.property(dates, (date) => {
    const moment = Instant.fromUnixMilliseconds(date.getTime());
    expect(moment.toDateString()).toBe(date.toISOString().slice(0, 10));
    expect(moment.weekday).toBe(date.getUTCDay());
    expect(instant(date.toISOString())).toEqual(moment);
  });
  fc.assert(agrees, seeded);
});

it('reads back every tick that it prints', () => {
  const survives = fc.property(fc.bigInt(0n, Instant.maxValue.ticks), (ticks) => {
    expect(instant(Instant.fromTicks(ticks).toString()).ticks).toBe(ticks);
  });
  fc.assert(survives, seeded);
});

it.each([
  ['2026-01-31', '2026-01-31T00:00:00Z'],
  ['2026-01-31T08:30', '2026-01-31T08:30:00Z'],
  ['2019-01-01T00:00:00.0Z', '2019-01-01T00:00:00Z'],
  ['2026-01-31T23:59:59.999999999', '2026-01-31T23:59:59.9999999Z'],
  ['2026-09-01T00:00:00+13:00', '2026-08-31T11:00:00Z'],
])('reads %s as %s', (text, expected) => {
  expect(instant(text).toString()).toBe(expected);
});

it.each(['2026-02-29', '2026-13-01', '2026-01-01T24:00', '03/04/2026', ''])('does not read %j', (text) => {
  expect(Instant.tryParse(text)).toBeNull();
});

it('keeps to the last day of a shorter month', () => {
  expect(instant('2028-01-31T10:00').addMonths(1).toString()).toBe('2028-02-29T10:00:00Z');
  expect(instant('2026-04-30').addMonths(-1).toDateString()).toBe('2026-03-30');
});
