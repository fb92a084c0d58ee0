import { CaseChangeError, CaseEntry, type CaseServices, readCaseValueRows } from '@wagewright/cases';
import { type CaseChangeSetup, caseChangeSetupSchema, readWith, type SheetUpload } from '@wagewright/contracts';
import type { EmployeeRow, EmployeeSheet, SheetPlace, SheetValue } from '@wagewright/files/node';
import { Instant } from '@wagewright/values';
import type { SheetTarget } from './sheet-employees';
import { addsUp, ValueHistory } from './value-history';

/** After a refusal the changes before it are checked again, so few go at once. */
const CHANGES_AT_ONCE = 500;
const MOST_REFUSED_CHANGES = 200;
const EMPLOYEES_AT_ONCE = 2000;

/** The values of one case in one row. */
interface SheetChange {
  readonly row: EmployeeRow;
  readonly employeeId: number;
  readonly values: readonly [SheetValue, ...SheetValue[]];
}

function changesOfRow(
  { run, sheet }: SheetTarget,
  row: EmployeeRow,
  employeeId: number,
  history: ValueHistory,
): SheetChange[] {
  return [...Map.groupBy(row.values, ({ field, slot }) => `${field.caseName}\0${slot}`).values()].flatMap((ofCase) => {
    for (const value of ofCase) {
      const warning = history.warningFor(value);
      if (warning) sheet.findings.warn({ sheet: sheet.sheet, row, column: value.column }, warning);
    }
    // The case's rules may need the values that stay the same, but an amount must not be paid twice.
    const [first, ...others] = ofCase.filter((value) => !(addsUp(value) && history.isRepeated(value)));
    if (first && !ofCase.every((value) => history.isRepeated(value)))
      return { row, employeeId, values: [first, ...others] };
    run.count('case change', 'unchanged');
    return [];
  });
}

async function changesOf(target: SheetTarget, employeeIds: ReadonlyMap<string, number>): Promise<SheetChange[]> {
  const { run, tenantId, payroll, sheet } = target;
  const rowsByIdentifier = Map.groupBy(sheet.rows, ({ identifier }) => identifier);
  const all = [...employeeIds];
  const changes: SheetChange[][] = [];
  for (let first = 0; first < all.length; first += EMPLOYEES_AT_ONCE) {
    const page = all.slice(first, first + EMPLOYEES_AT_ONCE);
    const stored = await readCaseValueRows(
      run.transaction,
      tenantId,
      page.map(([, employeeId]) => employeeId),
    );
    for (const [identifier, employeeId] of page) {
      const rows = rowsByIdentifier.get(identifier) ?? [];
      const history = new ValueHistory(
        rows.flatMap(({ values }) => values),
        stored.ofEmployee(employeeId),
        payroll.divisionId,
      );
      changes.push(rows.flatMap((row) => changesOfRow(target, row, employeeId, history)));
    }
  }
  return changes.flat();
}

function startOf({ values }: SheetChange): Instant {
  return values.find(({ start }) => start)?.start ?? Instant.minValue;
}

/** The value created last wins, and no two may share a moment. So each is a tick before the one that starts after it. */
function setupsOf(
  { run, payroll }: SheetTarget,
  changes: readonly SheetChange[],
  upload: SheetUpload,
): CaseChangeSetup[] {
  const laterCounts = new Map<string, bigint>();
  const setups = changes.toReversed().map(({ row, employeeId, values }) => {
    const [{ field, slot }] = values;
    const created = row.created ?? upload.created ?? run.now;
    const key = `${employeeId}\0${field.caseName}\0${slot}\0${created.ticks}`;
    const laterCount = laterCounts.get(key) ?? 0n;
    laterCounts.set(key, laterCount + 1n);
    return readWith(caseChangeSetupSchema, {
      userId: upload.userId,
      employeeId,
      divisionId: payroll.divisionId,
      reason: row.reason ?? upload.reason,
      created: created.addTicks(-laterCount),
      case: {
        caseName: field.caseName,
        caseSlot: slot,
        values: values.map(({ field: { name }, value, start, end, operation }) => ({
          caseFieldName: name,
          caseSlot: slot,
          value,
          start,
          end,
          operation,
        })),
      },
    });
  });
  return setups.reverse();
}

/** The cell of the field that a message names, or else the change's first. */
function placeOf({ sheet }: EmployeeSheet, { row, values }: SheetChange, message: string): SheetPlace {
  const words = message.split(/[^\w.]+/);
  const { column } = values.find(({ field }) => words.includes(field.name)) ?? values[0];
  return { sheet, row, column };
}

/** Enters the values through the rules of their cases, and goes on after a refusal to find the others. */
export async function importSheetValues(
  target: SheetTarget,
  services: CaseServices,
  employeeIds: ReadonlyMap<string, number>,
  upload: SheetUpload,
): Promise<void> {
  const { run, tenantId, payroll, sheet } = target;
  if (!sheet.rows.some(({ values }) => values.length > 0)) return;
  const entry = await CaseEntry.open(services, run.transaction, tenantId, payroll, run.now);
  const changes = (await changesOf(target, employeeIds)).sort((left, right) => startOf(left).compare(startOf(right)));
  const setups = setupsOf(target, changes, upload);
  const add = (first: number, page: readonly CaseChangeSetup[]): Promise<void> =>
    entry.add(page, (stored) => {
      for (const [index, { id, warnings }] of stored.entries()) {
        const change = changes[first + index];
        run.count('case change', id === 0 ? 'unchanged' : 'created');
        if (change) for (const { message } of warnings) sheet.findings.warn(placeOf(sheet, change, message), message);
      }
    });

  let refusedCount = 0;
  for (let first = 0; first < setups.length;) {
    const page = setups.slice(first, first + CHANGES_AT_ONCE);
    try {
      await add(first, page);
      first += page.length;
    } catch (error) {
      const change = error instanceof CaseChangeError ? changes[first + error.index] : undefined;
      if (!(error instanceof CaseChangeError) || !change) throw error;
      for (const message of error.message.split('\n')) sheet.findings.refuse(placeOf(sheet, change, message), message);
      // A rule that had to be stopped would take as long for each further row.
      if (++refusedCount === MOST_REFUSED_CHANGES || error.message.includes(' was stopped: '))
        return sheet.findings.refuse({}, "The cases' rules have not checked the remaining rows");
      await add(first, page.slice(0, error.index));
      first += error.index + 1;
    }
  }
}
