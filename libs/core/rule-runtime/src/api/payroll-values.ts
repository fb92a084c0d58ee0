import { camelCase, forEach } from './notation';

const ARITHMETIC = { '+': 'plus', '-': 'minus', '*': 'times', '/': 'dividedBy', '%': 'remainder' };
const ORDERING = { '<': 'less', '<=': 'lessOrEqual', '>': 'greater', '>=': 'greaterOrEqual' };

function operators(result: string, left: string, right: string, names: Record<string, string>, doc: string): string {
  const lines = Object.entries(names).map(
    ([symbol, name]) => `  ${result} operator ${symbol}(${left} left, ${right} right) => ${name} // ${doc}`,
  );
  return lines.join('\n');
}

function equality(type: string, doc: string): string {
  return operators('bool', type, type, { '==': 'areEqual', '!=': 'areUnequal' }, doc);
}

const CONVERSIONS = { decimal: 'Decimal', int: 'Int', bool: 'Boolean', DateTime: 'DateTime' };

function forEachConversion(lines: (type: string, name: string) => string): string {
  return Object.entries(CONVERSIONS)
    .map(([type, name]) => lines(type, name))
    .join('\n');
}

export const payrollValuesApi = `
csharp class PayrollValue // The content of a case value, or nothing.
  new(object value) // Holds a value.
  static PayrollValue Empty // Nothing.
  object Value // The content, or null.
  bool HasValue // Whether there is any.
  bool IsNumeric // Whether it is a number.
  T ValueAs<T>(T defaultValue = default) // The content as its type, or the default.
  csharp object Convert(Type type, object defaultValue = null) // The same for a type that is known when the rule runs.
${forEachConversion(
  (type, name) => `
  ${type} To${name}() // The content, or the type's default.
  ${type}? ToNullable${name}() // The content, or null.
  implicit operator ${type}(PayrollValue value) => as${name} // The content, or the type's default.
  implicit operator ${type}?(PayrollValue value) => asNullable${name} // The content, or null.`,
)}
  implicit operator string(PayrollValue value) => asText // Null unless it is text.
  implicit operator double(PayrollValue value) => asDouble // The nearest double.
  explicit operator int(PayrollValue value) => asTruncatedInt // Without its fraction.
  decimal ToDecimal(DecimalRounding rounding) // The number, rounded.
  decimal? ToNullableDecimal(DecimalRounding rounding) // The number, rounded, or null.
  decimal? Round(int decimals = 0, MidpointRounding mode = MidpointRounding.ToEven) // Null unless it is a number.
  decimal RoundUp(decimal stepSize = 1m) // Up to a multiple.
  decimal RoundDown(decimal stepSize) // Down to a multiple.
  decimal? Truncate(int stepSize = 1) // Towards 0, to a multiple.
${operators('PayrollValue', 'PayrollValue', 'PayrollValue', { ...ARITHMETIC, ...ORDERING }, 'Nothing if a needed side is missing.')}
${equality('PayrollValue', 'By content.')}
  PayrollValue operator -(PayrollValue value) => negated // With the other sign.
  PayrollValue operator !(PayrollValue value) => not // The opposite.
csharp class PeriodValue : PayrollValue // A value with the time in which it holds.
  new(DateTime? start, DateTime? end, object value) // Holds a value between two dates.
  new(DatePeriod period, object value) => over // Holds a value in a period.
  DateTime? Start // Its first tick.
  DateTime? End // Its last tick.
  DatePeriod Period // Its time; the last tick of an hour counts as the next hour.
  int ToInt() => toRoundedInt // The content, rounded to even.
csharp class CasePayrollValue : PayrollValue, IEnumerable<PeriodValue> // A case field over a period. As one value, it is the total of its slices.
  string CaseFieldName // The field.
  List<PeriodValue> PeriodValues // Its slices.
  bool HasPeriods => hasValue // Whether it has any.
  PayrollValue TotalValue() // Their total.
  Key ToKey() // The total as a lookup key.
${operators('PayrollValue', 'CasePayrollValue', 'PayrollValue', ARITHMETIC, 'Slice by slice, added up.')}
csharp class CasePayrollValueDictionary : Dictionary<string, CasePayrollValue> // Aligned fields by name.
  bool HasAnyValue // Whether one has a value.
  bool HasAllValues // Whether all have a value.
csharp class PeriodCasePayrollValueDictionary : Dictionary<DatePeriod, CasePayrollValue> // A field by period.
  List<PeriodValue> PeriodValues // Its total in each.
csharp class MultiPeriodCasePayrollValueDictionary : Dictionary<DatePeriod, CasePayrollValueDictionary> // Aligned fields by period.
  PeriodCasePayrollValueDictionary this[string caseFieldName] => getCaseValue // One field by period.
  PeriodCasePayrollValueDictionary GetCaseValue(string caseFieldName) // One field by period.
csharp static class PeriodValueExtensions // For the slices of a field.
  List<decimal> GetDecimalValues(this IEnumerable<PayrollValue> values) // The numbers among them.
  DatePeriod GetPeriod(this IEnumerable<PeriodValue> values) // From the first start to the last end.
  List<DatePeriod> GetPeriods(this IEnumerable<PeriodValue> values) // Their periods.
${forEach(
  ['Start', 'End'],
  (side) => `
  DateTime? GetPeriod${side}(this IEnumerable<PeriodValue> values) // The ${camelCase(side)} of them all.
  List<DateTime> GetPeriod${side}s(this IEnumerable<PeriodValue> values) // The ${camelCase(side)} of each.`,
)}
  List<TimeSpan> GetDurations(this IEnumerable<PeriodValue> values) // The length of each.
  TimeSpan TotalDuration(this IEnumerable<PeriodValue> values) // Their lengths together.
  decimal TotalDaysByValue(this IEnumerable<PeriodValue> values, bool? includeEndDay = null) // Whole days times value, added up.

typescript struct CaseSlice // A stretch of time with one value.
  DateTime Start // Its first tick.
  DateTime End // Its last tick.
  object Value // Prorated, for a CalendarPeriod field.
class CaseValue // A case value as it was entered.
  string CaseFieldName // Its field.
  DateTime Created // When it was entered.
  DateTime? Start // When it starts to hold.
  DateTime? End // When it ends.
  PayrollValue Value // Its content.
  DateTime? CancellationDate // Null unless it cancels another.
  List<string> Tags // Null without any.
  Dictionary<string, object> Attributes // Null without any.
  csharp DatePeriod Period() // Its start and end.
csharp static class CaseValueExtensions // For entered values.
  T ValueAs<T>(this CaseValue value, T defaultValue = default) // Its content, or the default.
${forEachConversion((type, name) =>
  type === 'bool'
    ? ''
    : `
  ${type} To${name}(this CaseValue value) // Its content, or the type's default.
  ${type}? ToNullable${name}(this CaseValue value) // Its content, or null.`,
)}
  List<DatePeriod> Periods(this IEnumerable<CaseValue> values) // Their periods.
  CaseValue CaseValueWithin(this IEnumerable<CaseValue> values, DateTime date) // The first that holds at a date, or null.
  IEnumerable<IGrouping<PayrollValue, CaseValue>> GroupByValue(this IEnumerable<CaseValue> values) // A group for each content.
  TimeSpan TotalDuration(this IEnumerable<CaseValue> values) // Their lengths together.
  List<CaseValue> Intersections(this IEnumerable<CaseValue> values, DatePeriod period) // Their parts inside a period.
  List<CaseValue> WherePeriod(this IEnumerable<CaseValue> values, Func<DatePeriod, bool> predicate) // Those whose period matches.
${forEach(
  ['Start', 'End'],
  (side) => `
  List<CaseValue> Where${side}(this IEnumerable<CaseValue> values, params DayOfWeek[] weekdays) // Those that ${camelCase(side)} on these weekdays.
  List<CaseValue> Where${side}Not(this IEnumerable<CaseValue> values, params DayOfWeek[] weekdays) // Those that do not.`,
)}

csharp class ActionValue // The loosely typed value of actions.
  new(object value) // Holds a value.
  static ActionValue Null // Nothing.
  static ActionValue From(object value) // Holds a value.
  static object ToPrimitive(object value) // What a value holds.
  object Value // The content, or null.
  bool HasValue // Whether there is any.
  bool IsNull // Whether there is none.
  string ValueType // Int, Dec, Date, TimeSpan, Bool or String.
  bool IsString // Whether it is text.
  bool IsNumeric // Whether it is, or spells, a number.
  bool IsDecimal => isNumeric // The same.
  string AsString // As text, or null.
${Object.entries({ Bool: 'bool', Int: 'int', Decimal: 'decimal', DateTime: 'DateTime', TimeSpan: 'TimeSpan' })
  .map(
    ([name, type]) => `
${name === 'Decimal' ? '' : `  bool Is${name} // Whether it is, or spells, a value of type ${type}.`}
  ${type} As${name} // Throws if it is none.
  native bool TryTo${name}(out ${type} value) // Whether it is one, and which.`,
  )
  .join('\n')}
${forEach(['int', 'long', 'decimal', 'string', 'bool', 'DateTime', 'TimeSpan', 'PayrollValue'], (type) => `  implicit operator ActionValue(${type} value) => from // Holds a value.`)}
  implicit operator ActionValue(double value) => fromDouble // Holds a value, to 15 digits.
${forEachConversion(
  (type, name) => `
  implicit operator ${type}(ActionValue value) => to${name} // The type's default if unsuitable.
  implicit operator ${type}?(ActionValue value) => toNullable${name} // Null if unsuitable.`,
)}
  implicit operator TimeSpan(ActionValue value) => toTimeSpan // The least span if unsuitable.
  implicit operator TimeSpan?(ActionValue value) => toNullableTimeSpan // Null if unsuitable.
  implicit operator double(ActionValue value) => toDouble // 0 if unsuitable.
  implicit operator string(ActionValue value) => toText // As text, or null.
${operators('ActionValue', 'ActionValue', 'ActionValue', ARITHMETIC, 'A missing side leaves the other as it is.')}
${operators('bool', 'ActionValue', 'ActionValue', ORDERING, 'False if a side is missing.')}
${equality('ActionValue', 'As numbers, dates, spans, or else text in any letter case.')}
  ActionValue operator -(ActionValue value) => negated // With the other sign.
  bool operator !(ActionValue value) => not // True unless it is true.
  ActionValue Round(int decimals = 0, MidpointRounding mode = MidpointRounding.ToEven) // Ties go to even unless told otherwise.
  ActionValue RoundUp(decimal stepSize = 1m) // Up to a multiple.
  ActionValue RoundDown(decimal stepSize) // Down to a multiple.
  ActionValue Truncate(int stepSize = 1) // Towards 0, to a multiple.
  ActionValue Power(decimal power) // Exact for a whole power.
  ActionValue Abs() // Without its sign.
  ActionValue Sqrt() // To 15 digits.
${forEach(
  ['Year', 'Month', 'Day'],
  (unit) => `
  int ${unit} // Of a date; else 0.
  ActionValue Add${unit}s(int value) // A later date.`,
)}
  int Days // Of a time span; else 0.
  ActionValue Add(TimeSpan timeSpan) // A later date.
  ActionValue Subtract(TimeSpan timeSpan) // An earlier date.

csharp class Key // A lookup key of several parts.
  new(params object[] values) // Nulls are left out.
  implicit operator string(Key key) => toText // As a JSON array.
class LookupRangeBracket // A bracket of a range lookup.
  string Key // Its key.
  string Value // Its value, as text.
  decimal RangeStart // Its lowest amount.
  decimal RangeEnd // Its highest amount.
  decimal? RangeValue // The part of the amount in it.
  bool IsUnlimited // Whether it has no end.
`;
