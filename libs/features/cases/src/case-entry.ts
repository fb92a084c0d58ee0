import type { CaseChange, CaseChangeSetup, Payroll } from '@wagewright/contracts';
import type { Transaction } from '@wagewright/database';
import { recordEffects, userStore } from '@wagewright/organisation';
import { refusalStatus, toUserFacts, withWarningsLogged } from '@wagewright/payroll';
import { Settings } from '@wagewright/platform';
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
      throw new CaseChangeError(refusalStatus(outcome, setup), messages.join('\n'), index);
    });

    const changes = await storeChanges(this.context, checked);
    await markCancelled(transaction, changes);
    for (const [userId, own] of Map.groupBy(checked, ({ setup }) => setup.userId)) {
      const user = toUserFacts(await userStore.get(transaction, { tenantId }, userId));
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
