import { describeMoney, placesOf } from '@wagewright/banking';
import { ApiError, type LedgerEntry, type payments, type RecordedPayment, type ReplyOf } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import {
  addTo,
  carryingOver,
  type EntryOwner,
  type Ledger,
  type NewEntry,
  OPEN_AMOUNTS,
  readRelease,
  RELEASES,
  returnOf,
} from '@wagewright/payruns';
import { now } from '@wagewright/utilities';
import { Decimal, quote } from '@wagewright/values';
import { type Claim, claimsOfJob, openPayableJob, refuseImported } from './claims';

type Recorded = ReplyOf<typeof payments.record>;
type OpenRow = EntryOwner & { readonly name: string; readonly amount: string };

function refuse(field: keyof RecordedPayment, message: string, status = 400): never {
  throw ApiError.of(status, [{ path: [field], message }]);
}

function checkPlaces(amount: Decimal, currency: string): void {
  if (!amount.equals(amount.withScale(placesOf(currency))))
    refuse('amount', `${currency} has ${placesOf(currency)} decimals`);
}

/** What is owed to some employees or, with the sign -1, by them. */
function findOpen(
  { transaction, tenantId }: Ledger,
  { employeeIdentifiers, payrunJobId }: RecordedPayment,
  sign: number,
): Promise<OpenRow[]> {
  return transaction.rows(sql`
    SELECT "employeeId", "employeeIdentifier", "divisionId", currency, "payrunJobId", name, amount
    FROM ${OPEN_AMOUNTS} JOIN ${RELEASES} ON "jobId" = "payrunJobId"
    WHERE "tenantId" = ${tenantId} AND "employeeIdentifier" = ANY(${employeeIdentifiers}) AND sign(amount) = ${sign}
      AND "payrunJobId" = coalesce(${payrunJobId}::int, "payrunJobId") ORDER BY "payrunJobId"`);
}

function paymentOf(request: RecordedPayment, owner: EntryOwner, amount: Decimal): NewEntry {
  const { method, reference: note, payDay } = request;
  return { ...owner, kind: 'Payment', amount: amount.negated(), method, note, payDay: payDay ?? now().startOfDay() };
}

/** The oldest debt is settled first. */
async function repaymentEntries(ledger: Ledger, request: RecordedPayment, repaid: Decimal): Promise<NewEntry[]> {
  const debts = await findOpen(ledger, request, -1);
  const [first] = debts;
  if (!first) refuse('amount', `${quote(request.employeeIdentifiers[0] ?? '')} owes nothing in the ledger`, 409);
  if (debts.some(({ currency }) => currency !== first.currency))
    refuse('payrunJobId', 'Several currencies are owed. Name the job');
  checkPlaces(repaid, first.currency);
  const owed = Decimal.sum(debts.map(({ amount }) => Decimal.parse(amount))).negated();
  if (repaid.greaterThan(owed)) refuse('amount', `Only ${describeMoney(owed, first.currency)} is owed`, 409);
  let rest = repaid;
  return debts.flatMap(({ name, amount, ...owner }) => {
    const part = Decimal.min(rest, Decimal.parse(amount).negated());
    rest = rest.minus(part);
    return part.isZero() ? [] : paymentOf(request, owner, part.negated());
  });
}

async function chooseJob(ledger: Ledger, request: RecordedPayment): Promise<number> {
  if (request.payrunJobId !== null) return request.payrunJobId;
  if (request.employeeIdentifiers.length === 0) refuse('payrunJobId', 'Name the job, the employees or both');
  const jobs = new Map(
    (await findOpen(ledger, request, 1)).map(({ payrunJobId, name }) => [payrunJobId, `${payrunJobId} (${name})`]),
  );
  const [jobId, other] = jobs.keys();
  if (jobId === undefined)
    refuse('employeeIdentifiers', `Nothing is open for ${request.employeeIdentifiers.map(quote).join(', ')}`, 409);
  if (other !== undefined)
    refuse('payrunJobId', `Pay is open from several jobs. Name one of ${[...jobs.values()].slice(-10).join(', ')}`);
  return jobId;
}

/** More than is open is refused, so a payment that is recorded twice by mistake is not. */
function settlingEntries(request: RecordedPayment, { owner, payable, carried, employee }: Claim): NewEntry[] {
  const isNamed = request.employeeIdentifiers.length > 0;
  if (isNamed && (!owner || payable.isZero()))
    refuse('employeeIdentifiers', `Nothing is open for ${quote(employee.identifier)} from the job`, 409);
  if (!owner) return [];
  const amount = request.amount ?? payable;
  checkPlaces(amount, owner.currency);
  if (amount.greaterThan(payable)) refuse('amount', `Only ${describeMoney(payable, owner.currency)} is open`, 409);
  return [...carryingOver(carried, owner), ...(amount.isZero() ? [] : [paymentOf(request, owner, amount)])];
}

/** A part of what is open would fit twice. The entries of one repayment have the same `created`. */
async function refuseRepeat(ledger: Ledger, request: RecordedPayment, amount: Decimal): Promise<void> {
  const { employeeIdentifiers, method, reference, payDay } = request;
  const isSameDay = reference === null ? sql`"payDay" = ${(payDay ?? now().startOfDay()).ticks}` : sql`true`;
  const isAlike = sql`
    "employeeIdentifier" = ANY(${employeeIdentifiers}) AND method = ${method} AND note IS NOT DISTINCT FROM ${reference} AND ${isSameDay}`;
  const alike = (await Array.fromAsync(ledger.standingPayments(isAlike))).flat();
  for (const entries of Map.groupBy(alike, ({ created }) => created.ticks).values()) {
    if (!Decimal.sum(entries.map((entry) => entry.amount)).equals(amount.negated())) continue;
    const cure = 'If this is a further one, give it a reference of its own';
    refuse('reference', `The same payment has been recorded already, as entry ${entries[0]?.id}. ${cure}`, 409);
  }
}

async function* entriesOf(ledger: Ledger, request: RecordedPayment): AsyncGenerator<NewEntry[]> {
  const { amount, employeeIdentifiers } = request;
  if (amount?.isZero()) refuse('amount', 'The amount must not be 0');
  if (amount && employeeIdentifiers.length !== 1) refuse('amount', 'An amount needs exactly one employee');
  if (amount) await refuseRepeat(ledger, request, amount);
  if (amount?.isNegative()) {
    yield await repaymentEntries(ledger, request, amount.negated());
    return;
  }
  const jobId = await chooseJob(ledger, request);
  const known = await readRelease(ledger.transaction, ledger.tenantId, jobId);
  // A void job can still owe what was carried over to it.
  const owes = known?.isVoid && (await findOpen(ledger, request, 1)).length > 0;
  const release = owes ? known : await openPayableJob(ledger, jobId);
  if (!release.isVoid) refuseImported(release);
  const unseen = new Set(employeeIdentifiers);
  for await (const claims of claimsOfJob(ledger.transaction, release, employeeIdentifiers)) {
    for (const { employee } of claims) unseen.delete(employee.identifier);
    yield claims.flatMap((claim) => settlingEntries(request, claim));
  }
  const [unknown] = unseen;
  if (unknown !== undefined) refuse('employeeIdentifiers', `The job does not pay ${quote(unknown)}`);
}

/** Enters money that has moved without a bank file. */
export async function recordPayment(ledger: Ledger, request: RecordedPayment): Promise<Recorded> {
  const totals = new Map<string, Decimal>();
  let count = 0;
  for await (const entries of entriesOf(ledger, request)) {
    for (const { currency, amount } of (await ledger.append(entries)).filter(({ kind }) => kind === 'Payment')) {
      addTo(totals, currency, amount.negated());
      count++;
    }
  }
  if (count === 0) refuse('payrunJobId', 'Nothing is open from the job', 409);
  return { count, totals: Array.from(totals, ([currency, amount]) => ({ currency, amount })) };
}

/** Takes one payment back, so that its amount is open again and the next file pays it. */
export async function markReturned(ledger: Ledger, entryId: number, reason: string): Promise<LedgerEntry> {
  const [entry] = (await Array.fromAsync(ledger.entries(sql`id = ${entryId}`))).flat();
  if (!entry) throw new ApiError(400, `There is no ledger entry with the id ${entryId}`);
  if (entry.kind !== 'Payment')
    throw new ApiError(400, `The entry ${entryId} is a ${entry.kind}, and only a payment can come back`);
  if ((await Array.fromAsync(ledger.standingPayments(sql`id = ${entryId}`))).length === 0)
    throw new ApiError(409, `The payment ${entryId} has been taken back already`);
  const release = await readRelease(ledger.transaction, ledger.tenantId, entry.payrunJobId);
  if (entry.method === 'Elsewhere' && !release?.isVoid)
    throw new ApiError(
      409,
      'The job was imported as paid by another system. Cancel or delete it first, if that is wrong',
    );
  const flags = { isCarriedOver: true, isReturned: entry.method === 'BankFile' };
  const [stored = entry] = await ledger.append([returnOf(entry, reason, flags)]);
  return stored;
}
