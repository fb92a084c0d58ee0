// ## Properties of every form
class Wage
{
    private decimal monthly;
    public int Months { get; } = 13;
    public decimal Monthly { get { return monthly; } set { monthly = Math.Max(value, 0); } }
    public decimal Yearly => Monthly * Months;
    public string Note { get; private set; } = "new";
}
// -- run
var wage = new Wage { Monthly = -5 };
Print(wage.Monthly); Print(wage.Monthly = -1); wage.Monthly += 100; Print(wage.Yearly); Print(wage.Note);

// ## Constructors and initialisers run in C#'s order
static class Trace { public static int Of(string step) { Print(step); return 0; } }
class Base { int field = Trace.Of("base field"); public Base(int value) { Print("base " + value); } }
class Derived : Base
{
    int field = Trace.Of("derived field");
    public int Late { get; set; }
    public Derived() : this(Trace.Of("argument") + 4) { Print("plain"); }
    Derived(int value) : base(value) { Print("derived"); }
}
// -- run
new Derived { Late = Trace.Of("initialiser") };

// ## Virtual members and base
abstract class Pay { public abstract decimal Gross { get; } public virtual decimal Tax() { return Gross * 0.1m; } public decimal Net => Gross - Tax(); }
class Salary : Pay { public override decimal Gross => 1000; }
class Bonus : Salary { public override decimal Gross => base.Gross / 2; public override decimal Tax() { return base.Tax() * 2; } }
// -- run
foreach (var pay in new Pay[] { new Salary(), new Bonus() }) Print(pay.Net);

// ## Hiding goes by the declared type
class Base { public string Name() { return "base"; } public virtual string Kind() { return "base"; } }
class Derived : Base { public new string Name() { return "derived"; } public new virtual string Kind() { return "derived"; } }
class Last : Derived { public override string Kind() { return "last"; } }
// -- run
var last = new Last();
Print(last.Name()); Print(((Base)last).Name()); Print(((Derived)last).Kind()); Print(((Base)last).Kind());

// ## Hidden fields and properties of other types
class Common { public int Year = 2025; }
class National { public string Year = "twenty"; }
partial class Base { private Common country; public Common Country => country ?? (country = new Common()); public int Next() { return Country.Year + 1; } }
partial class Derived : Base { private National country; public National Country => country ?? (country = new National()); }
// -- run
var derived = new Derived();
Print(derived.Country.Year + 1); Print(derived.Next()); Print(((Base)derived).Country.Year);

// ## A base constructor calls an override
class Base { public Base() { Print(Describe()); } protected virtual string Describe() { return "base"; } }
class Derived : Base { string early = "set"; string late; public Derived() { late = "set"; } protected override string Describe() { return early + "/" + late; } }
// -- run
new Derived();

// ## Partial and static classes
static partial class Rules { public static decimal Rate = 0.1m; }
internal static partial class Rules { public static decimal On(decimal wage) => wage * Rate; }
// -- run
Print(Rules.On(50)); Rules.Rate = 0.2m; Print(Rules.On(50));

// ## Static fields start in their order
static class Limits
{
    public static readonly decimal Early = Late + 1;
    public static readonly decimal Late = 10;
    public const decimal Twice = Once * 2;
    public const decimal Once = 4;
    public static int Count;
    static Limits() { Count = (int)Late; }
}
// -- run
Print(Limits.Early); Print(Limits.Twice); Print(Limits.Count);

// ## Each generic type has its own static fields
class Counter<T> { public static int Count; public static List<T> Seen = new List<T>(); public Counter(T item) { Count++; Seen.Add(item); } }
// -- run
new Counter<int>(1); new Counter<int>(2); new Counter<string>("a");
Print(Counter<int>.Count); Print(Counter<string>.Count); Print(Counter<int>.Seen.Sum());

// ## Namespaces
#pragma warning disable 219
namespace Swiss.Tax { /// <summary>A rate.</summary>
    class Rate { public const int Value = 1; } }
namespace German { class Rate { public const int Value = 2; public static int Both => Value + Swiss.Tax.Rate.Value; } }
// -- run
Print(German.Rate.Both); System.Collections.Generic.List<System.Int32> list = new List<int>(); Print(System.Math.Max(list.Count, Swiss.Tax.Rate.Value));

// ## Extension methods
static class Extensions
{
    public static decimal Percent(this decimal amount, decimal percent = 10) => amount * percent / 100;
    public static bool IsBlank(this string text) => text == null || text.Length == 0;
    public static T Second<T>(this IEnumerable<T> items) => items.Skip(1).First();
}
// -- run
string none = null;
Print(200m.Percent()); Print(Extensions.Percent(200, 2.5m)); Print(none.IsBlank()); Print(new[] { 4, 5 }.Second() / 2);

// ## An instance method beats an extension
class Slip { public string Show(object value) => "instance"; }
static class Extensions { public static string Show(this Slip slip, int value) => "extension"; public static string Show(this Slip slip) => "extension"; }
// -- run
Print(new Slip().Show(1)); Print(new Slip().Show());

// ## Overloads go by the static type
static class Kind
{
    public static string Of(int value) => "int";
    public static string Of(decimal value) => "decimal";
    public static string Of(string value) => "string";
    public static string Of(object value) => "object";
    public static string Of(decimal? value) => "nullable";
}
// -- run
object boxed = 1; int? count = 1;
Print(Kind.Of(1)); Print(Kind.Of(1L)); Print(Kind.Of(1.5)); Print(Kind.Of(boxed)); Print(Kind.Of('a')); Print(Kind.Of(count)); Print(Kind.Of("a"));

// ## A plain overload beats a generic one only if it fits as well
static class Store
{
    public static string Set(string value) => "text";
    public static string Set(decimal value) => "decimal";
    public static string Set<T>(T value) => "generic";
}
// -- run
Print(Store.Set("a")); Print(Store.Set(1m)); Print(Store.Set(1)); Print(Store.Set<string>("a")); Print(Store.Set(null));

// ## A derived overload hides a better one of the base
class Base { public string Add(int value) => "base int"; public virtual string Put(int value) => "base"; }
class Derived : Base { public string Add(decimal value) => "derived decimal"; public override string Put(int value) => "override"; public string Put(object value) => "object"; }
// -- run
Print(new Derived().Add(1)); Print(new Derived().Put(1));

// ## Optional and params parameters
static class Result
{
    public static string Add(string name, decimal value = 1, string tag = null, DayOfWeek day = DayOfWeek.Friday) => $"{name} {value / 2} {tag} {day}";
    public static string Sum(params decimal[] values) => values.Length + ":" + values.Sum();
    public static string Sum(decimal only) => "one";
}
// -- run
Print(Result.Add("a")); Print(Result.Add("a", 3, "t")); Print(Result.Sum()); Print(Result.Sum(1)); Print(Result.Sum(1, 2.5m)); Print(Result.Sum(new[] { 4m }));

// ## Named arguments are evaluated as written
static class Call
{
    public static int Note(int value) { Print(value); return value; }
    public static string Range(int from, int to = 9, int step = 1) => $"{from}..{to}/{step}";
}
// -- run
Print(Call.Range(step: Call.Note(2), from: Call.Note(1))); Print(Call.Range(0, step: 3));

// ## Names take part in choosing an overload
static class Find { public static string By(decimal number) => "number"; public static string By(int offset) => "offset"; }
// -- run
Print(Find.By(1)); Print(Find.By(number: 1));

// ## Out parameters
class Splitter
{
    int spare;
    public bool TrySplit(int total, out int half, out int rest) { half = total / 2; rest = total % 2; return rest == 0; }
    public int Spare(int total) { TrySplit(total, out _, out spare); return spare; }
}
// -- run
Print(new Splitter().TrySplit(7, out var half, out int rest)); Print(half + rest); Print(new Splitter().Spare(9));

// ## Indexers
class Rates
{
    readonly Dictionary<string, decimal> rates = new Dictionary<string, decimal>();
    public decimal this[string name] { get => rates.TryGetValue(name, out var rate) ? rate : 0; set => rates[name] = value; }
    public string this[int row, int column] => row + "/" + column;
}
// -- run
var rates = new Rates { ["a"] = 1 };
rates["a"] += 2; rates["b"]++; Print(rates["a"] / 2); Print(rates["b"]); Print(rates[1, 2]);

// ## A place is evaluated once
static class Source { public static int[] Items = { 1, 2 }; public static int Index() { Print("index"); return 1; } }
// -- run
Source.Items[Source.Index()] += 5; Print(Source.Items[1]);

// ## Generic methods and inference
static class Pick
{
    public static T Or<T>(T value, T other) where T : class => value ?? other;
    public static T Default<T>() => default(T);
    public static T Parameter<T>(string text, T fallback) => text == null ? fallback : (T)Convert.ChangeType(text, typeof(T));
    public static R Map<T, R>(T value, Func<T, R> map) => map(value);
}
// -- run
Print(Pick.Or(null, "b")); Print(Pick.Default<decimal>()); Print(Pick.Default<int?>()); Print(Pick.Default<DateTime>().Year); Print(Pick.Parameter("2027", 2025) / 2); Print(Pick.Map(3, days => days / 2m));

// ## Generic classes with four parameters
class Row<A, B, C, D> { public A First; public B Second; public C Third; public D Fourth; public override string ToString() => $"{First} {Second} {Third} {Fourth}"; }
// -- run
Print(new Row<int, decimal, double, DayOfWeek> { Second = 5, Third = 1.5 });

// ## Classes and methods that differ only in arity
class Sheet { public string Name => "plain"; public string Kind() => "none"; public string Kind<T>() => typeof(T).Name; }
class Sheet<T> : Sheet { public new string Name => "one"; }
class Sheet<T, U> : Sheet<T> { public new string Name => "two " + base.Name; }
// -- run
Print(new Sheet().Name); Print(new Sheet<int, int>().Name); Print(new Sheet<int>().Kind()); Print(new Sheet().Kind<decimal>());

// ## Constraints with new()
class Entry { public virtual decimal Hours => 8; }
class Overtime : Entry { public override decimal Hours => 2; }
class Week<T> where T : Entry, new() { public decimal Total(int days) => new T().Hours * days; }
// -- run
Print(new Week<Entry>().Total(5)); Print(new Week<Overtime>().Total(5));

// ## Nested classes use the outer type parameters
class Ledger<T>
{
    public class Line { public T Value { get; set; } public bool IsSet => !Equals(Value, default(T)); }
    private static string prefix = "#";
    public class Label { public override string ToString() => prefix + typeof(T).Name; }
    public Line Add(T value) => new Line { Value = value };
}
// -- run
Print(new Ledger<decimal>().Add(3).Value / 2); Print(new Ledger<int>.Line().IsSet); Print(new Ledger<string>.Label());

// ## Type tests with a type parameter
class Box<T> { }
static class Cell { public static T As<T>(object cell, T fallback) => cell is T ? (T)cell : fallback; }
// -- run
Print(Cell.As(5, 0)); Print(Cell.As(5, 0m)); Print(Cell.As<string>(null, "none")); object box = new Box<int>(); Print(box is Box<int>); Print(box is Box<string>);

// ## Downcasts
class Pay { } class Bonus : Pay { public int Amount = 5; } class Salary : Pay { }
// -- run
Pay pay = new Bonus();
Print(((Bonus)pay).Amount); Try(() => (Salary)pay); Print(pay as Salary); Print((pay as Bonus)?.Amount); Print(pay is Pay); Print(pay.GetType().Name); Print(pay.GetType() == typeof(Bonus));

// ## Objects are references
class Total { public decimal Value; }
// -- run
var first = new Total(); var same = first; same.Value = 4;
Print(first.Value); Print(first == same); Print(first == new Total { Value = 4 }); Print(ReferenceEquals(first, same));

// ## Equals and ToString can be overridden
class Code
{
    public string Text;
    public override bool Equals(object other) => other is Code && ((Code)other).Text == Text;
    public override int GetHashCode() => 1;
    public override string ToString() => "<" + Text + ">";
}
// -- run
var codes = new List<Code> { new Code { Text = "a" }, new Code { Text = "a" } };
Print(codes.Distinct().Count()); Print(codes.Contains(new Code { Text = "a" })); Print(codes[0] == codes[1]); Print("code " + codes[0]);

// ## Interfaces
interface INamed { string Name { get; set; } }
interface IRule : INamed { decimal Apply(decimal wage); }
class Flat : IRule { public string Name { get; set; } = "flat"; public virtual decimal Apply(decimal wage) => 10; }
class Share : Flat { public override decimal Apply(decimal wage) => wage / 4; }
// -- run
foreach (IRule rule in new List<IRule> { new Flat(), new Share() }) { rule.Name += "!"; Print(rule.Name + rule.Apply(50)); }
object thing = new Share(); Print(thing is INamed); Print(((INamed)thing).Name); Print(thing as IRule is Flat);

// ## Generic interfaces as constraints
interface ISource<T> { T Read(); }
abstract class Base { public decimal Read() => 7; }
class Hours : Base, ISource<decimal> { }
static class Reader { public static decimal Half<S>(S source) where S : ISource<decimal> => source.Read() / 2; }
// -- run
Print(Reader.Half(new Hours()));

// ## Recursion
static class Interest { public static decimal After(decimal amount, int years) => years == 0 ? amount : After(amount * 1.02m, years - 1); }
// -- run
Print(Interest.After(100, 3));

// ## Nested initialisers
class Address { public string City; }
class Person { public List<string> Tags { get; } = new List<string> { "first" }; public Address Home { get; } = new Address(); }
// -- run
var person = new Person { Tags = { "a", "b" }, Home = { City = "Bern" } };
Print(person.Tags.Count); Print(person.Home.City);

// ## Reflection on properties
class Base { public int Year { get; set; } = 2026; }
class Sheet : Base { public decimal Rate { get; set; } = 1.5m; public string Note => "n"; private int Hidden { get; set; } public int Field; }
// -- run
var sheet = new Sheet();
foreach (var property in sheet.GetType().GetProperties()) Print($"{property.Name} {property.PropertyType.Name} {property.CanWrite} {property.GetValue(sheet)}");
typeof(Sheet).GetProperty("Rate").SetValue(sheet, 2m); Print(sheet.Rate);

// ## Attributes of one's own
[AttributeUsage(AttributeTargets.Property)]
class PeriodAttribute : Attribute
{
    public PeriodAttribute(string name, int order = 0) { Name = name; Order = order; }
    public string Name { get; }
    public int Order { get; }
    public bool Paid { get; set; }
}
class Sheet
{
    [Period(nameof(Late), +1, Paid = true)] public decimal Late { get; set; }
    [Period(order: -1, name: "Dawn")] public decimal Early { get; set; }
    public decimal Plain { get; set; }
}
// -- run
var periods = typeof(Sheet).GetProperties().Select(property => property.GetCustomAttribute(typeof(PeriodAttribute)) as PeriodAttribute).Where(period => period != null);
foreach (var period in periods.OrderBy(each => each.Order)) Print($"{period.Name} {period.Order} {period.Paid}");
