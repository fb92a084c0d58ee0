import { compiler } from '../test-support/run-rule';
import {
  amountWith,
  calculate,
  partial,
  refusalWith,
  createRunner,
  toScriptSources,
} from '../test-support/run-scripts';

describe('a partial function class', () => {
  const scripts = {
    Base: partial(
      `private int _country = 1;
       public int Country => _country;
       protected decimal Ceiling = 500;
       private int Secret => 1;
       public virtual int Level => 1;
       public int BaseCountry => Country;
       public int Kind => this is WageTypeResultFunction ? 1 : this is WageTypeValueFunction ? 2 : 3;
       public decimal PhaseOut(decimal a, decimal b, decimal c, decimal d) => 42;`,
      'PayrollFunction',
    ),
    Leaf: partial(
      `private Helper _country;
       public new Helper Country => _country ??= new(this);
       public override int Level => base.Level + 10;
       private int calls;
       public int Count() => ++calls;
       public int[] Periods => [4, 5];
       public ActionValue Duplicate(ActionValue value) => value * 2;
       public decimal Share(decimal amount, int parts = 3) => amount / parts;`,
    ),
    Helper: `using PayrollEngine.Client.Scripting.Function;
      public class Helper(PayrollFunction function) {
        private PayrollFunction Function { get; } = function;
        public int Level => Function.Level + ((WageTypeValueFunction)Function).Count();
      }
      public static class Extensions {
        public static int Age(this Function function, int years) => years + 1;
        public static int Twice(this int? value) => (value ?? 4) * 2;
      }`,
  };

  it.each([
    ['Country.Level + Country.Level', '25'],
    ['BaseCountry + Ceiling', '501'],
    ['Kind', '2'],
    ['PhaseOut(1, 2, 3, 4)', '42'],
    ['Periods[1]', '5'],
    ['this.Age(5) + ((int?)null).Twice()', '14'],
    [['Duplicate(1.25) + Share(4.5) + Share(Duplicate(1), 8)'], '4.25'],
    [{ actions: ['Count() > 0 ? None : None'], expression: 'Count()' }, '2'],
  ])('%j is %s', (rule, expected) => expect(amountWith(scripts, rule)).toBe(expected));

  it('starts anew for each call', () => {
    const runner = createRunner(scripts, 'Count() + Count()');
    expect([calculate(runner), calculate(runner)]).toEqual(['3', '3']);
  });

  it('keeps private members and those of other functions from a rule', () => {
    expect(refusalWith(scripts, 'Secret')).toMatch(/Secret is private in PayrollFunction/);
    expect(refusalWith(scripts, { function: 'CollectorApply', expression: 'Count()' })).toMatch(/Count is not known/);
  });
});

it('keeps static fields for one wage type until the state is reset', () => {
  const script =
    'static class Tally { static int n = 10; static Tally() { n *= 2; } public static int Next() => ++n; }';
  const runner = createRunner(script, 'Tally.Next()', 'Tally.Next()');
  expect([0, 0, 1].map((rule) => calculate(runner, rule))).toEqual(['21', '22', '21']);
  runner.resetState();
  expect(calculate(runner)).toBe('21');
});

describe('visibility', () => {
  const rate = (value, ...functionTypes) => ({
    value: `static class Rate { public static int Value => ${value}; }`,
    functionTypes,
  });

  it('follows the function types', () => {
    const scripts = { A: rate(1, 'WageType'), B: rate(2, 'Collector') };
    const runner = createRunner(scripts, 'Rate.Value', { function: 'CollectorApply', expression: 'Rate.Value' });
    expect([calculate(runner, 0), calculate(runner, 1)]).toEqual(['1', '2']);
    expect(refusalWith({ B: scripts.B }, 'Rate.Value')).toMatch(/Rate is not known/);
  });

  it('fails where a script needs one that does not serve the function', () => {
    const scripts = { All: 'class Pay { public static int Value => Rate.Value; }', B: rate(2, 'Collector') };
    expect(() => amountWith(scripts, 'Pay.Value')).toThrow(
      /^script All, line 1: Rate.Value has no code .*WageTypeValue/,
    );
  });

  it('lets nothing of one regulation reach the next', () => {
    const withType = (type) => `static class Rate { public static ${type} Value => 7; }`;
    expect(amountWith(withType('int'), 'Rate.Value / 2')).toBe('3');
    expect(amountWith(withType('decimal'), 'Rate.Value / 2')).toBe('3.5');
    expect(amountWith(partial('public int Own => 1;'), 'Own')).toBe('1');
    for (const scripts of [{}, 'class Other;']) {
      expect(refusalWith(scripts, 'Own')).toMatch(/Own is not known/);
      expect(refusalWith(scripts, 'Rate.Value')).toMatch(/Rate is not known/);
    }
  });

  it('blames a fault on its own script alone', () => {
    const sources = toScriptSources({
      Good: 'class A { int B => C.D; }',
      Bad: 'class C { public const int D = 1; Nope E; }',
    });
    expect(() => compiler.compileScript(sources[0], sources)).not.toThrow();
    expect(() => compiler.compileScript(sources[1], sources)).toThrow(/^script Bad, line 1, column 35/);
  });
});

describe('try', () => {
  const script = `
class NoRate(string canton) : ScriptException($"No rate for {canton}") { public string Canton => canton; }
static class Deep { public static int Down(int n) => Down(n + 1) + 1; }
static class Start { static int zero; public static int Early = 5, Late = 1 / zero; }`;

  it.each([
    [
      'try { return int.Parse("x"); } catch (ArgumentException) { return 1; } catch (FormatException) { return 2; }',
      '2',
    ],
    ['var zero = 0m; try { return 1 / zero; } catch (ArithmeticException) { return 3; }', '3'],
    ['string text = null; try { return text.Length; } catch (NullReferenceException) { return 4; }', '4'],
    ['try { return new DateTime(2026, 2, 30).Day; } catch (ArgumentOutOfRangeException) { return 28; }', '28'],
    [
      'try { throw new NoRate("BE"); } catch (NoRate e) when (e.Canton == "ZH") { return 1; } catch (ScriptException e) { return e.Message.Length; }',
      '14',
    ],
    [
      'var n = 0; try { try { throw new NoRate(""); } finally { n += 1; } } catch { n *= 10; } finally { n += 2; } return n;',
      '12',
    ],
    [
      'var n = 0; for (var i = 0; i < 5; i++) { try { throw new Exception(); } catch { if (i == 2) break; } finally { n++; } } return n;',
      '3',
    ],
    ['try { CheckDigit.Mod11Radix2.Check("07941"); return 0; } catch (CheckDigitMismatchException) { return 1; }', '1'],
    ['try { CheckDigit.Mod11Radix2.Check("0?940"); return 0; } catch (CheckDigitCharException) { return 1; }', '1'],
    ['try { CheckDigit.Mod11Radix2.Check("0"); return 0; } catch (CheckDigitLengthException) { return 1; }', '1'],
  ])('%s is %s', (rule, expected) => expect(amountWith(script, rule)).toBe(expected));

  it.each([
    ['try {\n throw new NoRate("BE"); } catch (Exception) {\n throw; }', /^line 2: No rate for BE/],
    ['try { return Deep.Down(0); } catch { return 1; }', /call stack/],
    ['try { try { return Deep.Down(0); } finally { throw new Exception(); } } catch { return 1; }', /call stack/],
    ['try { return 1m.ToString("E5").Length; } catch { return 1; }', /not supported/],
    ['try { return Start.Late; } catch { } return Start.Early;', /^script Shared, line 4: .*zero/],
  ])('%j fails', (rule, message) => expect(() => amountWith(script, rule)).toThrow(message));

  it('does not catch a failure of the host', () => {
    const lookups = { byKey: () => JSON.parse('the database is gone') };
    const rule = 'try { return GetLookup<decimal>("Rates", "A"); } catch (Exception) { return 1; }';
    expect(() => amountWith({}, rule, { lookups })).toThrow(/^line 1: .*JSON/);
  });
});

describe('a lookup value', () => {
  const script = `
class Plan { public decimal Rate { get; set; } public decimal Cap { get; init; } = 99; public int Days { get; set; }
  [JsonPropertyName("from")] public DateTime Start { get; set; } public decimal Fixed { get; private set; } = 1;
  public List<Step> Steps { get; set; } }
class Step(decimal limit, int weight = 2) { public decimal Limit => limit; public int Weight => weight; }`;
  const read = (json, rule, warn = () => {}) =>
    amountWith(script, `var plan = GetLookup<Plan>("Plans", "A"); return ${rule};`, {
      lookups: { byKey: () => json },
      warn,
    });

  it('fills the public properties of a class', () => {
    const json = `{"Rate": 0.1234567890123456789, "from": "2026-03-01", "Fixed": 5, "Other": 1,
      "Steps": [{"Limit": 10.5}, {"Limit": 1, "Weight": 3}]}`;
    expect(read(json, 'plan.Rate')).toBe('0.1234567890123456789');
    expect(read(json, 'plan.Cap + plan.Start.Month + plan.Fixed + plan.Days')).toBe('103');
    expect(read(json, 'plan.Steps.Sum(step => step.Limit * step.Weight)')).toBe('24');
    expect(read(null, 'plan == null ? 1 : 0')).toBe('1');
  });

  it('warns of a property that differs in letter case', () => {
    const warnings = [];
    expect(read('{"rate": 5}', 'plan.Rate', (_, message) => warnings.push(message))).toBe('0');
    expect(warnings).toEqual([expect.stringContaining('"rate", which does not fill Plan.Rate')]);
  });

  it.each(['{"Days": 1.5}', '{"Rate": null}', '7'])('fails for %s', (json) => {
    expect(() => read(json, 'plan.Days')).toThrow(/does not fit|cannot be cast to Plan/);
  });
});

describe('an action that calls TypeScript', () => {
  const value = `
    export function add(left: number, right = 0.2) { return left + right; }
    export const join = (left: string, right: string) => (left + right).length;
    export function total(...amounts) { return amounts.reduce((all, amount) => all + amount, 0); }
    export function nothing(): null { return null; }
    export function fail() { throw new Error('No rate'); }
    export const Max = () => -1;`;
  const scripts = { Tools: { language: 'typescript', value } };

  it.each([
    ['add(0.1)', '0.3'],
    ['add(1234567890123456789.123456789, 1) * 2', '2469135780246913580.246913578'],
    ["add('1.5', IfNull('2', 0))", '3.5'],
    ['join(10, 2.5)', '5'],
    ["total(1, IfNull('0.25', 0), 2)", '3.25'],
    ['IfNull(nothing(), 4)', '4'],
    ['Max()', '-1'],
  ])('%s is %s', (action, expected) => expect(amountWith(scripts, [action])).toBe(expected));

  it('names what is wrong', () => {
    expect(refusalWith(scripts, ['add()'])).toMatch(/^action 1, column 1: add takes \(left, right\?\)/);
    expect(refusalWith(scripts, ['add(1, 2, 3)'])).toMatch(/add takes/);
    expect(refusalWith({ ...scripts, Own: partial('public int add(int a) => a;') }, ['add(1)'])).toMatch(/rename one/);
    expect(refusalWith({ Tools: { ...scripts.Tools, functionTypes: ['Case'] } }, ['add(1)'])).toMatch(/not known/);
    expect(() => amountWith(scripts, ["add('x')"])).toThrow(/^action 1: add needs a number for left/);
    expect(() => amountWith(scripts, ['fail()'])).toThrow(/^script Tools, line 6: No rate/);
  });
});
