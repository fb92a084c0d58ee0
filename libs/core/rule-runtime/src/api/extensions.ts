import { camelCase, forEach } from './notation';

const DATE = 'this DateTime moment';
const TEXT = 'this string source';
const COMPARISON = 'StringComparison comparison = StringComparison.Ordinal';

export const extensionsApi = `
csharp static class DecimalExtensions // Rounding for money.
${forEach(['Half', 'Fifth', 'Tenth', 'Twentieth', 'Fiftieth', 'Hundredth'], (part) => `  decimal Round${part}(this decimal value) // To the nearest ${camelCase(part)}; ties go away from 0.`)}
  decimal RoundPartOfOne(this decimal value, int divisor) // To the nearest 1/divisor; ties go away from 0.
  decimal Round(this decimal value, DecimalRounding rounding) // The same, but Integer sends ties to even.
  decimal RoundUp(this decimal value, decimal stepSize) // Up to a multiple.
  decimal RoundDown(this decimal value, decimal stepSize) // Down to a multiple.
  decimal Truncate(this decimal value, int stepSize) // Towards 0, to a multiple.
  bool IsWithin(this decimal? value, decimal min, decimal max) // Both bounds are included; null is outside.
  bool IsWithin(this int? value, int min, int max) => isIntWithin // Both bounds are included; null is outside.
${forEach(['bool', 'int', 'decimal', 'DateTime'], (type) => `  ${type} Safe(this ${type}? value, ${type} defaultValue = default) // The value, or the default for null.`)}

csharp static class DateTimeExtensions // For dates.
  DateTime SubtractTicks(${DATE}, long ticks) // Earlier by these ticks.
${forEach(['Seconds', 'Minutes', 'Hours', 'Days', 'Months', 'Years'], (unit) => `  DateTime Subtract${unit}(${DATE}, int ${camelCase(unit)}) // Earlier by these ${camelCase(unit)}.`)}
${forEach(['Year', 'Month', 'Day'], (unit) => forEach(['Start', 'End'], (side) => `  DateTime ${unit}${side}(${DATE}) // The ${camelCase(side)} of its ${camelCase(unit)}.`))}
  DateTime PreviousTick(${DATE}) // 100 ns earlier.
  DateTime NextTick(${DATE}) // 100 ns later.
  DateTime LastMomentOfDay(${DATE}) => dayEnd // The last tick of its day.
  bool IsLastMomentOfDay(${DATE}) // Whether it is that tick.
  bool IsMidnight(${DATE}) // Whether it is the first tick of its day.
  DateTime RoundTickToHour(${DATE}) // The last tick of an hour becomes the next hour.
  int Age(this DateTime birthDate, DateTime testMoment) // The completed years at a later moment.
  clocked int Age(this DateTime birthDate) => ageNow // The completed years by the job's fixed clock.
  bool IsWithin(${DATE}, DateTime start, DateTime end) // Both bounds are included.
  bool IsWithin(${DATE}, DatePeriod period) => isWithinPeriod // Whether it lies in the period.
  bool IsBefore(${DATE}, DatePeriod period) // Whether it lies before the period.
  bool IsAfter(${DATE}, DatePeriod period) // Whether it lies after the period.
${forEach(
  ['First', 'Last'],
  (side) => `
  bool Is${side}Day(${DATE}, DatePeriod period) // Whether it is on the period's ${camelCase(side)} day.
  bool Is${side}DayOfYear(${DATE}) // Whether it is on the year's ${camelCase(side)} day.
  DateTime ${side}DayOfWeek(int year, int weekOfYear, CultureInfo culture = null) // The ${camelCase(side)} day of an ISO week.`,
)}
${forEach(['Year', 'Month', 'Day', 'Hour'], (unit) => `  bool IsSame${unit}(${DATE}, DateTime compare) // Whether both are in one ${camelCase(unit)}.`)}
  bool IsFirstDayOfMonth(${DATE}, Month? month = null) // Whether it is on the first of a month, or of this one.
  bool IsLastDayOfMonth(${DATE}, bool ignoreLeapYear = false) // Whether it is on the last of a month.
  bool IsLastDayOfMonth(${DATE}, Month month, bool ignoreLeapYear = false) => isLastDayOfNamedMonth // The same for this month.
  int DaysInMonth(${DATE}) // 28 to 31.
  Month Month(${DATE}) // Its month.
${forEach(['Previous', 'Next'], (side) => `  DateTime Get${side}WeekDay(${DATE}, DayOfWeek dayOfWeek) // The ${camelCase(side)} such weekday; the same day counts.`)}
  bool IsDayOfWeek(${DATE}, IEnumerable<DayOfWeek> days) // Whether it is one of these weekdays.
  int GetIso8601WeekOfYear(${DATE}, CultureInfo culture = null) // 1 to 53, in any culture.
  bool IsUtc(${DATE}) // Always.
  DateTime ToUtc(${DATE}) // The same moment.
  DateTime ToUtcTime(${DATE}) => toUtc // The same moment.
  string ToUtcString(${DATE}, CultureInfo provider = null) // ISO, with seven fraction digits.
  string ToCompactString(${DATE}) // The date, and the time unless it is midnight.
  string ToPeriodStartString(${DATE}) => toCompactString // The same.
  string ToPeriodEndString(${DATE}) // The date, and the time unless it is a bound of the day.
${forEach(
  ['DateTime', 'TimeSpan'],
  (type) => `
  ${type} RoundUp(this ${type} value, TimeSpan stepSize) // Up to a multiple.
  ${type} RoundDown(this ${type} value, TimeSpan stepSize) // Down to a multiple.
  ${type} Round(this ${type} value, TimeSpan stepSize) // To the nearest multiple; ties go down.`,
)}

csharp static class StringExtensions // For text, which may be null.
${forEach(
  ['Start', 'End'],
  (side) => `
  string Ensure${side}(${TEXT}, string text, ${COMPARISON}) // With this ${camelCase(side)}.
  string RemoveFrom${side}(${TEXT}, string text, ${COMPARISON}) // Without this ${camelCase(side)}.`,
)}
  string RemoveSpecialCharacters(${TEXT}) // Only its ASCII letters and digits.
  bool ContainsCsvToken(${TEXT}, string token, char separator = ',') // Whether one of its parts is the token.
${forEach(['Text', 'Date', 'Numeric'], (kind) => `  string To${kind}AttributeField(${TEXT}) // With ${kind.charAt(0)}A_ in front.`)}
  string ToCaseRelationKey(${TEXT}, string targetCaseName) // Both names, with a colon between.
  Tuple<string, string> ToRelatedCaseNames(${TEXT}) // The two names of such a key.
  T ConvertJson<T>(${TEXT}, T defaultValue = default) // Reads JSON.
  T ObjectValueJson<T>(${TEXT}, string objectKey, T defaultValue = default) // Reads one property of a JSON object.
  string GetLocalization(this string culture, Dictionary<string, string> localizations, string defaultValue = null) // The culture's text, else its language's.
csharp class Tuple<T1, T2> // Two values, as ToRelatedCaseNames gives them.
  T1 Item1 // The first.
  T2 Item2 // The second.
csharp static class CollectionExtensions // For lists and attributes.
  erased bool ContainsAll<T>(this IEnumerable<T> source, IEnumerable<T> test) // Whether it has all of these.
  erased bool ContainsAny<T>(this IEnumerable<T> source, IEnumerable<T> test) // Whether it has one of these.
  object GetValue(this Dictionary<string, object> source, string key, object defaultValue = null) // A value, or the default.
  T GetValue<T>(this Dictionary<string, object> source, string key, T defaultValue = default) => getValueAs // The same as its type.
  T GetValue<T>(this Dictionary<string, string> source, string dictionaryKey, string objectKey, T defaultValue = default) => getObjectValue // One property of a JSON value.
csharp static class ValueTypeExtensions // For value types.
${forEach(['Boolean', 'String', 'DateTime', 'Number', 'Integer', 'Decimal'], (kind) => `  bool Is${kind}(this ValueType valueType) // Whether its values are of the kind ${kind}.`)}
  object JsonToValue(this ValueType valueType, string json) // Reads the text of a case value.
  Type GetDataType(this ValueType valueType) // The C# type of its values.

csharp class ScriptException : Exception // Thrown to fail the rule.
  new(string message = null, Exception innerException = null) // The message reaches the job.
csharp class CheckDigitException : ScriptException // A text does not pass its check.
  new(string message = null) // The message reaches the job.
csharp class CheckDigitLengthException : CheckDigitException // The text is too short.
csharp class CheckDigitCharException : CheckDigitException // The text has a character that the system lacks.
csharp class CheckDigitMismatchException : CheckDigitException // The check digit is wrong.
  string ExpectedCheckDigit // The right one.
csharp class CheckDigit // The pure systems of ISO 7064.
  new(int modulus, int radix, string characterSet, bool doubleCheckDigit) // A system of your own.
${forEach(['Mod11Radix2', 'Mod37Radix2', 'Mod97Radix10', 'Mod661Radix26', 'Mod1271Radix36'], (name) => `  static CheckDigit ${name} // A standard system.`)}
${forEach(['UpcA', 'Ean13', 'Itf'], (name) => `  static bool IsValid${name}(string value) // Whether this GS1 number ends in its check digit.`)}
  string CalculateCheckDigit(string value) // The check digit of a text.
  string AddCheckDigit(string value) // The text with its check digit.
  void Check(string value) // Throws unless the text ends in its check digit.
`;
