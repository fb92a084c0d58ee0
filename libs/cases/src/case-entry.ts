import { ApiError, type CaseChange, type CaseChangeSetup, type Payroll } from '@wagewright/contracts';
import { sql, type Transaction } from '@wagewright/database';
import type { CaseChangeInput, CaseChangeOutcome, Employee, Surroundings, User } from '@wagewright/engine';
import {
  divisionStore,
  employeeFactsJson,
  employeeStore,
  recordEffects,
  userFactsOf,
  userStore,
} from '@wagewright/organisation';
import {
  buildPlan,
  type BuiltPlan,
  describeStoppedRule,
  loadSurroundings,
  RULE_FAULT_STATUS,
} from '@wagewright/regulations';
import { type Sandbox, SandboxError } from '@wagewright/sandbox';
import type { Instant } from '@wagewright/values';
import { markCancelled, readCancelledChange } from './cancellation';
import { nextCaseRevision } from './case-revision';
import { readCaseValueRows } from './case-value-rows';
import { changeInputOf, valuesOf } from './change-input';
import { type CheckedChange, storeChanges, type StoreContext } from './store-changes';

/** How many changes enter the sandbox at once. */
const PAGE_SIZE = 2000;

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

/** Checks and stores the case changes of one payroll, inside one transaction. */
export class CaseEntry {
  private constructor(
    private readonly sandbox: Sandbox,
    private readonly context: StoreContext,
    private readonly plan: BuiltPlan,
    private readonly surroundings: Surroundings,
    private readonly divisionIds: ReadonlySet<number>,
  ) {}

  static async open(
    sandbox: Sandbox,
    transaction: Transaction,
    tenantId: number,
    payroll: Payroll,
    now: Instant,
  ): Promise<CaseEntry> {
    const revision = await nextCaseRevision(transaction, tenantId);
    const plan = await buildPlan(transaction, { tenantId, payroll, evaluationDate: now, payrun: null });
    const surroundings = await loadSurroundings(transaction, tenantId, payroll, now, now);
    const divisions = await divisionStore.all(transaction, { tenantId });
    return new CaseEntry(
      sandbox,
      { transaction, tenantId, revision, now },
      plan,
      surroundings,
      new Set(divisions.map(({ id }) => id)),
    );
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
    const users = (
      await userStore.all(transaction, { tenantId }, sql`id = ANY(${setups.map(({ userId }) => userId)})`)
    ).map(userFactsOf);
    const employees = await this.readEmployees(setups);
    const inputs: CaseChangeInput[] = [];
    for (const [index, setup] of setups.entries()) {
      const unknown = this.findUnknownReference(setup, users, employees);
      if (unknown) throw new CaseChangeError(400, `There is no ${unknown}`, index);
      inputs.push(changeInputOf(setup, await readCancelledChange(transaction, tenantId, setup)));
    }

    const outcomes = await this.check(inputs, users, [...employees.values()]);
    const checked = setups.map((setup, index): CheckedChange => {
      const outcome = outcomes[index];
      if (outcome?.status === 'accepted') return { setup, outcome };
      const messages = outcome?.issues.map(({ message }) => message) ?? [];
      throw new CaseChangeError(outcome?.status === 'invalid' ? 400 : RULE_FAULT_STATUS, messages.join('\n'), index);
    });

    const changes = await storeChanges(this.context, checked);
    await markCancelled(transaction, changes);
    for (const user of users) {
      const effects = checked.filter(({ setup }) => setup.userId === user.id).map(({ outcome }) => outcome);
      await recordEffects(transaction, tenantId, user, effects);
    }
    return changes;
  }

  private async readEmployees(setups: readonly CaseChangeSetup[]): Promise<Map<number, Employee>> {
    const { transaction, tenantId } = this.context;
    const rows = await transaction.rows<{ employee: Employee }>(sql`
      SELECT ${employeeFactsJson} AS employee FROM ${employeeStore.table.name}
      WHERE "tenantId" = ${tenantId} AND id = ANY(${setups.map(({ employeeId }) => employeeId)})`);
    return new Map(rows.map(({ employee }) => [employee.id, employee]));
  }

  private findUnknownReference(
    setup: CaseChangeSetup,
    users: readonly User[],
    employees: ReadonlyMap<number, Employee>,
  ): string | null {
    if (!users.some(({ id }) => id === setup.userId)) return `user with the id ${setup.userId}`;
    if (setup.employeeId !== null && !employees.has(setup.employeeId))
      return `employee with the id ${setup.employeeId}`;
    const stray = [setup, ...valuesOf(setup.case)].find(
      ({ divisionId }) => divisionId !== null && !this.divisionIds.has(divisionId),
    );
    return stray ? `division with the id ${stray.divisionId}` : null;
  }

  private async check(
    changes: readonly CaseChangeInput[],
    users: readonly User[],
    employees: readonly Employee[],
  ): Promise<readonly CaseChangeOutcome[]> {
    const { transaction, tenantId } = this.context;
    const { plan, hash, content, loadLookupRows } = this.plan;
    const rows = await readCaseValueRows(
      transaction,
      tenantId,
      employees.map(({ id }) => id),
      null,
    );
    const input = {
      surroundings: this.surroundings,
      users,
      tenantCaseValues: rows.tenantCaseValues,
      employees: employees.map((employee) => ({ employee, caseValues: rows.ofEmployee(employee.id) })),
      changes,
    };
    const host = {
      loadLookupRows,
      loadResults: () => Promise.reject(new Error('The rules of cases cannot read results')),
    };
    try {
      return (
        await this.sandbox.run(
          { tenantId, hash, load: () => Promise.resolve(content) },
          'applyCaseChanges',
          input,
          host,
        )
      ).changes;
    } catch (error) {
      if (!(error instanceof SandboxError)) throw error;
      throw new CaseChangeError(RULE_FAULT_STATUS, describeStoppedRule(error, plan), error.subject ?? 0);
    }
  }
}
