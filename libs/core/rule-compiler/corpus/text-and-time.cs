// ## Concatenation
string nothing = null;
Print("Day " + 1 + 2); Print(1 + 2 + " days"); Print("[" + nothing + "]"); Print("" + true); Print("Zürich " + 1.50m + 'x'); Print(nothing + nothing == "");

// ## Texts are equal by their characters
string name = "Lohn";
Print(name == "Lo" + "hn".ToString()); Print(name == "lohn"); Print(string.Equals(name, "LOHN", StringComparison.OrdinalIgnoreCase)); Print(name.Equals(null)); Print(string.Equals(null, null));

// ## Empty and blank texts
Print(string.IsNullOrEmpty(null)); Print(string.IsNullOrEmpty(" ")); Print(string.IsNullOrWhiteSpace(" \t")); Print(string.Empty.Length);

// ## Escapes and verbatim texts
Print("a\tb\\c\"d\u00e9"); Print(@"C:\pay ""2026"""); Print('\''); Print("two\nlines".Length);

// ## Interpolation
var name = "Sample"; decimal? none = null; var paid = true;
Print($"{name} earns {1200.5m}{none}"); Print($"{{{name}}} {{x}}"); Print($"{(paid ? "yes" : "no")}"); Print($"[{name,8}][{name,-8}][{7,3:D2}]"); Print($@"\{name}");

// ## Standard number formats
var amount = 1234567.895m;
Print(amount.ToString("N2")); Print(amount.ToString("F1")); Print((-amount).ToString("N0")); Print(0.0765m.ToString("P1")); Print(0.5m.ToString("F0")); Print((-0.001m).ToString("F2"));
Print(7.ToString("D2")); Print((-7).ToString("D3")); Print(255.ToString("X4")); Print(5.ToString("F2")); Print(12.5m.ToString("C")); Print(1234.5.ToString("N1"));

// ## Custom number formats
Print(1.5m.ToString("0.##")); Print(2m.ToString("0.##")); Print(0.125m.ToString("#.##")); Print(1234.5m.ToString("#,##0.00")); Print(7m.ToString("000")); Print(0m.ToString("#"));
Print(0.256m.ToString("0.0%")); Print(8.25.ToString("0.#")); Print(12345m.ToString("#,")); Print(123456789.ToString("###-##-####")); Print(5m.ToString("0 'h'")); Print((-1.5m).ToString("CHF 0.00"));

// ## Number formats with sections
foreach (var amount in new[] { 1200m, -1200m, 0m, -0.001m })
    Print(amount.ToString("#,##0.00;(#,##0.00);-"));

// ## string.Format
Print(string.Format("{0} of {1:N2} {{ok}} {0,3}", 1, 2500m)); Print(string.Format(CultureInfo.InvariantCulture, "{0:0.0}", 2.25m)); Try(() => string.Format("{1}", 1));

// ## Join and Concat
Print(string.Join(", ", new List<string> { "a", null, "c" })); Print(string.Join("|", new[] { 1.0m, 2.50m })); Print(string.Join("-", "x", 1, true));
Print(string.Concat("a", 1, 'c')); Print(string.Concat(new[] { 'o', 'k' }.Reverse())); Print(string.Join(";", new[] { DayOfWeek.Monday }));

// ## Searching in text
var code = "REG-12.345.678";
Print(code.StartsWith("REG-")); Print(code.EndsWith("8")); Print(code.Contains("345")); Print(code.IndexOf('.')); Print(code.IndexOf('.', 7)); Print(code.LastIndexOf(".")); Print(code.IndexOf("x"));
Print(code.StartsWith("reg", StringComparison.OrdinalIgnoreCase));

// ## Cutting text
var code = "REG-12.345";
Print(code.Substring(4)); Print(code.Substring(0, 3)); Print(code.Replace(".", string.Empty)); Print(code.Remove(3)); Print(code.Remove(0, 4)); Print(code.Insert(3, "X")); Print(code[4]);
Try(() => code.Substring(8, 5)); Try(() => code[10]);

// ## Splitting text
Print("a,,b".Split(',').Length); Print("a,,b".Split(new[] { ',' }, StringSplitOptions.RemoveEmptyEntries).Length); Print(string.Join("|", "a;b,c.d".Split(';', ',')));
Print("".Split(',').Length); Print("a b".Split()[1]); Print("a::b".Split(new[] { "::" }, StringSplitOptions.None)[1]);

// ## Trimming, padding and letter case
Print("  x ".Trim()); Print("007".TrimStart('0')); Print("x..".TrimEnd('.')); Print("7".PadLeft(3, '0')); Print("ab".PadRight(4) + "|"); Print("Straße é".ToUpper()); Print("ÄB".ToLowerInvariant()); Print(new string('-', 3));

// ## Comparing text
Print(string.Compare("apple", "Banana") < 0); Print(string.CompareOrdinal("apple", "Banana") < 0); Print("b".CompareTo("a")); Print(string.Compare("A", "a", StringComparison.OrdinalIgnoreCase));
Print(string.Join(" ", new[] { "b", "A", "a", "É", "f" }.OrderBy(name => name))); Print(string.Join(" ", new[] { "b", "A", "a" }.OrderBy(name => name, StringComparer.Ordinal)));

// ## Characters of a text
var digits = new string("AB-12c".Where(char.IsLetterOrDigit).Select(char.ToUpper).ToArray());
Print(digits); Print(digits.Count(char.IsDigit)); Print(char.GetNumericValue('7')); Print(digits.ToCharArray().Length); Print(char.IsUpper('a'));

// ## A check digit by hand
var sum = 0; var number = "7992739871";
for (var index = 0; index < number.Length; index++)
{
    var digit = number[number.Length - 1 - index] - '0';
    if (index % 2 == 0) digit *= 2;
    sum += digit > 9 ? digit - 9 : digit;
}
Print((10 - sum % 10) % 10);

// ## StringBuilder
var text = new StringBuilder("Pay");
text.Append(':').Append(' ').Append(12.50m).Append(true).AppendLine().AppendLine("next").AppendFormat("{0:D3}", 7).Append('.', 2);
Print(text.ToString()); Print(text.Length); Print(text[1]);

// ## StringBuilder edits
var text = new StringBuilder(64);
foreach (var tag in new[] { "a", "b" }) text.Append(tag).Append(", ");
text.Length -= 2; Print(text); Print(text.Insert(0, 1).Replace("a", "x").Remove(2, 1)); Print($"[{text.Clear()}]");

// ## The parts of a date
var date = new DateTime(2024, 2, 29, 13, 5, 9);
Print(date.Year); Print(date.Month); Print(date.Day); Print(date.Hour); Print(date.DayOfYear); Print(date.DayOfWeek); Print((int)date.DayOfWeek); Print(date.Date); Print(date.TimeOfDay); Print(date.Ticks);

// ## Adding months clamps the day
Print(new DateTime(2026, 4, 30).AddMonths(-1)); Print(new DateTime(2026, 1, 31).AddMonths(1)); Print(new DateTime(2024, 2, 29).AddYears(1)); Print(new DateTime(2026, 12, 31).AddDays(1.5));

// ## A period ends on its last tick
var start = new DateTime(2026, 1, 1); var end = start.AddMonths(1).AddTicks(-1);
Print((end - start).Days); Print((end.Date - start).Days + 1); Print(end.ToString("yyyy-MM-dd HH:mm:ss.fffffff")); Print(end.Millisecond); Print(end.Subtract(start).Hours);

// ## Dates reach from the year 1 to 9999
Print(DateTime.MinValue); Print(DateTime.MaxValue.Ticks); Print(new DateTime(1, 1, 1).DayOfWeek); Print(DateTime.MaxValue.Year); Try(() => new DateTime(2026, 2, 29)); Try(() => DateTime.MaxValue.AddDays(1));
Print(DateTime.DaysInMonth(1900, 2)); Print(DateTime.IsLeapYear(2000));

// ## Comparing dates ignores their kind
var plain = new DateTime(2026, 3, 1); var utc = new DateTime(2026, 3, 1, 0, 0, 0, DateTimeKind.Utc); DateTime? open = null;
Print(plain == utc); Print(plain < utc.AddTicks(1)); Print(plain.CompareTo(utc.AddDays(-1))); Print(open > plain); Print(open - plain); Print((open ?? plain).Month); Print(open?.Year);

// ## Date formats
var date = new DateTime(2026, 3, 8, 14, 5, 9);
Print(date.ToString("yyyy-MM-dd")); Print($"{date:d}"); Print($"{date:dddd}"); Print(date.ToString("ddd d MMM yy")); Print(date.ToString("MMMM yyyy")); Print(date.ToString("h:mm tt")); Print(date.ToString("s"));
Print(date.ToString("D")); Print(date.ToString("dd.MM.yyyy 'at' HH\\h")); Print(date.ToShortDateString()); Print(date.ToString("HH:mm:ss.FFF")); Print(date.ToString("%d")); Print(date.ToString("g"));

// ## Parsing dates
Print(DateTime.Parse("2026-01-31")); Print(DateTime.Parse("01/02/2026").Month); Print(DateTime.TryParse("2026-02-30", out var none)); Print(none.Year);
Print(DateTime.ParseExact("31.01.2026 07:30", "dd.MM.yyyy HH:mm", CultureInfo.InvariantCulture)); Print(DateTime.ParseExact("20260301", "yyyyMMdd", null).Month);
Try(() => DateTime.ParseExact("1.1.2026", "dd.MM.yyyy", CultureInfo.InvariantCulture)); Print(DateTime.ParseExact("3 Mar 26", "d MMM yy", CultureInfo.InvariantCulture));

// ## Time spans
var shift = TimeSpan.FromHours(8.5); var pause = new TimeSpan(0, 45, 0);
Print(shift - pause); Print((shift - pause).TotalHours); Print(shift.Minutes); Print(shift > pause); Print(-pause); Print((pause - shift).Hours); Print(TimeSpan.FromDays(1.25)); Print(TimeSpan.Parse("1.02:30").TotalMinutes);
Print(new DateTime(2026, 1, 1) + shift); Print((decimal)pause.TotalHours * 40m);

// ## Time span formats
var span = new TimeSpan(1, 7, 5, 3);
Print(span.ToString(@"hh\:mm")); Print($"{span:d\\.hh}"); Print(span.ToString("%h")); Print(span.ToString("h'h 'm'm'")); Print(TimeSpan.TryParse("08:15", out var start) ? start.TotalHours : 0);

// ## Weekdays count from Sunday
var day = new DateTime(2026, 3, 8).DayOfWeek;
Print(day == DayOfWeek.Sunday); Print(day + 1); Print(DayOfWeek.Friday - DayOfWeek.Monday); Print((DayOfWeek)6); Print(day < DayOfWeek.Monday); Print(((int)day + 6) % 7); Print(day == 0);

// ## Counting work days
var days = 0;
for (var day = new DateTime(2026, 2, 1); day.Month == 2; day = day.AddDays(1))
    if (day.DayOfWeek != DayOfWeek.Saturday && day.DayOfWeek != DayOfWeek.Sunday) days++;
Print(days);

// ## An age in completed years
var born = new DateTime(1996, 2, 29);
foreach (var today in new[] { new DateTime(2026, 2, 27), new DateTime(2026, 2, 28), new DateTime(2026, 3, 1) })
    Print(today.Year - born.Year - (born.AddYears(today.Year - born.Year) > today ? 1 : 0));

// ## A culture that is asked for
var german = new CultureInfo("de-DE");
Print(1234.5m.ToString("N2", german)); Print(1.5m.ToString(german)); Print(decimal.Parse("1.234,50", german)); Print(new DateTime(2026, 3, 8).ToString("d", german));
Print(new DateTime(2026, 3, 8).ToString("dddd MMMM dd/MM", german)); Print(DateTime.Parse("01.02.2026", german).Month); Print(new DateTime(2026, 3, 8).ToString("d", new CultureInfo("en-US")));
Print(1234.5m.ToString("C", new CultureInfo("en-US"))); Print(12345678m.ToString("N0", new CultureInfo("en-IN")));
