import { Decimal, Instant } from '@wagewright/values';
import fc from 'fast-check';
import { fitToMask } from '../inputs/mask';
import { Culture } from './culture';

const names = [
  'en-GB',
  'en-US',
  'de-DE',
  'de-CH',
  'fr-FR',
  'es-ES',
  'sv-SE',
  'en-IN',
  'ar-EG',
  'ja-JP',
  'hu-HU',
  'th-TH',
];
const cultures = Object.fromEntries(names.map((name) => [name, new Culture(name)]));
const anyCulture = fc.constantFrom(...Object.values(cultures));
const seeded = { seed: 1, numRuns: 500 };

describe('amounts', () => {
  it.each([
    ['en-GB', '1,234.56', '1234.56'],
    ['en-GB', ' -.5 ', '-0.5'],
    ['de-DE', '1.234', '1234'],
    ['de-DE', '1234,5', '1234.5'],
    ['de-CH', "1'234.50", '1234.50'],
    ['fr-FR', '1 234,56', '1234.56'],
    ['en-IN', '12,34,567', '1234567'],
    ['en-GB', '9007199254740993.01', '9007199254740993.01'],
  ])('are read in %s from %s', (culture, text, expected) => {
    expect(cultures[culture].numbers.read(text)?.toString()).toBe(expected);
  });

  it.each([
    ['en-GB', '1,5'],
    ['en-GB', '1.234,56'],
    ['de-DE', '1.5'],
    ['de-DE', '0.500'],
    ['de-DE', '1,234.56'],
    ['fr-FR', '1.5'],
    ['en-GB', '1e3'],
    ['en-GB', '12 34'],
    ['en-GB', '-'],
    ['en-GB', 'x.5'],
    ['en-GB', `0.${'1'.repeat(29)}`],
    ['en-GB', '9'.repeat(40)],
  ])('are refused in %s as %s, and never read as another amount', (culture, text) => {
    expect(cultures[culture].numbers.read(text)).toBeNull();
  });

  it('are written with all their digits', () => {
    expect(cultures['de-DE'].amount(Decimal.parse('9007199254740993.125'))).toBe('9.007.199.254.740.993,125');
    expect(cultures['en-US'].value('0.07', 'Percent')).toBe('7\u00a0%');
  });

  it('come back from their text unchanged, in any culture', () => {
    const coefficient = fc.bigInt({ min: -(10n ** 26n), max: 10n ** 26n });
    const property = fc.property(
      anyCulture,
      coefficient,
      fc.nat(28),
      fc.boolean(),
      ({ numbers }, digits, scale, isGrouped) => {
        const amount = Decimal.fromScaled(digits, scale);
        expect(numbers.read(numbers.write(amount, 2, isGrouped))?.equals(amount)).toBe(true);
      },
    );
    fc.assert(property, seeded);
  });
});

describe('dates', () => {
  it.each([
    ['en-GB', '1/2/2026', '2026-02-01'],
    ['en-US', '1/2/2026', '2026-01-02'],
    ['de-DE', '29.02.2028', '2028-02-29'],
    ['en-US', '2026-02-01', '2026-02-01'],
    ['en-GB', '29/02/2026', undefined],
    ['en-GB', '01/13/2026', undefined],
    ['en-GB', '01/02/26', undefined],
    ['en-GB', '01/02/2026 10:00', undefined],
  ])('in %s, %s is %s', (culture, text, expected) => {
    expect(cultures[culture].dates.read(text, false)?.toDateString()).toBe(expected);
  });

  it('come back from their text unchanged, in any culture', () => {
    const property = fc.property(anyCulture, fc.nat(200 * 365 * 24 * 60), ({ dates }, minutes) => {
      const moment = Instant.of(1900, 1, 1).addTicks(BigInt(minutes) * 600_000_000n);
      expect(dates.read(dates.write(moment, true), true)?.ticks).toBe(moment.ticks);
      expect(dates.read(dates.write(moment, false), false)?.ticks).toBe(moment.startOfDay().ticks);
    });
    fc.assert(property, seeded);
  });
});

it.each([
  ['000-000', '123456', '123-456'],
  ['000-000', '123-456', '123-456'],
  ['000-000', '12345', null],
  ['000-000', '1234567', null],
  ['>LL<L 990', 'abC7', 'ABc 7'],
  ['#0', '-1', '-1'],
  ['\\A0', '5', 'A5'],
  ['9'.repeat(60), `${'1'.repeat(30)}x`, null],
])('the mask %s makes of %s: %s', (mask, text, expected) => {
  expect(fitToMask(text, mask)).toBe(expected);
});
