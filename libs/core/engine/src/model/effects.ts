import type { LogLevel } from '@wagewright/values';
import type { Warning } from './warnings';
import type { JsonText, Ticks } from './wire';

export interface LogEntry {
  readonly level: LogLevel;
  readonly message: string;
  readonly error: string | null;
  readonly comment: string | null;
  readonly owner: string;
  readonly ownerType: string;
}

export interface TaskEntry {
  readonly name: string;
  readonly instruction: string;
  readonly scheduled: Ticks;
  readonly category: string | null;
  readonly attributes: JsonText | null;
}

/** What rules leave behind beside results. */
export interface Effects {
  readonly logs: readonly LogEntry[];
  readonly tasks: readonly TaskEntry[];
  readonly warnings: readonly Warning[];
}
