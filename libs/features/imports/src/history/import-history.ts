import { raiseCaseRevision } from '@wagewright/cases';
import {
  ApiError,
  type ExchangeTenant,
  historyLists,
  limits,
  type Path,
  type PayHistory,
  type ReferenceKind,
  referenceKinds,
} from '@wagewright/contracts';
import type { Database, Transaction } from '@wagewright/database';
import { refusal } from '@wagewright/payroll';
import {
  jobTable,
  Ledger,
  ledgerTable,
  raiseResultRevision,
  type RestoreContext,
  restoreLayout,
} from '@wagewright/payruns';
import { nextIds } from '@wagewright/resources';
import { quote } from '@wagewright/values';
import type { ImportRun } from '../import-run';
import { checkJobs } from './check-jobs';
import { checkLedger } from './check-ledger';
import { checkReferences } from './check-references';
import { Faults } from './faults';
import { HistoryReader, referenceStores } from './history-reader';
import { historyTables, type TableList, tableLists } from './history-tables';
import { type IdKind, type IdMapping, idsOf, mappingOf, paired, renumbered, rowsOf } from './renumbering';
import { isSameHistory } from './same-history';

const COUNTED_LISTS = {
  jobs: 'payrun job',
  results: 'payroll result',
  ledgerEntries: 'ledger entry',
  bankFiles: 'bank file',
} as const;

function check(history: PayHistory, path: Path): void {
  const faults = new Faults(path);
  checkReferences(history, faults);
  faults.throwIfAny();
  checkJobs(history, faults);
  checkLedger(history, faults);
  faults.throwIfAny();
}

function highestRevision(revisions: readonly number[], path: Path): number {
  const highest = revisions.reduce((most, revision) => Math.max(most, revision), 0);
  if (highest > limits.importedRevision)
    throw refusal(path, `The revision ${highest} is higher than ${limits.importedRevision}`);
  return highest;
}

async function hasJobsOrPayments({ prisma }: Transaction, tenantId: number): Promise<boolean> {
  const query = { where: { tenantId }, select: { tenantId: true } };
  return Boolean(
    (await prisma.payrunJob.findFirst(query)) ??
    (await prisma.jobRelease.findFirst(query)) ??
    (await prisma.bankFile.findFirst(query)),
  );
}

function count(run: ImportRun, history: PayHistory, outcome: 'created' | 'unchanged'): void {
  for (const [list, kind] of Object.entries(COUNTED_LISTS)) {
    const { length } = history[list as keyof typeof COUNTED_LISTS];
    if (length > 0) run.count(kind, outcome, length);
  }
}

/**
 * Checks a tenant's `history`, and tells whether it is to be stored. Call it before the tenant's case changes are imported.
 * It keeps the tenant's other writers of values, job statuses and payments waiting until the import ends.
 */
export async function admitHistory(
  run: ImportRun,
  tenantId: number,
  tenantPath: Path,
  tenant: ExchangeTenant,
): Promise<boolean> {
  const { history } = tenant;
  if (!history || historyLists.every((list) => history[list].length === 0)) return false;
  const { transaction } = run;
  const path = [...tenantPath, 'history'];
  check(history, path);
  const ofChanges = tenant.payrolls.flatMap(({ cases }) => cases.map(({ stored }) => stored?.revision ?? 0));
  await raiseCaseRevision(
    transaction,
    tenantId,
    highestRevision([...ofChanges, ...history.jobs.map((job) => job.caseRevision)], path),
  );
  await raiseResultRevision(
    transaction,
    tenantId,
    highestRevision(
      history.statusChanges.map(({ revision }) => revision),
      path,
    ),
  );
  await Ledger.open(transaction, tenantId, null);

  const refuse = (reason: string): ApiError => {
    const cure = 'Nothing was imported. Import it as a new tenant with --rename, or delete this tenant first';
    return ApiError.of(409, [{ path, message: `The tenant ${quote(tenant.identifier)} ${reason}. ${cure}` }]);
  };
  if (await hasJobsOrPayments(transaction, tenantId)) {
    const stored = await (await HistoryReader.open(transaction, tenantId)).readUpTo(history);
    if (!stored || !isSameHistory(stored, history))
      throw refuse('has other jobs or payments than this export, and the two cannot be joined');
    count(run, history, 'unchanged');
    return false;
  }
  if (await transaction.prisma.caseChange.findFirst({ where: { tenantId }, select: { id: true } }))
    throw refuse('has case values already, and it cannot be told which of them the jobs of this export have paid');
  return true;
}

/** A deleted object gets an id that no object will ever have. */
async function resolveReferences(
  run: ImportRun,
  tenantId: number,
  path: Path,
  history: PayHistory,
  kind: ReferenceKind,
): Promise<Map<number, number>> {
  const store = referenceStores[kind];
  const references = history[kind];
  const directory = await run.directory(
    store,
    { tenantId },
    references.map(({ name }) => name),
  );
  const deleted = references.flatMap(({ id, name }) => (name === null ? [id] : [])).sort((left, right) => left - right);
  const ids = paired(deleted, await nextIds(run.transaction, store.table.name, deleted.length));
  for (const [index, { id, name }] of references.entries())
    if (name !== null) ids.set(id, directory.idOf(name, [...path, kind, index, 'name']));
  return ids;
}

function writeList<List extends TableList>(
  context: RestoreContext,
  history: PayHistory,
  list: List,
  idOf: IdMapping,
): Promise<void> {
  return historyTables[list].write(
    context,
    rowsOf(history, list).map((row) => renumbered(list, row, idOf)),
  );
}

/** Stores an admitted `history` as it is, under new ids in the same order. It calculates nothing and enters no due. */
export async function restoreHistory(
  run: ImportRun,
  database: Database,
  tenantId: number,
  tenantPath: Path,
  history: PayHistory,
): Promise<void> {
  const { transaction } = run;
  const context = { transaction, database, tenantId };
  const maps = new Map<IdKind, Map<number, number>>();
  for (const kind of referenceKinds)
    maps.set(kind, await resolveReferences(run, tenantId, [...tenantPath, 'history'], history, kind));
  for (const [kind, table] of [
    ['jobs', jobTable],
    ['ledgerEntries', ledgerTable],
  ] as const) {
    const ids = idsOf(history, kind);
    maps.set(kind, paired(ids, await nextIds(transaction, table.name, ids.length)));
  }
  const layouts = history.layouts.toSorted((left, right) => left.id - right.id);
  maps.set(
    'layouts',
    paired(idsOf(history, 'layouts'), await Array.fromAsync(layouts, (layout) => restoreLayout(context, layout))),
  );
  for (const list of tableLists) await writeList(context, history, list, mappingOf(maps));
  count(run, history, 'created');
}

/** Call it after the case changes are imported. One that was deleted on the old platform since an earlier export still counts here. */
export async function warnOfOtherChanges(
  run: ImportRun,
  tenantId: number,
  tenantPath: Path,
  tenant: ExchangeTenant,
): Promise<void> {
  const listed = tenant.payrolls.reduce((total, { cases }) => total + cases.length, 0);
  const stored = await run.transaction.prisma.caseChange.count({ where: { tenantId } });
  if (stored > listed)
    run.warn(
      tenantPath,
      `The tenant has ${stored} case changes, and this export has ${listed}. The others stay, and count in the next job`,
    );
}
