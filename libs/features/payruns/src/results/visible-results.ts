import { allOf, sql, Sql } from '@wagewright/database';
import { divisionStore, employeeStore } from '@wagewright/organisation';
import { type Caller, ownEmployeeIdOf } from '@wagewright/platform';
import { payrollStore } from '@wagewright/regulations';
import { VOID_STATUSES } from '../jobs/result-revision';
import { payrunStore } from '../stores';
import { jobTable, PACKED_RESULTS } from '../tables';

/** What an employee user may see of their pay: nothing that is only drafted or forecast. */
const RELEASED_STATUSES = sql`('Release', 'Process', 'Complete')`;

/** A query of the results of a tenant's ended jobs that the caller may see. A retro job's results stand and fall with its parent. */
export function visibleResults(caller: Caller, tenantId: number, withVoidJobs: boolean): Sql {
  const conditions = [
    sql`job."tenantId" = ${tenantId}`,
    sql`result."layoutId" IS NOT NULL`,
    sql`root."jobEnd" IS NOT NULL`,
  ];
  if (!withVoidJobs) conditions.push(sql`root."jobStatus" NOT IN ${VOID_STATUSES}`);
  const ownId = ownEmployeeIdOf(caller);
  if (ownId !== null)
    conditions.push(
      sql`result."employeeId" = ${ownId} AND job.forecast IS NULL AND root."jobStatus" IN ${RELEASED_STATUSES}`,
    );
  return sql`
    SELECT result.id, 'Active' AS status, result.created, result.created AS updated, job."tenantId", job.forecast,
      job."payrollId", payroll.name AS "payrollName", job."payrunId", payrun.name AS "payrunName",
      result."jobId" AS "payrunJobId", job.name AS "payrunJobName", job."parentJobId",
      result."employeeId", employee.identifier AS "employeeIdentifier", job."divisionId", division.name AS "divisionName",
      job."cycleName", job."cycleStart", job."cycleEnd", job."periodName", job."periodStart", job."periodEnd",
      job."createdUserId", job."createdReason",
      CASE WHEN root."jobStatus" IN ${VOID_STATUSES} THEN root."jobStatus" ELSE job."jobStatus" END AS "jobStatus"
    FROM ${PACKED_RESULTS} AS result
      JOIN ${jobTable.name} AS job ON job.id = result."jobId"
      JOIN ${jobTable.name} AS root ON root.id = coalesce(job."parentJobId", job.id)
      LEFT JOIN ${employeeStore.table.name} AS employee ON employee.id = result."employeeId"
      LEFT JOIN ${payrollStore.table.name} AS payroll ON payroll.id = job."payrollId"
      LEFT JOIN ${payrunStore.table.name} AS payrun ON payrun.id = job."payrunId"
      LEFT JOIN ${divisionStore.table.name} AS division ON division.id = job."divisionId"
    WHERE ${allOf(conditions)}`;
}
