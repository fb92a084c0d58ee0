// ## Integer division truncates towards zero
int minutes = 150, owed = -7;
Print(minutes / 60); Print(owed / 2); Print(7 / -2); Print(1 / 3 * 3);

// ## A remainder keeps the sign of the dividend
int a = -7; decimal b = -7.5m; double c = -7.5;
Print(a % 3); Print(-a % -3); Print(b % 2); Print(c % 2);

// ## Dividing by zero throws, except for doubles
int zero = 0; decimal nothing = 0;
Try(() => 1 / zero); Try(() => 1 % zero); Try(() => 1m / nothing); Try(() => 1m % nothing);
Print(double.IsInfinity(1.0 / zero)); Print(double.IsNaN(0.0 / zero));

// ## An int wraps at 32 bits
int most = int.MaxValue, large = 100000;
Print(most + 1); Print(-most - 2); Print(large * large); Print((long)large * large);

// ## The declared type decides a division
class Shift
{
    public decimal Minutes { get; set; } = 45;
    public decimal Pause = 15;
    public static decimal Hours(decimal minutes) { return minutes / 60; }
    public static decimal Half() { return 30; }
}
// -- run
decimal declared = 30; var inferred = 30;
Print(declared / 60); Print(inferred / 60); Print(Shift.Hours(90)); Print(Shift.Half() / 60);
Print(new Shift().Minutes / 60); Print(new Shift().Pause / 60);
declared = inferred / 60; Print(declared);

// ## A decimal rounds at 28 or 29 digits
decimal one = 1m;
Print(one / 3); Print(one / 3 * 3); Print(2 * one / 3); Print(100 * one / 7); Print(one / 3000000);

// ## A decimal keeps its scale
decimal rate = 1.50m;
Print(rate); Print(rate + 1); Print(rate + 0.125m); Print(rate * 2.0m); Print(rate / 0.5m); Print(rate - rate); Print(10.00M / 4);

// ## Equal decimals ignore their scale
var rates = new Dictionary<decimal, string> { { 1.0m, "one" } };
Print(1.0m == 1m); Print(1.0m.Equals(1.000m)); Print(rates.ContainsKey(1.00m)); Print(new[] { 2m, 2.0m }.Distinct().Count());

// ## A decimal overflows with an exception
decimal most = decimal.MaxValue;
Try(() => most + 1); Try(() => most * 2); Try(() => most + 0.4m); Try(() => (int)most); Try(() => (long)most);

// ## A literal with a point is a double
Print(0.1 + 0.2 == 0.3); Print(0.1m + 0.2m == 0.3m); Print((decimal)0.05 * 200m); Print(1e3); Print(1e2m); Print(7 / 2d); Print(.5m);

// ## Long decimal literals are exact
Print(12345678901234567890.123456789m); Print(0.0000000000000000000000000001m); Print(0x1F + 0b11);

// ## Both arms of a conditional take one type
var no = false;
Print((no ? 1.5m : 1) / 2); Print((no ? 3 : 1) / 2); Print((no ? 0.5 : 1) / 2); Print((no ? 5L : int.MaxValue) + 1);

// ## Conditionals nest to the right
foreach (var wage in new[] { 500m, 2500m, 9000m })
    Print(wage < 1000 ? "low" : wage < 5000 ? "middle" : "high");

// ## Math.Round sends ties to even
foreach (var value in new[] { 0.5m, 1.5m, 2.5m, -2.5m }) Print(Math.Round(value));
Print(Math.Round(2.345m, 2)); Print(decimal.Round(2.355m, 2)); Print(Math.Round(2.5)); Print(Math.Round(1.5m, 3));

// ## Math.Round can send ties away from zero
Print(Math.Round(2.5m, MidpointRounding.AwayFromZero)); Print(Math.Round(-2.345m, 2, MidpointRounding.AwayFromZero));
Print(Math.Round(2.5, MidpointRounding.AwayFromZero)); Print(Math.Round(1.005, 2, MidpointRounding.AwayFromZero));

// ## A cast truncates and Convert rounds
decimal value = 2.5m; double other = -3.5;
Print((int)value); Print(Convert.ToInt32(value)); Print(Convert.ToInt32(3.5m)); Print((int)-2.9m); Print((int)other); Print(Convert.ToInt32(other));

// ## Floor, ceiling and truncation of negative amounts
Print(Math.Floor(-1.2m)); Print(Math.Ceiling(-1.2m)); Print(Math.Truncate(-1.8m)); Print(decimal.Floor(1.99m)); Print(Math.Ceiling(1.01));

// ## A double becomes a decimal with 15 digits
var day = new DateTime(2026, 1, 2).AddTicks(-1) - new DateTime(2026, 1, 1);
double third = 1.0 / 3, sum = 0.1 + 0.2;
Print((decimal)day.TotalHours); Print((decimal)third); Print((decimal)sum); Print(Convert.ToDecimal(1234567.890123456789));

// ## Bounds and signs
Print(Math.Max(1, 2.50m)); Print(Math.Min(3, 2)); Print(Math.Max(0, -4.5m)); Print(Math.Abs(-1.10m)); Print(Math.Sign(-0.1m));
Print(Math.Clamp(120m, 0m, 100m)); Print(Math.Max(7, 2) / 2);

// ## Powers go through doubles
Print((decimal)Math.Pow(1.05, 10)); Print(Math.Sqrt(144)); Print(Math.Pow(2, 10)); Print(Math.Round(Math.Log(8, 2))); Print((decimal)Math.Exp(1));

// ## Compound assignment
decimal total = 10; int count = 7;
total += 2.5m; total -= 1; total *= 2; total /= 4; total %= 2; Print(total);
count /= 2; count *= 5; count %= 4; count <<= 3; count |= 1; Print(count);

// ## Increments give the old or the new value
int step = 1; decimal amount = 0.5m; var steps = new[] { 1, 2 };
Print(step++); Print(++step); Print(step-- - --step); Print(++amount); steps[step]++; Print(steps[1]);

// ## Operands are evaluated from left to right
int value = 1;
Print(value + (value = 10) + value); value += value++ + 1; Print(value);

// ## Precedence and brackets
int a = 8, b = 3;
Print((a) - b); Print(a - b - 1); Print(a / b * b); Print(-a % b); Print(a + b * 2 > 13 == true); Print((decimal)a / b > 2.6m); Print(- -a);

// ## Bits and shifts
int bits = 12; long wide = 1;
Print(bits & 10); Print(bits | 3); Print(bits ^ 5); Print(~bits); Print(bits << 33); Print(-bits >> 1); Print(wide << 40); Print((wide << 40) >> 38 | 1);

// ## Longs
long ticks = 3000000000; int factor = 4;
Print(ticks * factor); Print(ticks / 7); Print((int)ticks); Print(ticks + 0.5m); Print(long.MaxValue); Print(long.Parse("-9000000000") % 7);

// ## Characters count by their codes
char digit = '7', letter = 'A';
Print(digit - '0'); Print((int)letter); Print((char)(letter + 2)); Print(letter < 'a'); letter++; Print(letter); Print(Convert.ToInt32(digit)); Print(digit * 1.5m);

// ## Logical operators stop early, and the single ones do not
static class Check { public static bool Says(bool answer) { Print("asked"); return answer; } }
// -- run
Print(false && Check.Says(true)); Print(true || Check.Says(true)); Print(false & Check.Says(true)); Print(!(true ^ Check.Says(true)));

// ## Arithmetic with null is null
decimal? missing = null, rate = 0.5m; int? days = 3;
Print(missing + 1); Print(rate * days); Print(-missing); Print(days / 2); Print((missing * 2) ?? -1); missing += 5; Print(missing);

// ## Orderings with null are false
decimal? missing = null; bool? unknown = null;
Print(missing < 1); Print(missing >= 1); Print(!(missing < 1)); Print(missing == null); Print(missing != 0); Print(missing <= missing);
Print(unknown == false); Print(unknown != true); Print(!unknown);

// ## Nullable truth values
bool? unknown = null, yes = true, no = false;
Print(unknown & no); Print(unknown & yes); Print(unknown | yes); Print(unknown | no); Print(yes & yes); Print(no | no); Print(no | unknown); Print(yes & unknown);

// ## The members of a nullable
int? none = null, some = 4;
Print(none.HasValue); Print(some.Value); Print(none.GetValueOrDefault()); Print(none.GetValueOrDefault(9)); Try(() => none.Value); Try(() => (int)none);
Print("[" + none.ToString() + "]"); Print(some.Equals(4));

// ## Coalescing
int? first = null; decimal? second = null; string name = null;
Print(first ?? 2.5m); Print((first ?? 5) / 2); Print(second ?? first ?? 7); Print(name ?? "nobody"); Print((second ?? 5) / 2);

// ## A value type is never null
decimal amount = 0; var date = new DateTime();
Print(amount != null); Print(date == null); Print((DateTime?)null == null);

// ## Unboxing needs the exact type
object count = 5, amount = 5m, nothing = null;
Print((int)count); Try(() => (decimal)count); Try(() => (int)amount); Print((int)(decimal)amount); Print((int?)nothing); Try(() => (string)count); Try(() => (bool)(object)"true");

// ## Type tests on boxed values are exact
object count = 5, amount = 5m, ratio = 5.0, text = "5";
Print(count as int?); Print(amount as int?); Print(count is decimal); Print(ratio is int); Print(ratio is double); Print(text as string); Print(count as string);

// ## Boxed values are equal by type and content
object left = 5, right = 5;
Print(Equals(left, right)); Print(Equals(left, 5m)); Print(left.Equals(5L)); Print(Equals(null, null)); Print(Equals(1.0m, 1m)); Print(Equals('a', "a"));

// ## Defaults
class Unset { public decimal Amount { get; set; } public bool Flag; public DateTime Date { get; } public string Text; public int? Count; public DayOfWeek Day; }
// -- run
var unset = new Unset();
Print(unset.Amount); Print(unset.Flag); Print(unset.Date); Print(unset.Text); Print(unset.Count); Print(unset.Day); Print(default(TimeSpan)); Print(default(decimal?));
decimal zero = default; Print(zero); Print((new decimal[2])[1]);

// ## Convert reads text, truth values and null
Print(Convert.ToDecimal("12.50")); Print(Convert.ToDecimal(true)); Print(Convert.ToDecimal((object)null)); Print(Convert.ToInt32("42")); Print(Convert.ToBoolean(2));
Print(Convert.ToDouble(1.25m)); Print(Convert.ToInt64(2.5m)); Print(Convert.ChangeType("7", typeof(int))); Try(() => Convert.ToInt32("4.2")); Print(Convert.ToString(1.50m));

// ## Parsing numbers
Print(int.Parse(" -12 ")); Print(decimal.Parse("1,234.50")); Print(double.Parse("1e3")); Try(() => int.Parse("twelve")); Try(() => decimal.Parse(""));
Print(decimal.Parse("0.04", CultureInfo.InvariantCulture)); Print(decimal.TryParse("7.5", NumberStyles.Any, CultureInfo.InvariantCulture, out var hours) ? hours : -1);

// ## A failed TryParse leaves the default
int number = 9;
Print(int.TryParse("x", out number)); Print(number); Print(int.TryParse("2147483648", out var large)); Print(large);
Print(bool.TryParse("TRUE", out var flag) && flag); Print(decimal.TryParse(null, out _));
