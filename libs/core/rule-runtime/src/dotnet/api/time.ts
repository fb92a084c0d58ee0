import { declareFormatting } from './text';

export const timeApi = `
enum DayOfWeek { Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday } // Sunday is 0.
csharp enum DateTimeKind { Unspecified, Utc } // Accepted and ignored: every date is in UTC.
csharp enum DateTimeStyles { None, AdjustToUniversal = 16, AssumeUniversal = 64, RoundtripKind = 128 } // Accepted and ignored likewise.

csharp native struct DateTime // A moment in UTC, in ticks of 100 ns.
  new(int year, int month, int day) => of // Midnight of a day.
  new(int year, int month, int day, int hour, int minute, int second, DateTimeKind kind = DateTimeKind.Utc) => of // A moment of a day.
  new(long ticks) => fromTicks // From ticks since the year 1.
  new(int year, int month, int day, int hour, int minute, int second, int millisecond, DateTimeKind kind = DateTimeKind.Utc) => withMilliseconds // The same, more finely.
  static DateTime MinValue // The first tick of the year 1.
  static DateTime MaxValue // The last tick of the year 9999.
  static clocked DateTime Now // The job's fixed clock.
  static clocked DateTime UtcNow => now // The job's fixed clock.
  static clocked DateTime Today // Midnight on the job's fixed clock.
  static int DaysInMonth(int year, int month) // 28 to 31.
  static bool IsLeapYear(int year) // Whether February has 29 days.
  static int Compare(DateTime t1, DateTime t2) // -1, 0 or 1.
  static DateTime SpecifyKind(DateTime value, DateTimeKind kind) => toUniversalTime // The same moment.
  static DateTime Parse(string s, CultureInfo provider = null, DateTimeStyles styles = DateTimeStyles.None) => parseStyled // Reads 2026-01-31 or the culture's short date, with an optional time.
  static DateTime ParseExact(string s, string format, CultureInfo provider, DateTimeStyles style = DateTimeStyles.None) // Reads a format with a year, such as dd.MM.yyyy HH:mm.
  static bool TryParseExact(string s, string format, CultureInfo provider, DateTimeStyles style, out DateTime result) // Like ParseExact, but gives false instead of throwing.
  static bool TryParse(string s, out DateTime result) // Like Parse, but gives false instead of throwing.
  static bool TryParse(string s, CultureInfo provider, out DateTime result) => tryParseIn // The same.
  static bool TryParse(string s, CultureInfo provider, DateTimeStyles styles, out DateTime result) => tryParseStyled // The same.
  int Year // 1 to 9999.
  int Month // 1 to 12.
  int Day // 1 to 31.
  int Hour // 0 to 23.
  int Minute // 0 to 59.
  int Second // 0 to 59.
  int Millisecond // 0 to 999.
  DateTimeKind Kind // Always Utc.
  long Ticks // Ticks since the year 1.
  DateTime Date // Midnight of the same day.
  TimeSpan TimeOfDay // The time since midnight.
  DayOfWeek DayOfWeek // The weekday.
  int DayOfYear // 1 to 366.
  DateTime AddYears(int value) // 29 February becomes the 28th where needed.
  DateTime AddMonths(int months) // The day is cut to the month's last.
  DateTime AddDays(double value) // Later by these days.
  DateTime AddHours(double value) // Later by these hours.
  DateTime AddMinutes(double value) // Later by these minutes.
  DateTime AddSeconds(double value) // Later by these seconds.
  DateTime AddMilliseconds(double value) // Later by these milliseconds.
  DateTime AddTicks(long value) // Later by these ticks.
  DateTime Add(TimeSpan value) // Later by the span.
  DateTime Subtract(TimeSpan value) // Earlier by the span.
  TimeSpan Subtract(DateTime value) => since // The time since another moment.
  DateTime ToUniversalTime() // The same moment.
  int CompareTo(DateTime value) => compare // -1, 0 or 1.
  bool Equals(DateTime value) // Whether both are the same tick.
${declareFormatting('yyyy-MM-dd')}
  string ToShortDateString() // In the format d.
  string ToLongDateString() // In the format D.
  string ToShortTimeString() // In the format t.
  string ToLongTimeString() // In the format T.
  DateTime operator +(DateTime d, TimeSpan t) => add // Later by the span.
  DateTime operator -(DateTime d, TimeSpan t) => subtract // Earlier by the span.
  TimeSpan operator -(DateTime d1, DateTime d2) => since // The time between them.

struct TimeSpan // A duration, in ticks of 100 ns.
  new(long ticks) // From ticks.
  new(int hours, int minutes, int seconds) => ofTime // From its parts.
  new(int days, int hours, int minutes, int seconds) => of // From its parts.
  static TimeSpan Zero // No time.
  static TimeSpan MinValue // The most negative span.
  static TimeSpan MaxValue // The longest span.
  static TimeSpan FromDays(double value) // So many days.
  static TimeSpan FromHours(double value) // So many hours.
  static TimeSpan FromMinutes(double value) // So many minutes.
  static TimeSpan FromSeconds(double value) // So many seconds.
  static TimeSpan FromTicks(long value) // So many ticks.
  static TimeSpan Parse(string s) // Reads 08:30 or 1.08:30:00.
  csharp static bool TryParse(string s, out TimeSpan result) => tryParseInto // Like Parse, but gives false instead of throwing.
  csharp static TimeSpan FromMilliseconds(double value) // So many milliseconds.
  csharp int Milliseconds // The milliseconds beyond whole seconds.
  csharp string ToString(string format, CultureInfo formatProvider = null) => format // As text, such as hh\\:mm.
  long Ticks // The whole span in ticks.
  int Days // The whole days.
  int Hours // The hours beyond whole days.
  int Minutes // The minutes beyond whole hours.
  int Seconds // The seconds beyond whole minutes.
  double TotalDays // The span in days.
  double TotalHours // The span in hours.
  double TotalMinutes // The span in minutes.
  double TotalSeconds // The span in seconds.
  double TotalMilliseconds // The span in milliseconds.
  TimeSpan Add(TimeSpan ts) // The sum.
  TimeSpan Subtract(TimeSpan ts) // The difference.
  TimeSpan Negate() // With the other sign.
  TimeSpan Duration() // Without its sign.
  int CompareTo(TimeSpan value) => compare // -1, 0 or 1.
  TimeSpan operator +(TimeSpan t1, TimeSpan t2) => plus // The sum.
  TimeSpan operator -(TimeSpan t1, TimeSpan t2) => minus // The difference.
  TimeSpan operator -(TimeSpan t) => negated // With the other sign.
  TimeSpan operator *(TimeSpan timeSpan, double factor) => times // So many times as long.
  TimeSpan operator *(double factor, TimeSpan timeSpan) => timesFirst // So many times as long.
  TimeSpan operator /(TimeSpan timeSpan, double divisor) => dividedBy // Such a part of it.
  double operator /(TimeSpan t1, TimeSpan t2) => ratio // How often the second fits into the first.
`;
