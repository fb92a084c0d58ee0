import { sql } from '@wagewright/database';
import {
  arrayCell,
  copyHistoryRows,
  type HistoryTable,
  jobTable,
  readHistoryRows,
  RELEASES,
} from '@wagewright/payruns';
import { BANK_FILES } from './file-record';

const FILES_PER_PAGE = 4;

/** A file names its job only while something is left of that job. Postgres breaks Base64 into lines, which are joined here. */
export const bankFileHistory: HistoryTable<'bankFiles'> = {
  read: (session, tenantId) =>
    readHistoryRows(
      session,
      'bankFiles',
      sql`
        SELECT id, "fileId", "divisionId", format, created, "createdBy", "isReplaced", "isPrenote", "leaveOut", total, currency,
          "transferCount", "executionDate", series, to_json("employeeIds") AS "employeeIds", to_json(notices) AS notices,
          (SELECT "jobId" FROM ${RELEASES} WHERE "jobId" = file."jobId" UNION SELECT id FROM ${jobTable.name} WHERE id = file."jobId") AS "jobId",
          encode(sha256(convert_to(content, 'UTF8')), 'hex') AS sha256,
          replace(encode(convert_to(content, 'UTF8'), 'base64'), chr(10), '') AS content
        FROM ${BANK_FILES} AS file WHERE "tenantId" = ${tenantId}`,
      sql`id`,
      FILES_PER_PAGE,
    ),
  write: ({ transaction, tenantId }, rows) =>
    copyHistoryRows(transaction, 'bankFiles', BANK_FILES, rows, ({ employeeIds, notices, content }) => ({
      tenantId,
      employeeIds: arrayCell(employeeIds),
      notices: arrayCell(notices),
      content: Buffer.from(content, 'base64').toString(),
      sha256: undefined,
    })),
};
