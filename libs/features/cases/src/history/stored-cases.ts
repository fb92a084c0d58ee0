import {
  ApiError,
  type CaseChange,
  type CaseDocument,
  type CaseValue,
  type ChangeNarrowing,
  type ChangeValue,
  changeValueSchema,
  type ListQuery,
  type ValueNarrowing,
} from '@wagewright/contracts';
import { allOf, Database, type Session, Sql, sql } from '@wagewright/database';
import { userStore } from '@wagewright/organisation';
import { type Caller, ownEmployeeIdOf } from '@wagewright/platform';
import { Columns, list, type Listed, listRows } from '@wagewright/resources';
import type { CaseType } from '@wagewright/values';
import { nextCaseRevision } from '../case-revision';
import { caseChangeTable, caseDocumentTable, caseValueTable } from '../tables';

type ChangeHead = Omit<CaseChange, 'values' | 'ignoredValues' | 'warnings'>;

const changeValueColumns = new Columns<ChangeValue>(changeValueSchema);
/** A document may be 32 MB. */
const DOCUMENTS_PER_PAGE = 4;

function inDivision(divisionId: number | null, includesGlobal: boolean): Sql {
  if (divisionId === null) return includesGlobal ? sql`true` : sql`"divisionId" IS NOT NULL`;
  return includesGlobal ? sql`coalesce("divisionId" = ${divisionId}, true)` : sql`"divisionId" = ${divisionId}`;
}

function inScope({ divisionId, divisionScope }: ValueNarrowing): Sql {
  if (divisionScope === 'All') return sql`true`;
  return divisionScope === 'Global' ? sql`"divisionId" IS NULL` : inDivision(divisionId, divisionScope !== 'Local');
}

function localized(value: ChangeValue, culture: string | null): ChangeValue {
  const nameIn = (localizations: Record<string, string> | null): string | undefined =>
    culture !== null && localizations && Object.hasOwn(localizations, culture) ? localizations[culture] : undefined;
  return {
    ...value,
    caseName: nameIn(value.caseNameLocalizations) ?? value.caseName,
    caseFieldName: nameIn(value.caseFieldNameLocalizations) ?? value.caseFieldName,
    caseSlot: nameIn(value.caseSlotLocalizations) ?? value.caseSlot,
  };
}

async function withValues(heads: readonly ChangeHead[], session: Session): Promise<CaseChange[]> {
  const values = await caseValueTable.readBy(
    session,
    'caseChangeId',
    heads.map(({ id }) => id),
  );
  return heads.map((head) => ({ ...head, values: values.get(head.id) ?? [], ignoredValues: [], warnings: [] }));
}

export interface HistoryOwner {
  readonly tenantId: number;
  readonly caseType: CaseType;
  /** Null for the tenant's own cases, or for all its employees. */
  readonly employeeId: number | null;
}

/** The stored changes, values and documents of one owner and case type. */
export class StoredCases {
  /** A condition on a change. */
  private readonly isOwnChange: Sql;
  /** A condition on a value. */
  private readonly isOwnValue: Sql;

  constructor(
    private readonly database: Database,
    caller: Caller,
    private readonly owner: HistoryOwner,
  ) {
    const { tenantId, caseType, employeeId } = owner;
    const conditions = [sql`"tenantId" = ${tenantId}`];
    if (employeeId !== null) conditions.push(sql`"employeeId" = ${employeeId}`);
    else conditions.push(caseType === 'Employee' ? sql`"employeeId" IS NOT NULL` : sql`"employeeId" IS NULL`);
    // What is only planned for an employee is not theirs to see.
    if (ownEmployeeIdOf(caller) !== null) conditions.push(sql`forecast IS NULL`);
    this.isOwnChange = allOf([...conditions, sql`"caseType" = ${caseType}`]);
    const ofOwnChange = sql`"caseChangeId" IN (SELECT id FROM ${caseChangeTable.name} WHERE ${this.isOwnChange})`;
    this.isOwnValue = allOf(caseType === 'Employee' ? conditions : [...conditions, ofOwnChange]);
  }

  listValues(query: ListQuery & ValueNarrowing): Promise<Listed<CaseValue>> {
    const conditions = [this.isOwnValue, inScope(query)];
    if (query.caseName !== null) conditions.push(sql`lower("caseName") = lower(${query.caseName})`);
    if (query.caseFieldName !== null) conditions.push(sql`lower("caseFieldName") = lower(${query.caseFieldName})`);
    return listRows(
      this.database,
      sql`SELECT * FROM ${caseValueTable.name} WHERE ${allOf(conditions)}`,
      caseValueTable.columns,
      query,
    );
  }

  async getValue(id: number, statusIfUnknown = 400): Promise<CaseValue> {
    const [value] = await caseValueTable.read(this.database, sql`id = ${id} AND ${this.isOwnValue}`);
    if (!value) throw new ApiError(statusIfUnknown, `There is no case value with the id ${id}`);
    return value;
  }

  async listSlots(caseFieldName: string): Promise<string[]> {
    const rows = await this.database.rows<{ slot: string }>(sql`
      SELECT DISTINCT "caseSlot" AS slot FROM ${caseValueTable.name}
      WHERE ${this.isOwnValue} AND lower("caseFieldName") = lower(${caseFieldName}) AND "caseSlot" IS NOT NULL ORDER BY slot`);
    return rows.map(({ slot }) => slot);
  }

  async listDocuments(caseValueId: number, query: ListQuery): Promise<Listed<CaseDocument>> {
    await this.getValue(caseValueId, 404);
    const { name, columns } = caseDocumentTable;
    const source = sql`SELECT * FROM ${name} WHERE "caseValueId" = ${caseValueId}`;
    return list(
      this.database,
      { source, columns, complete: (documents) => documents, pageSize: DOCUMENTS_PER_PAGE },
      query,
    );
  }

  async getDocument(caseValueId: number, id: number): Promise<CaseDocument> {
    await this.getValue(caseValueId, 404);
    const [document] = await caseDocumentTable.read(this.database, sql`id = ${id} AND "caseValueId" = ${caseValueId}`);
    if (!document) throw new ApiError(400, `There is no document with the id ${id}`);
    return document;
  }

  listChanges(query: ListQuery & ChangeNarrowing): Promise<Listed<CaseChange>> {
    const source = sql`SELECT * FROM ${caseChangeTable.name} WHERE ${this.isOwnChange} AND ${inDivision(query.divisionId, !query.excludeGlobal)}`;
    return list(
      this.database,
      { source, columns: caseChangeTable.columns, complete: withValues, pageSize: 500 },
      query,
    );
  }

  /** `fieldNames` narrows it to these fields. */
  listChangeValues(
    query: ListQuery & ChangeNarrowing,
    fieldNames: readonly string[] | null = null,
  ): Promise<Listed<ChangeValue>> {
    const conditions = [this.isOwnValue, inDivision(query.divisionId, !query.excludeGlobal)];
    if (fieldNames) conditions.push(sql`"caseFieldName" = ANY(${fieldNames})`);
    const source = sql`
      SELECT entry.*, change.created AS "caseChangeCreated", change."userId", author.identifier AS "userIdentifier",
        change.reason, change."validationCaseName", change."cancellationType", change."cancellationId",
        (SELECT count(*) FROM ${caseDocumentTable.name} WHERE "caseValueId" = entry.id) AS documents
      FROM (SELECT * FROM ${caseValueTable.name} WHERE ${allOf(conditions)}) AS entry
        JOIN ${caseChangeTable.name} AS change ON change.id = entry."caseChangeId"
        JOIN ${userStore.table.name} AS author ON author.id = change."userId"`;
    const complete = (values: ChangeValue[]): ChangeValue[] => values.map((value) => localized(value, query.culture));
    return list(this.database, { source, columns: changeValueColumns, complete }, query);
  }

  async getChange(id: number, session: Session = this.database): Promise<CaseChange> {
    const [change] = await withValues(
      await caseChangeTable.read(session, sql`id = ${id} AND ${this.isOwnChange}`),
      session,
    );
    if (!change) throw new ApiError(400, `There is no case change with the id ${id}`);
    return change;
  }

  removeChange(id: number): Promise<void> {
    const { tenantId } = this.owner;
    return this.database.transaction(async (transaction) => {
      const { prisma } = transaction;
      const deletedRevision = await nextCaseRevision(transaction, tenantId);
      const { employeeId, cancellationId, validationCaseName } = await this.getChange(id, transaction);
      if (cancellationId !== null && cancellationId > id)
        throw new ApiError(400, `Delete its cancellation, case change ${cancellationId}, first`);
      const { revision: storedRevision } = await prisma.caseChange.delete({ where: { id } });
      if (cancellationId !== null) {
        await prisma.caseChange.updateMany({
          where: { id: cancellationId },
          data: { cancellationId: null, cancellationDate: null },
        });
      }
      const caseName = validationCaseName ?? '';
      await prisma.deletedCaseChange.create({
        data: { id, tenantId, employeeId, caseName, storedRevision, deletedRevision },
      });
    });
  }
}
