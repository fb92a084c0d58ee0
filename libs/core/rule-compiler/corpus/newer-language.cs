// Mono cannot build these.

// ## Switch expressions
foreach (var wage in new decimal?[] { null, -1, 0, 999.99m, 1000 })
    Print(wage switch { null => "none", < 0 => "negative", 0 => "zero", > 0 and < 1000 => "low", _ => "high" });
Print((3 switch { 1 => 0.5m, _ => 1 }) / 2);
// => none
// => negative
// => zero
// => low
// => high
// => 0.5

// ## Switch statements with patterns
foreach (var cell in new object[] { 3, -2m, 2m, "x" })
    switch (cell)
    {
        case int value: Print(value / 2); break;
        case decimal value when value < 0: Print("refund"); break;
        case decimal value: Print(value / 4); break;
        default: Print("other"); break;
    }
// => 1
// => refund
// => 0.5
// => other

// ## Negated and combined patterns
decimal? none = null; var day = DayOfWeek.Sunday; object cell = 5m;
Print(none is not > 0m); Print(day is DayOfWeek.Saturday or DayOfWeek.Sunday); Print(day is not (DayOfWeek.Sunday or DayOfWeek.Monday));
Print(cell is decimal and > 0); Print(cell is > 0); Print(none is null && day is not DayOfWeek.Friday);
// => True
// => True
// => False
// => True
// => False
// => True

// ## The variable of "is not" stays in scope
static class Cell { public static T Read<T>(object cell) { if (cell is not T value) return default; return value; } }
// -- run
Print(Cell.Read<int>(4)); Print(Cell.Read<decimal>(4));
// => 4
// => 0

// ## Property patterns
class Contract { public decimal Wage { get; init; } public Contract Earlier { get; init; } }
// -- run
var contract = new Contract { Wage = 10, Earlier = new() { Wage = 5 } };
Print(contract is { Wage: > 5, Earlier.Wage: 5 }); Print(contract.Earlier is { Earlier.Wage: > 0 }); Print(contract.Earlier is { } earlier ? earlier.Wage : 0); Print("abc" is { Length: 3 and var length } && length > 2);
// => True
// => False
// => 5
// => True

// ## Tuple patterns and equality
foreach (var (married, children) in new[] { (true, 0), (true, 3), (false, 1) })
    Print((married, children) switch { (true, 0) => "B0", (true, > 2) => "B3", (_, var count) => $"A{count}" });
Print((1, 2.0m) == (1, 2)); Print(("a", 1) != ("a", 1));
// => B0
// => B3
// => A1
// => True
// => False

// ## Declaring by deconstruction
var (net, (tax, _)) = (80, (20m, "unused")); (decimal hours, var name) = (30, "x");
Print(net / 3); Print(tax / 8); Print(hours / 60 + name);
foreach (var (key, value) in new Dictionary<string, int> { ["a"] = 1 }) Print(key + value);
var index = 0; var slots = new int[2]; (index, slots[index]) = (1, 7); Print(slots[0]);
// => 26
// => 2.5
// => 0.5x
// => a1
// => 7

// ## Local functions
var calls = 0;
Print(Share(90)); Print(Share(parts: 4, amount: 10)); Print(Factorial(5)); Print(calls); Print(new[] { 3m }.Select(Twice).Single());
Print(TryHalve(5, out var half)); Print(half);
decimal Share(decimal amount, int parts = 60) { calls++; return amount / parts; }
static int Factorial(int number) => number <= 1 ? 1 : number * Factorial(number - 1);
decimal Twice(decimal amount) => amount * 2;
bool TryHalve(int number, out int result) { result = number / 2; return number % 2 == 0; }
// => 1.5
// => 2.5
// => 120
// => 2
// => 6
// => False
// => 2

// ## A lambda with typed parameters has a type of its own
var share = (decimal amount, int parts) => amount / parts; var greet = () => Print("hello");
Print(share(1, 4)); greet();
// => 0.25
// => hello

// ## Target-typed new
class Query(decimal number, int count = 1) { public string Tag { get; set; } public override string ToString() => $"{number / 2} {count} {Tag}"; }
class Other(string name) { public override string ToString() => name; }
static class Ask { public static string For(Query query) => "query " + query; public static string About(Other other) => "other " + other; }
// -- run
Print(Ask.For(new(101))); Print(Ask.For(new(1, 2) { Tag = "t" })); Print(Ask.About(new("x"))); Query cached = null; cached ??= new(4); cached ??= new(6); Print(cached);
// => query 50.5 1 
// => query 0.5 2 t
// => other x
// => 2 1 

// ## Primary constructors and bodiless classes
abstract class Pay(decimal amount) { public decimal Amount => amount; public void Raise() => amount *= 2; }
class Bonus(int units) : Pay(units * 1.5m);
class Marker;
// -- run
var bonus = new Bonus(3); bonus.Raise(); Print(bonus.Amount); Print(new Marker() is not null);
// => 9.0
// => True

// ## Collection expressions
class Column(string name) { public string Name => name; }
// -- run
List<Column> columns = [new("a"), new("b")]; int[] days = [1, 2]; decimal[] all = [.. days, 2.5m]; HashSet<int> set = [1, 1]; List<string> none = []; Dictionary<string, int> empty = [];
Print(columns[1].Name); Print(all[0] / 2 + all[2]); Print(set.Count + none.Count + empty.Count);
// => b
// => 3.0
// => 1

// ## Ranges and positions from the end
var code = "REG-1234"; int[] days = [1, 2, 3, 4];
Print(code[^1]); Print(code[4..]); Print(code[..3]); Print(code[^4..^1]); Print(days[1..3].Sum()); Print(days.ToList()[^2]); Try(() => code[9..]);
// => 4
// => 1234
// => REG
// => 123
// => 5
// => 3
// => ArgumentOutOfRangeException

// ## Records
record Bracket(decimal From, decimal Rate = 0.1m) { public decimal TaxOn(decimal wage) => (wage - From) * Rate; }
record Top(decimal From, DayOfWeek Day) : Bracket(From, 0.5m);
// -- run
var low = new Bracket(100); var high = low with { Rate = 0.2m }; var (from, rate) = high;
Print(low); Print(high.TaxOn(150)); Print(from * rate); Print(low == new Bracket(100.0m)); Print(low != high); Print(new Top(1, DayOfWeek.Monday)); Print(new Top(1, 0) == new Bracket(1, 0.5m));
Print(high is (> 50, _)); Print(new[] { low, low with { } }.Distinct().Count());
// => Bracket { From = 100, Rate = 0.1 }
// => 10.0
// => 20.0
// => True
// => True
// => Top { From = 1, Rate = 0.5, Day = Monday }
// => False
// => True
// => 1

// ## Guards of newer libraries
Try(() => { ArgumentNullException.ThrowIfNull((string)null); return 0; }); Try(() => { ArgumentException.ThrowIfNullOrWhiteSpace(" "); return 0; });
// => ArgumentNullException
// => ArgumentException

// ## Newer LINQ and text
string[] names = ["bb", "a", "cc"];
Print(names.MaxBy(name => name.Length)); Print(names.MinBy(name => name.Length)); Print(string.Join(' ', names.DistinctBy(name => name.Length).Order()));
Print(string.Join('|', " a, ,b".Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))); Print(Enum.Parse<DayOfWeek>("Friday")); Print(Enum.GetValues<DayOfWeek>().Length);
Print(TimeSpan.FromHours(3) / TimeSpan.FromHours(2)); Print(Math.Round(-1.55m, 1, MidpointRounding.ToZero)); Print(0.1 + 0.2); Print(1_000_000.50m);
// => bb
// => a
// => a bb
// => a|b
// => Friday
// => 7
// => 1.5
// => -1.5
// => 0.30000000000000004
// => 1000000.50

// ## Payroll values convert to the type beside them
var wage = new PayrollValue(1200.50m); var empty = PayrollValue.Empty;
Print(wage * 0.1m); Print(empty * 2m); Print(new PayrollValue(true) ? "yes" : "no"); Print(string.IsNullOrEmpty(new PayrollValue("x"))); Print((int)wage); Print(empty == null); Print((wage + empty).Value); Print((wage * empty).HasValue);
decimal? optional = empty; Print(optional);
// => 120.050
// => 0
// => yes
// => False
// => 1200
// => False
// => 1200.50
// => False
// => null

// ## Action values and keys
static class Actions { public static ActionValue Duplicate(ActionValue value) => value * 2; public static ActionValue Flat() => 1.5m; }
// -- run
decimal doubled = Actions.Duplicate("2.5"); string key = new Key("B", 2, 1.5m);
Print(doubled); Print(Actions.Flat().AsDecimal); Print(key);
// => 5.0
// => 1.5
// => ["B",2,1.5]

// ## The rounding extensions send ties away from zero
Print(1.025m.RoundTwentieth() == 1.05m); Print((-1.025m).RoundTwentieth() == -1.05m); Print(2.5m.Round(DecimalRounding.Integer)); Print(5.IsWithin(1, 5)); Print(5.5m.IsWithin(1, 5));
// => True
// => True
// => 2
// => True
// => False

// ## JSON
class Plan { public string Name { get; set; } public decimal Rate { get; set; } }
// -- run
var plan = JsonSerializer.Deserialize<Plan>("{\"Name\":\"a\",\"Rate\":0.10}"); var json = JsonSerializer.Deserialize<JsonElement>("{\"days\":[1,2]}");
Print(plan.Rate); Print(JsonSerializer.Serialize(new { plan.Name, Total = 1.50m })); Print(json.GetProperty("days").EnumerateArray().Sum(day => day.GetInt32())); Print(json.TryGetProperty("x", out _));
// => 0.10
// => {"Name":"a","Total":1.50}
// => 3
// => False

// ## Patterns with dotted names inside longer expressions
var day = DayOfWeek.Friday; object cell = 3; const int Three = 3;
Print(day is DayOfWeek.Friday ? 1 : 2); Print(day is DayOfWeek.Monday or DayOfWeek.Friday && cell is int ? "both" : "not"); Print(day is not DayOfWeek.Friday || cell is Three);
Print(day is System.DayOfWeek.Friday ? 1 : 2); Print(cell is int.MaxValue ? 1 : 2); Print(day is > DayOfWeek.Monday ? 1 : 2);
// => 1
// => both
// => True
// => 1
// => 2
// => 1

// ## Two comparisons as arguments
int a = 2, b = 3, c = 5, d = 4;
Print(string.Concat(a < b, c > d));
// => TrueTrue
