import { Injectable } from '@nestjs/common';
import {
  ApiError,
  fields,
  limits,
  type ListQuery,
  type ListReply,
  type PayrollResult,
  payrollResultSchema,
  type PayrollResultSet,
} from '@wagewright/contracts';
import { Database, sql, type Sql } from '@wagewright/database';
import { divisionStore, employeeStore } from '@wagewright/organisation';
import { payrollStore } from '@wagewright/regulations';
import { Columns, filterNames, list, type Row } from '@wagewright/resources';
import { VOID_STATUSES } from '../jobs/result-revision';
import { payrunStore } from '../stores';
import { jobTable, PACKED_RESULTS } from '../tables';
import { readStoredResults } from './stored-results';
import { type ResultHead, unpackResultSet } from './unpack-result-set';

export type ResultIds = Readonly<Record<'tenantId' | 'payrollResultId', number>>;

const resultColumns = new Columns(payrollResultSchema);
const headColumns = new Columns(
  payrollResultSchema.extend({ tenantId: fields.required(fields.id), forecast: fields.optional(fields.name) }),
);

/** The results of a tenant's ended jobs. A retro job's results stand and fall with its parent. */
function resultsOf(tenantId: number, withVoidJobs: boolean): Sql {
  return sql`
    SELECT result.id, 'Active' AS status, result.created, result.created AS updated, job."tenantId", job.forecast,
      job."payrollId", payroll.name AS "payrollName", job."payrunId", payrun.name AS "payrunName",
      result."jobId" AS "payrunJobId", job.name AS "payrunJobName", job."parentJobId",
      result."employeeId", employee.identifier AS "employeeIdentifier", job."divisionId", division.name AS "divisionName",
      job."cycleName", job."cycleStart", job."cycleEnd", job."periodName", job."periodStart", job."periodEnd"
    FROM ${PACKED_RESULTS} AS result
      JOIN ${jobTable.name} AS job ON job.id = result."jobId"
      JOIN ${jobTable.name} AS root ON root.id = coalesce(job."parentJobId", job.id)
      LEFT JOIN ${employeeStore.table.name} AS employee ON employee.id = result."employeeId"
      LEFT JOIN ${payrollStore.table.name} AS payroll ON payroll.id = job."payrollId"
      LEFT JOIN ${payrunStore.table.name} AS payrun ON payrun.id = job."payrunId"
      LEFT JOIN ${divisionStore.table.name} AS division ON division.id = job."divisionId"
    WHERE job."tenantId" = ${tenantId} AND result."layoutId" IS NOT NULL AND root."jobEnd" IS NOT NULL
      AND (${withVoidJobs} OR root."jobStatus" NOT IN ${VOID_STATUSES})`;
}

/** The results of aborted and cancelled jobs are only listed when the filter asks for jobs by id. */
function listedResults(tenantId: number, { filter }: ListQuery): Sql {
  return resultsOf(tenantId, filterNames(filter, 'payrunJobId', 'parentJobId'));
}

@Injectable()
export class ResultsService {
  constructor(private readonly database: Database) {}

  list(tenantId: number, query: ListQuery): Promise<ListReply<PayrollResult>> {
    return list(
      this.database,
      { source: listedResults(tenantId, query), columns: resultColumns, complete: (results) => results },
      query,
    );
  }

  listSets(tenantId: number, query: ListQuery): Promise<ListReply<PayrollResultSet>> {
    const complete = (heads: ResultHead[]): Promise<PayrollResultSet[]> => this.unpack(heads);
    return list(
      this.database,
      { source: listedResults(tenantId, query), columns: headColumns, complete, maxRows: limits.listedResultSets },
      query,
    );
  }

  async getSet({ tenantId, payrollResultId }: ResultIds): Promise<PayrollResultSet> {
    const rows = await this.database.rows<Row>(
      sql`SELECT * FROM (${resultsOf(tenantId, true)}) AS results WHERE id = ${payrollResultId}`,
    );
    const [set] = await this.unpack(rows.map((row) => headColumns.fromRow(row)));
    if (!set) throw new ApiError(400, `There is no payroll result with the id ${payrollResultId}`);
    return set;
  }

  private async unpack(heads: readonly ResultHead[]): Promise<PayrollResultSet[]> {
    const stored = await readStoredResults(this.database, sql`result.id = ANY(${heads.map(({ id }) => id)})`);
    const contents = new Map(stored.map(({ id, content }) => [id, content]));
    return heads.map((head) => unpackResultSet(head, contents.get(head.id) ?? null));
  }
}
