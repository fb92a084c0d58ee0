import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { amountOf, refusalOf } from './test-support/run-rule';

const Exact = Decimal.clone({ precision: 100, toExpNeg: -100, toExpPos: 100 });
const METHODS = { '+': 'plus', '-': 'minus', '*': 'times' };
const VARIABLES = { a: '1.25', b: '-3.5', c: '0.07' };

// A formula has the brackets that it needs, and others by chance.
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc
      .constantFrom(...Object.keys(VARIABLES))
      .map((name) => ({ text: name, value: new Exact(VARIABLES[name]), rank: 2 })),
    tie('formula').map((inner) => ({ ...inner, text: `(${inner.text})`, rank: 2 })),
    fc.tuple(tie('formula'), fc.constantFrom('+', '-', '*'), tie('formula')).map(([left, sign, right]) => {
      const rank = sign === '*' ? 1 : 0;
      const text = (side, least) => (side.rank < least ? `(${side.text})` : side.text);
      return {
        text: `${text(left, rank)} ${sign} ${text(right, rank + 1)}`,
        value: left.value[METHODS[sign]](right.value),
        rank,
      };
    }),
  ),
}));

it('gives for random formulas what an independent library does, in all three notations', () => {
  fc.assert(
    fc.property(formula, ({ text, value }) => {
      const amounts = [
        amountOf('csharp', `decimal a = 1.25m, b = -3.5m, c = 0.07m; return ${text};`),
        amountOf('typescript', `const a = 1.25, b = -3.5, c = 0.07; return ${text};`),
        amountOf(
          'actions',
          text.replace(/[abc]/g, (name) => `(${VARIABLES[name]})`),
        ),
      ];
      expect(amounts).toEqual(Array(3).fill(value.toString()));
    }),
    { seed: 1, numRuns: 400 },
  );
});

it.each(['csharp', 'typescript', 'actions'])('accepts random %s, or refuses it with a place', (language) => {
  const words =
    '( ) [ ] { } ; , . ? : ?= ?! ?. => = + - * < > ! \' " $" \n /* ^^A ^$1 ^#L( ^|x x 1 1.5m null new var is not return if Min Period';
  const code = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 9 }).map((parts) => parts.join(' '));
  fc.assert(
    fc.property(code, (text) => {
      expect(refusalOf(language, text)).toMatch(/^accepted$|^(line|action) \d+, column \d+: /);
    }),
    { seed: 2, numRuns: 2000 },
  );
});
