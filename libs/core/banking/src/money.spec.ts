import { Decimal, decimal } from '@wagewright/values';
import fc from 'fast-check';
import { allocate, placesOf } from './money';

const split = (amount, weights, places = 2) => allocate(decimal(amount), weights.map(decimal), places).map(String);

it.each([
  ['1000.10', ['35', '35', '30'], ['350.04', '350.03', '300.03']],
  ['-1000.10', ['0.35', '0.35', '0.3'], ['-350.04', '-350.03', '-300.03']],
  ['0.02', ['1', '1', '1'], ['0.01', '0.01', '0.00']],
  ['10.00', ['0', '100'], ['0.00', '10.00']],
])('splits %s by %j', (amount, weights, parts) => {
  expect(split(amount, weights)).toEqual(parts);
});

it('gives parts that add up, each within a cent of its exact share', () => {
  const weights = fc.array(fc.integer({ min: 1, max: 10_000 }), { minLength: 1, maxLength: 8 });
  const property = fc.property(fc.integer(), weights, (cents, shares) => {
    const parts = allocate(
      Decimal.fromScaled(cents, 2),
      shares.map((share) => Decimal.fromScaled(share, 3)),
      2,
    );
    const whole = shares.reduce((sum, share) => sum + share);
    expect(Decimal.sum(parts).equals(Decimal.fromScaled(cents, 2))).toBe(true);
    for (const [index, part] of parts.entries())
      expect(Math.abs(Number(part.coefficient) - (cents * shares[index]) / whole)).toBeLessThan(1);
  });
  fc.assert(property, { seed: 7 });
});

it('knows the minor unit of a currency', () => {
  expect(['JPY', 'KWD', 'HUF', null].map(placesOf)).toEqual([0, 3, 2, 2]);
});
