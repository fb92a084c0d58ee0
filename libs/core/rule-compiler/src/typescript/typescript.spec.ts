import { amountOf, refusalOf } from '../test-support/run-rule';

const amount = (code, scripts = {}) => amountOf('typescript', code, scripts);

it.each([
  ['0.1 + 0.2 === 0.3 ? 1 : 0', '1'],
  ['1234.56 * 0.0765', '94.44384'],
  ['7 / 2', '3.5'],
  ['9007199254740993 + 1', '9007199254740994'],
  ['-(1.1 ** 2) % 1', '-0.21'],
  ['round(1.005)', '1.01'],
  ["round(2.5, 0, 'halfEven')", '2'],
  ['roundToStep(1.025, 0.05)', '1.05'],
  ['Math.max(0.1, 0.25) + Math.floor(-1.5)', '-1.75'],
  ['let total = 0; for (const x of [0.1, 0.2]) total += x; return total;', '0.3'],
  ['let t = 0; for (let i = 0; i < 3; i++) t -= 0.1; return t;', '-0.3'],
  ['const pay = { a: 0.1 }; pay.a *= 3; pay["a"]++; return pay.a;', '1.3'],
  ['[10, 9.5, 2].sort()[1] + [0.5].indexOf(0.50)', '9.5'],
  ['[1.5, 2.5].map((x: number): number => x * 2).reduce((a, b) => a + b, 0)', '8'],
  ['switch (0.1 + 0.2) { case 0.3: return 1; default: return 2; }', '1'],
  ['new Map([[0.5, 7]]).get(1 / 2)', '7'],
  ['const { a = 1.5, ...rest } = { b: 2 } as { a?: number; b: number }; return a + rest.b;', '3.5'],
  ['interface Rate { x: number }\ntype N = number;\nconst r: Rate = { x: 1e-2 }\nreturn r!.x satisfies N', '0.01'],
  ['function f<T>(n?: number) { return n ? n * f(n - 1) : 1; } return f(4);', '24'],
  ['if (1) { var period = 2; } return period;', '2'],
  ['0.5 - 0.5 ? 1 : 2', '2'],
  ['`${0.10}|${(1.005).toFixed(2)}` === "0.1|1.01" ? 1 : 0', '1'],
  ["date('2026-01-31').addMonths(1) < date(2026, 3, 1) ? 1 : 0", '1'],
  ['null * 2', null],
  ['null + 2', '2'],
  ['1 + // one\n 2;', '3'],
])('%s is %s', (code, expected) => expect(amount(code)).toBe(expected));

it('uses what scripts export, with or without an import', () => {
  const scripts = { Rates: 'export const rate = 0.1;', Tax: 'export function tax(pay: number) { return pay * rate; }' };
  expect([amount('tax(3)', scripts), amount("import { tax } from './tax';\ntax(3)", scripts)]).toEqual(['0.3', '0.3']);
});

it.each([
  ['const x = 1;\nreturn x / 0;', {}, /line 2: .*zero/],
  ["type A = {\n a: 1\n};\nthrow 'No rate';", {}, /line 4: No rate/],
  ['undefined * 2', {}, /A number is needed/],
  ["return '12';", {}, /must give a number/],
  ['fail()', { Tax: "export function fail() {\n  throw new Error('No');\n}" }, /script Tax, line 2: No/],
  ["const key = 'constructor'; return [][key];", {}, /not available/],
])('fails at the line of %j', (code, scripts, message) => expect(() => amount(code, scripts)).toThrow(message));

it.each([
  ['const rate = 2;\nreturn rate * ;', /^line 2, column 15: Syntax error/],
  ["casevalue('Salary')", /^line 1, column 1: .*did you mean caseValue/],
  ['{ const Date = 1; } return Date.now();', /column 28: Date is not known/],
  ['Math.random()', /Math.random is not available/],
  ['globalThis', /not known/],
  ['[].constructor', /not available/],
  ['1 << 2', /operator << is not supported/],
  ['const a = 1; a * 2', /must return its value/],
  ['try { return 1; } catch { return 0; }', /cannot catch/],
  ['period = 1; return 1;', /not a variable/],
  ['class A {} return 1;', /Classes/],
  [`${'['.repeat(20_000)}${']'.repeat(20_000)}`, /nested more than/],
])('refuses fault %#', (code, message) => expect(refusalOf('typescript', code)).toMatch(message));
