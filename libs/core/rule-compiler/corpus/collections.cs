// ## Lists
var tags = new List<string> { "b" };
tags.Add("c"); tags.Insert(0, "a"); tags.AddRange(new[] { "d", "b" }); tags.Remove("b"); tags.RemoveAt(1); tags[0] = "z";
Print(string.Join("", tags)); Print(tags.Count); Print(tags.Contains("d")); Print(tags.IndexOf("x")); Try(() => tags[3]);

// ## Finding and removing in lists
var hours = new List<int>(8) { 4, 9, 12, 7 };
Print(hours.Find(each => each > 8)); Print(hours.Find(each => each > 20)); Print(hours.FindIndex(each => each == 12)); Print(hours.FindAll(each => each > 5).Count); Print(hours.TrueForAll(each => each > 4));
Print(hours.RemoveAll(each => each > 8)); hours.InsertRange(1, new[] { 1, 2 }); Print(string.Join(" ", hours.GetRange(1, 3).ConvertAll(each => each / 2m)));

// ## Sorting lists and arrays
var amounts = new List<decimal> { 10, 9.5m, -1 }; var days = new[] { DayOfWeek.Monday, DayOfWeek.Friday, DayOfWeek.Sunday };
amounts.Sort(); Print(string.Join(" ", amounts)); amounts.Sort((left, right) => right.CompareTo(left)); Print(amounts[0]); amounts.Reverse(); Print(amounts[0]);
Array.Sort(days); Print(string.Join(" ", days)); Print(Array.IndexOf(days, DayOfWeek.Friday));

// ## Arrays
var months = new decimal[3]; int[] days = { 31, 28 }; var mixed = new[] { 1, 2.5m }; var weeks = new int[2][];
months[1] = 1; weeks[0] = new[] { 7 };
Print(months[1] / 2 + months[2]); Print(days.Length); Print(mixed[0] / 2); Print(weeks[0][0]); Print(weeks[1]); Try(() => days[2]); Print(Array.Empty<int>().Length);

// ## Dictionaries
var rates = new Dictionary<string, decimal> { { "a", 1 }, { "b", 2 } };
rates["c"] = 3; rates["a"] += 0.5m;
Print(rates["a"]); Print(rates.ContainsKey("A")); Try(() => rates["x"]); Try(() => { rates.Add("a", 0); return 0; }); Print(rates.Remove("b"));
foreach (var entry in rates) Print(entry.Key + "=" + entry.Value);
Print(rates.Values.Sum()); Print(rates.Keys.First());

// ## TryGetValue gives the default on a miss
var totals = new Dictionary<decimal, decimal> { [100] = 5 };
Print(totals.TryGetValue(100.0m, out var found) ? found : -1); Print(totals.TryGetValue(101, out found)); Print(found);

// ## A dictionary that ignores letter case
var cantons = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["ZH"] = 1 };
cantons["zh"]++; Print(cantons["Zh"]); Print(cantons.Keys.Single()); Print(new Dictionary<string, int>(cantons).ContainsKey("zh")); Print(new[] { "a" }.Contains("A", StringComparer.OrdinalIgnoreCase));

// ## Dates and enums as keys
var hours = new Dictionary<DateTime, int> { [new DateTime(2026, 1, 1)] = 8 }; var factors = new Dictionary<DayOfWeek, decimal> { [DayOfWeek.Thursday] = 2 };
var day = new DateTime(2025, 12, 31).AddDays(1);
Print(hours[day] * factors[day.DayOfWeek]); Print(hours.FirstOrDefault(entry => entry.Value > 9).Key.Year); Print(new KeyValuePair<string, int>("a", 1));

// ## Sets
var days = new HashSet<int> { 1, 2 };
Print(days.Add(2)); Print(days.Add(3)); Print(days.Count); days.ExceptWith(new[] { 1 }); Print(days.Contains(1)); days.IntersectWith(new[] { 3, 4 }); Print(days.Single()); Print(new[] { 1m, 1.0m }.ToHashSet().Count);

// ## Collection interfaces
static class Count { public static int Of(IReadOnlyCollection<int> items) => items.Count; public static int Last(IReadOnlyList<int> items) => items[items.Count - 1]; public static void Fill(ICollection<int> items) { items.Add(1); items.Add(1); } }
// -- run
var list = new List<int>(); var set = new HashSet<int>(); Count.Fill(list); Count.Fill(set);
Print(Count.Of(list)); Print(Count.Of(set)); Print(Count.Last(new[] { 4, 5 })); IDictionary<string, int> map = new Dictionary<string, int> { ["a"] = 1 }; Print(map["a"]);

// ## Sums
Print(new decimal[0].Sum()); Print(new[] { 1.10m, 2.2m }.Sum()); Print(new decimal?[] { 1, null }.Sum()); Print(new[] { "a", "bc" }.Sum(text => text.Length) / 2); Print(new[] { 1, 2 }.Sum(days => days / 2m));
Try(() => new[] { int.MaxValue, 1 }.Sum()); Print(new[] { TimeSpan.FromHours(1) }.Sum(span => span.Ticks));

// ## Averages and extremes
Print(new[] { 1, 2 }.Average()); Print(new[] { 1m, 2m, 2m }.Average()); Print(new[] { 3m, 9m }.Max()); Print(new[] { "b", "a" }.Min()); Try(() => new int[0].Max()); Print(new int?[0].Max()); Try(() => new decimal[0].Average());
Print(new[] { new DateTime(2026, 1, 1), new DateTime(2025, 1, 1) }.Min(date => date.Year)); Print(new decimal[0].DefaultIfEmpty().Max());

// ## First, last and single
var amounts = new[] { 5m, 7m, 7m };
Print(amounts.First(amount => amount > 5)); Print(amounts.FirstOrDefault(amount => amount > 9)); Print(new string[0].FirstOrDefault()); Print(amounts.Last()); Try(() => amounts.First(amount => amount < 0));
Try(() => amounts.Single(amount => amount == 7)); Print(amounts.SingleOrDefault(amount => amount == 1)); Print(amounts.ElementAtOrDefault(5)); Try(() => amounts.ElementAt(3)); Print(new DateTime[0].LastOrDefault());

// ## Any, all and count
var none = new List<int>(); var some = new[] { 1, 2, 3 };
Print(none.Any()); Print(none.All(each => each > 9)); Print(some.Any(each => each > 2)); Print(some.Count(each => each % 2 == 1)); Print(some.Contains(2)); Print(some.SequenceEqual(Enumerable.Range(1, 3)));

// ## Queries are deferred
var amounts = new List<int> { 1 }; var least = 0; var calls = 0;
var large = amounts.Where(amount => { calls++; return amount > least; });
amounts.Add(5); least = 2; Print(calls); Print(large.Sum()); Print(large.Count()); Print(calls); Print(amounts.Select(amount => 10 / (amount - 5)).First());

// ## Ordering is stable
var names = new[] { "bb", "a", "aa", "c" };
Print(string.Join(" ", names.OrderBy(name => name.Length))); Print(string.Join(" ", names.OrderByDescending(name => name.Length))); Print(string.Join(" ", names.OrderBy(name => name.Length).ThenByDescending(name => name)));
Print(string.Join(" ", new int?[] { 10, null, 9 }.OrderBy(each => each))); Print(string.Join(" ", new[] { true, false }.OrderBy(each => each)));

// ## Groups come in the order first seen
foreach (var group in new[] { 5, 2, 7, 4 }.GroupBy(number => number % 2)) Print($"{group.Key}: {group.Count()} {group.Sum()}");
Print(string.Join(" ", new[] { "ab", "c", "de" }.GroupBy(text => text.Length, text => text[0]).Select(group => new string(group.ToArray()))));
Print(string.Join(" ", new[] { 1, 1, 2 }.GroupBy(number => number, (key, items) => key * items.Count())));

// ## Groups with boxed keys
foreach (var group in new object[] { 1, 1m, 1, "1", 1.0m, null }.GroupBy(key => key)) Print(group.Key + ":" + group.Count());

// ## Building sequences
Print(string.Join(" ", Enumerable.Range(1, 3).Append(9).Prepend(0).Concat(Enumerable.Repeat(7, 2)))); Print(Enumerable.Empty<int>().Any());
Print(string.Join(" ", new[] { "a", "b" }.Select((text, index) => text + index))); Print(string.Join("", new[] { "ab", "c" }.SelectMany(text => text).Reverse()));

// ## Skipping and taking
var months = Enumerable.Range(1, 6).ToList();
Print(string.Join("", months.Skip(1).Take(2))); Print(string.Join("", months.TakeWhile(month => month < 3))); Print(string.Join("", months.SkipWhile(month => month < 5))); Print(months.Take(-1).Count()); Print(months.Where((month, index) => index % 2 == 0).Sum());

// ## Set operations
int[] left = { 3, 1, 3, 2 }, right = { 2, 4 };
Print(string.Join("", left.Distinct())); Print(string.Join("", left.Union(right))); Print(string.Join("", left.Except(right))); Print(string.Join("", left.Intersect(right)));

// ## Aggregate and zip
decimal[] limits = { 0, 1000, 3000 }, rates = { 0, 0.1m, 0.2m };
Print(limits.Zip(rates, (limit, rate) => limit * rate).Sum()); Print(rates.Aggregate(100m, (amount, rate) => amount * (1 + rate))); Print(limits.Aggregate((total, limit) => total - limit));

// ## Joins, lookups and dictionaries from sequences
var sites = new[] { new { Id = 1, Name = "North" }, new { Id = 2, Name = "South" } }; var shifts = new[] { new { Site = 2, Hours = 8 }, new { Site = 2, Hours = 4 } };
Print(string.Join(" ", sites.Join(shifts, site => site.Id, shift => shift.Site, (site, shift) => site.Name + shift.Hours)));
var bySite = shifts.ToLookup(shift => shift.Site); Print(bySite[2].Count()); Print(bySite[1].Any());
Print(sites.ToDictionary(site => site.Name, site => site.Id)["South"]); Try(() => shifts.ToDictionary(shift => shift.Site).Count);

// ## OfType and Cast
var cells = new List<object> { 1, 2.5m, "x", null, 4m };
Print(cells.OfType<decimal>().Sum()); Print(cells.OfType<string>().Count()); Try(() => cells.Cast<int>().Sum());

// ## Progressive tax
var brackets = new[] { new { From = 0m, Rate = 0m }, new { From = 12570m, Rate = 0.2m }, new { From = 50270m, Rate = 0.4m } };
decimal wage = 61234.56m, tax = 0;
foreach (var bracket in brackets.Reverse()) { if (wage <= bracket.From) continue; tax += (wage - bracket.From) * bracket.Rate; wage = bracket.From; }
Print(tax); Print(Math.Round(tax / 12, 2));

// ## Sharing out an amount to the cent
var weights = new[] { 1, 1, 1 }; var rest = 100m; var left = weights.Sum();
foreach (var weight in weights) { var share = Math.Round(rest * weight / left, 2); Print(share); rest -= share; left -= weight; }
