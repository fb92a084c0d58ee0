import { amountOf, refusalOf } from '../test-support/run-rule';

it.each([
  [['0.1 + 0.2'], '0.3'],
  [['7 / 2'], '3'],
  [['7 / 2.0'], '3.5'],
  [['? 1 > 2', '5'], '0'],
  [['? 1 < 2 AND 2 < 3 or false', '5', '# the end', ''], '5'],
  [['? 1 > 2 ?= 0.15 ?! 0.25'], '0.25'],
  [['? 1 > 2 ?= 0.15'], null],
  [['Concat(\'a and \', "b\'s") == "A AND B\'s" ? 1 : 0'], '1'],
  [['Range(30, 1, 25) + Min(4, None, 2.5)'], '27.5'],
  [['IIf(IsNull(null), 1.25, 2).Round(1)'], '1.2'],
  [['IfNull(Null, 3) * 2'], '6'],
  [['None'], null],
])('%j is %s', (lines, expected) => expect(amountOf('actions', lines)).toBe(expected));

it('names the action that fails', () => {
  expect(() => amountOf('actions', ['# first', '? true', '1.0 / 0'])).toThrow(/^action 3: .*zero/);
});

it.each([
  [['? true', '^^Salary * Bonus'], /^action 2, column 12: Bonus is not known/],
  [['^^Salary *'], /^action 1, column \d+: Syntax error/],
  [['^%Salary'], /column 1: A reference is/],
  [["'open"], /no closing quote/],
  [['^$101.Cyclus'], /has the properties/],
  [['^^Birth.Year'], /write \(\^\^Birth\).Year/],
  [['^:Salary'], /only for the build and validate/],
  [['^^Salary = 1'], /cannot be assigned/],
  [['^#Rates'], /needs a key/],
  [['^^Salary > 0', '1'], /^action 1.*not used/],
  [['? true ?! 1'], /A condition has the form/],
])('refuses %j', (lines, message) => expect(refusalOf('actions', lines)).toMatch(message));
