import type { Instant } from '@wagewright/values';
import type { DerivedPayrolls } from '../derivation/derived-payroll';
import type { LookupLibrary } from '../lookups/lookup-library';
import { type EngineHost, fromTicks, type Plan, positionSlots, type Surroundings } from '../model';
import { RequestedFigures } from '../results/batch-history';
import type { RuleRunner } from '../scopes';
import { Calendars } from './calendars';
import { failureMessage } from './failures';

/** What an engine keeps from task to task. */
export interface PlanResources {
  readonly plan: Plan;
  readonly runner: RuleRunner;
  readonly position: Int32Array;
  readonly payrolls: DerivedPayrolls;
  readonly lookups: LookupLibrary;
  readonly requestedFigures: RequestedFigures;
}

const NONE = -1;

/** One call of the engine. */
export class Task {
  readonly plan: Plan;
  readonly runner: RuleRunner;
  readonly payrolls: DerivedPayrolls;
  readonly lookups: LookupLibrary;
  readonly host: EngineHost;
  readonly calendars: Calendars;
  readonly evaluationDate: Instant;
  readonly now: Instant;
  private readonly position: Int32Array;
  private hostFailure: { readonly error: unknown } | null = null;

  /** `moment` lies in the period that the task is about. */
  constructor(
    resources: PlanResources,
    host: EngineHost,
    readonly surroundings: Surroundings,
    moment: Instant,
  ) {
    this.plan = resources.plan;
    this.runner = resources.runner;
    this.payrolls = resources.payrolls;
    this.lookups = resources.lookups;
    this.position = resources.position;
    this.host = {
      loadLookupRows: (rowsHash) => this.askHost(() => host.loadLookupRows(rowsHash)),
      loadResults: (request) => this.askHost(() => host.loadResults(request)),
      invokeWebhook: (call) => this.askHost(() => host.invokeWebhook(call)),
    };
    this.calendars = new Calendars(surroundings, moment);
    this.evaluationDate = fromTicks(surroundings.evaluationDate);
    this.now = fromTicks(surroundings.now);
    this.position[positionSlots.subject] = NONE;
    this.position[positionSlots.rule] = NONE;
  }

  /** Starts on an employee or a case change, with no script state left from the last. */
  beginSubject(index = NONE): void {
    this.position[positionSlots.subject] = index;
    this.runner.resetState();
  }

  enterRule(ruleId: number): void {
    this.position[positionSlots.callCount] = (this.position[positionSlots.callCount] ?? 0) + 1;
    this.position[positionSlots.rule] = ruleId;
  }

  leaveRule(): void {
    this.position[positionSlots.rule] = NONE;
    this.throwHostFailure();
  }

  /** What to tell the user about an error that ended a subject. Errors of the host and of ours are thrown on. */
  messageOf(error: unknown): string {
    this.throwHostFailure();
    return failureMessage(error);
  }

  private throwHostFailure(): void {
    if (this.hostFailure) throw this.hostFailure.error;
  }

  /** A rule may catch what the host throws, and would then calculate with data missing. */
  private askHost<Answer>(ask: () => Answer): Answer {
    this.throwHostFailure();
    try {
      return ask();
    } catch (error) {
      this.hostFailure = { error };
      throw error;
    }
  }
}
