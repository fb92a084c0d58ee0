import { ApiError, type Payroll } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import type { CaseAnswer, Surroundings, TaskInput, TaskName, TaskOutput } from '@wagewright/engine';
import { RULE_FAULT_STATUS } from '@wagewright/payroll';
import { Settings } from '@wagewright/platform';
import { buildPlan, type BuiltPlan, describeStoppedRule, loadSurroundings } from '@wagewright/regulations';
import { Sandbox, SandboxError, type SandboxHost } from '@wagewright/sandbox';
import { Instant } from '@wagewright/values';
import { callForRule } from '@wagewright/webhooks';

/** Runs the engine's tasks for the cases of one payroll. */
export class CaseRules {
  private constructor(
    private readonly setting: CaseRulesSetting,
    private readonly plan: BuiltPlan,
    readonly surroundings: Surroundings,
  ) {}

  static async open(setting: CaseRulesSetting): Promise<CaseRules> {
    const { session, tenantId, payroll, evaluationDate, now } = setting;
    const plan = await buildPlan(session, { tenantId, payroll, evaluationDate, payrun: null });
    return new CaseRules(setting, plan, await loadSurroundings(session, tenantId, payroll, evaluationDate, now));
  }

  /** Of every layer and version. */
  get fieldIds(): number[] {
    const cases = this.plan.plan.layers.flatMap(({ versions }) => versions.flatMap((regulation) => regulation.cases));
    return cases.flatMap(({ fields }) => fields.map(({ id }) => id));
  }

  /** Throws a `CaseChangeError` if the sandbox had to stop a rule. */
  async run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
    const { sandbox, settings, session, tenantId } = this.setting;
    const { plan, hash, content, loadLookupRows } = this.plan;
    const host: SandboxHost = {
      loadLookupRows,
      loadResults: () => Promise.reject(new Error('The rules of cases cannot read results')),
      invokeWebhook: (call) => callForRule(session, settings, tenantId, call),
    };
    try {
      return await sandbox.run({ tenantId, hash, load: () => Promise.resolve(content) }, name, input, host);
    } catch (error) {
      if (!(error instanceof SandboxError)) throw error;
      throw new CaseChangeError(RULE_FAULT_STATUS, describeStoppedRule(error, plan), error.subject ?? 0);
    }
  }
}

export interface CaseRulesSetting {
  readonly sandbox: Sandbox;
  readonly settings: Settings;
  readonly session: Session;
  readonly tenantId: number;
  readonly payroll: Payroll;
  readonly evaluationDate: Instant;
  readonly now: Instant;
}

/** A change that was refused, by its index among those that were added. */
export class CaseChangeError extends ApiError {
  constructor(
    status: number,
    message: string,
    readonly index: number,
  ) {
    super(status, message);
  }
}

export function answered<Value>(answer: CaseAnswer<Value>): Value {
  if (answer.status === 'answered') return answer.value;
  throw new ApiError(answer.status === 'invalid' ? 400 : RULE_FAULT_STATUS, answer.message);
}
