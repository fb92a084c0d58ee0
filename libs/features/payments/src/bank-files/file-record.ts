import { bankFileFormat } from '@wagewright/banking';
import { ApiError, type BankFile, bankFileSchema, type DocumentHead } from '@wagewright/contracts';
import { type Session, sql, type Sql } from '@wagewright/database';
import { type Ledger, returnOf } from '@wagewright/payruns';
import { Columns, type Row, tableName } from '@wagewright/resources';
import type { Instant } from '@wagewright/values';

export const BANK_FILES = tableName('report', 'BankFile');
export const bankFileColumns = new Columns<BankFile>(bankFileSchema);

export type BankDocument = DocumentHead & { readonly content: string };

/** A query of a tenant's files, without their content. */
export function bankFilesOf(tenantId: number): Sql {
  return sql`
    SELECT id, "fileId", created, "createdBy", format, "jobId" AS "payrunJobId", "divisionId", "isPrenote", currency, total,
      "transferCount", "executionDate", coalesce("leaveOut", '[]') AS "leaveOut", "isReplaced" AS "isNeverSent"
    FROM ${BANK_FILES} WHERE "tenantId" = ${tenantId} AND total IS NOT NULL`;
}

/** Oldest first. */
export async function readBankFiles(session: Session, tenantId: number, condition: Sql): Promise<BankFile[]> {
  const rows = await session.rows<Row>(
    sql`SELECT ${bankFileColumns.selection} FROM (${bankFilesOf(tenantId)}) AS file WHERE ${condition} ORDER BY id`,
  );
  return rows.map((row) => bankFileColumns.fromRow(row));
}

export async function readBankFile(session: Session, tenantId: number, id: number): Promise<BankFile> {
  const [file] = await readBankFiles(session, tenantId, sql`id = ${id}`);
  if (!file) throw new ApiError(400, `There is no bank file with the id ${id}`);
  return file;
}

export function toDocument(
  { fileId, format, currency }: Pick<BankFile, 'fileId' | 'format' | 'currency'>,
  content: string,
  notices: readonly string[],
): BankDocument {
  const { contentType, extension } = bankFileFormat(format, currency);
  return { contentType, fileName: `${fileId}.${extension}`, content, notices };
}

/** The bytes that were handed out before, whatever has changed since. */
export async function keptDocument(
  session: Session,
  file: BankFile,
  moreNotices: readonly string[] = [],
): Promise<BankDocument> {
  const [kept] = await session.rows<{ content: string; notices: string[] }>(
    sql`SELECT content, notices FROM ${BANK_FILES} WHERE id = ${file.id}`,
  );
  const state = file.isNeverSent
    ? 'It is marked as never sent, so its amounts are paid by another file. Do not send it.'
    : 'Send it to the bank only once.';
  const notices = [
    `This file was made on ${file.created.toDateString()} and is unchanged. ${state}`,
    ...moreNotices,
    ...(kept?.notices ?? []),
  ];
  return toDocument(file, kept?.content ?? '', notices);
}

/** Names the files of one day between one sender and one bank. */
export function seriesOf(format: string, participants: string, day: Instant): string {
  return `${format} ${participants} ${day.toDateString()}`;
}

/** The file's amounts are open again. Those of transfers that have come back already are. */
export async function markNeverSent(ledger: Ledger, file: BankFile, reason: string): Promise<BankFile> {
  for await (const payments of ledger.standingPayments(sql`"fileId" = ${file.fileId}`))
    await ledger.append(payments.map((payment) => returnOf(payment, reason, { isCarriedOver: true })));
  await ledger.transaction.rows(sql`UPDATE ${BANK_FILES} SET "isReplaced" = true WHERE id = ${file.id}`);
  return { ...file, isNeverSent: true };
}

/** Whole lines of at least the given length, so that no character is cut in two. The parts share the content's memory. */
export function partsOf(content: string, length: number): string[] {
  const parts: string[] = [];
  for (let start = 0; start < content.length;) {
    const end = content.indexOf('\n', start + length) + 1 || content.length;
    parts.push(content.slice(start, end));
    start = end;
  }
  return parts;
}
