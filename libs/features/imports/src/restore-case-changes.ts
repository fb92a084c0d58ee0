import {
  type CheckedChange,
  markCancelled,
  nextCaseRevision,
  readCaseValueEntries,
  readCaseValueRows,
  storeChanges,
} from '@wagewright/cases';
import type { CaseChangeSetup, CaseValueSetup, ExchangeCaseChange, Path } from '@wagewright/contracts';
import { type CaseValueRow, type NewCaseValue, type Ticks, toTicks } from '@wagewright/engine';
import { refusal, toJsonText, flattenValues } from '@wagewright/payroll';
import { Instant, readValueText, TICKS_PER_SECOND, ValueError } from '@wagewright/values';
import { ImportRun } from './import-run';

const PAGE_SIZE = 2000;
/** A withdrawal moves on by a tick for each value that has taken its moment. */
const MOST_TICKS_OF_DELAY = 100n;

/** A change of an export, with its names resolved. */
export interface ExportedChange {
  readonly setup: CaseChangeSetup;
  readonly stored: NonNullable<ExchangeCaseChange['stored']>;
  readonly path: Path;
}

type PlacedValue = Pick<CaseValueRow, 'fieldName' | 'slot' | 'divisionId' | 'created'>;

function placeOf(employeeId: number | null, { fieldName, slot, divisionId, created }: PlacedValue): string {
  return JSON.stringify([employeeId, fieldName, slot, divisionId, created]);
}

function ticksOf(moment: Instant | null): Ticks | null {
  return moment && toTicks(moment);
}

function isCancellation({ setup }: ExportedChange): boolean {
  return flattenValues(setup.case).some(({ cancellationDate }) => cancellationDate !== null);
}

function newValueOf(value: CaseValueSetup, position: number, created: Instant, path: Path): NewCaseValue {
  try {
    readValueText(value.value, value.valueType);
  } catch (error) {
    throw error instanceof ValueError
      ? refusal(path, `The value of case field ${value.caseFieldName} is no ${value.valueType}: ${error.message}`)
      : error;
  }
  const { caseRelation: relation } = value;
  return {
    position,
    fieldName: value.caseFieldName,
    fieldNameLocalizations: value.caseFieldNameLocalizations,
    slot: value.caseSlot,
    slotLocalizations: value.caseSlotLocalizations,
    divisionId: value.divisionId,
    valueType: value.valueType,
    operation: value.operation,
    value: value.value,
    start: ticksOf(value.start),
    end: ticksOf(value.end),
    created: toTicks(value.created ?? created),
    cancellationDate: ticksOf(value.cancellationDate),
    cancelsId: null,
    culture: value.culture ?? '',
    tags: value.tags,
    attributes: toJsonText(value.attributes),
    relation: relation && {
      ...relation,
      sourceCaseName: relation.sourceCaseName ?? '',
      targetCaseName: relation.targetCaseName ?? '',
    },
  };
}

/** What is stored already, by its place. It lets one export be imported twice. */
class KnownValues {
  private readonly byPlace = new Map<string, Pick<CaseValueRow, 'id' | 'value' | 'start' | 'end'>>();

  static async read(run: ImportRun, tenantId: number, changes: readonly ExportedChange[]): Promise<KnownValues> {
    const employeeIds = [...new Set(changes.flatMap(({ setup }) => setup.employeeId ?? []))];
    const rows = await readCaseValueRows(run.transaction, tenantId, employeeIds);
    const known = new KnownValues();
    for (const row of rows.tenantCaseValues) known.byPlace.set(placeOf(null, row), row);
    for (const id of employeeIds) for (const row of rows.ofEmployee(id)) known.byPlace.set(placeOf(id, row), row);
    return known;
  }

  /** False if the same value is there. */
  admit(employeeId: number | null, value: NewCaseValue, path: Path): boolean {
    const twin = this.byPlace.get(placeOf(employeeId, value));
    if (twin && (twin.value !== value.value || twin.start !== value.start || twin.end !== value.end))
      throw refusal(path, `Case field ${value.fieldName} has another value that was created at the same moment`);
    if (!twin) this.byPlace.set(placeOf(employeeId, value), { ...value, id: 0 });
    return !twin;
  }

  /** A value that cancels is created a second after the one that it cancels. */
  idCancelledBy(employeeId: number | null, value: NewCaseValue): number | null {
    if (value.cancellationDate === null) return null;
    for (let delay = 0n; delay < (value.operation === 'Withdraw' ? MOST_TICKS_OF_DELAY : 1n); delay++) {
      const created = (BigInt(value.created) - TICKS_PER_SECOND - delay).toString();
      const cancelled = this.byPlace.get(placeOf(employeeId, { ...value, created }));
      if (cancelled && (delay === 0n || cancelled.start === value.start)) return cancelled.id || null;
    }
    return null;
  }
}

async function checkedOf(
  run: ImportRun,
  tenantId: number,
  known: KnownValues,
  { setup, stored, path }: ExportedChange,
): Promise<CheckedChange> {
  const { employeeId } = setup;
  if ((stored.caseType === 'Employee') !== (employeeId !== null))
    throw refusal(path, 'The changes of employee cases name an employee, and no others do');
  const created = setup.created ?? run.now;
  const given = flattenValues(setup.case);
  const values = given
    .map((value, position) => newValueOf(value, position, created, path))
    .filter((value) => known.admit(employeeId, value, path))
    .map((value) => ({ ...value, cancelsId: known.idCancelledBy(employeeId, value) }));
  const cancelledIds = values.flatMap(({ cancelsId }) => cancelsId ?? []);
  const [cancelled] =
    cancelledIds.length > 0 ? (await readCaseValueEntries(run.transaction, tenantId, cancelledIds)).values() : [];
  return {
    setup: { ...setup, cancellationId: cancelled?.caseChangeId ?? null },
    outcome: {
      status: 'accepted',
      caseType: stored.caseType,
      cancellationType: stored.cancellationType,
      caseName: setup.case.caseName,
      caseNameLocalizations: given[0]?.caseNameLocalizations ?? null,
      employeeId,
      divisionId: values.find(({ divisionId }) => divisionId !== null)?.divisionId ?? null,
      reason: setup.reason ?? '',
      forecast: setup.forecast,
      created: toTicks(created),
      values,
      ignoredValues: [],
      logs: [],
      tasks: [],
      warnings: [],
    },
  };
}

/**
 * Stores the changes of an export without their rules, which might refuse an old value or alter it a second time. They keep
 * their revisions if their jobs are stored with them. Otherwise they are new to every job of the tenant.
 */
export async function restoreCaseChanges(
  run: ImportRun,
  tenantId: number,
  given: readonly ExportedChange[],
  keepsRevisions: boolean,
): Promise<void> {
  if (given.length === 0) return;
  const changes = given.toSorted((left, right) => left.stored.position - right.stored.position);
  const { transaction, now } = run;
  const context = { transaction, tenantId, now, revision: await nextCaseRevision(transaction, tenantId) };
  // What a cancellation undoes must have its id by then.
  for (const group of [changes.filter((change) => !isCancellation(change)), changes.filter(isCancellation)]) {
    for (let first = 0; first < group.length; first += PAGE_SIZE) {
      const page = group.slice(first, first + PAGE_SIZE);
      const known = await KnownValues.read(run, tenantId, page);
      const stored = await storeChanges(
        context,
        await Array.fromAsync(page, async (change) => ({
          ...(await checkedOf(run, tenantId, known, change)),
          revision: keepsRevisions ? change.stored.revision : null,
        })),
      );
      await markCancelled(transaction, stored);
      for (const { id } of stored) run.count('case change', id === 0 ? 'unchanged' : 'created');
    }
  }
}
