import type { CaseChange, CaseChangeSetup, Payroll } from '@wagewright/contracts';
import type { Transaction } from '@wagewright/database';
import type { AcceptedCaseChange, CaseChangeOutcome, Effects, LogEntry } from '@wagewright/engine';
import { recordEffects, userFactsOf, userStore } from '@wagewright/organisation';
import { Settings } from '@wagewright/platform';
import { RULE_FAULT_STATUS } from '@wagewright/regulations';
import { Sandbox } from '@wagewright/sandbox';
import { Instant } from '@wagewright/values';
import { announce } from '@wagewright/webhooks';
import { markCancelled } from './cancellation';
import { nextCaseRevision } from './case-revision';
import { CaseChangeError, CaseRules } from './case-rules';
import { checkChanges } from './change-check';
import { type CheckedChange, storeChanges, type StoreContext } from './store-changes';

/** How many changes enter the sandbox at once. */
const PAGE_SIZE = 2000;

export interface CaseServices {
  readonly sandbox: Sandbox;
  readonly settings: Settings;
}

function statusOf(outcome: CaseChangeOutcome | undefined, { cancellationId }: CaseChangeSetup): number {
  if (outcome?.status !== 'invalid') return RULE_FAULT_STATUS;
  return cancellationId !== null && outcome.issues[0]?.issueType === 'CaseUnknown' ? 404 : 400;
}

/** Checks and stores the case changes of one payroll, inside one transaction. */
export class CaseEntry {
  private constructor(
    private readonly context: StoreContext,
    private readonly rules: CaseRules,
  ) {}

  static async open(
    services: CaseServices,
    transaction: Transaction,
    tenantId: number,
    payroll: Payroll,
    now: Instant,
  ): Promise<CaseEntry> {
    const revision = await nextCaseRevision(transaction, tenantId);
    const rules = await CaseRules.open({
      ...services,
      session: transaction,
      tenantId,
      payroll,
      evaluationDate: now,
      now,
    });
    return new CaseEntry({ transaction, tenantId, revision, now }, rules);
  }

  /** Each change sees those before it. `onStored` gets the changes page by page, so that they need not all be kept. */
  async add(setups: readonly CaseChangeSetup[], onStored: (changes: readonly CaseChange[]) => void): Promise<void> {
    for (let first = 0; first < setups.length; first += PAGE_SIZE) {
      try {
        onStored(await this.addPage(setups.slice(first, first + PAGE_SIZE)));
      } catch (error) {
        throw error instanceof CaseChangeError
          ? new CaseChangeError(error.status, error.message, first + error.index)
          : error;
      }
    }
  }

  private async addPage(setups: readonly CaseChangeSetup[]): Promise<CaseChange[]> {
    const { transaction, tenantId } = this.context;
    const outcomes = await checkChanges(transaction, this.rules, setups);
    const checked = setups.map((setup, index): CheckedChange => {
      const outcome = outcomes[index];
      if (outcome?.status === 'accepted') return { setup, outcome };
      const messages = outcome?.issues.map(({ message }) => message) ?? [];
      throw new CaseChangeError(statusOf(outcome, setup), messages.join('\n'), index);
    });

    const changes = await storeChanges(this.context, checked);
    await markCancelled(transaction, changes);
    for (const [userId, own] of Map.groupBy(checked, ({ setup }) => setup.userId)) {
      const user = userFactsOf(await userStore.get(transaction, { tenantId }, userId));
      await recordEffects(
        transaction,
        tenantId,
        user,
        own.map(({ outcome }) => withWarningsLogged(outcome)),
      );
    }
    const events = changes.filter(({ id }) => id !== 0).map((change) => ({ userId: change.userId, content: change }));
    await announce(transaction, tenantId, 'CaseChangeAdded', events);
    return changes;
  }
}

/** A case change has no place for warnings, so they go to the tenant's log. */
function withWarningsLogged(outcome: AcceptedCaseChange): Effects {
  const logs = outcome.warnings.map(({ message }): LogEntry => ({
    level: 'Warning',
    message,
    error: null,
    comment: null,
    owner: outcome.caseName,
    ownerType: 'Case',
  }));
  return { ...outcome, logs: [...outcome.logs, ...logs] };
}
