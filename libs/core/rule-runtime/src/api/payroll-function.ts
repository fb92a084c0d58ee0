import { logLevels } from '@wagewright/values';
import { camelCase, forEach, withGenericOverload } from './notation';

/** The constants by which custom actions name the types of their parameters. */
export const actionTypeNames: Readonly<Record<string, string>> = {
  StringType: 'String',
  IntType: 'Int',
  NumericType: 'Num',
  DecimalType: 'Dec',
  DateType: 'Date',
  TimeSpanType: 'TimeSpan',
  BooleanType: 'Bool',
};

const general = `
abstract class Function // What every rule has.
  int TenantId // The tenant's id.
  string TenantIdentifier // The tenant's identifier.
  int UserId // The id of the user who started the job or entered the change.
  string UserIdentifier // That user's identifier.
  string UserCulture // That user's culture.
  UserType UserType // That user's type.
  bool SelfServiceUser // Whether the user is an employee.
  bool AdminUser // Whether the user is an administrator.
${forEach(['Tenant', 'User'], (owner) => withGenericOverload(`Get${owner}Attribute`, 'string attributeName', `An attribute of the ${owner.toLowerCase()}, or null.`))}
  string GetDerivedCulture(int divisionId = 0, int employeeId = 0) // The culture in force for this rule, whatever the ids.
  string GetDerivedCalendar(int divisionId = 0, int employeeId = 0) // The name of the calendar in force, whatever the ids.
  csharp DatePeriod GetCalendarPeriod(DateTime? moment = null, int divisionId = 0, int employeeId = 0, int offset = 0) => getCalendarPeriodOf // The period that holds the moment in the calendar in force, whatever the ids.
  DatePeriod GetCalendarPeriod(string calendarName, DateTime? moment = null, int offset = 0, string culture = null) => getNamedCalendarPeriod // The same in another calendar.
  int GetCalendarDayCount(DateTime start, DateTime end, string culture = null) => getDayCountBetween // The work days between two dates, both included.
  int GetCalendarDayCount(string calendarName, DateTime start, DateTime end, string culture = null) => getNamedDayCount // The same in another calendar.
  bool IsCalendarWorkDay(DateTime? moment = null) // Whether it is a work day.
  bool IsCalendarWorkDay(string calendarName, DateTime? moment = null) => isNamedWorkDay // The same in another calendar.
${forEach(
  ['Previous', 'Next'],
  (side) => `
  DateTime Get${side}WorkDay(string calendarName, DateTime? moment = null) // The ${camelCase(side)} work day.
  List<DateTime> Get${side}WorkDays(string calendarName, DateTime? moment = null, int count = 1) // So many work days, the nearest first.`,
)}
  T ChangeValueType<T>(object value, T defaultValue = default) // Converts in the invariant culture; null gives the default.
  csharp T ChangeValueType<T>(object value, T defaultValue, CultureInfo provider) => changeValueTypeIn // The same, reading text in a culture.
  csharp string SourceFileName => none // Null, since no rule runs from a file.
  csharp void Dispose() // Does nothing.
${forEach(logLevels, (level) => `  void Log${level}(string message, string error = null, string comment = null) // Writes to the tenant's log.`)}
${forEach(['Error', 'Fatal'], (level) => `  void Log${level}(Exception exception, string message = null, string comment = null) => log${level}Exception // Writes to the tenant's log.`)}
  csharp void Log(LogLevel level, string message, string error = null, string comment = null) // Writes to the tenant's log.
  typescript void Warn(string message) // Puts a warning on the job. Equal ones are grouped, so name no employee and no amount.
  void AddTask(string name, string instruction, DateTime scheduleDate, string category = null, Dictionary<string, object> attributes = null) // Gives the user a task.
  T InvokeWebhook<T>(string requestOperation, object requestMessage = null) => invokeWebhookAs // Asks the tenant's webhook, and reads its JSON reply. Without one, the type's default.
  typescript object InvokeWebhook(string requestOperation, object requestMessage = null) // Asks the tenant's webhook, and gives its JSON reply. Without one, null.
abstract class PayrollFunction : Function // What every rule of a payroll has.
  int PayrollId // The payroll's id.
  int DivisionId // The id of the payroll's division.
  int? EmployeeId // Null without an employee.
  string EmployeeIdentifier // Null without an employee.
  string PayrollCulture // The employee's culture, else the division's, else the tenant's.
  string Namespace // Of the rule's regulation.
  bool HasNamespace // Whether the regulation has a namespace.
  csharp object None // Null.
  csharp object Null => none // Null.
${withGenericOverload('GetEmployeeAttribute', 'string attributeName', 'An attribute of the employee, or null.')}
${forEach(Object.keys(actionTypeNames), (name) => `  csharp static string ${name} // The text ${actionTypeNames[name]}, for the value types of an ActionParameter.`)}
  string GetAttributeIssue(string attributeName, params object[] parameters) // The message of a script's ActionIssue, or of its key in the lookup Action, with (0), (1) and so on filled in.
  action void Log(string message, LogLevel level = LogLevel.Information) => logMessage // Writes to the tenant's log.`;

const spans = forEach(
  ['Period', 'Cycle'],
  (span) => `
  DatePeriod ${span} // The ${camelCase(span)} that is being calculated.
  DatePeriod Previous${span} // The one before it.
  DatePeriod Next${span} // The one after it.
  DateTime ${span}Start // Its first tick.
  DateTime ${span}End // Its last tick.
${forEach(['Start', 'End'], (bound) => forEach(['Year', 'Month', 'Day'], (part) => `  int ${span}${bound}${part} // The ${camelCase(part)} of its ${camelCase(bound)}.`))}
  int ${span}Days // Its calendar days.
  TimeSpan ${span}Duration // Its end less its start.
  DatePeriod Get${span}(int offset = 0) // The one so many away.
  DatePeriod Get${span}(DateTime moment, int offset = 0) => get${span}At // The one that holds the moment, or so many away from that.
  bool IsFirst${span}Day(DateTime moment) // Whether the moment is on its first day.
  bool IsLast${span}Day(DateTime moment) // Whether the moment is on its last day.`,
);

const periods = `
  DateTime EvaluationDate // The date that the job looks from.
  DatePeriod EvaluationPeriod => period // The period that is being calculated.
${spans}
  DatePeriod Periods[int offset] => getPeriod // The period so many away.
  int GetPeriodOffset(DateTime moment) // How many periods away the moment is.
  int CycleStartOffset // The offset of the cycle's first period.
  int CycleEndOffset // The offset of the cycle's last period.
  int PastCyclePeriods // The cycle's periods before this one.
  int FutureCyclePeriods => cycleEndOffset // The cycle's periods after this one.
  int PeriodsInCycle // All the cycle's periods.
  typescript int PeriodNumber // The period's place in its cycle, from 1.
  typescript int PeriodsPerYear // The periods of an ordinary year: 52 weeks also where a year has 53.
  typescript string AmountsArePer // What the amount of a CalendarPeriod field is for under the calendar, such as 'a month' or 'a year'.
  typescript DateTime PayDay // The period's pay day as it counts for tax: its last day, unless the calendar or the regulation moves it.
  typescript DateTime GetPayDay(int offset) // That of the period so many away.
  bool FirstCyclePeriod // Whether this is the cycle's first period.
  bool LastCyclePeriod // Whether this is the cycle's last period.
  List<DatePeriod> GetPeriods(int startOffset, int endOffset) // The periods between two offsets, both included.
  List<DatePeriod> GetCyclePeriods() // The cycle's periods.
  List<DatePeriod> GetPastCyclePeriods(bool includeCurrent = true) // The cycle's periods so far.
  List<DatePeriod> GetFutureCyclePeriods(bool includeCurrent = true) // The cycle's periods to come.
  DatePeriod PastPeriod() // All time before the evaluation date.
  DatePeriod FuturePeriod() // All time after the evaluation date.
  DatePeriod GetCalendarPeriod(DateTime? moment = null, int offset = 0) => getPeriodAt // The period that holds the moment, or the clock.
  int GetCalendarDayCount(string culture = null) // The period's work days; all its days in the week mode Week.
  typescript DateTime Date(int year, int month, int day) => dateOf // Midnight of a day.
  typescript DateTime Date(string text) => parseDate // Reads an ISO date, such as 2026-01-31.`;

const caseValues = `
  typescript object CaseValue(string name, DatePeriod period = null) => readCaseValue // A field over the period, prorated; null without a value. Name a slot as Field:Slot.
  typescript object CaseValueAt(string name, DateTime moment) // The value in force at a moment, not prorated.
  typescript object CaseValueOnPayDay(string name, int offset = 0) // The value in force on the pay day of this period, or of one so many away.
  typescript List<CaseSlice> CaseSlices(string name, DatePeriod period = null) // The stretches of the period with one value each.
  CasePayrollValue CaseValue[string caseFieldName] => getCaseValue // A field over the period.
  CasePayrollValue GetCaseValue(string caseFieldName, string caseSlot = null) // A field over the period.
  T GetCaseValue<T>(string caseFieldName, string caseSlot = null) => getCaseValueAs // Its total, or the type's default.
${forEach(
  ['DatePeriod period', 'int periodOffset'],
  (when) => `
  CasePayrollValue GetPeriodCaseValue(${when}, string caseFieldName, string caseSlot = null) // A field over another period.
  T GetPeriodCaseValue<T>(${when}, string caseFieldName, string caseSlot = null) => getPeriodCaseValueAs // Its total, or the type's default.
  CasePayrollValueDictionary GetPeriodCaseValues(${when}, params string[] caseFieldNames) // Aligned fields over another period.
  List<CaseValue> GetPeriodRawCaseValues(string caseFieldName, ${when}) // The values that were entered in another period.`,
)}
  CasePayrollValueDictionary GetCaseValues(params string[] caseFieldNames) // Fields that are cut at each other's change dates.
  PeriodCasePayrollValueDictionary GetPeriodCaseValue(int periodStartOffset, int periodEndOffset, string caseFieldName, string caseSlot = null) => getCaseValueByPeriod // A field in each of several periods.
  MultiPeriodCasePayrollValueDictionary GetMultiPeriodCaseValues(int periodStartOffset, int periodEndOffset, params string[] caseFieldNames) // Aligned fields in each of several periods.
  CaseValue GetRawCaseValue(string caseFieldName, DateTime valueDate) // The entry in force at a moment, or null.
  T GetRawCaseValue<T>(string caseFieldName, DateTime valueDate) => getRawCaseValueAs // Its value, or the type's default.
  List<CaseValue> GetRawCaseValues(IList<string> caseFieldNames, DateTime valueDate) => getRawCaseValuesAt // The entries in force at a moment.
  List<CaseValue> GetRawCaseValues(string caseFieldName, DateTime? startDate = null, DateTime? endDate = null) // The values that were entered between two dates.
  List<CaseValue> GetPeriodRawCaseValues(string caseFieldName) // The values that were entered in this period.
  ValueType? GetCaseValueType(string caseFieldName) // Null for an unknown field.
${forEach(
  ['Field', 'Value'],
  (owner) => `
  bool HasCase${owner}Attribute(string caseFieldName, string attributeName) // Whether the field has this ${camelCase(owner)} attribute.
${withGenericOverload(`GetCase${owner}Attribute`, 'string caseFieldName, string attributeName', `A ${camelCase(owner)} attribute of the field, or null.`)}`,
)}
  bool TestAvailableCaseValues(IEnumerable<string> caseFieldNames) // Whether all have a value.
  bool TestAvailableCaseValues(DatePeriod period, IEnumerable<string> caseFieldNames) => testAvailableIn // The same in another period.
  CasePayrollValue GetFirstAvailableCaseValue(IEnumerable<string> caseFieldNames) // The first with a value, or null.
  CasePayrollValue GetFirstAvailableCaseValue(DatePeriod period, IEnumerable<string> caseFieldNames) => firstAvailableIn // The same in another period.
  string GetFirstUnavailableCaseValue(IEnumerable<string> caseFieldNames) // The first without a value, or null.
  string GetFirstUnavailableCaseValue(DatePeriod period, IEnumerable<string> caseFieldNames) => firstUnavailableIn // The same in another period.
  List<string> CaseValueTags[string caseFieldName] => getCaseValueTags // The tags of the entry in force at the period's end.
  List<string> GetCaseValueTags(string caseFieldName, DateTime? valueDate = null) // The tags of the entry in force at a moment.
  string CaseFieldSlot(string caseFieldName, string caseSlot) // The name of a field's slot.
  List<string> GetCaseValueSlots(string caseFieldName) // The slots that have values.
  Dictionary<string, CasePayrollValue> GetSlotValues(string caseFieldName) // The field in each slot.
  Dictionary<string, T> GetSlotValues<T>(string caseFieldName) => getSlotValuesAs // The field's total in each slot.
  string GetSlotByValue(string caseFieldName, string value, string prefix = null) // The slot that holds a value, or null.
  csharp action ActionValue GetFieldValue(string field) // A field's total, as ^^Field.
  action bool HasFieldValue(string field) // Whether the field has a value in the period.`;

const lookups = `
  bool HasLookup(string lookupName) // Whether the payroll has this lookup.
  typescript object Lookup(string name, object key, string culture = null) // The value of a key, or null. A key of several parts is an array.
  typescript object RangeLookup(string name, decimal amount, object key = null) // The value of the range that holds the amount, or null.
  T GetLookup<T>(string lookupName, string lookupKey, string culture = null) // The value of a key, or the type's default.
  T GetLookup<T>(string lookupName, object[] lookupKeyValues, string culture = null) // The same for a key of several parts.
  T GetRangeLookup<T>(string lookupName, decimal rangeValue, string lookupKey = null, string culture = null) // The value of the range that holds the amount.
  T GetLookupField<T>(string lookupName, string lookupKey, string fieldName, string culture = null) // One property of a key's value.
  T GetRangeObjectLookup<T>(string lookupName, decimal rangeValue, string objectKey, string lookupKey = null, string culture = null) // One property of a range's value.
  List<LookupRangeBracket> GetLookupRanges(string lookupName, decimal? rangeValue = null) // All brackets.
  LookupRangeBracket GetLookupThresholdRange(string lookupName, decimal rangeValue) // The first bracket that the amount reaches, or null.
  List<LookupRangeBracket> GetLookupProgressiveRanges(string lookupName, decimal rangeValue) // The brackets that the amount reaches.
  decimal ApplyRangeValue(string lookupName, decimal rangeValue, string valueFieldName = null) // The amount times the factors of its brackets, such as a progressive tax.
  csharp action ActionValue ApplyRangeLookupValue(string lookup, decimal range, string field = null) // The amount times the factors of its brackets.
  csharp action ActionValue GetLookupValue(string lookup, ActionValue keyOrRangeValue, ActionValue rangeValue = null, string field = null) // As ^#Lookup.
  csharp action bool HasLookupValue(string lookup, ActionValue keyOrRangeValue, ActionValue rangeValue = null, string field = null) // Whether the lookup answers.`;

const actions = `
  typescript decimal? Round(decimal? value, int decimals = 2, RoundingMode mode = RoundingMode.halfAwayFromZero) // To cents, unless told otherwise. Null stays null.
  typescript decimal? RoundToStep(decimal? value, decimal step, RoundingMode mode = RoundingMode.halfAwayFromZero) // To a multiple, such as of 0.05.
  typescript decimal Sum(decimal[] values) // The total.
  action ActionValue Min(params ActionValue[] values) // The least number, date or time span; nulls are left out.
  action ActionValue Max(params ActionValue[] values) // The greatest number, date or time span; nulls are left out.
  action ActionValue Range(ActionValue value, ActionValue min, ActionValue max) // The value, held between the bounds.
  action ActionValue Within(ActionValue value, ActionValue min, ActionValue max) // Whether it lies between the bounds, both included.
  csharp action ActionValue IIf(bool expression, ActionValue onTrue, ActionValue onFalse) // One of two values.
  csharp action ActionValue IfNull(ActionValue first, ActionValue second) // The first, unless it is null.
  csharp action ActionValue IsNull(ActionValue value) // Whether it has no value.
  csharp action ActionValue IsNotNull(ActionValue value) // Whether it has a value.
  csharp action ActionValue Concat(params ActionValue[] values) // Joins the texts among the values.
  csharp action bool Contains(ActionValue source, params ActionValue[] values) // Whether the first is one of the others.
  csharp action ActionValue GetTimeSpan(ActionValue start, ActionValue end) // The time between two dates.
  action ActionValue YearDiff(ActionValue start, ActionValue end) // The completed years between two dates.
  action ActionValue Age(ActionValue birthDate, ActionValue testDate = null) // The completed years at a date, or on the job's clock.
${forEach(['Year', 'Month', 'Day'], (unit) => `  action ActionValue Same${unit}(ActionValue left, ActionValue right) // Whether two dates are in one ${camelCase(unit)}.`)}
  csharp action string SetNamespace(string name, string namespace = null) // The name with a namespace in front.`;

export const payrollFunctionApi = [general, periods, caseValues, lookups, actions].join('\n');
