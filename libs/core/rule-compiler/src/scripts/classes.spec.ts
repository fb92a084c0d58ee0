import { amountWith, refusalWith } from '../test-support/run-scripts';

const repeated = (length, textOf) => Array.from({ length }, (_, index) => textOf(index)).join('\n');

describe('a class', () => {
  const script = `\uFEFF#pragma warning disable IDE0130
using System;
#region Bands
/// <summary>A band of a tariff</summary>
internal sealed class Band {
  private decimal _rate = 1;
  public const decimal Double = Single * 2;
  private const int Single = 1;
  public static readonly decimal Base = 100, Top = Base * 3;
  public Band(decimal from, decimal rate = 0.5m) { From = from; Rate = rate; if (from < 0) return; Checked = true; }
  public Band() : this(7) { }
  public decimal From { get; }
  public bool Checked { get; private set; }
  public int Days { get; init; } = 30;
  public DateTime Since { get; set; }
  public decimal Rate { get => _rate; set { _rate = Math.Max(value, 0); } }
  public decimal Daily => From / Days;
  public decimal this[int months] => From * months;
  public Band Next { get; set; }
  public decimal Half(decimal amount) => amount / 2;
  public decimal Pay(decimal amount, decimal free = Double, int times = 1) => (amount - free) * Rate * times;
  public static int Count(params int[] values) => values.Length;
  public bool TrySplit(int total, out int half) { half = total / 2; return total % 2 == 0; }
  public decimal Required => Next?.From ?? throw new ScriptException(nameof(Next));
  public override string ToString() => $"Band {From}";
  public override bool Equals(object other) => other is Band band && band.From == From;
}
#endregion`;

  it.each([
    ['new Band(10).Rate', '0.5'],
    ['new Band(rate: -3, from: 1).Rate', '0'],
    ['new Band().From', '7'],
    ['new Band(-1).Checked ? 1 : 0', '0'],
    ['new Band(45).Daily', '1.5'],
    ['new Band(45) { Days = 20 }.Daily', '2.25'],
    ['new Band().Since.Year', '1'],
    ['new Band()[3]', '21'],
    ['new Band().Half(7)', '3.5'],
    ['new Band().Pay(12, times: 3)', '15'],
    ['Band.Top + Band.Double', '302'],
    ['Band.Count() + Band.Count(4, 5)', '2'],
    ['new Band().TrySplit(9, out var half) ? 0 : half', '4'],
    ['var band = new Band(); band.Rate += 2; band.Rate++; return band.Rate;', '3.5'],
    ['var band = new Band(); band.Next ??= new(3); band.Next ??= new(4); return band.Required;', '3'],
    ['new Band().Next?.Next.From ?? -1', '-1'],
    ['List<Band> bands = [new(3), new(1)]; return bands.OrderBy(band => band.From).First().From;', '1'],
    ['$"{new Band(2.50m)}" + new Band().ToString() == "Band 2.50Band 7" ? 1 : 0', '1'],
    ['new[] { new Band(1), new Band(1.0m), new Band(2) }.Distinct().Count()', '2'],
    ['new Band(1) == new Band(1) || Equals(1m, new Band(1)) ? 1 : 0', '0'],
  ])('%s is %s', (rule, expected) => expect(amountWith(script, rule)).toBe(expected));

  it.each([
    ['new Band().Required', /^script Shared, line 24: Next$/],
    ['\nnew Band().Next.Half(2)', /^line 2: .*null/],
    ['new Band { Days = 0 }.Daily', /^script Shared, line 17: .*zero/],
  ])('fails at the line of %j', (rule, message) => expect(() => amountWith(script, rule)).toThrow(message));

  it.each([
    ['new Band()._rate', /_rate is private in Band/],
    ['new Band().Checked = true; return 1;', /setter of Checked is private/],
    ['new Band().From = 1; return 1;', /only be set in a constructor/],
    ['var band = new Band(); band.Days = 1; return 1;', /only be set when the object is created/],
    ['Band.Base = 1; return 1;', /only be set in a constructor/],
    ['Band.Double = 1; return 1;', /cannot be changed/],
    ['Band.Half(1)', /used in the wrong way/],
  ])('refuses %s', (rule, message) => expect(refusalWith(script, rule)).toMatch(message));
});

describe('inheritance', () => {
  const script = `
public class Holiday(decimal hours) : Overtime(hours, 2) {
  public sealed override decimal Pay(decimal extra = 100) => base.Pay(extra) + 1000;
  public new string Kind => "holiday";
  public int Pick(decimal value) => 2;
}
public class Overtime : Work {
  private readonly int order = Steps.Note(1);
  public Overtime(decimal hours, decimal factor) : base(hours) { Factor = factor; Steps.Note(4); }
  protected override decimal Factor { get; }
  public override int Pick(int value) => 3;
  public int Pick(object value) => 4;
}
public abstract class Work(decimal hours) {
  private readonly int order = Steps.Note(2);
  protected abstract decimal Factor { get; }
  public string Kind => "work";
  public decimal Twice { get; } = hours * 2;
  public virtual decimal Pay(decimal extra = 0) => hours * Factor + extra;
  public virtual int Pick(int value) => 1;
  public void Add(decimal more) => hours += more;
}
static class Steps { public static int Seen; public static int Note(int step) => Seen = Seen * 10 + step; }`;

  it.each([
    ['new Overtime(10, 1.25m).Pay()', '12.5'],
    ['new Holiday(10).Pay()', '1120'],
    ['Work work = new Holiday(10); return work.Pay();', '1020'],
    ['Work work = new Holiday(10); return (work.Kind + ((Holiday)work).Kind).Length;', '11'],
    ['var work = new Overtime(10, 1); work.Add(5); return work.Pay() + work.Twice;', '35'],
    ['new Holiday(1); return Steps.Seen;', '124'],
    // An override counts as its base's member, so the derived class's own overload is taken.
    ['new Overtime(1, 1).Pick(1) * 100 + new Holiday(1).Pick(1) * 10 + ((Work)new Holiday(1)).Pick(1)', '423'],
    ['object work = new Overtime(1, 1); return work is Holiday ? 1 : work is Work known ? known.Twice : 3;', '2'],
    ['Work work = new Overtime(1, 1); return (work as Holiday)?.Twice ?? 9;', '9'],
  ])('%s is %s', (rule, expected) => expect(amountWith(script, rule)).toBe(expected));

  it('fails a wrong downcast', () => {
    const rule = 'Work work = new Overtime(1, 1); return ((Holiday)work).Twice;';
    expect(() => amountWith(script, rule)).toThrow('A value of type Overtime cannot be cast to Holiday');
  });
});

describe('generics, nested types and enums', () => {
  const script = `
namespace Time {
  public enum Shift { Early = 1, Late, Night = -5 }
  public class Entry { public decimal Hours { get; set; } = 8; public Shift Shift { get; set; } = Shift.Late; }
  public class LongEntry : Entry;
  public class Sheet { public static int Arity => 0; }
  public abstract class Sheet<TEntry> where TEntry : Entry, new() {
    public static int Arity => 1;
    public class Line(TEntry entry) { public TEntry Entry => entry; public TEntry Blank() => new(); }
    protected List<Line> Lines { get; } = [];
    public Line Add(decimal hours) { Lines.Add(new Line(new TEntry { Hours = hours })); return Lines[Lines.Count - 1]; }
    public decimal Total => Lines.Sum(line => Weigh(line.Entry));
    protected virtual decimal Weigh(TEntry entry) => entry.Hours;
  }
  public class LongSheet : Sheet<LongEntry> {
    protected override decimal Weigh(LongEntry entry) => base.Weigh(entry) * 2;
    public Line First => Lines[0];
  }
  public class Box<T> { public T Content { get; set; } }
  public static class Tools {
    public static T Or<T>(this T value, T other) where T : class => value ?? other;
    public static T Nothing<T>() => default;
    public static T? Maybe<T>(T value, bool keep) where T : struct => keep ? value : null;
    public static bool Is<T>(object value) => value is T;
    public static object Boxed<T>(T value) => value;
    public static TResult Apply<T, TResult>(T value, Func<T, TResult> change) => change(value);
    public static int Weight(Shift shift = Shift.Night) => (int)shift;
  }
}`;
  const scripts = { Time: script, Usings: 'global using Time;' };

  it.each([
    [
      'var sheet = new LongSheet(); sheet.Add(1.5m); sheet.Add(2); return sheet.Total + sheet.First.Entry.Hours;',
      '8.5',
    ],
    ['new LongSheet().Add(1).Blank() is LongEntry ? 1 : 0', '1'],
    ['Sheet.Arity * 10 + Sheet<Entry>.Arity', '1'],
    ['new Box<decimal>().Content + (new Box<int?>().Content ?? 5)', '5'],
    ['((string)null).Or("four").Length', '4'],
    ['Tools.Nothing<decimal>() + Tools.Nothing<DateTime>().Year + (Tools.Nothing<int?>() ?? 10)', '11'],
    ['(Tools.Maybe(2m, true) ?? 0) + (Tools.Maybe(2m, false) ?? 10)', '12'],
    ['Tools.Is<decimal>(1) || Tools.Is<LongEntry>(new Entry()) || Tools.Is<DatePeriod>(new Entry()) ? 1 : 0', '0'],
    ['Tools.Is<Entry>(new LongEntry()) && Tools.Boxed(1.5) is double && Tools.Boxed(Shift.Late) is Shift ? 1 : 0', '1'],
    ['1 + (int)Tools.Or<Entry>(null, new Entry { Hours = 2.5m }).Hours * 2', '5'],
    ['((Entry)Tools.Boxed<Entry>(new LongEntry())).Hours', '8'],
    ['Tools.Apply(7, days => days / 2m)', '3.5'],
    ['Tools.Weight() + Tools.Weight(new Entry().Shift)', '-3'],
    ['new Entry().Shift switch { Shift.Early => 1, Shift.Late => 2, _ => 3 }', '2'],
  ])('%s is %s', (rule, expected) => expect(amountWith(scripts, rule)).toBe(expected));
});

describe('namespaces', () => {
  const scripts = {
    North: 'namespace Pay.North; public static class Rate { public const int Value = 1; }',
    South: 'namespace Pay { namespace South { public static class Rate { public const int Value = 2; } } }',
    Use: `using Pay.South; using Other = Pay.North.Rate; using static System.Math;
      namespace Pay { class Both { public static int Sum => Max(Rate.Value, 0) * 100 + North.Rate.Value * 10 + Other.Value; } }`,
  };

  it('keeps types of one name apart', () => {
    expect(amountWith(scripts, 'Pay.Both.Sum + global::Pay.South.Rate.Value * 1000')).toBe('2211');
  });

  it('shows a rule no namespace that it has not named', () => {
    expect(refusalWith(scripts, 'Rate.Value')).toMatch(/^line 1, column 1: Rate is not known/);
  });

  it('refuses a name that two usings bring', () => {
    const Use = 'using Pay.South; using Pay.North; class Both { int Sum => Rate.Value; }';
    expect(refusalWith({ ...scripts, Use })).toMatch(/^script Use, .*Several of these namespaces have a type Rate/);
  });
});

it.each([
  ['class A {\n  int B() => 1.5m;\n}', /^script Shared, line 2, column 14: int is needed/],
  ['class A {\n  int B( => 1;\n}', /^script Shared, line 2, column \d+: Syntax error/],
  ['class A { Missing B; }', /column 11: The type Missing does not exist/],
  ['struct A { }', /Structs are not supported/],
  ['record struct A(int B);', /Structs are not supported/],
  ['interface A { int B() => 1; }', /without bodies/],
  ['interface A { int B(); } class C : A { }', /lacks the public int B\(\) of A/],
  ['class A { public static A operator +(A a, A b) => a; }', /not supported: operator declaration/],
  ['class A { async void B() { } }', /async is not supported/],
  ['class A { void B(ref int c) { } }', /ref parameters are not supported/],
  ['class A { IEnumerable<int> B() { yield return 1; } }', /not supported: yield statement/],
  ['#if DEBUG\nclass A { }\n#endif', /not supported: preproc if/],
  ['class A : List<int> { }', /Deriving from List<int> is not supported/],
  ['class A : WageTypeValueFunction { }', /Deriving from WageTypeValueFunction is not supported/],
  ['class A : B { } class B : A { }', /cannot derive from itself/],
  ['class A<T> where T : T { }', /cannot derive from itself/],
  ['class A { } class A { }', /A is already declared/],
  ['class A { int B; int B() => 1; }', /A already has int B/],
  ['class A { public override int B() => 1; }', /No base class has a virtual B/],
  ['abstract class A { public abstract int B(); } class C : A { }', /C must override int B\(\)/],
  ['abstract class A { static A B() => new A(); }', /A is abstract/],
  ['class A(int b) { } class C : A { }', /constructor of A does not take \(\)/],
  ['class A { int B; static int C() => B; }', /B is used in the wrong way/],
  ['class A { int B; int C = this.B; }', /this cannot be used here/],
  ['class A<T> { static A() { } }', /static constructor of a generic class/],
  ['class A { [JsonInclude] int B { get; set; } }', /attribute JsonInclude is not supported/],
  ['enum A { B = 1, C = 1 }', /one name or value/],
  ['var a = 1;', /A script holds classes/],
  [repeated(501, (n) => `class A${n};`), /at most 500 types/],
  [`class A0; ${repeated(33, (n) => `class A${n + 1} : A${n};`)}`, /at most 32 bases/],
  [`class A { ${repeated(1001, (n) => `int B${n};`)} }`, /at most 1000 members/],
  [
    `class A { ${repeated(900, (n) => `public int B${n} => 1;`)} } ${repeated(400, (n) => `class C${n} : A;`)}`,
    /too much code/,
  ],
  [`class P<A, B>; class A0<T>; ${repeated(30, (n) => `class A${n + 1}<T> : A${n}<P<T, T>>;`)}`, /more than 64 others/],
  [`class P<A, B> { P<P<A, B>, P<A, B>> N; object M() => N${'.N'.repeat(60)}; }`, /more than 64 others/],
])('refuses script %#', (script, message) => expect(refusalWith(script)).toMatch(message));
