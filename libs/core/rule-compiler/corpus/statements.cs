// ## If and else without braces
bool senior = true; var bonus = 0m;
if (senior) if (bonus > 0) bonus = 1; else bonus = 2;
Print(bonus);
if (!senior) bonus = 3; else if (bonus == 2) bonus += 10;
Print(bonus);

// ## An early return from a loop
static class Brackets
{
    public static decimal RateFor(decimal wage)
    {
        foreach (var limit in new[] { 1000m, 5000m })
            if (wage <= limit) return limit / 100000;
        return 0.2m;
    }
}
// -- run
Print(Brackets.RateFor(1000)); Print(Brackets.RateFor(1000.01m)); Print(Brackets.RateFor(9000));

// ## For, with continue and break
for (int low = 0, high = 9; ; low++, high -= 2)
{
    if (low == 1) continue;
    if (low >= high) break;
    Print(low * 10 + high);
}

// ## While
var debt = 1000m; var months = 0;
while (debt > 0) { debt = debt * 1.01m - 300; months++; }
Print(months); Print(debt);

// ## Do runs at least once
var tries = 5;
do { tries++; if (tries < 7) continue; Print(tries); } while (tries < 8);
do Print("once"); while (false);

// ## Break leaves only the inner loop or switch
foreach (var week in new[] { 1, 2 })
    for (var day = 0; day < 4; day++)
    {
        switch (day) { case 0: continue; case 1: break; }
        if (day == 2) break;
        Print(week + ":" + day);
    }

// ## Switch on text, with shared labels
foreach (var code in new[] { "A", "B", "a", null })
    switch (code)
    {
        default: Print("other"); break;
        case "A":
        case "B": Print("regular"); break;
        case null: Print("none"); break;
    }

// ## Switch on enums and constants
enum Kind { Hourly, Monthly = 5, Yearly }
static class Pay
{
    const int Weeks = 52;
    public static int Periods(Kind kind) { switch (kind) { case Kind.Hourly: return Weeks * 40; case Kind.Monthly: { var months = 12; return months; } default: return 1; } }
}
// -- run
Print(Pay.Periods(Kind.Hourly)); Print(Pay.Periods(Kind.Monthly)); Print(Pay.Periods((Kind)6));

// ## A switch evaluates its value once
var next = 0;
switch (++next) { case 2: Print("two"); break; case 1: Print("one"); break; }
Print(next);

// ## Local constants
const decimal Rate = 0.05m; const int Months = 12; const string Name = "Pension" + " fund";
Print(Rate * Months); Print(Months / 5); Print(Name);

// ## Blocks have their own variables
{ var amount = 1; Print(amount); }
{ var amount = "two"; Print(amount); }
for (var index = 0; index < 2; index++) { decimal total = 0; total += index; Print(total); }

// ## Contextual keywords as names
var from = 1; var to = 3; var value = 5; var @class = 7; var where = from + to;
Print(where + value + @class);

// ## Foreach casts its items
var cells = new List<object> { 1.5m, 2m };
foreach (decimal cell in cells) Print(cell);
foreach (int whole in new[] { 1.9m }) Print(whole);
Try(() => { foreach (int wrong in cells) Print(wrong); return "done"; });

// ## A list cannot change inside its foreach
var amounts = new List<int> { 1, 2 };
Try(() => { foreach (var amount in amounts) amounts.Add(amount); return amounts.Count; });
foreach (var amount in amounts.ToList()) amounts.Remove(amount);
Print(amounts.Count);

// ## Catch by type, without a variable
try { int.Parse("x"); } catch (InvalidCastException) { Print("cast"); } catch (FormatException) { Print("format"); } catch { Print("other"); }
try { throw new ArgumentNullException("wage"); } catch (ArgumentException) { Print("argument"); }

// ## Finally runs on every way out
static class Steps
{
    public static int Run(int step)
    {
        try { if (step == 1) return 1; if (step == 2) throw new InvalidOperationException(); return 0; }
        finally { Print("finally"); }
    }
}
// -- run
Print(Steps.Run(1)); Try(() => Steps.Run(2));

// ## Filters and rethrowing
try
{
    try { throw new InvalidOperationException("closed"); }
    catch (Exception error) when (error.Message == "open") { Print("first"); }
    catch (Exception) { Print("second"); throw; }
}
catch (InvalidOperationException error) { Print(error.Message); }

// ## An exception of one's own
class LimitException : Exception
{
    public decimal Limit { get; }
    public LimitException(decimal limit, Exception cause) : base($"Above {limit}", cause) { Limit = limit; }
}
// -- run
try { throw new LimitException(500, new FormatException("inner")); }
catch (LimitException error) { Print(error.Message); Print(error.Limit); Print(error.InnerException.Message); }

// ## Throw expressions
string missing = null; var count = 0;
Try(() => missing ?? throw new ArgumentNullException(nameof(missing))); Try(() => count > 0 ? count : throw new InvalidOperationException());

// ## Null has no members
string text = null; List<int> list = null; object thing = null;
Try(() => text.Length); Try(() => list.Count); Try(() => list[0]); Try(() => thing.ToString()); Try(() => text.Trim());

// ## Conditional access skips the rest of the chain
class Contract { public Contract Earlier; public List<string> Tags; public decimal Wage = 10; }
// -- run
var contract = new Contract();
Print(contract.Earlier?.Earlier.Wage); Print(contract.Tags?[0]); Print(contract?.Wage + 1); Print(contract.Earlier?.Wage > 0); Print(contract.Tags?.Count ?? -1); Print(contract.Tags?.Any() == true);

// ## Nameof
class Slip { public decimal Net { get; set; } }
// -- run
var slip = new Slip();
Print(nameof(slip)); Print(nameof(slip.Net)); Print(nameof(Slip.Net)); Print(nameof(Slip));

// ## Is with a variable
foreach (var cell in new object[] { 3, 2.5m, "text", null })
{
    if (cell is int count) Print(count / 2);
    else if (cell is decimal amount && amount > 1) Print(amount / 2);
    else Print(cell is string);
}

// ## Lambdas capture variables, not values
var rate = 1; Func<int, int> times = amount => amount * rate;
rate = 3; Print(times(2));
var total = 0; Action<int> add = amount => total += amount; add(4); add(5); Print(total);

// ## A for variable is shared, and a foreach variable is not
var later = new List<Func<int>>();
for (var index = 0; index < 2; index++) later.Add(() => index);
foreach (var item in new[] { 5, 6 }) later.Add(() => item);
Print(string.Join(" ", later.Select(read => read())));

// ## Nested closures
Func<decimal, Func<decimal, decimal>> taxAt = rate => wage => Math.Round(wage * rate, 2);
Print(taxAt(0.125m)(99.99m));
Print(new[] { 1, 2 }.Sum(week => new[] { 10, 20 }.Where(hours => hours > week * 6).Sum(hours => hours * week)));

// ## Methods as values
class Rounder
{
    public int Places = 1;
    public decimal Round(decimal value) { return Math.Round(value, Places); }
    public static bool IsLarge(decimal value) { return value > 1; }
}
// -- run
var rounder = new Rounder(); Func<decimal, decimal> round = rounder.Round; rounder = null;
Print(string.Join(" ", new[] { 0.55m, 1.25m }.Where(Rounder.IsLarge).Select(round))); Print(new[] { "1", "22" }.Select(int.Parse).Sum());
Action<object> show = Print; show("shown"); Predicate<decimal> large = Rounder.IsLarge; Print(large(0));

// ## Actions
Action greet = () => Print("hello"); Action<string, decimal> book = (name, amount) => { Print(name + amount); }; Action none = null;
greet(); book.Invoke("Net ", 5); none?.Invoke();

// ## Enums
enum Grade { Junior = 1, Senior, Lead = 10, Left = -1 }
// -- run
var grade = Grade.Senior;
Print(grade); Print((int)grade); Print((Grade)10); Print((Grade)4); Print(default(Grade)); Print(grade > Grade.Junior); Print($"{grade}/{grade.ToString().Length}"); Print((decimal)Grade.Lead / 4);
Print(string.Join(" ", new[] { Grade.Lead, Grade.Junior, Grade.Senior }.OrderBy(each => each))); Grade? none = null; Print(none == Grade.Junior);

// ## Parsing enums
enum Grade { Junior = 1, Senior, Lead = 10 }
// -- run
Print((Grade)Enum.Parse(typeof(Grade), "Lead")); Print(Enum.TryParse<Grade>("senior", true, out var grade) ? grade : 0); Print(Enum.TryParse("Chief", out grade)); Print(grade);
Print(Enum.IsDefined(typeof(Grade), 3)); Print(Enum.GetName(typeof(Grade), 2)); Print(Enum.GetValues(typeof(Grade)).Cast<Grade>().Sum(each => (int)each)); Try(() => Enum.Parse(typeof(Grade), "lead"));

// ## Tuples
static class Split { public static (decimal Net, decimal Tax) Of(decimal gross) { return (gross * 0.8m, gross * 0.2m); } }
// -- run
var pay = Split.Of(100);
Print(pay.Net); Print(pay.Item2); Print(pay); (decimal Hours, string Name) entry = (30, null); Print(entry.Hours / 60); Print(entry);

// ## A tuple is copied
var first = (Count: 1, Total: 2.5m); var second = first;
second.Count++; second.Total += 1;
Print(first); Print(second); Print(first.Equals((1, 2.50m))); Print(default((int, string)));

// ## Deconstruction and swapping
int low, high; (low, high) = (9, 2);
if (low > high) (low, high) = (high, low);
Print(low + " " + high);

// ## Tuples as keys
var rates = new Dictionary<(string, int), decimal> { [("ZH", 2026)] = 0.1m };
rates[("ZH", 2026)] += 0.05m;
Print(rates[("ZH", 2026)]); Print(rates.ContainsKey(("BE", 2026))); Print(string.Join(" ", new[] { (2, "a"), (1, "b"), (1, "a") }.OrderBy(pair => pair)));

// ## Anonymous types
var name = "Sample"; var date = new DateTime(2026, 5, 1);
var line = new { name, date.Month, Amount = 12.50m, Share = 0.5, Day = date.DayOfWeek };
Print(line.name); Print(line.Amount * line.Month); Print(line); Print(new { A = 1 }.Equals(new { A = 1 })); Print(new { A = 1 } == new { A = 1 }); Print(new { A = 1 }.Equals(new { B = 1 }));

// ## Grouping by an anonymous key
var entries = new[] { new { Site = "A", Year = 2025, Hours = 1m }, new { Site = "A", Year = 2026, Hours = 2m }, new { Site = "A", Year = 2025, Hours = 4m } };
foreach (var group in entries.GroupBy(entry => new { entry.Site, entry.Year }).Select(each => new { each.Key.Year, Total = each.Sum(entry => entry.Hours) }))
    Print(group);

// ## Arguments that look like declarations
int a = 2, b = 3, c = 5, d = 4; var line = new { Hours = 1.5m };
Print(a * b); Print(line.Hours * b); Print((a * b, c).Item1); Print(Math.Max(a * b, c * d)); Print((a) * b); Print((line.Hours) - a);

// ## Lists of tuples
var brackets = new List<(decimal From, decimal Rate)> { (0, 0.1m), (1000, 0.2m) }; var more = new List<(int, string)>();
var names = new Dictionary<int, (string Name, int Days)> { { 1, ("a", 2) } }; var pairs = new[] { ("x", 1m) };
brackets.Add((5000, 0.3m)); more.Add((1, null));
Print(brackets.Last(bracket => bracket.From < 2000).Rate); Print(more[0]); Print(names[1].Days); Print(pairs[0].Item2 / 2);
