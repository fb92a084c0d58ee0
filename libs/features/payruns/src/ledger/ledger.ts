import type { Settlement } from '@wagewright/banking';
import type { LedgerEntry } from '@wagewright/contracts';
import { advisoryLock, sql, type Sql, type Transaction } from '@wagewright/database';
import { chunksOf, now } from '@wagewright/utilities';
import { ledgerTable } from '../tables';
import { addToOpenAmounts, type OpenFlags, type OpenPart } from './open-amounts';

const ENTRIES_PER_PAGE = 2000;

/** Whose entry it is, and from which job. */
export type EntryOwner = Pick<
  LedgerEntry,
  'employeeId' | 'employeeIdentifier' | 'divisionId' | 'currency' | 'payrunJobId'
>;

/** The flags say what becomes of the amount that the entry leaves open. */
export type NewEntry = EntryOwner &
  Pick<LedgerEntry, 'kind' | 'amount'> &
  Partial<Omit<LedgerEntry, 'id' | 'created' | 'createdBy'> & OpenFlags>;

export function returnOf({ id, ...payment }: LedgerEntry, note: string, flags: Partial<OpenFlags> = {}): NewEntry {
  return {
    ...payment,
    ...flags,
    kind: 'Return',
    amount: payment.amount.negated(),
    payDay: null,
    note,
    returnedEntryId: id,
  };
}

/** The notes of such pairs name the other job by its id. */
export function withJobRenumbered(
  { kind, note }: Pick<LedgerEntry, 'kind' | 'note'>,
  newIdOf: (jobId: number) => number,
): string | null {
  if (kind !== 'CarriedOver' || note === null) return note;
  return note.replace(/(?<=^(?:To|From) job )\d+$/, (jobId) => String(newIdOf(Number(jobId))));
}

/** The pairs of entries that move open amounts of other jobs to the owner's job. */
export function carryingOver(carried: Settlement<OpenPart>['carried'], owner: EntryOwner): NewEntry[] {
  return carried.flatMap(({ from, amount }) => [
    {
      ...owner,
      payrunJobId: from.payrunJobId,
      kind: 'CarriedOver',
      amount: amount.negated(),
      note: `To job ${owner.payrunJobId}`,
    },
    {
      ...owner,
      kind: 'CarriedOver',
      amount,
      note: `From job ${from.payrunJobId}`,
      isCarriedOver: from.isCarriedOver && amount.sign > 0,
      isReturned: from.isReturned,
    },
  ]);
}

/** One tenant's payments ledger, in a transaction that has it to itself. Entries are only ever added. */
export class Ledger {
  private constructor(
    readonly transaction: Transaction,
    readonly tenantId: number,
    /** The identifier of the user who acts. */
    readonly author: string | null,
  ) {}

  /** Whoever also changes a job's status takes the result revision first. */
  static async open(transaction: Transaction, tenantId: number, author: string | null): Promise<Ledger> {
    await transaction.rows(advisoryLock('ledger', tenantId));
    return new Ledger(transaction, tenantId, author);
  }

  async append(entries: readonly NewEntry[], created = now()): Promise<LedgerEntry[]> {
    if (entries.length === 0) return [];
    const blank = { payDay: null, method: null, fileId: null, account: null, note: null, returnedEntryId: null };
    const stored = await ledgerTable.insert(
      this.transaction,
      entries.map((entry) => ({ ...blank, ...entry, id: 0, created, createdBy: this.author })),
      () => ({ tenantId: this.tenantId }),
    );
    await addToOpenAmounts(this.transaction, entries);
    return stored;
  }

  /** The entries that meet a condition now, oldest first. More can be appended while they are read. */
  async *entries(condition: Sql): AsyncGenerator<LedgerEntry[]> {
    const rows = await this.transaction.rows<{ id: number }>(
      sql`SELECT id FROM ${ledgerTable.name} AS entry WHERE "tenantId" = ${this.tenantId} AND ${condition} ORDER BY id`,
    );
    for (const page of chunksOf(rows, ENTRIES_PER_PAGE))
      yield await ledgerTable.read(this.transaction, sql`id = ANY(${page.map(({ id }) => id)})`);
  }

  /** The payments that meet a condition and have not come back. */
  standingPayments(condition: Sql): AsyncGenerator<LedgerEntry[]> {
    const isReturned = sql`EXISTS (SELECT FROM ${ledgerTable.name} WHERE "returnedEntryId" = entry.id)`;
    return this.entries(sql`kind = 'Payment' AND ${condition} AND NOT ${isReturned}`);
  }
}
