// The closed lists of payroll words. Each is in the order of its numbers in the REST API.

export const valueTypes = [
  'String',
  'Boolean',
  'Integer',
  'NumericBoolean',
  'Decimal',
  'DateTime',
  'None',
  'Date',
  'Weekday',
  'Month',
  'Year',
  'Money',
  'Percent',
  'WebResource',
] as const;
export type ValueType = (typeof valueTypes)[number];

/** The one list whose numbers have gaps. */
export const valueTypeNumbers: Readonly<Record<ValueType, number>> = {
  String: 0,
  Boolean: 1,
  Integer: 2,
  NumericBoolean: 3,
  Decimal: 4,
  DateTime: 5,
  None: 6,
  Date: 10,
  Weekday: 20,
  Month: 21,
  Year: 22,
  Money: 30,
  Percent: 31,
  WebResource: 40,
};

export const objectStatuses = ['Active', 'Inactive'] as const;
export type ObjectStatus = (typeof objectStatuses)[number];

export const overrideTypes = ['Active', 'Inactive'] as const;
export type OverrideType = (typeof overrideTypes)[number];

export const userTypes = ['Employee', 'User', 'TenantAdministrator', 'SystemAdministrator'] as const;
export type UserType = (typeof userTypes)[number];

export const caseTypes = ['Global', 'National', 'Company', 'Employee'] as const;
export type CaseType = (typeof caseTypes)[number];

export const caseCancellationTypes = ['None', 'Case'] as const;
export type CaseCancellationType = (typeof caseCancellationTypes)[number];

export const valueScopes = ['Local', 'Global'] as const;
export type ValueScope = (typeof valueScopes)[number];

export const timeTypes = ['Timeless', 'Moment', 'Period', 'CalendarPeriod'] as const;
export type TimeType = (typeof timeTypes)[number];

/**
 * What a case value does to the values entered before it, other than simply taking their place.
 * A client can ask for `End` and `Correct`. The server sets the other two.
 */
export const valueOperations = ['End', 'Correct', 'KeepUnpaid', 'Withdraw'] as const;
export type ValueOperation = (typeof valueOperations)[number];

/** Why a job does not pay a difference that it has found in an earlier period. */
export const openCorrectionCauses = ['NoWageType', 'RetroSwitchedOff', 'RetroLimited', 'NotInEarlierJobs'] as const;
export type OpenCorrectionCause = (typeof openCorrectionCauses)[number];

export const fieldTimeUnits = ['Day', 'HalfDay', 'Month'] as const;
export type FieldTimeUnit = (typeof fieldTimeUnits)[number];

export const periodAggregations = ['Summary', 'Last', 'First'] as const;
export type PeriodAggregation = (typeof periodAggregations)[number];

export const cancellationModes = ['TimeType', 'Previous', 'Keep', 'Reset', 'Invert'] as const;
export type CancellationMode = (typeof cancellationModes)[number];

export const valueCreationModes = ['OnChanges', 'Always', 'Discard'] as const;
export type ValueCreationMode = (typeof valueCreationModes)[number];

export const fieldDateTypes = [
  'Day',
  'Sunday',
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Month',
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
  'Year',
  'PeriodStart',
  'PeriodStartDate',
  'PeriodEnd',
  'PeriodEndDate',
  'CycleStart',
  'CycleStartDate',
  'CycleEnd',
  'CycleEndDate',
] as const;
export type FieldDateType = (typeof fieldDateTypes)[number];

export const caseIssueTypes = [
  'Unknown',
  'CaseInvalid',
  'CaseUnknown',
  'CaseRelationInvalid',
  'CaseFieldDuplicated',
  'CaseValueIncomplete',
  'CaseValueMissing',
  'CaseValueStartInvalid',
  'CaseValueEndInvalid',
  'CaseValueEndMissing',
  'CaseValueWeekdayInvalid',
  'CaseValueMonthInvalid',
] as const;
export type CaseIssueType = (typeof caseIssueTypes)[number];

export const collectModes = ['Summary', 'Minimum', 'Maximum', 'Average', 'Range', 'Count'] as const;
export type CollectMode = (typeof collectModes)[number];

export const lookupRangeModes = ['None', 'Threshold', 'Progressive'] as const;
export type LookupRangeMode = (typeof lookupRangeModes)[number];

export const isolationLevels = ['None', 'Consolidation', 'Read', 'Write'] as const;
export type IsolationLevel = (typeof isolationLevels)[number];

export const jobStatuses = ['Draft', 'Release', 'Process', 'Complete', 'Forecast', 'Abort', 'Cancel'] as const;
export type JobStatus = (typeof jobStatuses)[number];

export const jobResults = ['Full', 'Incremental'] as const;
export type JobResult = (typeof jobResults)[number];

export const retroPayModes = ['ValueChange', 'None'] as const;
export type RetroPayMode = (typeof retroPayModes)[number];

export const logLevels = ['Verbose', 'Debug', 'Information', 'Warning', 'Error', 'Fatal'] as const;
export type LogLevel = (typeof logLevels)[number];

export const ruleLanguages = ['csharp', 'typescript'] as const;
export type RuleLanguage = (typeof ruleLanguages)[number];

export const ruleFunctions = [
  'CaseAvailable',
  'CaseBuild',
  'CaseValidate',
  'CaseRelationBuild',
  'CaseRelationValidate',
  'CollectorStart',
  'CollectorApply',
  'CollectorEnd',
  'WageTypeValue',
  'WageTypeResult',
  'PayrunStart',
  'PayrunEmployeeAvailable',
  'PayrunEmployeeStart',
  'PayrunWageTypeAvailable',
  'PayrunEmployeeEnd',
  'PayrunEnd',
  'ReportBuild',
  'ReportStart',
  'ReportEnd',
] as const;
export type RuleFunction = (typeof ruleFunctions)[number];

/** What a script's `functionTypes` may name: single functions and their groups. */
export const functionTypes = [
  ...ruleFunctions,
  'CaseChange',
  'Case',
  'CaseRelation',
  'Collector',
  'WageType',
  'PayrunBase',
  'Payrun',
  'Payroll',
  'Report',
  'All',
] as const;
export type FunctionType = (typeof functionTypes)[number];
