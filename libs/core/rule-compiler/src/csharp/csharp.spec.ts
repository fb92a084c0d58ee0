import { amountOf, compiler, refusalOf } from '../test-support/run-rule';

const amount = (code) => amountOf('csharp', code);

describe('numbers', () => {
  it.each([
    ['7 / 2', '3'],
    ['-7 / 2', '-3'],
    ['-7 % 3', '-1'],
    ['7 / 2m', '3.5'],
    ['decimal x = 30; return x / 60;', '0.5'],
    ['var x = 30; return x / 60;', '0'],
    ['var x = int.MaxValue; return x + 1;', '-2147483648'],
    ['3000000000 * 2', '6000000000'],
    ['1m / 3 * 3', '0.9999999999999999999999999999'],
    ['0.1m + 0.2m', '0.3'],
    ['0.1 + 0.2', '0.3'],
    ['(true ? 1 : 1.5m) / 2', '0.5'],
    ['Math.Round(2.5m)', '2'],
    ['Math.Round(2.345m, 2, MidpointRounding.AwayFromZero)', '2.35'],
    ['Math.Round(mode: MidpointRounding.AwayFromZero, d: 2.5m)', '3'],
    ['System.Math.Max(1, 2.5m)', '2.5'],
    ['Convert.ToInt32(3.5m)', '4'],
    ['(int)-3.9m', '-3'],
    ['(decimal)(1.0 / 3)', '0.333333333333333'],
    ['1.025m.RoundTwentieth()', '1.05'],
    ['var a = 5m; var b = 2m; return (a) - b * 2;', '1'],
    ['var x = 1; x += 4; x *= 3; x--; return x++ + x;', '29'],
    ['1_000 + 0x10 + .5m + 1e2m', '1116.5'],
  ])('%s is %s', (code, expected) => expect(amount(code)).toBe(expected));
});

describe('null', () => {
  it.each([
    ['decimal? x = null; return x * 2;', null],
    ['decimal? x = null; return x >= 0 || x < 0 ? 1 : 0;', '0'],
    ['bool? x = null; return x == false ? 1 : 0;', '0'],
    ['decimal? x = null; return x is not > 0m ? 1 : 0;', '1'],
    ['int? x = null; return x ?? 2.5m;', '2.5'],
    ['int? x = null; x ??= 4; return x;', '4'],
    ['string x = null; return x?.Trim().Length ?? -1;', '-1'],
    ['string x = " ab "; return x?.Trim().Length ?? -1;', '2'],
    ['false ? 500m : null', null],
    ['5m != null ? 1 : 0', '1'],
    ['new List<decimal>().FirstOrDefault() + new List<int>().Sum()', '0'],
    ['default(DateTime).Year', '1'],
    ['if (false) return 1;', null],
    ['// Nothing yet', null],
  ])('%s is %s', (code, expected) => expect(amount(code)).toBe(expected));
});

describe('the language', () => {
  it.each([
    ['"a;b".Length // no statement; only a comment', '3'],
    ['  return 1', '1'],
    ['var returned = 2; return returned', '2'],
    ['var t = 0m; foreach (var x in new[] { 1, 2.5m, 3 }) { if (x == 3) continue; t += x; } return t;', '3.5'],
    ['var t = 0; for (var i = 0, j = 9; i < j; i++, j--) t += j; while (t > 10) t -= 10; return t;', '5'],
    ['switch ("b") { case "a": case "b": return 1; default: return 2; }', '1'],
    ['7m switch { < 5 => 1, >= 5 and < 10 => 2.5m, _ => 3 }', '2.5'],
    ['object x = 5; return x is decimal ? 1 : x is int n && n > 4 ? n : 0;', '5'],
    ['object x = 5m; return (x as int?) ?? 9;', '9'],
    ['string s = null; return false && s is null || true ? 1 : 0;', '1'],
    ['var x = 1; return x is not 2 or 1 ? 1 : 0;', '1'],
    ['decimal.TryParse("1.5", out var x) ? x : 0', '1.5'],
    ['int.TryParse("x", out var n); return n;', '0'],
    ['List<decimal> x = [3, 1, 2]; return x.OrderBy(v => -v).Select((v, i) => v * i).Sum();', '4'],
    ['List<int> a = []; int?[] b = a.Count == 0 ? [] : [1]; return a.Count + b.Length;', '0'],
    ['$"{{{1}}} {{{{{"a".Length}" + $@"{{{2}}}" == "{1} {{1{2}" ? 1 : 0', '1'],
    ['new[] { 1, 2, 3 }.GroupBy(x => x % 2).Max(g => g.Sum(x => { return x * 1.5m; }))', '6'],
    ['var d = new Dictionary<decimal, int> { [1.0m] = 1, [2] = 5 }; d[1.00m] += 2; return d[1] + d.Count;', '5'],
    ['new DateTime(2026, 4, 30).AddMonths(-1).Day', '30'],
    ['(new DateTime(2026, 3, 1) - new DateTime(2026, 2, 1)).Days', '28'],
    ['(int)new DateTime(2026, 2, 1).DayOfWeek + (DayOfWeek.Monday < DayOfWeek.Friday ? 10 : 0)', '10'],
    ['$"{1.50m}|{true}|{7,3:D2}|{{x}}" + null + 1 == "1.50|True| 07|{x}1" ? 1 : 0', '1'],
    ['@"a""b" == "a\\"b" && \'a\' + 1 == 98 ? 1 : 0', '1'],
  ])('%s is %s', (code, expected) => expect(amount(code)).toBe(expected));

  it.each([
    ['var zero = 0;\nreturn 1 / zero;', /line 2: .*zero/],
    ['decimal? x = null;\n\nreturn x.Value;', /line 3: .*null/],
    ['object x = 1;\nreturn (decimal)x;', /line 2: .*int cannot be cast to decimal/],
    ['decimal x;\nif (false) x = 1;\nreturn x;', /line 3: .*x has not been given a value/],
    ['if (true)\n  throw new ScriptException("No rate");', /line 2: No rate/],
  ])('fails at the line of %j', (code, message) => expect(() => amount(code)).toThrow(message));
});

it.each([
  ['var rate = 2m;\nreturn rate * ;', /^line 2, column 1\d: Syntax error/],
  ['(1 + 2', /^line 1, column \d+: Syntax error/],
  ['1m * 0.05', /^line 1, column 4: .*decimal and double; write m/],
  ['int x = 1.5m; return x;', /^line 1, column 9: int is needed/],
  ['PeriodStrat.Year', /^line 1, column 1: PeriodStrat is not known/],
  ['periodStart.Year', /did you mean PeriodStart/],
  ['GetCaseValue(1)', /GetCaseValue does not take \(int\)/],
  ['WageType[1] * 2;', /This value is not used/],
  ['lock (this) { return 1; }', /^line 1, column 1: .*lock statement/],
  ['System.IO.File.ReadAllText("x")', /System is not known/],
  ['return 1; } void More() {', /Syntax error/],
  ['PeriodStart = PeriodEnd; return 1;', /cannot be changed/],
  [`${'('.repeat(5000)}1${')'.repeat(5000)}`, /nested more than/],
  ['1'.repeat(500_001), /longer than/],
])('refuses fault %#', (code, message) => expect(refusalOf('csharp', code)).toMatch(message));

it.each([
  ['/* #sealed */ 1', true],
  ['/* law, #sealed */ 1', true],
  ['/* law */ 1 /* #sealed */', false],
])('takes %s as sealed: %s', (expression, sealed) => {
  const rule = { function: 'WageTypeValue', language: 'csharp', expression, actions: [] };
  expect(compiler.compileRule(rule, []).sealed).toBe(sealed);
});
