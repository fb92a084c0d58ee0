import { Decimal } from '@wagewright/values';
import fc from 'fast-check';
import { settle } from './settlement';

const partsOf = (amounts) => amounts.map((amount) => ({ amount: Decimal.fromInteger(amount) }));

it.each([
  ['the difference after a void job', 3100, [-3000], [-3000], 100, 0],
  ['nothing, and leaves the rest owed', 2800, [-3000], [-2800], 0, 200],
  ['a returned transfer too', 3000, [3000], [3000], 6000, 0],
  ['the older debt first', 100, [-80, -50], [-80, -20], 0, 30],
  ['nothing for a negative net pay', -400, [-100], [], 0, 500],
])('pays %s', (_, own, others, carried, payable, owed) => {
  const settlement = settle(Decimal.fromInteger(own), partsOf(others));
  const figures = [
    settlement.carried.map(({ amount }) => amount.toInteger()),
    settlement.payable.toInteger(),
    settlement.owed.toInteger(),
  ];
  expect(figures).toEqual([carried, payable, owed]);
});

it('pays the balance if that is positive, and leaves nothing open then', () => {
  const amount = fc.integer({ min: -1000, max: 1000 });
  const property = fc.property(amount, fc.array(amount, { maxLength: 5 }), (own, others) => {
    const { carried, payable } = settle(Decimal.fromInteger(own), partsOf(others));
    const balance = others.reduce((sum, other) => sum + other, own);
    const onJob = carried.reduce((sum, part) => sum + part.amount.toInteger(), own);
    expect([payable.toInteger(), Math.max(onJob, 0)]).toEqual([Math.max(balance, 0), Math.max(balance, 0)]);
    expect(
      carried.every(
        ({ from, amount }) => amount.sign === from.amount.sign && !amount.abs().greaterThan(from.amount.abs()),
      ),
    ).toBe(true);
  });
  fc.assert(property, { seed: 13, numRuns: 500 });
});
