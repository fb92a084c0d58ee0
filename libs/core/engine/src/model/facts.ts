import type {
  CalendarSettings,
  JobResult,
  LogLevel,
  PayDayRules,
  RetroPayMode,
  UserType,
  ValueOperation,
} from '@wagewright/values';
import type { Columns, JsonText, TickPeriod, Ticks } from './wire';

// `Surroundings`, `JobFacts`, `JobState` and `Employee` are stored with their jobs: add to them, never change them.

export interface Locality {
  readonly culture: string | null;
  /** A name in `Surroundings.calendars`. */
  readonly calendar: string | null;
}

export interface User {
  readonly id: number;
  readonly identifier: string;
  readonly culture: string | null;
  readonly userType: UserType;
  readonly attributes: JsonText | null;
}

export interface Employee extends Locality {
  readonly id: number;
  readonly identifier: string;
  readonly attributes: JsonText | null;
}

/** Where and when rules run. */
export interface Surroundings {
  readonly tenant: Locality & {
    readonly id: number;
    readonly identifier: string;
    readonly attributes: JsonText | null;
  };
  readonly division: Locality & { readonly id: number; readonly name: string };
  readonly payroll: { readonly id: number; readonly name: string };
  readonly calendars: readonly { readonly name: string; readonly settings: CalendarSettings }[];
  /** What the regulations and the jobs so far say of pay days. A calendar's own rules come before the regulations'. */
  readonly payDays?: PayDayRules;
  readonly evaluationDate: Ticks;
  /** The fixed clock that rules read. */
  readonly now: Ticks;
}

export interface JobFacts extends Surroundings {
  readonly user: User;
  readonly payrun: { readonly id: number; readonly name: string; readonly retroBackCycles: number };
  readonly period: TickPeriod;
  readonly forecast: string | null;
  readonly retroPayMode: RetroPayMode;
  readonly jobResult: JobResult;
  readonly storeEmptyResults: boolean;
  readonly logLevel: LogLevel;
  readonly isPreview: boolean;
  /** 0 is no limit. */
  readonly maxRetroPeriods: number;
  /** How the engine calculates this job, so that it verifies for ever. A job without it has version 1. */
  readonly engineVersion?: number;
  /** Values that start in the period count even if they start after the evaluation date. */
  readonly wholePeriod?: boolean;
  /** Someone has asked to calculate all periods from this date again, also those that the payrun never ran. */
  readonly retroFrom?: Ticks | null;
  readonly offCycle?: OffCycleFacts;
}

/** An off-cycle job pays some wage types, and leaves the period's other earnings as they stand. */
export interface OffCycleFacts {
  /** By name or number. */
  readonly wageTypes: readonly string[];
  /** Values that start later are left to a later job. */
  readonly lastStart: Ticks;
}

/** New jobs get this version. Version 2 finds back-dated changes whatever the rules read, and reports open corrections. */
export const ENGINE_VERSION = 2;

export function isFirstVersion({ engineVersion = 1 }: JobFacts): boolean {
  return engineVersion === 1;
}

/** Values that start after this moment are left out of the job's period reads. A forecast sees them all. */
export function lastCountingStart({
  forecast,
  evaluationDate,
  period,
  wholePeriod,
  offCycle,
}: Pick<JobFacts, 'forecast' | 'evaluationDate' | 'period' | 'wholePeriod' | 'offCycle'>): Ticks | null {
  if (offCycle) return offCycle.lastStart;
  if (forecast !== null) return null;
  return wholePeriod && BigInt(period.end) > BigInt(evaluationDate) ? period.end : evaluationDate;
}

/** The job-wide values that rules can write. */
export interface JobState {
  readonly attributes: JsonText | null;
  readonly runtimeValues: readonly (readonly [key: string, value: string])[];
}

/**
 * A stored case value of the payroll's division or of none, and of the job's forecast or of none.
 * Values created after the evaluation date are included, so that the engine can warn about them.
 */
export interface CaseValueRow {
  readonly id: number;
  readonly fieldName: string;
  readonly slot: string | null;
  readonly divisionId: number | null;
  readonly forecast: string | null;
  readonly value: string | null;
  readonly start: Ticks | null;
  readonly end: Ticks | null;
  readonly created: Ticks;
  readonly cancellationDate: Ticks | null;
  /** For the value of a cancellation, the id of the value that it cancels. */
  readonly cancelsId: number | null;
  readonly operation: ValueOperation | null;
  /** Counts a tenant's case changes in the order of their commits, which `created` does not. */
  readonly revision: number;
  readonly tags: readonly string[] | null;
  readonly attributes: JsonText | null;
}

/** Those of global, national and company cases have no employee. */
export type CaseValueColumns = Columns<CaseValueRow & { readonly employeeId: number | null }>;

export interface EmployeeFacts {
  readonly employee: Employee;
  /**
   * What the employee's last job knew: that of the latest period before this one, among the full jobs of this payrun and
   * forecast that count. In version 1 it is the greatest of each value among all those jobs.
   */
  readonly previousRun: PreviousRun | null;
}

export interface PreviousRun {
  readonly evaluationDate: Ticks;
  readonly caseRevision: number;
  /** Without it, a value that those jobs left out for starting after their evaluation date is never made up for. */
  readonly periodStart?: Ticks;
  /** No earlier job has calculated the employee, so these are the facts of the first job of the payrun's latest period. */
  readonly isOfOthers?: boolean;
  /** The start of the payrun's latest period, if that was run without the employee. */
  readonly missedPeriodStart?: Ticks;
}
