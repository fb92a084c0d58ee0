import type { TaskName } from '@wagewright/engine';

export type StopKind = 'timeout' | 'memory' | 'crash';

export interface ChildLimits {
  readonly ruleTimeoutMs: number;
  readonly memoryLimitMb: number;
  /** A rule call that takes longer is reported. 0 reports none. */
  readonly slowRuleMs: number;
}

/** What an isolate can ask for. Arguments and answers are JSON text, or a hash. */
export type HostCall = 'loadPlan' | 'loadLookupRows' | 'loadResults' | 'invokeWebhook' | 'queryForReport';

export type ToChild =
  | { readonly type: 'run'; readonly planKey: string; readonly name: TaskName; readonly input: string }
  /** Null says that the host has failed. The reason stays outside. */
  | { readonly type: 'answer'; readonly text: string | null };

export interface Position {
  readonly subject: number | null;
  readonly ruleId: number | null;
}

export interface SlowCall {
  readonly ruleId: number;
  readonly milliseconds: number;
}

export type FromChild =
  | { readonly type: 'ask'; readonly call: HostCall; readonly argument: string }
  | { readonly type: 'done'; readonly output: string; readonly slowCalls: readonly SlowCall[] }
  | { readonly type: 'failed'; readonly message: string }
  | ({ readonly type: 'stopped'; readonly kind: StopKind } & Position);
