import fc from 'fast-check';
import { amountWith, calculate, createRunner } from '../test-support/run-scripts';

const seeded = { seed: 20_261, numRuns: 300 };

it('accepts a damaged script or refuses it with a place, and never emits broken code', () => {
  const script = `using System ; namespace Pay ; enum Kind { A , B = 3 }
    abstract class Base < T > ( int n ) where T : new ( ) { protected T Item { get ; init ; } = new ( ) ;
      public virtual int Get ( int by = 2 , params int [ ] more ) => n * by ; }
    class Item { public static readonly List < int > All = [ ] ; const string S = "a" ; public int this [ int i ] => i ; }
    class Own : Base < Item > { public Own ( ) : base ( 3 ) { }
      public override int Get ( int by = 2 , params int [ ] more ) {
        try { return base . Get ( by ) + Item [ 1 ] ; } catch ( Exception e ) when ( e is not null ) { throw ; } finally { by ++ ; } } }`;
  const words = script.split(/\s+/);
  expect(amountWith(script, 'new Pay.Own().Get()')).toBe('7');
  const change = fc.tuple(fc.nat(words.length - 1), fc.constantFrom('', ...words));
  fc.assert(
    fc.property(change, ([position, word]) => {
      try {
        calculate(createRunner(words.with(position, word).join(' '), 'new Pay.Own().Get()'));
      } catch (error) {
        expect(error.name).toMatch(/^(RuleCompileError|RuleFailure)$/);
        expect(error.message).toMatch(/line \d+/);
        expect(error.cause?.name ?? '').not.toMatch(/^(ReferenceError|SyntaxError)$/);
      }
    }),
    seeded,
  );
});

it('hands any decimal through C# and TypeScript scripts unchanged', () => {
  const scripts = {
    Kept: `namespace PayrollEngine.Client.Scripting.Function;
      class Box<T> { public T Content { get; set; } }
      partial class Function { public decimal Keep(decimal value) => new Box<decimal> { Content = value }.Content; }`,
    Same: { language: 'typescript', value: 'export const same = (value: number) => value;' },
  };
  const digits = fc.bigInt({ min: 0n, max: 10n ** 14n - 1n });
  fc.assert(
    fc.property(fc.constantFrom('', '-'), digits, digits, (sign, whole, fraction) => {
      const text = `${sign}${whole}.${fraction / 10n}7`;
      expect(amountWith(scripts, [`Keep(same(Keep(${text})))`])).toBe(text);
    }),
    { ...seeded, numRuns: 40 },
  );
});
