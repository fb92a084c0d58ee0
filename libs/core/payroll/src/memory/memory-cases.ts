import { ApiError, type CaseChangeSetup, type Payroll } from '@wagewright/contracts';
import { type AcceptedCaseChange, type CancelledChange, type Effects, toTicks } from '@wagewright/engine';
import type { Instant } from '@wagewright/values';
import type { InProcessEngine } from '../calculation/in-process-engine';
import { toChangeInput } from '../facts/change-input';
import { refusalStatus, withWarningsLogged } from '../facts/change-outcome';
import { type OwnedValueRow, toEmployeeFacts, toUserFacts } from '../facts/facts';
import type { MemoryDefinitions } from './memory-definitions';

interface StoredChange extends CancelledChange {
  readonly id: number;
  readonly employeeId: number | null;
  /** The change that this one cancels. */
  readonly cancelsId: number | null;
}

/** What the changes of one import are entered with. */
export interface EntryContext {
  readonly engine: InProcessEngine;
  readonly payroll: Payroll;
  readonly now: Instant;
  readonly revision: number;
}

/** One tenant's case changes and their values, held in memory. Both are only ever added to. */
export class MemoryCases {
  readonly values: OwnedValueRow[] = [];
  private readonly changes: StoredChange[] = [];

  constructor(
    private readonly definitions: MemoryDefinitions,
    private readonly tenantId: number,
  ) {}

  get revision(): number {
    return this.values.at(-1)?.revision ?? 0;
  }

  async openEntry(payroll: Payroll, now: Instant): Promise<EntryContext> {
    const engine = await this.definitions.openEngine(this.tenantId, payroll, null, now);
    return { engine, payroll, now, revision: this.revision + 1 };
  }

  findChangeCreatedAt(employeeId: number | null, created: Instant): number | null {
    const ticks = toTicks(created);
    return this.changes.find((change) => change.employeeId === employeeId && change.created === ticks)?.id ?? null;
  }

  /** Runs a change through its rules and keeps its values. It throws the issues of a change that is refused. */
  enter({ engine, payroll, now, revision }: EntryContext, setup: CaseChangeSetup): Effects {
    const { definitions, tenantId } = this;
    const { users, employees } = definitions.tables;
    const owners = setup.employeeId === null ? [] : [toEmployeeFacts(employees.get(tenantId, setup.employeeId))];
    const [outcome] = engine.run('applyCaseChanges', {
      surroundings: definitions.surroundings(tenantId, payroll, now, now),
      users: [toUserFacts(users.get(tenantId, setup.userId))],
      tenantCaseValues: this.ownedBy(null),
      employees: owners.map((employee) => ({ employee, caseValues: this.ownedBy(employee.id) })),
      changes: [toChangeInput(setup, this.changeToCancel(setup))],
    }).changes;
    if (outcome?.status !== 'accepted')
      throw new ApiError(refusalStatus(outcome, setup), outcome?.issues.map(({ message }) => message).join('\n') ?? '');
    if (outcome.values.length > 0) this.store(outcome, setup.cancellationId, revision);
    return withWarningsLogged(outcome);
  }

  /** Gives a function that removes all later changes. */
  checkpoint(): () => void {
    const [valueCount, changeCount] = [this.values.length, this.changes.length];
    return () => {
      this.values.length = valueCount;
      this.changes.length = changeCount;
    };
  }

  private ownedBy(employeeId: number | null): OwnedValueRow[] {
    return this.values.filter((row) => row.employeeId === employeeId);
  }

  private changeToCancel({ cancellationId, employeeId }: CaseChangeSetup): StoredChange | null {
    if (cancellationId === null) return null;
    const change = this.changes.find(({ id }) => id === cancellationId);
    if (change?.employeeId !== employeeId)
      throw new ApiError(404, `There is no case change with the id ${cancellationId} to cancel`);
    if (change.cancelsId !== null || this.changes.some(({ cancelsId }) => cancelsId === change.id))
      throw new ApiError(400, `Case change ${change.id} is cancelled already, or is a cancellation itself`);
    return change;
  }

  private store(outcome: AcceptedCaseChange, cancelsId: number | null, revision: number): void {
    const { employeeId, divisionId, forecast, caseName, created } = outcome;
    const rows = outcome.values.map((value, index) => ({
      ...value,
      ...{ id: this.values.length + index + 1, employeeId, forecast, revision },
    }));
    this.values.push(...rows);
    const valueIds = rows.map(({ id }) => id);
    const id = this.changes.length + 1;
    this.changes.push({ id, employeeId, divisionId, forecast, caseName, created, cancelsId, valueIds });
  }
}
