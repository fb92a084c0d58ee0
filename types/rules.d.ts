// What TypeScript rules and scripts can use. Written by "npm run rule-api" from the rule API's table.
// Every number is an exact decimal.

/** A moment in UTC. Compare two with <, > and ===. */
interface DateTime {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
  /** Sunday is 0. */
  readonly weekday: number;
  /** Counts days, so that the difference of two is the days between them. */
  readonly dayNumber: number;
  startOfDay(): DateTime;
  endOfDay(): DateTime;
  addDays(days: number): DateTime;
  addMonths(months: number): DateTime;
  addYears(years: number): DateTime;
  /** Such as 2026-01-31. */
  toDateString(): string;
}

/** A stretch of time with one value. */
interface CaseSlice {
  /** Its first tick. */
  start: DateTime;
  /** Its last tick. */
  end: DateTime;
  /** Prorated, for a CalendarPeriod field. */
  value: unknown;
}
/** A case value as it was entered. */
interface CaseValue {
  /** Its field. */
  caseFieldName: string;
  /** When it was entered. */
  created: DateTime;
  /** When it starts to hold. */
  start: DateTime | null;
  /** When it ends. */
  end: DateTime | null;
  /** Its content. */
  value: unknown;
  /** Null unless it cancels another. */
  cancellationDate: DateTime | null;
  /** Null without any. */
  tags: string[];
  /** Null without any. */
  attributes: Record<string, unknown>;
}
/** A bracket of a range lookup. */
interface LookupRangeBracket {
  /** Its key. */
  key: string;
  /** Its value, as text. */
  value: string;
  /** Its lowest amount. */
  rangeStart: number;
  /** Its highest amount. */
  rangeEnd: number;
  /** The part of the amount in it. */
  rangeValue: number | null;
  /** Whether it has no end. */
  isUnlimited: boolean;
}
/** Which stored results to read. Every part is optional. */
interface ResultFilter {
  /** The range in which they start. */
  period?: DatePeriod;
  /** Whose results to add to the legal ones; the job's own by default. */
  forecast?: string;
  /** Aborted and cancelled jobs count only if asked for. */
  jobStatus?: PayrunJobStatus | null;
  /** All of these; after a leading *, any of them. */
  tags?: string[];
  /** Leaves out corrections. */
  noRetro?: boolean | null;
  /** Gives originals and corrections alike. */
  allVersions?: boolean | null;
  /** Gives their custom results. */
  custom?: boolean | null;
}
/** What this job has changed of a wage type in one past period. */
interface RetroCorrection {
  /** The first tick of the period. */
  start: DateTime;
  /** The last tick of the period. */
  end: DateTime;
  /** The corrected amount. */
  value: number;
  /** The amount that stood before this job. */
  previous: number;
  /** What the period alone comes to now. It differs from the value where an imported job holds several periods. */
  own: number;
}
/** A wage type's amount as it was paid for one period. */
interface CyclePayment {
  /** The first tick of the period. */
  start: DateTime;
  /** The last tick of the period. */
  end: DateTime;
  /** The amount. */
  value: number;
  /** The result's tags. */
  tags: string[];
  /** The result's attributes, or null. */
  attributes: Record<string, unknown>;
  /** The name of the division that paid it, or null if that is the job's own. */
  otherDivision: string;
}
/** Of a wage type. */
interface WageTypeResult {
  /** Its number. */
  wageTypeNumber: number;
  /** Its name. */
  wageTypeName: string;
  /** Its first tick. */
  start: DateTime;
  /** Its last tick. */
  end: DateTime;
  /** Its amount. */
  value: number;
  /** Its tags. */
  tags: string[];
  /** Null without any. */
  attributes: Record<string, unknown>;
  /** Of a custom result; else null. */
  source: string;
}
/** Of a collector. */
interface CollectorResult {
  /** Its name. */
  collectorName: string;
  /** Its first tick. */
  start: DateTime;
  /** Its last tick. */
  end: DateTime;
  /** Its amount. */
  value: number;
  /** Its tags. */
  tags: string[];
  /** Null without any. */
  attributes: Record<string, unknown>;
  /** Of a custom result; else null. */
  source: string;
}
/** A stretch of time that includes both ends. */
interface DatePeriod {
  /** Its first tick. */
  start: DateTime;
  /** Its last tick. */
  end: DateTime;
}
/** What a case field or result holds. */
type ValueType = 'String' | 'Boolean' | 'Integer' | 'NumericBoolean' | 'Decimal' | 'DateTime' | 'None' | 'Date' | 'Weekday' | 'Month' | 'Year' | 'Money' | 'Percent' | 'WebResource';
/** Where a job stands. */
type PayrunJobStatus = 'Draft' | 'Release' | 'Process' | 'Complete' | 'Forecast' | 'Abort' | 'Cancel';
/** Who owns a case's values. */
type CaseType = 'Global' | 'National' | 'Company' | 'Employee';
/** What a user may do. */
type UserType = 'User' | 'Employee' | 'TenantAdministrator' | 'SystemAdministrator';
/** How much a log entry matters. */
type LogLevel = 'Verbose' | 'Debug' | 'Information' | 'Warning' | 'Error' | 'Fatal';
/** The first pass, or the one after the retro periods. */
type PayrunExecutionPhase = 'Setup' | 'Reevaluation';
/** Which way to round. */
type RoundingMode = 'halfAwayFromZero' | 'halfEven' | 'halfTowardZero' | 'towardZero' | 'ceiling' | 'floor';

/** The tenant's id. */
declare const tenantId: number;
/** The tenant's identifier. */
declare const tenantIdentifier: string;
/** The id of the user who started the job or entered the change. */
declare const userId: number;
/** That user's identifier. */
declare const userIdentifier: string;
/** That user's culture. */
declare const userCulture: string;
/** That user's type. */
declare const userType: UserType;
/** Whether the user is an employee. */
declare const selfServiceUser: boolean;
/** Whether the user is an administrator. */
declare const adminUser: boolean;
/** An attribute of the tenant, or null. */
declare function getTenantAttribute<Value = number>(attributeName: string): Value;
/** An attribute of the user, or null. */
declare function getUserAttribute<Value = number>(attributeName: string): Value;
/** The culture in force for this rule, whatever the ids. */
declare function getDerivedCulture(divisionId?: number, employeeId?: number): string;
/** The name of the calendar in force, whatever the ids. */
declare function getDerivedCalendar(divisionId?: number, employeeId?: number): string;
/** The same in another calendar. */
declare function getCalendarPeriod(calendarName: string, moment?: DateTime | null, offset?: number, culture?: string): DatePeriod;
/** The period that holds the moment, or the clock. */
declare function getCalendarPeriod(moment?: DateTime | null, offset?: number): DatePeriod;
/** The work days between two dates, both included. */
declare function getCalendarDayCount(start: DateTime, end: DateTime, culture?: string): number;
/** The same in another calendar. */
declare function getCalendarDayCount(calendarName: string, start: DateTime, end: DateTime, culture?: string): number;
/** The period's work days; all its days in the week mode Week. */
declare function getCalendarDayCount(culture?: string): number;
/** Whether it is a work day. */
declare function isCalendarWorkDay(moment?: DateTime | null): boolean;
/** The same in another calendar. */
declare function isCalendarWorkDay(calendarName: string, moment?: DateTime | null): boolean;
/** The previous work day. */
declare function getPreviousWorkDay(calendarName: string, moment?: DateTime | null): DateTime;
/** So many work days, the nearest first. */
declare function getPreviousWorkDays(calendarName: string, moment?: DateTime | null, count?: number): DateTime[];
/** The next work day. */
declare function getNextWorkDay(calendarName: string, moment?: DateTime | null): DateTime;
/** So many work days, the nearest first. */
declare function getNextWorkDays(calendarName: string, moment?: DateTime | null, count?: number): DateTime[];
/** Writes to the tenant's log. */
declare function logVerbose(message: string, error?: string, comment?: string): void;
/** Writes to the tenant's log. */
declare function logDebug(message: string, error?: string, comment?: string): void;
/** Writes to the tenant's log. */
declare function logInformation(message: string, error?: string, comment?: string): void;
/** Writes to the tenant's log. */
declare function logWarning(message: string, error?: string, comment?: string): void;
/** Writes to the tenant's log. */
declare function logError(message: string, error?: string, comment?: string): void;
/** Writes to the tenant's log. */
declare function logFatal(message: string, error?: string, comment?: string): void;
/** Puts a warning on the job. Equal ones are grouped, so name no employee and no amount. */
declare function warn(message: string): void;
/** Gives the user a task. */
declare function addTask(name: string, instruction: string, scheduleDate: DateTime, category?: string, attributes?: Record<string, unknown>): void;
/** Asks the tenant's webhook, and gives its JSON reply. Without one, null. */
declare function invokeWebhook<Value = number>(requestOperation: string, requestMessage?: unknown): Value;
/** The payroll's id. */
declare const payrollId: number;
/** The id of the payroll's division. */
declare const divisionId: number;
/** Null without an employee. */
declare const employeeId: number | null;
/** Null without an employee. */
declare const employeeIdentifier: string;
/** The employee's culture, else the division's, else the tenant's. */
declare const payrollCulture: string;
/** Of the rule's regulation. */
declare const namespace: string;
/** Whether the regulation has a namespace. */
declare const hasNamespace: boolean;
/** An attribute of the employee, or null. */
declare function getEmployeeAttribute<Value = number>(attributeName: string): Value;
/** The message of a script's ActionIssue, or of its key in the lookup Action, with (0), (1) and so on filled in. */
declare function getAttributeIssue(attributeName: string, ...parameters: unknown[]): string;
/** Writes to the tenant's log. */
declare function log(message: string, level?: LogLevel): void;
/** The date that the job looks from. */
declare const evaluationDate: DateTime;
/** The period that is being calculated. */
declare const evaluationPeriod: DatePeriod;
/** The period that is being calculated. */
declare const period: DatePeriod;
/** The one before it. */
declare const previousPeriod: DatePeriod;
/** The one after it. */
declare const nextPeriod: DatePeriod;
/** Its first tick. */
declare const periodStart: DateTime;
/** Its last tick. */
declare const periodEnd: DateTime;
/** The year of its start. */
declare const periodStartYear: number;
/** The month of its start. */
declare const periodStartMonth: number;
/** The day of its start. */
declare const periodStartDay: number;
/** The year of its end. */
declare const periodEndYear: number;
/** The month of its end. */
declare const periodEndMonth: number;
/** The day of its end. */
declare const periodEndDay: number;
/** Its calendar days. */
declare const periodDays: number;
/** The one so many away. */
declare function getPeriod(offset?: number): DatePeriod;
/** The one that holds the moment, or so many away from that. */
declare function getPeriod(moment: DateTime, offset?: number): DatePeriod;
/** Its start and end. */
declare function getPeriod(caseFieldName: string): DatePeriod;
/** Whether the moment is on its first day. */
declare function isFirstPeriodDay(moment: DateTime): boolean;
/** Whether the moment is on its last day. */
declare function isLastPeriodDay(moment: DateTime): boolean;
/** The cycle that is being calculated. */
declare const cycle: DatePeriod;
/** The one before it. */
declare const previousCycle: DatePeriod;
/** The one after it. */
declare const nextCycle: DatePeriod;
/** Its first tick. */
declare const cycleStart: DateTime;
/** Its last tick. */
declare const cycleEnd: DateTime;
/** The year of its start. */
declare const cycleStartYear: number;
/** The month of its start. */
declare const cycleStartMonth: number;
/** The day of its start. */
declare const cycleStartDay: number;
/** The year of its end. */
declare const cycleEndYear: number;
/** The month of its end. */
declare const cycleEndMonth: number;
/** The day of its end. */
declare const cycleEndDay: number;
/** Its calendar days. */
declare const cycleDays: number;
/** The one so many away. */
declare function getCycle(offset?: number): DatePeriod;
/** The one that holds the moment, or so many away from that. */
declare function getCycle(moment: DateTime, offset?: number): DatePeriod;
/** Whether the moment is on its first day. */
declare function isFirstCycleDay(moment: DateTime): boolean;
/** Whether the moment is on its last day. */
declare function isLastCycleDay(moment: DateTime): boolean;
/** How many periods away the moment is. */
declare function getPeriodOffset(moment: DateTime): number;
/** The offset of the cycle's first period. */
declare const cycleStartOffset: number;
/** The offset of the cycle's last period. */
declare const cycleEndOffset: number;
/** The cycle's periods before this one. */
declare const pastCyclePeriods: number;
/** The cycle's periods after this one. */
declare const futureCyclePeriods: number;
/** All the cycle's periods. */
declare const periodsInCycle: number;
/** The period's place in its cycle, from 1. */
declare const periodNumber: number;
/** The periods of an ordinary year: 52 weeks also where a year has 53. */
declare const periodsPerYear: number;
/** What the amount of a CalendarPeriod field is for under the calendar, such as 'a month' or 'a year'. */
declare const amountsArePer: string;
/** The period's pay day as it counts for tax: its last day, unless the calendar or the regulation moves it. */
declare const payDay: DateTime;
/** That of the period so many away. */
declare function getPayDay(offset: number): DateTime;
/** Whether this is the cycle's first period. */
declare const firstCyclePeriod: boolean;
/** Whether this is the cycle's last period. */
declare const lastCyclePeriod: boolean;
/** The periods between two offsets, both included. */
declare function getPeriods(startOffset: number, endOffset: number): DatePeriod[];
/** The cycle's periods. */
declare function getCyclePeriods(): DatePeriod[];
/** The cycle's periods so far. */
declare function getPastCyclePeriods(includeCurrent?: boolean): DatePeriod[];
/** The cycle's periods to come. */
declare function getFutureCyclePeriods(includeCurrent?: boolean): DatePeriod[];
/** All time before the evaluation date. */
declare function pastPeriod(): DatePeriod;
/** All time after the evaluation date. */
declare function futurePeriod(): DatePeriod;
/** Midnight of a day. */
declare function date(year: number, month: number, day: number): DateTime;
/** Reads an ISO date, such as 2026-01-31. */
declare function date(text: string): DateTime;
/** A field over the period, prorated; null without a value. Name a slot as Field:Slot. */
declare function caseValue<Value = number>(name: string, period?: DatePeriod): Value;
/** The value in force at a moment, not prorated. */
declare function caseValueAt<Value = number>(name: string, moment: DateTime): Value;
/** The value in force on the pay day of this period, or of one so many away. */
declare function caseValueOnPayDay<Value = number>(name: string, offset?: number): Value;
/** The stretches of the period with one value each. */
declare function caseSlices(name: string, period?: DatePeriod): CaseSlice[];
/** The values that were entered in another period. */
declare function getPeriodRawCaseValues(caseFieldName: string, period: DatePeriod): CaseValue[];
/** The values that were entered in another period. */
declare function getPeriodRawCaseValues(caseFieldName: string, periodOffset: number): CaseValue[];
/** The values that were entered in this period. */
declare function getPeriodRawCaseValues(caseFieldName: string): CaseValue[];
/** The entry in force at a moment, or null. */
declare function getRawCaseValue(caseFieldName: string, valueDate: DateTime): CaseValue;
/** The entries in force at a moment. */
declare function getRawCaseValues(caseFieldNames: string[], valueDate: DateTime): CaseValue[];
/** The values that were entered between two dates. */
declare function getRawCaseValues(caseFieldName: string, startDate?: DateTime | null, endDate?: DateTime | null): CaseValue[];
/** Null for an unknown field. */
declare function getCaseValueType(caseFieldName: string): ValueType | null;
/** Whether the field has this field attribute. */
declare function hasCaseFieldAttribute(caseFieldName: string, attributeName: string): boolean;
/** A field attribute of the field, or null. */
declare function getCaseFieldAttribute<Value = number>(caseFieldName: string, attributeName: string): Value;
/** Whether the field has this value attribute. */
declare function hasCaseValueAttribute(caseFieldName: string, attributeName: string): boolean;
/** A value attribute of the field, or null. */
declare function getCaseValueAttribute<Value = number>(caseFieldName: string, attributeName: string): Value;
/** Whether all have a value. */
declare function testAvailableCaseValues(caseFieldNames: string[]): boolean;
/** The same in another period. */
declare function testAvailableCaseValues(period: DatePeriod, caseFieldNames: string[]): boolean;
/** The first without a value, or null. */
declare function getFirstUnavailableCaseValue(caseFieldNames: string[]): string;
/** The same in another period. */
declare function getFirstUnavailableCaseValue(period: DatePeriod, caseFieldNames: string[]): string;
/** The tags of the entry in force at a moment. */
declare function getCaseValueTags(caseFieldName: string, valueDate?: DateTime | null): string[];
/** The name of a field's slot. */
declare function caseFieldSlot(caseFieldName: string, caseSlot: string): string;
/** The slots that have values. */
declare function getCaseValueSlots(caseFieldName: string): string[];
/** The slot that holds a value, or null. */
declare function getSlotByValue(caseFieldName: string, value: string, prefix?: string): string;
/** Whether the field has a value in the period. */
declare function hasFieldValue(field: string): boolean;
/** Whether the payroll has this lookup. */
declare function hasLookup(lookupName: string): boolean;
/** The value of a key, or null. A key of several parts is an array. */
declare function lookup<Value = number>(name: string, key: unknown, culture?: string): Value;
/** The value of the range that holds the amount, or null. */
declare function rangeLookup<Value = number>(name: string, amount: number, key?: unknown): Value;
/** All brackets. */
declare function getLookupRanges(lookupName: string, rangeValue?: number | null): LookupRangeBracket[];
/** The first bracket that the amount reaches, or null. */
declare function getLookupThresholdRange(lookupName: string, rangeValue: number): LookupRangeBracket;
/** The brackets that the amount reaches. */
declare function getLookupProgressiveRanges(lookupName: string, rangeValue: number): LookupRangeBracket[];
/** The amount times the factors of its brackets, such as a progressive tax. */
declare function applyRangeValue(lookupName: string, rangeValue: number, valueFieldName?: string): number;
/** To cents, unless told otherwise. Null stays null. */
declare function round(value: number | null, decimals?: number, mode?: RoundingMode): number;
/** To a multiple, such as of 0.05. */
declare function roundToStep(value: number | null, step: number, mode?: RoundingMode): number;
/** The total. */
declare function sum(values: number[]): number;
/** The least number, date or time span; nulls are left out. */
declare function min<Value = number>(...values: unknown[]): Value;
/** The greatest number, date or time span; nulls are left out. */
declare function max<Value = number>(...values: unknown[]): Value;
/** The value, held between the bounds. */
declare function range<Value = number>(value: unknown, min: unknown, max: unknown): Value;
/** Whether it lies between the bounds, both included. */
declare function within<Value = number>(value: unknown, min: unknown, max: unknown): Value;
/** The completed years between two dates. */
declare function yearDiff<Value = number>(start: unknown, end: unknown): Value;
/** The completed years at a date, or on the job's clock. */
declare function age<Value = number>(birthDate: unknown, testDate?: unknown): Value;
/** Whether two dates are in one year. */
declare function sameYear<Value = number>(left: unknown, right: unknown): Value;
/** Whether two dates are in one month. */
declare function sameMonth<Value = number>(left: unknown, right: unknown): Value;
/** Whether two dates are in one day. */
declare function sameDay<Value = number>(left: unknown, right: unknown): Value;
/** The payrun's id. */
declare const payrunId: number;
/** The payrun's name. */
declare const payrunName: string;
/** Such as 2026. */
declare const cycleName: string;
/** Such as 2026-01. */
declare const periodName: string;
/** The job's forecast, or null. */
declare const forecast: string;
/** Whether the job is a forecast. */
declare const isForecast: boolean;
/** Whether the job pays only some wage types, outside the regular run. */
declare const isOffCycle: boolean;
/** Whether nothing will be stored. */
declare const previewJob: boolean;
/** Which pass this is. */
declare const executionPhase: PayrunExecutionPhase;
/** While a past period is corrected, the period of the job that does so; else null. */
declare const retroPeriod: DatePeriod;
/** Whether a past period is being corrected. */
declare const isRetroPayrun: boolean;
/** Whether that is done from within the same cycle. */
declare const isCycleRetroPayrun: boolean;
/** An attribute of the job, or null. */
declare function getPayrunJobAttribute<Value = number>(attributeName: string): Value;
/** Other employees do not see it; the job ends with the last employee's value. */
declare function setPayrunJobAttribute(attributeName: string, value: unknown): void;
/** Whether it was there. */
declare function removePayrunJobAttribute(attributeName: string): boolean;
/** A runtime value of the payrun, or null. */
declare function payrunValue<Value = number>(key: string): Value;
/** Keeps a value for later rules; null removes it. */
declare function setPayrunValue(key: string, value: unknown): void;
/** A runtime value of the employee, or null. */
declare function employeeValue<Value = number>(key: string): Value;
/** Keeps a value for later rules; null removes it. */
declare function setEmployeeValue(key: string, value: unknown): void;
/** Stores a named value with the employee's results. */
declare function setPayrunResult(name: string, value: unknown, valueType?: ValueType | null, slot?: string, tags?: string[], attributes?: Record<string, unknown>, culture?: string): void;
/** The same with dates of its own. */
declare function setPayrunResult(name: string, value: unknown, startDate: DateTime, endDate: DateTime, valueType?: ValueType | null, slot?: string, tags?: string[], attributes?: Record<string, unknown>, culture?: string): void;
/** A payrun result that was set so far, or null. */
declare function getPayrunResult<Value = number>(name: string): Value;
/** 0 if unknown. */
declare function getWageTypeNumber(wageTypeName: string): number;
/** Null if unknown. */
declare function getWageTypeName(wageTypeNumber: number): string;
/** A wage type of this pass; 0 without a result. */
declare function wageType(number: number): number;
/** A wage type of this pass; 0 without a result. */
declare function wageType(name: string): number;
/** A collector so far. */
declare function collector(name: string): number;
/** Stored results: by default the newest of each earlier period of the cycle. */
declare function wageTypeResults(number: number, filter?: ResultFilter): WageTypeResult[];
/** Stored results: by default the newest of each earlier period of the cycle. */
declare function wageTypeResults(name: string, filter?: ResultFilter): WageTypeResult[];
/** The same for a collector. */
declare function collectorResults(name: string, filter?: ResultFilter): CollectorResult[];
/** A wage type's sum over the cycle's earlier periods as they were paid, without retro corrections. */
declare function paidToDate(number: number): number;
/** A wage type's sum over the cycle's earlier periods as they were paid, without retro corrections. */
declare function paidToDate(name: string): number;
/** The same for a collector. */
declare function collectedToDate(name: string): number;
/** What this job's corrections of past periods add up to. */
declare function retroSum(number: number): number;
/** What this job's corrections of past periods add up to. */
declare function retroSum(name: string): number;
/** This job's corrections of a wage type, one for each past period. */
declare function retroCorrections(number: number): RetroCorrection[];
/** This job's corrections of a wage type, one for each past period. */
declare function retroCorrections(name: string): RetroCorrection[];
/** When a period is run again, what later jobs have corrected of a wage type in it. They have paid that as arrears. */
declare function correctedByLaterJobs(number: number): number;
/** When a period is run again, what later jobs have corrected of a wage type in it. They have paid that as arrears. */
declare function correctedByLaterJobs(name: string): number;
/** What was paid for each period of the cycle, in any division of the tenant. It includes later periods, and an earlier job of this one. */
declare function paidInCycle(number: number, cycleOffset?: number): CyclePayment[];
/** What was paid for each period of the cycle, in any division of the tenant. It includes later periods, and an earlier job of this one. */
declare function paidInCycle(name: string, cycleOffset?: number): CyclePayment[];
/** Says in a sentence what the clerk must enter, naming no employee. The rules go on, so that all missing facts are listed, and then the employee fails. */
declare function reportMissingFact(message: string): void;
/** The sum of the cycle's earlier periods. */
declare function getCycleWageTypeValue<Value = number>(number: number): Value;
/** The sum of the cycle's earlier periods. */
declare function getCycleWageTypeValue<Value = number>(name: string): Value;
/** The sum from a period up to, not including, this one. */
declare function getConsolidatedWageTypeValue<Value = number>(number: number, periodOffset: number): Value;
/** The sum from a period up to, not including, this one. */
declare function getConsolidatedWageTypeValue<Value = number>(name: string, periodOffset: number): Value;
/** The sum in the previous period. */
declare function getPrevPeriodWageTypeValue<Value = number>(number: number): Value;
/** The sum in the previous period. */
declare function getPrevPeriodWageTypeValue<Value = number>(name: string): Value;
/** The sum in the next period. */
declare function getNextPeriodWageTypeValue<Value = number>(number: number): Value;
/** The sum in the next period. */
declare function getNextPeriodWageTypeValue<Value = number>(name: string): Value;
/** The sum in the previous cycle. */
declare function getPrevCycleWageTypeValue<Value = number>(number: number): Value;
/** The sum in the previous cycle. */
declare function getPrevCycleWageTypeValue<Value = number>(name: string): Value;
/** The sum in the next cycle. */
declare function getNextCycleWageTypeValue<Value = number>(number: number): Value;
/** The sum in the next cycle. */
declare function getNextCycleWageTypeValue<Value = number>(name: string): Value;
/** The sum of the cycle's earlier periods. */
declare function getCycleCollectorValue<Value = number>(name: string): Value;
/** The sum from a period up to, not including, this one. */
declare function getConsolidatedCollectorValue<Value = number>(name: string, periodOffset: number): Value;
/** The sum in the previous period. */
declare function getPrevPeriodCollectorValue<Value = number>(name: string): Value;
/** The sum in the next period. */
declare function getNextPeriodCollectorValue<Value = number>(name: string): Value;
/** The sum in the previous cycle. */
declare function getPrevCycleCollectorValue<Value = number>(name: string): Value;
/** The sum in the next cycle. */
declare function getNextCycleCollectorValue<Value = number>(name: string): Value;
/** Divided by the periods of a cycle. */
declare function cycleToPeriod<Value = number>(cycleAmount: number): Value;
/** Times the periods of a cycle. */
declare function periodToCycle<Value = number>(periodAmount: number): Value;
/** Applies yearly brackets to one period's amount. In cents, ties to even. */
declare function annualProjection<Value = number>(periodAmount: number, lookup: string): Value;
/** To 1/denominator, ties to even. */
declare function roundToFraction<Value = number>(amount: number, denominator: number): Value;
/** Wage times rate. In cents, ties to even, as are all contributions. */
declare function rateContribution<Value = number>(wage: number, rate: number): Value;
/** With the rate from a lookup. */
declare function lookupRateContribution<Value = number>(wage: number, lookup: string, key: string): Value;
/** 0 unless the field is true. */
declare function contributionIfObligated<Value = number>(wage: number, rate: number, obligationField: string): Value;
/** On at most the period's share of the cap; a cap of 0 is none. */
declare function cappedContribution<Value = number>(periodAmount: number, rate: number, cycleCap: number): Value;
/** On the wage held between bounds; a bound of 0 is none. */
declare function minMaxContribution<Value = number>(wage: number, rate: number, minWage: number, maxWage: number): Value;
/** An amount that shrinks with the income above a threshold. */
declare function phaseOut<Value = number>(income: number, maxAmount: number, threshold: number, phaseOutRate: number): Value;
/** An amount that falls to 0 between two bounds. */
declare function linearPhaseOut<Value = number>(value: number, maxAmount: number, fullUpTo: number, zeroFrom: number): Value;
/** A progressive sum over pairs of an upper bound and a rate. */
declare function phaseIn<Value = number>(income: number, ...phases: number[]): Value;
/** Amount / actual days × target days, in cents. */
declare function proRateByDays<Value = number>(amount: number, actualDays: number, targetDays: number): Value;
/** What is due on the year so far, less what was paid. */
declare function d2Delta<Value = number>(ytdWage: number, currentWage: number, ytdAlreadyPaid: number, rate: number): Value;
/** The wage between prorated yearly bounds, less what was insured before. */
declare function insuranceWage<Value = number>(collector: number, prevWage: number, annualMinWage: number, annualMaxWage: number, svDays: number, daysInYear: number): Value;
/** Of the wage type that is being collected. */
declare const wageTypeNumber: number;
/** One of its attributes, or null. */
declare function getWageTypeAttribute<Value = number>(attributeName: string): Value;
/** All runtime values of the payrun. */
declare function getPayrunRuntimeValues(): Record<string, unknown>;
/** All runtime values of an employee. */
declare function getEmployeeRuntimeValues(employeeIdentifier: string): Record<string, unknown>;
/** The employees that have any. */
declare function getRuntimeValuesEmployees(): string[];
/** The result's tags so far. */
declare function getResultTags(): string[];
/** Replaces them. */
declare function setResultTags(tags: string[]): void;
/** An attribute of the result, or null. */
declare function getResultAttribute<Value = number>(name: string): Value;
/** Null removes it. */
declare function setResultAttribute(name: string, value: unknown): void;
/** Stores a detail with the result. It is not collected. */
declare function addCustomResult(source: string, value: number, tags?: string[], attributes?: Record<string, unknown>, valueType?: ValueType | null, culture?: string): void;
/** The same with dates of its own. */
declare function addCustomResult(source: string, value: number, startDate: DateTime, endDate: DateTime, tags?: string[], attributes?: Record<string, unknown>, valueType?: ValueType | null, culture?: string): void;
/** Stores each slice of the case field named by source. */
declare function addCustomResult(source: string, tags?: string[], attributes?: Record<string, unknown>, valueType?: ValueType | null, culture?: string): void;
/** The same between two dates. */
declare function addCustomResult(source: string, startDate: DateTime, endDate: DateTime, tags?: string[], attributes?: Record<string, unknown>, valueType?: ValueType | null, culture?: string): void;
/** Has the periods from this date on corrected. */
declare function scheduleRetroPayrun(scheduleDate: DateTime, resultTags?: string[]): void;
/** Its name. */
declare const wageTypeName: string;
/** Its description. */
declare const wageTypeDescription: string;
/** Its own calendar, or null. */
declare const wageTypeCalendar: string;
/** The collectors that it names. */
declare const collectors: string[];
/** Its groups. */
declare const collectorGroups: string[];
/** Undoes DisableCollector. */
declare function enableCollector(collectorName: string): void;
/** Keeps this wage type out of a collector. */
declare function disableCollector(collectorName: string): void;
/** 1, and more after restarts. */
declare const executionCount: number;
/** Starts the pass again, if this call gives an amount. */
declare function restartExecution(): void;
/** Skips this and the remaining wage types. */
declare function abortExecution(reason?: string): void;
/** Its amount. */
declare const wageTypeValue: number;
/** Its name. */
declare const collectorName: string;
/** Such as Summary. */
declare const collectMode: string;
/** Whether its sign is turned. */
declare const negated: boolean;
/** Its threshold, or null. */
declare const collectorThreshold: number | null;
/** Its minResult, or null. */
declare const collectorMinResult: number | null;
/** Its maxResult, or null. */
declare const collectorMaxResult: number | null;
/** Its result when this call began. */
declare const collectorResult: number;
/** Its count when this call began. */
declare const collectorCount: number;
/** Its summary when this call began. */
declare const collectorSummary: number;
/** Its minimum when this call began. */
declare const collectorMinimum: number;
/** Its maximum when this call began. */
declare const collectorMaximum: number;
/** Its average when this call began. */
declare const collectorAverage: number;
/** Forgets the collected values. */
declare function reset(): void;
/** One of its attributes, or null. */
declare function getCollectorAttribute<Value = number>(attributeName: string): Value;
/** The collected values. */
declare function getValues(): number[];
/** Replaces them. */
declare function setValues(values: number[]): void;
/** Its name. */
declare const caseName: string;
/** Its type. */
declare const caseType: CaseType;
/** One of its attributes, or null. */
declare function getCaseAttribute<Value = number>(attributeName: string): Value;
/** Null unless the change cancels another. */
declare const cancellationDate: DateTime | null;
/** Whether it cancels another. */
declare const cancellation: boolean;
/** Whether the payroll has this case. */
declare function caseAvailable(caseName?: string): boolean;
/** For the time of the change. */
declare function setCaseAttribute(attributeName: string, value: unknown): void;
/** The same for another case. */
declare function setCaseAttribute(caseName: string, attributeName: string, value: unknown): void;
/** Whether it was there. */
declare function removeCaseAttribute(attributeName: string): boolean;
/** The same for another case. */
declare function removeCaseAttribute(caseName: string, attributeName: string): boolean;
/** Adds a line to input.editInfo, which forms show. */
declare function addInfo(name: string, value: unknown): void;
/** Takes it out. */
declare function removeInfo(name: string): void;
/** The change's reason. */
declare function getReason(): string;
/** Replaces it. */
declare function setReason(reason: string): void;
/** The change's forecast. */
declare function getForecast(): string;
/** Replaces it. */
declare function setForecast(forecast: string): void;
/** The change's fields. */
declare const fieldNames: string[];
/** Whether it has any. */
declare function hasFields(): boolean;
/** Whether it has this one. */
declare function hasField(caseFieldName: string): boolean;
/** Whether it has a start, a value and any mandatory end. */
declare function isFieldComplete(caseFieldName: string): boolean;
/** Whether it has none of them. */
declare function isFieldEmpty(caseFieldName: string): boolean;
/** Whether it needs an end. */
declare function mandatoryEnd(caseFieldName: string): boolean;
/** Whether it needs a value. */
declare function mandatoryValue(caseFieldName: string): boolean;
/** Whether it is offered. */
declare function fieldAvailable(caseFieldName: string): boolean;
/** Offers or withdraws it. */
declare function fieldAvailable(caseFieldName: string, available: boolean): void;
/** Its type. */
declare function getValueType(caseFieldName: string): ValueType;
/** Whether it is entered. */
declare function hasStart(caseFieldName: string): boolean;
/** The entered start. */
declare function getStart(caseFieldName: string): DateTime | null;
/** Replaces it. */
declare function setStart(caseFieldName: string, start: DateTime | null): void;
/** Sets it, unless it is entered. */
declare function initStart(caseFieldName: string, start: DateTime | null): void;
/** The same, unless it is entered. */
declare function initStart(sourceFieldName: string, targetFieldName: string): void;
/** Sets it on every field in use. */
declare function updateStart(start: DateTime | null): void;
/** Whether it is entered. */
declare function hasEnd(caseFieldName: string): boolean;
/** The entered end. */
declare function getEnd(caseFieldName: string): DateTime | null;
/** Replaces it. */
declare function setEnd(caseFieldName: string, end: DateTime | null): void;
/** Sets it, unless it is entered. */
declare function initEnd(caseFieldName: string, end: DateTime | null): void;
/** The same, unless it is entered. */
declare function initEnd(sourceFieldName: string, targetFieldName: string): void;
/** Sets it on every field in use. */
declare function updateEnd(end: DateTime | null): void;
/** Whether it is entered. */
declare function hasValue(caseFieldName: string): boolean;
/** The entered value, or the default. */
declare function getValue<Value = number>(caseFieldName: string, defaultValue?: unknown): Value;
/** Replaces it. */
declare function setValue(caseFieldName: string, value: unknown): void;
/** Sets it, unless it is entered. */
declare function initValue(caseFieldName: string, value: unknown): void;
/** The same, unless it is entered. */
declare function initValue(sourceFieldName: string, targetFieldName: string): void;
/** Sets the value and the given dates. */
declare function setField(caseFieldName: string, value: unknown, start?: DateTime | null, end?: DateTime | null): void;
/** Sets what is not entered. */
declare function initField(caseFieldName: string, value: unknown, start?: DateTime | null, end?: DateTime | null): void;
/** Whether it was new. */
declare function addCaseValueTag(caseFieldName: string, tag: string): boolean;
/** Whether it was there. */
declare function removeCaseValueTag(caseFieldName: string, tag: string): boolean;
/** For the time of the change. */
declare function setCaseFieldAttribute(caseFieldName: string, attributeName: string, value: unknown): void;
/** For the time of the change. */
declare function setCaseValueAttribute(caseFieldName: string, attributeName: string, value: unknown): void;
/** Whether it was there. */
declare function removeCaseFieldAttribute(caseFieldName: string, attributeName: string): boolean;
/** Whether it was there. */
declare function removeCaseValueAttribute(caseFieldName: string, attributeName: string): boolean;
/** The slot of each stored value; throws if two are equal. */
declare function getValueSlots(caseFieldName: string): Record<string, unknown>;
/** Clears input.hidden. */
declare function showCaseField(caseFieldName: string): void;
/** Sets input.hidden. */
declare function hideCaseField(caseFieldName: string): void;
/** Sets input.hidden to true. */
declare function hiddenField(field: string): void;
/** Sets input.hidden to false. */
declare function visibleField(field: string): void;
/** Sets input.showDescription to true. */
declare function showFieldDescription(field: string): void;
/** Sets input.startLabel. */
declare function setFieldStartLabel(field: string, label: string): void;
/** Sets input.startHelp. */
declare function setFieldStartHelp(field: string, help: string): void;
/** Sets input.startRequired to true. */
declare function setFieldStartRequired(field: string): void;
/** Sets input.startReadOny to true. */
declare function setFieldStartReadOnly(field: string): void;
/** Sets input.startPickerOpen to "day". */
declare function setFieldStartPickerOpenDay(field: string): void;
/** Sets input.startPickerOpen to "month". */
declare function setFieldStartPickerOpenMonth(field: string): void;
/** Sets input.startPickerOpen to "year". */
declare function setFieldStartPickerOpenYear(field: string): void;
/** Sets input.endLabel. */
declare function setFieldEndLabel(field: string, label: string): void;
/** Sets input.endHelp. */
declare function setFieldEndHelp(field: string, help: string): void;
/** Sets input.endRequired to true. */
declare function setFieldEndRequired(field: string): void;
/** Sets input.endReadOny to true. */
declare function setFieldEndReadOnly(field: string): void;
/** Sets input.endPickerOpen to "day". */
declare function setFieldEndPickerOpenDay(field: string): void;
/** Sets input.endPickerOpen to "month". */
declare function setFieldEndPickerOpenMonth(field: string): void;
/** Sets input.endPickerOpen to "year". */
declare function setFieldEndPickerOpenYear(field: string): void;
/** Sets input.valueLabel. */
declare function setFieldValueLabel(field: string, label: string): void;
/** Sets input.valueHelp. */
declare function setFieldValueHelp(field: string, help: string): void;
/** Sets input.valueRequired to true. */
declare function setFieldValueRequired(field: string): void;
/** Sets input.valueReadOnly to true. */
declare function setFieldValueReadOnly(field: string): void;
/** Sets input.valuePickerOpen to "day". */
declare function setFieldValuePickerOpenDay(field: string): void;
/** Sets input.valuePickerOpen to "month". */
declare function setFieldValuePickerOpenMonth(field: string): void;
/** Sets input.valuePickerOpen to "year". */
declare function setFieldValuePickerOpenYear(field: string): void;
/** Sets input.startFormat. */
declare function setFieldStartFormat(field: string, format: string): void;
/** Sets input.startPickerType to "DateTimePicker". */
declare function setFieldStartPickerTypeDateTime(field: string): void;
/** Sets input.endFormat. */
declare function setFieldEndFormat(field: string, format: string): void;
/** Sets input.endPickerType to "DateTimePicker". */
declare function setFieldEndPickerTypeDateTime(field: string): void;
/** Sets input.valueAdornment. */
declare function setFieldValueAdornment(field: string, adornment: string): void;
/** Sets input.valueMask. */
declare function setFieldValueMask(field: string, mask: string): void;
/** Sets input.culture. */
declare function setFieldCulture(field: string, culture: string): void;
/** Sets input.minValue. */
declare function setFieldMinValue(field: string, min: unknown): void;
/** Sets input.maxValue. */
declare function setFieldMaxValue(field: string, max: unknown): void;
/** Sets input.stepSize. */
declare function setFieldStepSize(field: string, size: unknown): void;
/** Sets input.format. */
declare function setFieldFormat(field: string, format: string): void;
/** Sets input.lineCount. */
declare function setFieldLineCount(field: string, count: number): void;
/** Sets input.maxLength. */
declare function setFieldMaxLength(field: string, length: number): void;
/** Sets input.check to true. */
declare function setFieldCheck(field: string): void;
/** Sets input.attachment to "none". */
declare function setFieldAttachmentNone(field: string): void;
/** Sets input.attachment to "optional". */
declare function setFieldAttachmentOptional(field: string): void;
/** Sets input.attachment to "mandatory". */
declare function setFieldAttachmentMandatory(field: string): void;
/** Sets input.attachmentExtensions. */
declare function setFieldAttachmentExtensions(field: string, extensions: string): void;
/** Sets input.validity to true. */
declare function buildValid(): void;
/** Sets input.validity to false. */
declare function buildInvalid(): void;
/** Sets the report's attribute input.validity. */
declare function buildValidity(valid: boolean): void;
/** Whether an issue was added. */
declare function hasIssues(): boolean;
/** Refuses the change with a reason. */
declare function addCaseIssue(message: string): void;
/** Refuses the change with a reason. */
declare function addCaseIssue(message: string, number?: number): void;
/** The same, for one field. */
declare function addCaseFieldIssue(caseFieldName: string, message: string): void;
/** The same, for one field. */
declare function addCaseFieldIssue(caseFieldName: string, message: string, number?: number): void;
/** Refuses the change with the message of an ActionIssue. */
declare function addCaseAttributeIssue(attributeName: string, ...parameters: unknown[]): void;
/** The same, for one field. */
declare function addFieldAttributeIssue(caseFieldName: string, attributeName: string, ...parameters: unknown[]): void;
/** The same, for one field. */
declare function addAttributeIssue(caseFieldName: string, attributeName: string, ...parameters: unknown[]): void;
/** The source case. */
declare const sourceCaseName: string;
/** Its slot. */
declare const sourceCaseSlot: string;
/** Null unless it cancels a change. */
declare const sourceCaseCancellationDate: DateTime | null;
/** Whether it cancels a change. */
declare const sourceCaseCancellation: boolean;
/** One of its attributes, or null. */
declare function getSourceCaseAttribute<Value = number>(attributeName: string): Value;
/** Its fields. */
declare function getSourceFieldNames(): string[];
/** Whether it has any. */
declare function hasSourceFields(): boolean;
/** Whether it has this one. */
declare function hasSourceField(caseFieldName: string): boolean;
/** Whether a field has a start, a value and any mandatory end. */
declare function isSourceFieldComplete(caseFieldName: string): boolean;
/** Whether it has none of them. */
declare function isSourceFieldEmpty(caseFieldName: string): boolean;
/** Whether its start is entered. */
declare function hasSourceStart(caseFieldName: string): boolean;
/** Whether its end is entered. */
declare function hasSourceEnd(caseFieldName: string): boolean;
/** Whether its value is entered. */
declare function hasSourceValue(caseFieldName: string): boolean;
/** Its entered start. */
declare function getSourceStart(caseFieldName: string): DateTime | null;
/** Its entered end. */
declare function getSourceEnd(caseFieldName: string): DateTime | null;
/** Its start and end. */
declare function getSourcePeriod(caseFieldName: string): DatePeriod;
/** Its type. */
declare function getSourceValueType(caseFieldName: string): ValueType;
/** Its entered value, or the default. */
declare function getSourceValue<Value = number>(caseFieldName: string, defaultValue?: unknown): Value;
/** Whether its text has this among its comma-separated parts. */
declare function sourceValueContainsCsvToken(caseFieldName: string, token: string): boolean;
/** Whether its number lies between the bounds, both included. No value counts as 0. */
declare function sourceValueIsWithin(caseFieldName: string, min: number, max: number): boolean;
/** One of its field attributes, or null. */
declare function getSourceCaseFieldAttribute<Value = number>(caseFieldName: string, attributeName: string): Value;
/** One of its value attributes, or null. */
declare function getSourceCaseValueAttribute<Value = number>(caseFieldName: string, attributeName: string): Value;
/** The target case. */
declare const targetCaseName: string;
/** Its slot. */
declare const targetCaseSlot: string;
/** Null unless it cancels a change. */
declare const targetCaseCancellationDate: DateTime | null;
/** Whether it cancels a change. */
declare const targetCaseCancellation: boolean;
/** One of its attributes, or null. */
declare function getTargetCaseAttribute<Value = number>(attributeName: string): Value;
/** Its fields. */
declare function getTargetFieldNames(): string[];
/** Whether it has any. */
declare function hasTargetFields(): boolean;
/** Whether it has this one. */
declare function hasTargetField(caseFieldName: string): boolean;
/** Whether a field has a start, a value and any mandatory end. */
declare function isTargetFieldComplete(caseFieldName: string): boolean;
/** Whether it has none of them. */
declare function isTargetFieldEmpty(caseFieldName: string): boolean;
/** Whether its start is entered. */
declare function hasTargetStart(caseFieldName: string): boolean;
/** Whether its end is entered. */
declare function hasTargetEnd(caseFieldName: string): boolean;
/** Whether its value is entered. */
declare function hasTargetValue(caseFieldName: string): boolean;
/** Its entered start. */
declare function getTargetStart(caseFieldName: string): DateTime | null;
/** Its entered end. */
declare function getTargetEnd(caseFieldName: string): DateTime | null;
/** Its start and end. */
declare function getTargetPeriod(caseFieldName: string): DatePeriod;
/** Its type. */
declare function getTargetValueType(caseFieldName: string): ValueType;
/** Its entered value, or the default. */
declare function getTargetValue<Value = number>(caseFieldName: string, defaultValue?: unknown): Value;
/** Whether its text has this among its comma-separated parts. */
declare function targetValueContainsCsvToken(caseFieldName: string, token: string): boolean;
/** Whether its number lies between the bounds, both included. No value counts as 0. */
declare function targetValueIsWithin(caseFieldName: string, min: number, max: number): boolean;
/** One of its field attributes, or null. */
declare function getTargetCaseFieldAttribute<Value = number>(caseFieldName: string, attributeName: string): Value;
/** One of its value attributes, or null. */
declare function getTargetCaseValueAttribute<Value = number>(caseFieldName: string, attributeName: string): Value;
/** Replaces it. */
declare function setTargetStart(caseFieldName: string, start: DateTime | null): void;
/** Sets it, unless it is entered. */
declare function initTargetStart(caseFieldName: string, start: DateTime | null): void;
/** Replaces it with a source field's. */
declare function copyStart(sourceFieldName: string, targetFieldName: string): void;
/** Replaces it. */
declare function setTargetEnd(caseFieldName: string, end: DateTime | null): void;
/** Sets it, unless it is entered. */
declare function initTargetEnd(caseFieldName: string, end: DateTime | null): void;
/** Replaces it with a source field's. */
declare function copyEnd(sourceFieldName: string, targetFieldName: string): void;
/** Replaces it. */
declare function setTargetValue(caseFieldName: string, value: unknown): void;
/** Sets it, unless it is entered. */
declare function initTargetValue(caseFieldName: string, value: unknown): void;
/** Replaces it with a source field's. */
declare function copyValue(sourceFieldName: string, targetFieldName: string): void;
/** Whether a target field is offered. */
declare function targetFieldAvailable(caseFieldName: string): boolean;
/** Offers or withdraws it. */
declare function targetFieldAvailable(caseFieldName: string, available: boolean): void;
/** Whether its text has the source's slot among its comma-separated parts. */
declare function targetValueHasSourceSlotCsvToken(caseFieldName: string): boolean;
/** A source field's value. */
declare function getSourceFieldValue<Value = number>(field: string): Value;
/** A target field's value. */
declare function getTargetFieldValue<Value = number>(field: string): Value;
/** Replaces it. */
declare function setTargetFieldValue(field: string, value: unknown): void;
/** A source field's start. */
declare function getSourceFieldStart<Value = number>(field: string): Value;
/** A target field's start. */
declare function getTargetFieldStart<Value = number>(field: string): Value;
/** Replaces it. */
declare function setTargetFieldStart(field: string, start: DateTime | null): void;
/** A source field's end. */
declare function getSourceFieldEnd<Value = number>(field: string): Value;
/** A target field's end. */
declare function getTargetFieldEnd<Value = number>(field: string): Value;
/** Replaces it. */
declare function setTargetFieldEnd(field: string, end: DateTime | null): void;
/** The report's name. */
declare const reportName: string;
/** An attribute of the report, or null. */
declare function getReportAttribute<Value = number>(attributeName: string): Value;
/** For this run. Null removes it. */
declare function setReportAttribute(attributeName: string, value: unknown): void;
/** Writes to the tenant's report log. */
declare function addReportLog(message: string, key?: string, reportDate?: DateTime | null): void;
/** Whether it is declared or given. Letter case counts. */
declare function hasParameter(parameterName: string): boolean;
/** The request's text, else the declared value, else null. */
declare function getParameter(parameterName: string): string;
/** An attribute of a declared parameter, or null. */
declare function getParameterAttribute<Value = number>(parameterName: string, attributeName: string): Value;
/** For this run. Null removes it. */
declare function setParameterAttribute(parameterName: string, attributeName: string, value: unknown): void;
/** Whether a declared parameter is hidden. */
declare function parameterHidden(parameterName: string): boolean;
/** The id that the parameter UserId holds or names, or null. */
declare function resolveParameterUserId(): number | null;
/** The id that the parameter EmployeeId holds or names, or null. */
declare function resolveParameterEmployeeId(): number | null;
/** The id that the parameter RegulationId holds or names, or null. */
declare function resolveParameterRegulationId(): number | null;
/** The id that the parameter PayrollId holds or names, or null. */
declare function resolveParameterPayrollId(): number | null;
/** The id that the parameter PayrunId holds or names, or null. */
declare function resolveParameterPayrunId(): number | null;
/** Runs a named query, and gives a plain object for each row. */
declare function queryRows<Value = number>(methodName: string, parameters?: Record<string, unknown>): Value;
/** Sets a parameter, declared or not. Null removes its value. */
declare function setParameter(parameterName: string, value: unknown): void;
/** Shows declared parameters. */
declare function showParameter(...parameterNames: string[]): void;
/** Hides declared parameters. */
declare function hideParameter(...parameterNames: string[]): void;
/** Shows or hides one. */
declare function setParameterHidden(parameterName: string, hidden: boolean): void;
/** Sets its attribute input.valueReadOnly. */
declare function setParameterReadOnly(parameterName: string, readOnly: boolean): void;
/** Whether the report has a query for this table. */
declare function hasQuery(queryName: string): boolean;
/** The name of the query that fills this table. */
declare function getQuery(queryName: string): string;
/** Lets a named query fill this table. */
declare function setQuery(queryName: string, value: string): void;
/** Whether the result has the table. */
declare function containsTable(tableName: string): boolean;
/** A copy of a table, as a plain object for each row. */
declare function tableRows<Value = number>(tableName: string): Value;
/** Adds or replaces a table. The properties of the rows are its columns. */
declare function setTable(tableName: string, rows: unknown): void;
/** Removes a table with its relations. */
declare function removeTable(tableName: string): void;
/** Relates two tables. */
declare function addRelation(relationName: string, parentTableName: string, parentColumnName: string, childTableName: string, childColumnName: string): void;
