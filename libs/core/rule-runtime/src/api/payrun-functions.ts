import { camelCase, forEach, withGenericOverload } from './notation';

const ANNOTATIONS = 'IEnumerable<string> tags = null, Dictionary<string, object> attributes = null';
const PAYRUN_RESULT_OPTIONS = `ValueType? valueType = null, string slot = null, ${ANNOTATIONS}, string culture = null`;
const CUSTOM_RESULT_OPTIONS = `${ANNOTATIONS}, ValueType? valueType = null, string culture = null`;
const LOOSE_QUERY =
  'DateTime start, DateTime end, string forecast = null, PayrunJobStatus? jobStatus = null, IEnumerable<string> tags = null';
const NUMBER_OR_NAME = ['decimal number', 'string name'];
const NEIGHBOURS = ['PrevPeriod', 'NextPeriod', 'PrevCycle', 'NextCycle'];

function neighbour(word: string): string {
  return `${word.startsWith('Prev') ? 'previous' : 'next'} ${word.slice(4).toLowerCase()}`;
}

const job = `
abstract class PayrunFunction : PayrollFunction // What the rules of payruns, wage types and collectors have.
  int PayrunId // The payrun's id.
  string PayrunName // The payrun's name.
  string CycleName // Such as 2026.
  string PeriodName // Such as 2026-01.
  string Forecast // The job's forecast, or null.
  bool IsForecast // Whether the job is a forecast.
  typescript bool IsOffCycle // Whether the job pays only some wage types, outside the regular run.
  bool PreviewJob // Whether nothing will be stored.
  PayrunExecutionPhase ExecutionPhase // Which pass this is.
  DatePeriod RetroPeriod // While a past period is corrected, the period of the job that does so; else null.
  bool IsRetroPayrun // Whether a past period is being corrected.
  bool IsCycleRetroPayrun // Whether that is done from within the same cycle.
${withGenericOverload('GetPayrunJobAttribute', 'string attributeName', 'An attribute of the job, or null.')}
  void SetPayrunJobAttribute(string attributeName, object value) // Other employees do not see it; the job ends with the last employee's value.
  bool RemovePayrunJobAttribute(string attributeName) // Whether it was there.
${forEach(
  ['Payrun', 'Employee'],
  (owner) => `
  typescript object ${owner}Value(string key) // A runtime value of the ${camelCase(owner)}, or null.
  typescript void Set${owner}Value(string key, object value) => write${owner}RuntimeValue // Keeps a value for later rules; null removes it.
  csharp bool Has${owner}RuntimeValue(string key) // Whether it is set.
  csharp string Get${owner}RuntimeValue(string key) // A runtime value of the ${camelCase(owner)}, or null.
  T Get${owner}RuntimeValue<T>(string key) => read${owner}RuntimeValue // The same, read as JSON.
  csharp void Set${owner}RuntimeValue(string key, string value) // Keeps a text for later rules; null removes it.
  erased void Set${owner}RuntimeValue<T>(string key, T value) => write${owner}RuntimeValue // Keeps a value as JSON.`,
)}
  csharp action ActionValue GetRuntimeValue(string key) // An employee runtime value, as ^|Name.
  csharp action void SetRuntimeValue(string key, object value) // Keeps a value for the employee's later rules.
  csharp action void RemoveRuntimeValue(string key) // Forgets it.
  void SetPayrunResult(string name, object value, ${PAYRUN_RESULT_OPTIONS}) // Stores a named value with the employee's results.
  void SetPayrunResult(string name, object value, DateTime startDate, DateTime endDate, ${PAYRUN_RESULT_OPTIONS}) => setDatedPayrunResult // The same with dates of its own.
${withGenericOverload('GetPayrunResult', 'string name', 'A payrun result that was set so far, or null.')}
  csharp action void SetPayrunResultValue(string name, object value, string type = null) // As ^@Name = value; the type defaults to Money.
  csharp action ActionValue GetPayrunResultValue(string name) // As ^@Name.
  decimal GetWageTypeNumber(string wageTypeName) // 0 if unknown.
  string GetWageTypeName(decimal wageTypeNumber) // Null if unknown.
  decimal WageType[decimal wageTypeNumber] => getWageType // A wage type of this pass; 0 without a result.
  decimal Collector[string collectorName] => getCollector // A collector so far.
  csharp decimal GetWageType(decimal wageTypeNumber) // A wage type of this pass; 0 without a result.
  csharp decimal GetWageType(string wageTypeName) // The same by name.
  csharp decimal GetCollector(string collectorName) // A collector so far.
${forEach(NUMBER_OR_NAME, (key) => `  typescript decimal WageType(${key}) => getWageType // A wage type of this pass; 0 without a result.`)}
  typescript decimal Collector(string name) => getCollector // A collector so far.`;

const queries = `
${forEach(NUMBER_OR_NAME, (key) => `  typescript List<WageTypeResult> WageTypeResults(${key}, ResultFilter filter = null) // Stored results: by default the newest of each earlier period of the cycle.`)}
  typescript List<CollectorResult> CollectorResults(string name, ResultFilter filter = null) // The same for a collector.
${forEach(NUMBER_OR_NAME, (key) => `  typescript decimal PaidToDate(${key}) // A wage type's sum over the cycle's earlier periods as they were paid, without retro corrections.`)}
  typescript decimal CollectedToDate(string name) // The same for a collector.
${forEach(NUMBER_OR_NAME, (key) => `  typescript decimal RetroSum(${key}) // What this job's corrections of past periods add up to.`)}
${forEach(NUMBER_OR_NAME, (key) => `  typescript List<RetroCorrection> RetroCorrections(${key}) // This job's corrections of a wage type, one for each past period.`)}
${forEach(NUMBER_OR_NAME, (key) => `  typescript decimal CorrectedByLaterJobs(${key}) // When a period is run again, what later jobs have corrected of a wage type in it. They have paid that as arrears.`)}
${forEach(NUMBER_OR_NAME, (key) => `  typescript List<CyclePayment> PaidInCycle(${key}, int cycleOffset = 0) // What was paid for each period of the cycle, in any division of the tenant. It includes later periods, and an earlier job of this one.`)}
  void ReportMissingFact(string message) // Says in a sentence what the clerk must enter, naming no employee. The rules go on, so that all missing facts are listed, and then the employee fails.
  csharp IList<WageTypeResult> GetWageTypeResults(IEnumerable<decimal> wageTypeNumbers, ${LOOSE_QUERY}) => findWageTypeResults // All results that start in a range.
  csharp IList<CollectorResult> GetCollectorResults(IEnumerable<string> collectorNames, ${LOOSE_QUERY}) => findCollectorResults // All results that start in a range.
  IList<WageTypeCustomResult> GetWageTypeCustomResults(WageTypeRangeResultQuery query) // All custom results that start in a range.
  IList<WageTypeResult> GetPeriodWageTypeResults(WageTypePeriodResultQuery query) // All results of the one period so many back.
  IList<CollectorResult> GetCollectorPeriodResults(CollectorPeriodResultQuery query) // All results of the one period so many back.
${forEach(
  ['WageType', 'Collector'],
  (kind) => `
  IList<${kind}Result> Get${kind}Results(${kind}RangeResultQuery query) // All results that start in a range, originals and corrections alike.
  IList<${kind}Result> Get${kind}CycleResults(${kind}CycleResultQuery query) // All results of the one cycle so many back.
  IList<${kind}Result> GetConsolidated${kind}Results(${kind}ConsolidatedResultQuery query) // The newest result of each period, up to but not including this one.
  IList<${kind}CustomResult> GetConsolidated${kind}CustomResults(${kind}ConsolidatedResultQuery query) // The custom results of those.`,
)}
  IList<decimal> GetWageTypeRetroResults(WageTypeResultQuery query) // New less old, for each period that this job corrected.
  csharp decimal GetWageTypeRetroResultSum(decimal wageTypeNumber) => retroSum // The sum of those.
${forEach(
  NUMBER_OR_NAME,
  (key) => `
  csharp decimal GetRetroWageTypeValueSum(${key}) => retroSum // The sum of this job's corrections.
  action ActionValue GetCycleWageTypeValue(${key}) // The sum of the cycle's earlier periods.
  action ActionValue GetConsolidatedWageTypeValue(${key}, int periodOffset) // The sum from a period up to, not including, this one.
${forEach(NEIGHBOURS, (word) => `  action ActionValue Get${word}WageTypeValue(${key}) // The sum in the ${neighbour(word)}.`)}`,
)}
  csharp action ActionValue GetRetroWageTypeValueSumByNumber(decimal number) => retroSumAction // As ^$100.RetroSum.
  csharp action ActionValue GetRetroWageTypeValueSumByName(string name) => retroSumAction // As ^$Name.RetroSum.
  action ActionValue GetCycleCollectorValue(string name) // The sum of the cycle's earlier periods.
  action ActionValue GetConsolidatedCollectorValue(string name, int periodOffset) // The sum from a period up to, not including, this one.
${forEach(NEIGHBOURS, (word) => `  action ActionValue Get${word}CollectorValue(string name) // The sum in the ${neighbour(word)}.`)}`;

const calculations = `
  action ActionValue CycleToPeriod(decimal cycleAmount) // Divided by the periods of a cycle.
  action ActionValue PeriodToCycle(decimal periodAmount) // Times the periods of a cycle.
  action ActionValue AnnualProjection(decimal periodAmount, string lookup) // Applies yearly brackets to one period's amount. In cents, ties to even.
  action ActionValue RoundToFraction(decimal amount, decimal denominator) // To 1/denominator, ties to even.
  action ActionValue RateContribution(decimal wage, decimal rate) // Wage times rate. In cents, ties to even, as are all contributions.
  action ActionValue LookupRateContribution(decimal wage, string lookup, string key) // With the rate from a lookup.
  action ActionValue ContributionIfObligated(decimal wage, decimal rate, string obligationField) // 0 unless the field is true.
  action ActionValue CappedContribution(decimal periodAmount, decimal rate, decimal cycleCap) // On at most the period's share of the cap; a cap of 0 is none.
  action ActionValue MinMaxContribution(decimal wage, decimal rate, decimal minWage, decimal maxWage) // On the wage held between bounds; a bound of 0 is none.
  action ActionValue PhaseOut(decimal income, decimal maxAmount, decimal threshold, decimal phaseOutRate) // An amount that shrinks with the income above a threshold.
  action ActionValue LinearPhaseOut(decimal value, decimal maxAmount, decimal fullUpTo, decimal zeroFrom) // An amount that falls to 0 between two bounds.
  action ActionValue PhaseIn(decimal income, params decimal[] phases) // A progressive sum over pairs of an upper bound and a rate.
  action ActionValue ProRateByDays(decimal amount, decimal actualDays, decimal targetDays) // Amount / actual days × target days, in cents.
  action ActionValue D2Delta(decimal ytdWage, decimal currentWage, decimal ytdAlreadyPaid, decimal rate) // What is due on the year so far, less what was paid.
  action ActionValue InsuranceWage(decimal collector, decimal prevWage, decimal annualMinWage, decimal annualMaxWage, decimal svDays, decimal daysInYear) // The wage between prorated yearly bounds, less what was insured before.`;

const leaves = `
class PayrunStartFunction : PayrunFunction // A payrun's start; false aborts the job.
class PayrunEmployeeAvailableFunction : PayrunFunction // True selects the employee.
class PayrunEmployeeStartFunction : PayrunFunction // False skips the employee.
class PayrunEmployeeEndFunction : PayrunFunction // After an employee's last pass.
class PayrunWageTypeAvailableFunction : PayrunFunction // False skips the wage type.
  decimal WageTypeNumber // The wage type in question.
${withGenericOverload('GetWageTypeAttribute', 'string attributeName', 'One of its attributes, or null.')}
class PayrunEndFunction : PayrunFunction // After all employees.
  Dictionary<string, string> GetPayrunRuntimeValues() // All runtime values of the payrun.
  Dictionary<string, string> GetEmployeeRuntimeValues(string employeeIdentifier) // All runtime values of an employee.
  List<string> GetRuntimeValuesEmployees() // The employees that have any.

abstract class PayItemFunction : PayrunFunction // What the rules of wage types and collectors have.
  List<string> GetResultTags() // The result's tags so far.
  void SetResultTags(IEnumerable<string> tags) // Replaces them.
${withGenericOverload('GetResultAttribute', 'string name', 'An attribute of the result, or null.')}
  void SetResultAttribute(string name, object value) // Null removes it.
  void AddCustomResult(string source, decimal value, ${CUSTOM_RESULT_OPTIONS}) // Stores a detail with the result. It is not collected.
  void AddCustomResult(string source, decimal value, DateTime startDate, DateTime endDate, ${CUSTOM_RESULT_OPTIONS}) => addDatedCustomResult // The same with dates of its own.
  void ScheduleRetroPayrun(DateTime scheduleDate, IEnumerable<string> resultTags = null) // Has the periods from this date on corrected.
  decimal GetCollectorCurrentConsolidatedValue(CollectorConsolidatedResultQuery query) // The earlier periods and the running one.

abstract class WageTypeFunction : PayItemFunction // What a wage type's rules have.
  decimal WageTypeNumber // Its number.
  string WageTypeName // Its name.
  string WageTypeDescription // Its description.
  string WageTypeCalendar // Its own calendar, or null.
  string[] Collectors // The collectors that it names.
  string[] CollectorGroups // The groups that it names.
${withGenericOverload('GetWageTypeAttribute', 'string attributeName', 'One of its attributes, or null.')}
  void EnableCollector(string collectorName) // Undoes DisableCollector.
  void DisableCollector(string collectorName) // Keeps this wage type out of a collector.
  PayrollValue Attribute[string name] { get; set; } => getResultPayrollValue, setResultAttribute // An attribute of the result.
  PayrollValue AttributePayrollValue[string name] { get; set; } => getResultPayrollValue, setResultAttribute // The same.
  decimal GetWageTypeCurrentConsolidatedValue(WageTypeConsolidatedResultQuery query) // The earlier periods and the running one.
  void AddCustomResult(string source, ${CUSTOM_RESULT_OPTIONS}) => addFieldResults // Stores each slice of the case field named by source.
  void AddCustomResult(string source, DateTime startDate, DateTime endDate, ${CUSTOM_RESULT_OPTIONS}) => addDatedFieldResults // The same between two dates.
  csharp action ActionValue GetWageTypeValueByNumber(decimal number) => getWageTypeAction // As ^$100.
  csharp action ActionValue GetWageTypeValueByName(string name) => getWageTypeAction // As ^$Name.
  csharp action ActionValue GetCollectorValue(string name) => getCollectorAction // As ^&Name.
class WageTypeValueFunction : WageTypeFunction // Gives the amount; null leaves it to the layer below.
  int ExecutionCount // 1, and more after restarts.
  void RestartExecution() // Starts the pass again, if this call gives an amount.
  void AbortExecution(string reason = null) // Skips this and the remaining wage types.
class WageTypeResultFunction : WageTypeFunction // Runs once the amount is known.
  decimal WageTypeValue // The amount.

abstract class CollectorFunction : PayItemFunction // What a collector's rules have.
  string CollectorName // Its name.
  string[] CollectorGroups // Its groups.
  string CollectMode // Such as Summary.
  bool Negated // Whether its sign is turned.
${forEach(['Threshold', 'MinResult', 'MaxResult'], (limit) => `  decimal? Collector${limit} // Its ${camelCase(limit)}, or null.`)}
${forEach(['Result', 'Count', 'Summary', 'Minimum', 'Maximum', 'Average'], (figure) => `  decimal Collector${figure} // Its ${camelCase(figure)} when this call began.`)}
  void Reset() // Forgets the collected values.
  csharp decimal GetCollectorValue(string collectorName) => getCollector // A collector so far.
${withGenericOverload('GetCollectorAttribute', 'string attributeName', 'One of its attributes, or null.')}
  object ResultAttribute[string name] { get; set; } => getResultAttribute, setResultAttribute // An attribute of the result.
  PayrollValue ResultAttributePayrollValue[string name] { get; set; } => getResultPayrollValue, setResultAttribute // The same.
${forEach(
  ['Start', 'End'],
  (time) => `
class Collector${time}Function : CollectorFunction // At the ${camelCase(time)} of a pass.
  decimal[] GetValues() // The collected values.
  void SetValues(decimal[] values) // Replaces them.`,
)}
class CollectorApplyFunction : CollectorFunction // Gives the amount to collect; null takes the wage type's.
  decimal WageTypeNumber // Of the wage type that is being collected.
  string WageTypeName // Its name.
  decimal WageTypeValue // Its amount.`;

export const payrunFunctionsApi = [job, queries, calculations, leaves].join('\n');
