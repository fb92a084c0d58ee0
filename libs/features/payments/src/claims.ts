import { placesOf, settle, type Settlement } from '@wagewright/banking';
import { ApiError } from '@wagewright/contracts';
import { type Session, sql, type Sql } from '@wagewright/database';
import { describeJob, isReleased } from '@wagewright/payroll';
import {
  describePayments,
  type EntryOwner,
  type Ledger,
  OPEN_AMOUNTS,
  type OpenPart,
  postLate,
  readJob,
  readOpenAmounts,
  readRelease,
  readReleasedEmployees,
  type Release,
  RELEASED_EMPLOYEES,
  type ReleasedEmployee,
  RELEASES,
} from '@wagewright/payruns';
import { chunksOf } from '@wagewright/utilities';
import { Decimal, type Instant, quote } from '@wagewright/values';

const EMPLOYEES_PER_PAGE = 2000;

/** What a payment to one employee would settle. */
export interface Claim extends Settlement<OpenPart> {
  /** As the job that the payment is entered for has approved them. */
  readonly employee: ReleasedEmployee;
  /** Null while the currency is unknown. */
  readonly owner: EntryOwner | null;
  /** Why it cannot be told whether the amount is right. */
  readonly doubt: string | null;
  /** A transfer that it makes up for has come back. */
  readonly isReturned: boolean;
  /** What is owed from other jobs, and stays open. */
  readonly untouched: readonly OpenPart[];
}

interface PaidJob {
  readonly jobId: number;
  readonly divisionId: number;
  readonly periodStart: Instant;
}

function claimOf(
  job: PaidJob,
  employee: ReleasedEmployee,
  open: readonly OpenPart[],
  isIncluded: (part: OpenPart) => boolean,
): Claim {
  const { id: employeeId, identifier: employeeIdentifier, currency } = employee;
  const parts = open.filter((part) => part.currency === currency);
  const own = parts.find(({ payrunJobId }) => payrunJobId === job.jobId);
  const isOverpaidPeriod = ({ amount, periodStart }: OpenPart): boolean =>
    amount.isNegative() && periodStart.equals(job.periodStart);
  const others = parts.filter(
    (part) => part !== own && (part.isCarriedOver || isOverpaidPeriod(part) || isIncluded(part)),
  );
  const settlement = settle(own?.amount ?? Decimal.zero, others);
  const owedToEmployee = others.filter(({ amount }) => amount.sign > 0);
  return {
    ...settlement,
    payable: settlement.payable.withScale(placesOf(currency)),
    employee,
    owner:
      currency === null
        ? null
        : { employeeId, employeeIdentifier, currency, divisionId: job.divisionId, payrunJobId: job.jobId },
    doubt: employee.doubt ?? owedToEmployee.find(({ doubt }) => doubt !== null)?.doubt ?? null,
    isReturned: [own, ...owedToEmployee].some((part) => part?.isReturned),
    untouched: parts.filter((part) => part !== own && !others.includes(part) && part.amount.sign > 0),
  };
}

/** Refuses a job that pays nobody here. */
export async function openPayableJob(ledger: Ledger, jobId: number): Promise<Release> {
  const { transaction, tenantId } = ledger;
  const job = await readJob(transaction, tenantId, jobId);
  const name = `The ${describeJob(job)}`;
  if (job.parentJobId !== null)
    throw new ApiError(400, `${name} is a retro job and pays nothing itself; use its parent, ${job.parentJobId}`);
  if (!job.jobEnd) throw new ApiError(409, `${name} has not ended yet`);
  const release = isReleased(job) ? await readRelease(transaction, tenantId, jobId) : null;
  if (!release) {
    const state = job.forecast === null ? `has the status ${job.jobStatus}` : 'is a forecast';
    const paid = await describePayments(transaction, [jobId]);
    const history = paid === null ? '' : `. It has paid ${paid}, and the list of bank files keeps every file`;
    throw new ApiError(409, `${name} ${state}, and only a released legal job can be paid${history}`);
  }
  return release.isImported ? release : postLate(ledger, job, release);
}

export function refuseImported({ isImported, name }: Release): void {
  if (isImported)
    throw new ApiError(
      409,
      `The job ${quote(name)} was imported as paid by another system, so there is nothing to pay`,
    );
}

function isNamedIn(column: Sql, identifiers: readonly string[]): Sql {
  return identifiers.length === 0 ? sql`true` : sql`${column} = ANY(${identifiers})`;
}

/**
 * A job pays what is open from itself, and what other jobs have left to the next payment. Pay that another job has not paid
 * yet stays with that job, since it may have been paid in a way that nobody has recorded. Without identifiers, it is everyone.
 */
export async function* claimsOfJob(
  session: Session,
  release: Release,
  identifiers: readonly string[] = [],
): AsyncGenerator<Claim[]> {
  const rows = await session.rows<{ id: number }>(sql`
    SELECT "employeeId" AS id FROM ${RELEASED_EMPLOYEES}
    WHERE "jobId" = ${release.jobId} AND ${isNamedIn(sql`identifier`, identifiers)} ORDER BY identifier`);
  for (const page of chunksOf(rows, EMPLOYEES_PER_PAGE)) {
    const ids = page.map(({ id }) => id);
    const employees = await readReleasedEmployees(session, release.jobId, ids);
    const open = await readOpenAmounts(session, release.divisionId, ids);
    yield ids.flatMap((id) => {
      const employee = employees.get(id);
      return employee ? claimOf(release, employee, open.get(id) ?? [], () => false) : [];
    });
  }
}

/** A query of the amounts that a tenant owes. Those from before the ledger were most likely paid in another way. */
export function owedAmountsOf(tenantId: number, identifiers: readonly string[]): Sql {
  return sql`
    SELECT part.*, "divisionId", "payrollId", "payDay" FROM ${OPEN_AMOUNTS} AS part JOIN ${RELEASES} ON "jobId" = "payrunJobId"
    WHERE "tenantId" = ${tenantId} AND amount > 0 AND ("isCarriedOver" OR NOT "isBeforeLedger")
      AND ${isNamedIn(sql`"employeeIdentifier"`, identifiers)}`;
}

/** Each employee's whole balance, entered for the latest job that owes them something. `owed` narrows `owedAmountsOf`. */
export async function* claimsOfBalances(session: Session, divisionId: number, owed: Sql): AsyncGenerator<Claim[]> {
  const rows = await session.rows<{ employeeId: number; jobId: number }>(sql`
    SELECT "employeeId", max("payrunJobId") AS "jobId" FROM (${owed}) AS owed GROUP BY "employeeId" ORDER BY min("employeeIdentifier")`);
  const isOwed = ({ amount, isBeforeLedger }: OpenPart): boolean => amount.sign > 0 && !isBeforeLedger;
  for (const page of chunksOf(rows, EMPLOYEES_PER_PAGE)) {
    const open = await readOpenAmounts(
      session,
      divisionId,
      page.map(({ employeeId }) => employeeId),
    );
    for (const [jobId, own] of Map.groupBy(page, (row) => row.jobId)) {
      const ids = own.map(({ employeeId }) => employeeId);
      const employees = await readReleasedEmployees(session, jobId, ids);
      yield ids.flatMap((id) => {
        const [employee, parts = []] = [employees.get(id), open.get(id)];
        const latest = parts.find(({ payrunJobId }) => payrunJobId === jobId);
        return employee && latest
          ? claimOf({ jobId, divisionId, periodStart: latest.periodStart }, employee, parts, isOwed)
          : [];
      });
    }
  }
}
