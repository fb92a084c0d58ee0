import { Injectable } from '@nestjs/common';
import {
  ApiError,
  type CaseChange,
  type CaseChangeSetup,
  type CaseValue,
  type ListQuery,
  type ListReply,
} from '@wagewright/contracts';
import { Database, sql } from '@wagewright/database';
import { employeeStore } from '@wagewright/organisation';
import { now } from '@wagewright/platform';
import { payrollStore } from '@wagewright/regulations';
import { list } from '@wagewright/resources';
import { Sandbox } from '@wagewright/sandbox';
import { CaseChangeError, CaseEntry } from './case-entry';
import { nextCaseRevision } from './case-revision';
import { caseChangeTable, caseValueTable } from './tables';

type PayrollIds = Readonly<Record<'tenantId' | 'payrollId', number>>;
type EmployeeIds = Readonly<Record<'tenantId' | 'employeeId', number>>;

@Injectable()
export class CaseChangesService {
  constructor(
    private readonly database: Database,
    private readonly sandbox: Sandbox,
  ) {}

  async add(ids: PayrollIds, setup: CaseChangeSetup): Promise<CaseChange | undefined> {
    let stored: CaseChange | undefined;
    await this.enter(ids, [setup], ([change]) => (stored = change));
    return stored;
  }

  async addMany(ids: PayrollIds, setups: readonly CaseChangeSetup[]): Promise<number> {
    if (setups.length === 0) throw new ApiError(400, 'The list of case changes is empty');
    let count = 0;
    try {
      const cancellation = setups.findIndex(({ cancellationId }) => cancellationId !== null);
      if (cancellation >= 0) throw new CaseChangeError(400, 'A cancellation must be sent alone', cancellation);
      await this.enter(ids, setups, (changes) => (count += changes.filter(({ id }) => id !== 0).length));
    } catch (error) {
      throw error instanceof CaseChangeError
        ? new ApiError(error.status, `Case change at index ${error.index}: ${error.message}`)
        : error;
    }
    return count;
  }

  async listValues(ids: EmployeeIds, query: ListQuery): Promise<ListReply<CaseValue>> {
    await employeeStore.get(this.database, ids, ids.employeeId);
    const source = sql`SELECT * FROM ${caseValueTable.name} WHERE "tenantId" = ${ids.tenantId} AND "employeeId" = ${ids.employeeId}`;
    return list(this.database, { source, columns: caseValueTable.columns, complete: (values) => values }, query);
  }

  async listChanges(ids: EmployeeIds, query: ListQuery): Promise<ListReply<CaseChange>> {
    await employeeStore.get(this.database, ids, ids.employeeId);
    const source = sql`SELECT * FROM ${caseChangeTable.name} WHERE "employeeId" = ${ids.employeeId}`;
    const complete = async (heads: Omit<CaseChange, 'values' | 'ignoredValues'>[]): Promise<CaseChange[]> => {
      const values = await caseValueTable.readBy(
        this.database,
        'caseChangeId',
        heads.map(({ id }) => id),
      );
      return heads.map((head) => ({ ...head, values: values.get(head.id) ?? [], ignoredValues: [] }));
    };
    return list(this.database, { source, columns: caseChangeTable.columns, complete }, query);
  }

  remove({ tenantId, employeeId }: EmployeeIds, id: number): Promise<void> {
    return this.database.transaction(async (transaction) => {
      const { prisma } = transaction;
      const deletedRevision = await nextCaseRevision(transaction, tenantId);
      const change = await prisma.caseChange.findFirst({ where: { id, tenantId, employeeId } });
      if (!change) throw new ApiError(400, `There is no case change with the id ${id}`);
      if (change.cancellationId !== null && change.cancellationId > id) {
        throw new ApiError(400, `Delete its cancellation, case change ${change.cancellationId}, first`);
      }
      await prisma.caseChange.delete({ where: { id } });
      await prisma.caseChange.updateMany({
        where: { employeeId, cancellationId: id },
        data: { cancellationId: null, cancellationDate: null },
      });
      const caseName = change.validationCaseName ?? '';
      await prisma.deletedCaseChange.create({
        data: { id, tenantId, employeeId, caseName, storedRevision: change.revision, deletedRevision },
      });
    });
  }

  private enter(
    ids: PayrollIds,
    setups: readonly CaseChangeSetup[],
    onStored: (changes: readonly CaseChange[]) => void,
  ): Promise<void> {
    return this.database.transaction(async (transaction) => {
      const payroll = await payrollStore.get(transaction, ids, ids.payrollId);
      const entry = await CaseEntry.open(this.sandbox, transaction, ids.tenantId, payroll, now());
      await entry.add(setups, onStored);
    });
  }
}
