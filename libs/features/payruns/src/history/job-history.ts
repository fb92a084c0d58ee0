import { sql, type Sql } from '@wagewright/database';
import { IS_IMPORTED } from '../jobs/job-origin';
import {
  failureTable,
  jobTable,
  ledgerTable,
  OPEN_AMOUNTS,
  openCorrectionTable,
  RELEASED_EMPLOYEES,
  RELEASES,
  statusChangeTable,
} from '../tables';
import { arrayCell, copyHistoryRows, type HistoryTable, readHistoryRows } from './history-table';

/** A running job has stored a part of its results and retro jobs, which count nowhere yet. */
export function endedJobIds(tenantId: number): Sql {
  return sql`
    SELECT job.id FROM ${jobTable.name} AS job JOIN ${jobTable.name} AS root ON root.id = coalesce(job."parentJobId", job.id)
    WHERE job."tenantId" = ${tenantId} AND root."jobEnd" IS NOT NULL`;
}

export function releasedJobIds(tenantId: number): Sql {
  return sql`SELECT "jobId" FROM ${RELEASES} WHERE "tenantId" = ${tenantId}`;
}

function ofEndedJobs<List extends 'statusChanges' | 'failures' | 'openCorrections'>(
  list: List,
  table: Sql,
): HistoryTable<List> {
  return {
    read: (session, tenantId) =>
      readHistoryRows(session, list, sql`SELECT * FROM ${table} WHERE "jobId" IN (${endedJobIds(tenantId)})`),
    write: ({ transaction }, rows) => copyHistoryRows(transaction, list, table, rows),
  };
}

const jobs: HistoryTable<'jobs'> = {
  read: (session, tenantId) =>
    readHistoryRows(
      session,
      'jobs',
      sql`
        SELECT *, "parentJobId" IS NULL AND ${IS_IMPORTED} AS "isImported"
        FROM ${jobTable.name} AS job WHERE id IN (${endedJobIds(tenantId)})`,
    ),
  write: ({ transaction, tenantId }, rows) =>
    copyHistoryRows(
      transaction,
      'jobs',
      jobTable.name,
      rows,
      ({ isImported, parentJobId, created, updated, jobStart }) => ({
        tenantId,
        created: (created ?? jobStart).ticks,
        updated: (updated ?? jobStart).ticks,
        isImported: undefined,
        isRestored: !isImported && parentJobId === null,
      }),
    ),
};

const releases: HistoryTable<'releases'> = {
  read: (session, tenantId) =>
    readHistoryRows(
      session,
      'releases',
      sql`
        SELECT "jobId", "payrollId", "divisionId", name, "periodName", "periodStart", "payDay", "isImported", "isBeforeLedger",
          "isVoid", "isPosted", to_json("countedJobIds") AS "countedJobIds", employer, definitions, "deletedJob"
        FROM ${RELEASES} WHERE "tenantId" = ${tenantId}`,
      sql`"jobId"`,
    ),
  write: ({ transaction, tenantId }, rows) =>
    copyHistoryRows(transaction, 'releases', RELEASES, rows, ({ countedJobIds }) => ({
      tenantId,
      countedJobIds: arrayCell(countedJobIds),
    })),
};

const releasedEmployees: HistoryTable<'releasedEmployees'> = {
  read: (session, tenantId) =>
    readHistoryRows(
      session,
      'releasedEmployees',
      sql`SELECT * FROM ${RELEASED_EMPLOYEES} WHERE "jobId" IN (${releasedJobIds(tenantId)})`,
      sql`"jobId", "employeeId"`,
    ),
  write: ({ transaction }, rows) =>
    copyHistoryRows(transaction, 'releasedEmployees', RELEASED_EMPLOYEES, rows, ({ parts }) => ({
      parts: parts.length > 0 ? JSON.stringify(parts) : null,
    })),
};

const ledgerEntries: HistoryTable<'ledgerEntries'> = {
  read: (session, tenantId) =>
    readHistoryRows(session, 'ledgerEntries', sql`SELECT * FROM ${ledgerTable.name} WHERE "tenantId" = ${tenantId}`),
  write: ({ transaction, tenantId }, rows) =>
    copyHistoryRows(transaction, 'ledgerEntries', ledgerTable.name, rows, () => ({ tenantId })),
};

const openAmounts: HistoryTable<'openAmounts'> = {
  read: (session, tenantId) =>
    readHistoryRows(
      session,
      'openAmounts',
      sql`SELECT * FROM ${OPEN_AMOUNTS} WHERE "payrunJobId" IN (${releasedJobIds(tenantId)})`,
    ),
  write: ({ transaction }, rows) => copyHistoryRows(transaction, 'openAmounts', OPEN_AMOUNTS, rows),
};

export const jobHistory = {
  jobs,
  statusChanges: ofEndedJobs('statusChanges', statusChangeTable.name),
  failures: ofEndedJobs('failures', failureTable.name),
  openCorrections: ofEndedJobs('openCorrections', openCorrectionTable.name),
  releases,
  releasedEmployees,
  ledgerEntries,
  openAmounts,
};
