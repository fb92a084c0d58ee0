import { forEach } from './notation';

const KEYS = {
  WageType: { type: 'decimal', name: 'wageTypeNumber', property: 'WageTypes' },
  Collector: { type: 'string', name: 'collectorName', property: 'Collectors' },
};

function declareQueries([kind, key]: [string, (typeof KEYS)['WageType']]): string {
  const constructors = (extras: string): string => `
  new(${key.type} ${key.name}, ${extras}PayrunJobStatus? jobStatus = null) // For one.
  new(IEnumerable<${key.type}> ${key.name}s, ${extras}PayrunJobStatus? jobStatus = null) // For several.`;
  return `
csharp class ${kind}ResultQuery : ResultQuery // Names what to look for.${constructors('')}
  List<${key.type}> ${key.property} => keys // What it looks for.
${forEach(
  ['Period', 'Cycle'],
  (span) => `
csharp class ${kind}${span}ResultQuery : ${kind}ResultQuery // For the one ${span.toLowerCase()} so many back.${constructors(`int ${span.toLowerCase()}Count = 0, `)}
  int ${span}Count => count // How many back.`,
)}
csharp class ${kind}RangeResultQuery : ${kind}ResultQuery // For results that start in a range.${constructors('DateTime start, DateTime end, ')}
  DateTime Start // The range's start.
  DateTime End // Its end.
csharp class ${kind}ConsolidatedResultQuery : ${kind}ResultQuery // For the newest result of each period.${constructors('DateTime periodMoment, ')}
  DateTime PeriodMoment // A moment of the first period.
  bool NoRetro { get; set; } // Whether to leave out corrections.
csharp class ${kind}ConsolidatedResultCache // Gives what the consolidated query gives; it is not needed for speed.
  new(DateTime cycleStartDate, PayrunJobStatus? jobStatus = null, ResultCacheCycle cacheCycle = ResultCacheCycle.PreviousCycle) // The arguments have no effect.
  IList<${kind}Result> GetConsolidatedResults(PayrunFunction function, ${kind}ConsolidatedResultQuery query, string runtimeKey = null) // The newest result of each period.`;
}

export const resultsApi = `
typescript struct ResultFilter // Which stored results to read. Every part is optional.
  DatePeriod Period // The range in which they start.
  string Forecast // Whose results to add to the legal ones; the job's own by default.
  PayrunJobStatus? JobStatus // Aborted and cancelled jobs count only if asked for.
  string[] Tags // All of these; after a leading *, any of them.
  bool? NoRetro // Leaves out corrections.
  bool? AllVersions // Gives originals and corrections alike.
  bool? Custom // Gives their custom results.
typescript struct RetroCorrection // What this job has changed of a wage type in one past period.
  DateTime Start // The first tick of the period.
  DateTime End // The last tick of the period.
  decimal Value // The corrected amount.
  decimal Previous // The amount that stood before this job.
  decimal Own // What the period alone comes to now. It differs from the value where an imported job holds several periods.
typescript struct CyclePayment // A wage type's amount as it was paid for one period.
  DateTime Start // The first tick of the period.
  DateTime End // The last tick of the period.
  decimal Value // The amount.
  List<string> Tags // The result's tags.
  Dictionary<string, object> Attributes // The result's attributes, or null.
  string OtherDivision // The name of the division that paid it, or null if that is the job's own.
csharp abstract class ResultQuery // Which stored results to read.
  string Forecast { get; set; } // Whose results to add to the legal ones.
  PayrunJobStatus? JobStatus { get; set; } // Aborted and cancelled jobs count only if asked for.
  IList<string> Tags { get; set; } // All of these; after a leading *, any of them.
  string Tag { get; set; } // The first tag; setting it replaces all.
${Object.entries(KEYS).map(declareQueries).join('\n')}

abstract class StoredResult // A result of an earlier job, or of a retro period of this one.
  DateTime Start // Its first tick.
  DateTime End // Its last tick.
  decimal Value // Its amount.
  List<string> Tags // Its tags.
  Dictionary<string, object> Attributes // Null without any.
  typescript string Source // Of a custom result; else null.
  csharp implicit operator decimal(StoredResult result) => toDecimal // Its amount.
  csharp implicit operator decimal?(StoredResult result) => toNullableDecimal // Its amount.
class WageTypeResult : StoredResult // Of a wage type.
  decimal WageTypeNumber // Its number.
  string WageTypeName => name // Its name.
class CollectorResult : StoredResult // Of a collector.
  string CollectorName => name // Its name.
csharp class WageTypeCustomResult : StoredResult // A detail of a wage type's result.
  decimal WageTypeNumber // The wage type's number.
  string Name // The wage type's name.
  string Source // What it is about.
csharp class CollectorCustomResult : StoredResult // A detail of a collector's result.
  string CollectorName => name // The collector's name.
  string Source // What it is about.
csharp static class ResultExtensions // For lists of results.
  List<decimal> Values(this IEnumerable<StoredResult> results) // Their amounts.
  decimal Sum(this IEnumerable<StoredResult> results) // Their total.
`;
