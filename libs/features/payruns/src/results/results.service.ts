import { Injectable } from '@nestjs/common';
import {
  ApiError,
  fields,
  type ListQuery,
  type PayrollResult,
  payrollResultSchema,
  type PayrollResultSet,
  type ResultValue,
  resultValueSchema,
} from '@wagewright/contracts';
import { allOf, Database, pagesOf, type Session, Sql, sql } from '@wagewright/database';
import { type ResultHead, unpackResultSet } from '@wagewright/payroll';
import type { Caller } from '@wagewright/platform';
import { Columns, filterNames, list, type Listed, listRows, type Row } from '@wagewright/resources';
import { resultValuesOf } from './result-values';
import { readStoredResults } from './stored-results';
import { visibleResults } from './visible-results';

export type ResultIds = Readonly<Record<'tenantId' | 'payrollResultId', number>>;

interface Asked<Ids, Query = object> {
  readonly caller: Caller;
  readonly ids: Ids;
  readonly query: Query;
}

type ListRequest<Narrowing = object> = Asked<{ readonly tenantId: number }, ListQuery & Narrowing>;

const SETS_PER_PAGE = 250;

const resultColumns = new Columns<PayrollResult>(payrollResultSchema);
const valueColumns = new Columns<ResultValue>(resultValueSchema);
const headColumns = new Columns<ResultHead>(
  payrollResultSchema.extend({ tenantId: fields.required(fields.id), forecast: fields.optional(fields.name) }),
);

/** The results of aborted and cancelled jobs are only listed when the filter asks for jobs by id. */
function listedResults({ caller, ids, query }: ListRequest): Sql {
  return visibleResults(caller, ids.tenantId, filterNames(query.filter, 'payrunJobId', 'parentJobId', 'jobId'));
}

async function unpack(heads: readonly ResultHead[], session: Session): Promise<PayrollResultSet[]> {
  const stored = await readStoredResults(session, sql`result.id = ANY(${heads.map(({ id }) => id)})`);
  const contents = new Map(stored.map(({ id, content }) => [id, content]));
  return heads.map((head) => unpackResultSet(head, contents.get(head.id) ?? null));
}

/** One job's result sets, by employee. The session must be a snapshot. */
export async function* readResultsOfJob(
  session: Session,
  caller: Caller,
  tenantId: number,
  jobId: number,
): AsyncGenerator<PayrollResultSet[]> {
  const heads = sql`SELECT * FROM (${visibleResults(caller, tenantId, true)}) AS results WHERE "payrunJobId" = ${jobId} ORDER BY "employeeId"`;
  for await (const rows of pagesOf<Row>(session, heads, SETS_PER_PAGE))
    yield await unpack(
      rows.map((row) => headColumns.fromRow(row)),
      session,
    );
}

@Injectable()
export class ResultsService {
  constructor(private readonly database: Database) {}

  list(request: ListRequest): Promise<Listed<PayrollResult>> {
    return listRows(this.database, listedResults(request), resultColumns, request.query);
  }

  listSets(request: ListRequest): Promise<Listed<PayrollResultSet>> {
    return list(
      this.database,
      { source: listedResults(request), columns: headColumns, complete: unpack, pageSize: SETS_PER_PAGE },
      request.query,
    );
  }

  listValues(
    request: ListRequest<{ employeeId: number | null; divisionId: number | null }>,
  ): Promise<Listed<ResultValue>> {
    const { employeeId, divisionId } = request.query;
    const conditions = [];
    if (employeeId !== null) conditions.push(sql`"employeeId" = ${employeeId}`);
    if (divisionId !== null) conditions.push(sql`"divisionId" = ${divisionId}`);
    const heads = sql`SELECT * FROM (${listedResults(request)}) AS results WHERE ${allOf(conditions)}`;
    return listRows(this.database, resultValuesOf(heads), valueColumns, request.query);
  }

  async getSet({ caller, ids }: Asked<ResultIds>): Promise<PayrollResultSet> {
    const [set] = await this.readSets(visibleResults(caller, ids.tenantId, true), sql`id = ${ids.payrollResultId}`);
    if (!set) throw new ApiError(400, `There is no payroll result with the id ${ids.payrollResultId}`);
    return set;
  }

  /** The oldest first, and among equals the one that was stored first. */
  async readSets(results: Sql, condition: Sql): Promise<PayrollResultSet[]> {
    const rows = await this.database.rows<Row>(
      sql`SELECT * FROM (${results}) AS results WHERE ${condition} ORDER BY created, id`,
    );
    return unpack(
      rows.map((row) => headColumns.fromRow(row)),
      this.database,
    );
  }
}
