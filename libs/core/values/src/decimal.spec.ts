import Oracle from 'decimal.js';
import fc from 'fast-check';
import { Decimal, decimal, parseJson } from '.';

const Exact = Oracle.clone({ precision: 200, toExpNeg: -200, toExpPos: 200 });
const LIMIT = new Exact(2).pow(96);
const seeded = { seed: 20260101, numRuns: 3000 };

const coefficients = fc.oneof(
  fc.bigInt(-99999n, 99999n),
  fc.bigInt(-(10n ** 10n), 10n ** 10n),
  fc.bigInt(2n ** 53n - 50n, 2n ** 53n + 50n),
  fc.bigInt(1n - 2n ** 96n, 2n ** 96n - 1n),
);
const scales = fc.oneof(fc.nat(6), fc.nat(28));
const texts = fc.tuple(coefficients, scales).map(([digits, scale]) => new Exact(`${digits}e-${scale}`).toFixed(scale));

/** The definition of a .NET result: the most decimals, up to 28, that fit 96 bits, rounded half to even. */
function nearestDecimal(exact) {
  for (let scale = 28; scale >= 0; scale--) {
    const rounded = exact.toDecimalPlaces(scale, Oracle.ROUND_HALF_EVEN);
    if (rounded.abs().times(new Exact(10).pow(scale)).lessThan(LIMIT)) return rounded.plus(0).toString();
  }
  return 'overflow';
}

function outcomeOf(calculate) {
  try {
    return calculate().normalized().toString();
  } catch (error) {
    if (error.name === 'OverflowError') return 'overflow';
    throw error;
  }
}

describe('against decimal.js', () => {
  it.each([
    ['plus', 'plus'],
    ['minus', 'minus'],
    ['times', 'times'],
    ['dividedBy', 'dividedBy'],
    ['remainder', 'modulo'],
  ])('%s', (ours, theirs) => {
    const agrees = fc.property(texts, texts, (left, right) => {
      fc.pre(!new Exact(right).isZero());
      const expected = nearestDecimal(new Exact(left)[theirs](right));
      expect(outcomeOf(() => decimal(left)[ours](decimal(right)))).toBe(expected);
    });
    fc.assert(agrees, seeded);
  });

  it.each([
    ['halfEven', Oracle.ROUND_HALF_EVEN],
    ['halfAwayFromZero', Oracle.ROUND_HALF_UP],
    ['halfTowardZero', Oracle.ROUND_HALF_DOWN],
    ['towardZero', Oracle.ROUND_DOWN],
    ['ceiling', Oracle.ROUND_CEIL],
    ['floor', Oracle.ROUND_FLOOR],
  ])('rounds %s', (mode, theirs) => {
    const agrees = fc.property(texts, scales, (text, places) => {
      const expected = new Exact(text).toDecimalPlaces(places, theirs).plus(0).toString();
      expect(outcomeOf(() => decimal(text).round(places, mode))).toBe(expected);
    });
    fc.assert(agrees, seeded);
  });

  it('compares, and prints what it read', () => {
    const agrees = fc.property(texts, texts, (left, right) => {
      expect(decimal(left).compare(decimal(right))).toBe(new Exact(left).comparedTo(right));
      expect(decimal(left).toString()).toBe(left);
    });
    fc.assert(agrees, seeded);
  });
});

it.each([
  ['1.50', 'plus', '1.5', '3.00'],
  ['1.50', 'times', '2.0', '3.000'],
  ['3.00', 'dividedBy', '2', '1.50'],
  ['1', 'dividedBy', '8', '0.125'],
  ['100', 'dividedBy', '0.5', '200'],
  ['1', 'dividedBy', '3', '0.3333333333333333333333333333'],
  ['10', 'dividedBy', '3', '3.3333333333333333333333333333'],
  ['-7.5', 'remainder', '2', '-1.5'],
  ['0', 'times', '-1', '0'],
])('%s %s %s has the scale of %s', (left, operation, right, expected) => {
  expect(decimal(left)[operation](decimal(right)).toString()).toBe(expected);
});

it('refuses division by zero and overflow', () => {
  expect(() => Decimal.one.dividedBy(Decimal.zero)).toThrow('Division by zero');
  expect(() => Decimal.maxValue.plus(Decimal.one)).toThrow('too large');
});

it.each(['', '.', '18,50', '1 000', '0x10', 'NaN', '1e999', '9'.repeat(300)])('does not read %j', (text) => {
  expect(Decimal.tryParse(text)).toBeNull();
});

it('reads loose notations', () => {
  expect(['.25', '+1', '5.', '1.5e3', '25E-3'].map((text) => decimal(text).toString())).toEqual([
    '0.25',
    '1',
    '5',
    '1500',
    '0.025',
  ]);
});

it('keeps 15 digits of a double', () => {
  expect(Decimal.fromDouble(0.1 + 0.2).toString()).toBe('0.3');
});

it('passes through JSON with every digit', () => {
  const text = '{"pay":[12345678901234567890.123456,1.50]}';
  expect(JSON.stringify(parseJson(text))).toBe(text);
});

it('reads short text by the quick way as it does by the general one', () => {
  // An exponent of 0 changes nothing but the way.
  const described = (text) => Decimal.tryParse(text)?.toString() ?? null;
  const texts = fc.string({ unit: fc.constantFrom(...'0012359.-+'), maxLength: 17 });
  fc.assert(
    fc.property(texts, (text) => described(text) === described(`${text}e0`)),
    { seed: 5, numRuns: 5000 },
  );
});
