import type { OpenCorrectionCause } from '@wagewright/values';
import type { CaseChangeInput, CaseChangeOutcome, CaseOwnerFacts } from './case-changes';
import type {
  AvailableCasesInput,
  BuildCaseInput,
  BuiltCase,
  CaseAnswer,
  CaseValuesInput,
  FoundCaseValue,
} from './case-forms';
import type { Effects } from './effects';
import type { Explanation, ExplanationTarget } from './explanation';
import type { CaseValueColumns, CaseValueRow, EmployeeFacts, JobFacts, JobState, Surroundings, User } from './facts';
import type { LookupRow } from './plan';
import type { ReportAnswer, ReportInput, ReportOutcome, ReportQuestion } from './reports';
import type { PackedResults, ResultHistory, ResultLayout, ResultsRequest } from './results';
import type { DecimalText, TickPeriod, Ticks } from './wire';

/** What the engine can be asked to do. Each task enters the sandbox in one piece, and its answer leaves in one. */
export interface EngineTasks {
  /** Runs the payrun's employee available function. */
  selectEmployees: { input: BatchInput; output: SelectionOutcome };
  /** Checks the regulations and runs the payrun's start function. */
  startPayrun: { input: JobInput; output: JobOutcome };
  calculateBatch: { input: BatchInput; output: BatchOutcome };
  endPayrun: { input: EndInput; output: JobOutcome };
  /** Calculates a batch of one employee again, and traces it. */
  explain: { input: BatchInput & { readonly target: ExplanationTarget }; output: ExplainOutcome };
  /** Checks case changes in order, up to the first that is refused. Each sees the accepted ones before it. */
  applyCaseChanges: { input: CaseChangesInput; output: CaseChangesOutcome };
  listAvailableCases: { input: AvailableCasesInput; output: CaseAnswer<readonly string[]> };
  buildCase: { input: BuildCaseInput; output: CaseAnswer<BuiltCase> };
  readCaseValues: { input: CaseValuesInput; output: CaseAnswer<readonly FoundCaseValue[]> };
  runReportFunction: { input: ReportInput; output: ReportOutcome };
}

export type TaskName = keyof EngineTasks;
export type TaskInput<Name extends TaskName> = EngineTasks[Name]['input'];
export type TaskOutput<Name extends TaskName> = EngineTasks[Name]['output'];

export interface WebhookCall {
  readonly userIdentifier: string;
  readonly employeeId: number | null;
  readonly operation: string;
  /** As JSON. */
  readonly message: string | null;
}

export interface WebhookReply {
  readonly body: string | null;
  /** Why there is no body. */
  readonly failure: string | null;
}

/** What the engine fetches on the first miss. To the engine these calls are synchronous. */
export interface EngineHost {
  loadLookupRows(rowsHash: string): readonly LookupRow[];
  loadResults(request: ResultsRequest): ResultHistory;
  invokeWebhook(call: WebhookCall): WebhookReply;
  queryForReport?(question: ReportQuestion): ReportAnswer;
}

/**
 * The engine notes in a shared `Int32Array` where it is, so that the sandbox can time each rule call and name the
 * culprit after it has stopped the isolate.
 */
export const positionSlots = {
  /** Grows with each rule call. */
  callCount: 0,
  /** The index of the task's employee or case change, or -1. */
  subject: 1,
  /** The id of the running rule, or -1. */
  rule: 2,
} as const;
export const POSITION_LENGTH = 3;

export interface JobInput {
  readonly job: JobFacts;
  readonly state: JobState;
  /** Of the tenant and of the task's employees. */
  readonly caseValues: CaseValueColumns;
}

export interface BatchInput extends JobInput {
  readonly employees: readonly EmployeeFacts[];
}

export interface EndInput extends JobInput {
  /** In employee order. `state` already has their writes to job-wide values merged in. */
  readonly employeeRuntimeValues: readonly (readonly [identifier: string, values: JobState['runtimeValues']])[];
}

export interface CaseChangesInput {
  readonly surroundings: Surroundings;
  /** Chooses the versions of the layers. By default the clock does. */
  readonly regulationDate?: Ticks;
  readonly users: readonly User[];
  /** Here the values of all forecasts and divisions are included. */
  readonly tenantCaseValues: readonly CaseValueRow[];
  readonly employees: readonly CaseOwnerFacts[];
  readonly changes: readonly CaseChangeInput[];
}

export interface SelectionOutcome extends Effects {
  /** In the order of the batch's employees. */
  readonly employees: readonly { readonly isAvailable: boolean; readonly error: string | null }[];
}

export interface JobOutcome extends Effects {
  /** Why the job must abort. */
  readonly error: string | null;
  readonly state: JobState;
}

/** An employee's writes to job-wide values. A null value removes the key. */
export interface JobStateWrites {
  readonly attributes: readonly (readonly [name: string, json: string | null])[];
  readonly runtimeValues: readonly (readonly [key: string, value: string | null])[];
}

export interface RetroOutcome {
  readonly period: TickPeriod;
  /** Null if nothing changed. */
  readonly results: PackedResults | null;
}

/** A difference in an earlier period that the job has found and does not pay. */
export interface OpenCorrection {
  readonly period: TickPeriod;
  readonly wageTypeNumber: DecimalText;
  readonly wageTypeName: string;
  /** What today's facts give, less what was paid. */
  readonly amount: DecimalText;
  readonly cause: OpenCorrectionCause;
}

export interface EmployeeOutcome extends Effects {
  /** `skipped` is by the employee start function. */
  readonly status: 'calculated' | 'skipped' | 'failed';
  /** Names the rule and its line, but not the employee. */
  readonly error: string | null;
  /** Null if there is nothing to store. */
  readonly results: PackedResults | null;
  /** Oldest first. */
  readonly retro: readonly RetroOutcome[];
  readonly openCorrections: readonly OpenCorrection[];
  /** What rules have reported as missing. With any, the employee has failed. */
  readonly missingFacts: readonly string[];
  /** Null without any. */
  readonly stateWrites: JobStateWrites | null;
  /** Only filled if the payrun has an end function, which can read them. */
  readonly runtimeValues: JobState['runtimeValues'];
}

export interface BatchOutcome {
  readonly layouts: readonly ResultLayout[];
  /** In the order of the batch's employees. */
  readonly employees: readonly EmployeeOutcome[];
}

export interface ExplainOutcome {
  readonly explanation: Explanation | null;
  /** Why there is none. */
  readonly error: string | null;
}

export interface CaseChangesOutcome {
  /** In the order of the changes. It ends with the first one that is refused. */
  readonly changes: readonly CaseChangeOutcome[];
}
