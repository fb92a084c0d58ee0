import fc from 'fast-check';

type NumberType = 'int' | 'long' | 'decimal' | 'double' | 'int?' | 'decimal?' | 'double?';

const SEED = 20_261;
const DEPTH = 3;

function variables(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index}`);
}

const VARIABLES: Record<NumberType, string[]> = {
  int: variables('i', 8),
  long: variables('l', 3),
  decimal: variables('m', 9),
  double: variables('d', 5),
  'int?': variables('ni', 3),
  'decimal?': variables('nm', 3),
  'double?': variables('nd', 2),
};

/** What may stand beside a type, and gives that type. */
const PARTNERS: Record<NumberType, NumberType[]> = {
  int: ['int'],
  long: ['long', 'int'],
  decimal: ['decimal', 'decimal', 'int', 'long'],
  double: ['double', 'int'],
  'int?': ['int?', 'int'],
  'decimal?': ['decimal?', 'decimal', 'int', 'int?'],
  'double?': ['double?', 'double', 'int'],
};

/** Each takes one value of the type before it. */
const FUNCTIONS: Partial<Record<NumberType, [NumberType, string][]>> = {
  int: [
    ['decimal', '(int)_'],
    ['decimal', 'Convert.ToInt32(_)'],
    ['long', '(int)_'],
    ['int', 'Math.Abs(_)'],
    ['int?', '_ ?? i1'],
    ['int?', '_.Value'],
  ],
  long: [['decimal', '(long)_']],
  decimal: [
    ['decimal', 'Math.Round(_, 2)'],
    ['decimal', 'Math.Round(_, 1, MidpointRounding.AwayFromZero)'],
    ['decimal', 'Math.Floor(_)'],
    ['decimal', 'Math.Ceiling(_)'],
    ['decimal', 'Math.Truncate(_)'],
    ['double', '(decimal)_'],
    ['decimal?', '_.GetValueOrDefault()'],
  ],
  double: [
    ['decimal', '(double)_'],
    ['long', '(double)_'],
    ['double', 'Math.Round(_)'],
    ['double', 'Math.Floor(_)'],
  ],
};

function joined(...parts: (string | fc.Arbitrary<string>)[]): fc.Arbitrary<string> {
  const all = parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part));
  return fc.tuple(...all).map((texts) => `[${texts.join(' ')}]`);
}

function arbitraryExpression(type: NumberType, depth: number): fc.Arbitrary<string> {
  const variable = fc.constantFrom(...VARIABLES[type]);
  if (depth === 0) return variable;
  const own = fc.constant(type).chain(() => arbitraryExpression(type, depth - 1));
  const partner = fc.constantFrom(...PARTNERS[type]).chain((other) => arbitraryExpression(other, depth - 1));
  const operator = fc.constantFrom('+', '-', '*', '/', '%');
  const comparison = fc.constantFrom('<', '<=', '==', '!=', '>');
  const calls = (FUNCTIONS[type] ?? []).map(([from, form]) =>
    fc.constant(from).chain(() => arbitraryExpression(from, depth - 1).map((value) => `[${form.replace('_', value)}]`)),
  );
  return fc.oneof(
    { weight: 3, arbitrary: joined(own, operator, partner) },
    { weight: 2, arbitrary: joined(partner, operator, own) },
    joined('-', own),
    joined(own, comparison, partner, '?', own, ':', variable),
    calls.length > 0 ? { weight: 3, arbitrary: fc.oneof(...calls) } : variable,
  );
}

/** Expressions over `arithmeticVariables`, with each step in square brackets. */
export function randomArithmetic(count: number): string[] {
  const types = Object.keys(VARIABLES) as NumberType[];
  const expression = fc.constantFrom(...types, 'decimal', 'decimal').chain((type) => arbitraryExpression(type, DEPTH));
  return [...new Set(fc.sample(expression, { seed: SEED, numRuns: count, unbiased: true }))];
}
