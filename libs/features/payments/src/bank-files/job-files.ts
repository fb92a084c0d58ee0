import { bankFileFormat, currencyOfFormat, describeMoney } from '@wagewright/banking';
import { ApiError, type BankFile, type BodyOf, type payDocuments } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import {
  describePayments,
  type Ledger,
  OPEN_AMOUNTS,
  readJob,
  readPaySources,
  type Release,
  RELEASED_EMPLOYEES,
  RELEASES,
} from '@wagewright/payruns';
import { Decimal, quote } from '@wagewright/values';
import { claimsOfJob, openPayableJob, owedAmountsOf, refuseImported } from '../claims';
import { chooseCurrency } from './file-currency';
import { FileDraft } from './file-draft';
import { BANK_FILES, type BankDocument, keptDocument, markNeverSent, readBankFiles } from './file-record';
import { Paying } from './paying';

type Choices = BodyOf<typeof payDocuments.bankFile>;

const FURTHER = 'the option further (--further)';

function haveSameNames(left: readonly string[], right: readonly string[]): boolean {
  return new Set(left).symmetricDifference(new Set(right)).size === 0;
}

/** The identifiers of those whom some files pay, as the job knows them. */
async function identifiersPaidBy(
  { transaction }: Ledger,
  jobId: number,
  files: readonly BankFile[],
): Promise<Set<string>> {
  const paid = sql`SELECT unnest("employeeIds") FROM ${BANK_FILES} WHERE id = ANY(${files.map(({ id }) => id)})`;
  const rows = await transaction.rows<{ identifier: string }>(
    sql`SELECT identifier FROM ${RELEASED_EMPLOYEES} WHERE "jobId" = ${jobId} AND "employeeId" IN (${paid})`,
  );
  return new Set(rows.map(({ identifier }) => identifier));
}

/** The kept file that a request asks for again, or null if it asks for a further one. It refuses what could mean either. */
async function findRepeated(
  ledger: Ledger,
  jobId: number,
  kept: readonly BankFile[],
  choices: Choices,
): Promise<BankFile | null> {
  const { executionDate, leaveOut, presentAccounts } = choices;
  const ofDate = kept.filter((file) => executionDate?.equals(file.executionDate) ?? true);
  const same =
    ofDate.find((file) => haveSameNames(file.leaveOut, leaveOut)) ?? (leaveOut.length === 0 ? ofDate[0] : undefined);
  if (same && presentAccounts.length === 0) return same;
  const [paid, leftOut] = [await identifiersPaidBy(ledger, jobId, kept), new Set(leaveOut)];
  if (leftOut.size > 0 && paid.isSubsetOf(leftOut)) return null;
  // A file of the first release does not say whom its request left out.
  const [first] = ofDate;
  if (first?.leaveOut.length === 0 && presentAccounts.length === 0 && paid.isDisjointFrom(leftOut)) return first;
  const names = kept.map(({ fileId }) => fileId).join(', ');
  throw new ApiError(
    409,
    `The job has a bank file already (${names}), which was made with other options. Ask without options to fetch it again, with ${FURTHER} to pay what is still open, or with replaces (--replace) if the bank has not executed it.`,
  );
}

async function noticesOnKept(
  { transaction, tenantId }: Ledger,
  jobId: number,
  file: BankFile,
  kept: readonly BankFile[],
): Promise<string[]> {
  const [open] = await transaction.rows<{ total: string | null }>(sql`
    SELECT sum(amount) AS total FROM ${OPEN_AMOUNTS} AS owed JOIN ${RELEASES} ON "jobId" = "payrunJobId"
    WHERE "tenantId" = ${tenantId} AND "divisionId" = ${file.divisionId} AND currency = ${file.currency} AND amount > 0 AND ("payrunJobId" = ${jobId}
      OR "isCarriedOver" AND EXISTS (SELECT FROM ${RELEASED_EMPLOYEES} WHERE "jobId" = ${jobId} AND "employeeId" = owed."employeeId"))`);
  const others = kept.filter((other) => other !== file).map(({ fileId }) => fileId);
  return [
    ...(open?.total
      ? [
          `${describeMoney(Decimal.parse(open.total), file.currency)} is still open for the job's employees, and ${FURTHER} pays it.`,
        ]
      : []),
    ...(others.length > 0 ? [`The job has further files: ${others.join(', ')}.`] : []),
  ];
}

async function nothingToPay({ transaction, tenantId }: Ledger, release: Release, draft: FileDraft): Promise<ApiError> {
  const [anyone] = await transaction.rows(
    sql`SELECT 1 FROM ${RELEASED_EMPLOYEES} WHERE "jobId" = ${release.jobId} LIMIT 1`,
  );
  if (!anyone)
    return new ApiError(
      422,
      `Job ${release.jobId} has nothing to pay, since none of its employees has a result. If you mean an earlier job of the same name, give its id.`,
    );
  const ofPeriod = await transaction.prisma.jobRelease.findMany({
    where: { tenantId, payrollId: release.payrollId, periodStart: release.periodStart.ticks },
    select: { jobId: true },
  });
  const paid = await describePayments(
    transaction,
    ofPeriod.map(({ jobId }) => jobId),
  );
  const history =
    paid === null ? [] : [`The period has been paid ${paid}. If a file never went to the bank, mark it as never sent.`];
  return new ApiError(
    422,
    [`The job has nothing to pay in ${draft.plan.format.currency}.`, ...history, ...draft.notices.texts].join(' '),
  );
}

/** Someone whose transfer came back may have left since, and so be in no later job. */
async function noteWaitingOutsiders(
  { transaction, tenantId }: Ledger,
  { jobId, divisionId }: Release,
  draft: FileDraft,
): Promise<void> {
  const waiting = await transaction.rows<{ id: number; identifier: string; firstName: string; lastName: string }>(sql`
    SELECT "employeeId" AS id, identifier, "firstName", "lastName"
    FROM (${owedAmountsOf(tenantId, [])}) AS owed JOIN ${RELEASED_EMPLOYEES} USING ("employeeId")
    WHERE "jobId" = "payrunJobId" AND "jobId" <> ${jobId} AND "divisionId" = ${divisionId} AND "isCarriedOver"
      AND NOT EXISTS (SELECT FROM ${RELEASED_EMPLOYEES} WHERE "jobId" = ${jobId} AND "employeeId" = owed."employeeId")
    ORDER BY identifier`);
  for (const employee of waiting)
    draft.notices.add('Not in this job, and still waiting for a payment that came back or was never sent', employee);
}

async function currencyOf({ transaction }: Ledger, jobId: number, { format, currency }: Choices): Promise<string> {
  const rows = currencyOfFormat(format)
    ? []
    : await transaction.rows<{ currency: string }>(
        sql`SELECT DISTINCT currency FROM ${RELEASED_EMPLOYEES} WHERE "jobId" = ${jobId} AND currency IS NOT NULL ORDER BY 1`,
      );
  return chooseCurrency(
    format,
    currency,
    rows.map((row) => row.currency),
  );
}

/**
 * Gives the job's file again, or makes one for what is open. That there is nothing to pay is given and not thrown, since
 * the amounts that have been set against each other on the way stay so.
 */
export async function jobFile(ledger: Ledger, jobId: number, choices: Choices): Promise<BankDocument | ApiError> {
  const { transaction, tenantId } = ledger;
  const { format, replaces, executionDate, leaveOut } = choices;
  const release = await openPayableJob(ledger, jobId);
  const currency = await currencyOf(ledger, jobId, choices);
  const files = await readBankFiles(
    transaction,
    tenantId,
    sql`"payrunJobId" = ${jobId} AND format = ${format} AND currency = ${currency}`,
  );
  const kept = files.filter(({ isNeverSent }) => !isNeverSent);
  const replaced = files.find(({ fileId }) => fileId === replaces);
  if (replaces !== null && !replaced)
    throw ApiError.of(400, [
      {
        path: ['replaces'],
        message: `The job has no ${format} file ${quote(replaces)}. To change the format of a file, mark it as never sent and ask again`,
      },
    ]);

  let repeated: BankFile | null | undefined = null;
  if (replaced?.isNeverSent) repeated = kept.find(({ id }) => id > replaced.id);
  else if (!replaced && !choices.further && kept.length > 0)
    repeated = await findRepeated(ledger, jobId, kept, choices);
  if (repeated) return keptDocument(transaction, repeated, await noticesOnKept(ledger, jobId, repeated, kept));

  refuseImported(release);
  if (replaced) await markNeverSent(ledger, replaced, 'Replaced by another file');
  const sources = await readPaySources(transaction, tenantId, await readJob(transaction, tenantId, jobId));
  const draft = await FileDraft.begin(ledger, {
    ...{ formatName: format, format: bankFileFormat(format, currency), sources, jobId, executionDate, leaveOut },
    ...{ periodName: release.periodName, payDay: release.payDay, isPrenote: false },
  });
  await new Paying(ledger, draft, choices).payAll(claimsOfJob(transaction, release));
  await noteWaitingOutsiders(ledger, release, draft);
  if (draft.transfers.length > 0) return draft.store();
  const refusal = await nothingToPay(ledger, release, draft);
  if (replaced) throw refusal;
  return refusal;
}
