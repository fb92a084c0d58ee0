import { CaseChangeError, CaseEntry, type CaseServices, readCaseValueRows } from '@wagewright/cases';
import {
  type CaseChange,
  type CaseChangeSetup,
  caseChangeSetupSchema,
  readWith,
  type SheetUpload,
} from '@wagewright/contracts';
import type { CaseValueRow } from '@wagewright/engine';
import type { EmployeeRow, EmployeeSheet, SheetValue } from '@wagewright/exchange';
import { contentKinds, Instant, numericValueOf, readValueText, writeValueText } from '@wagewright/values';
import type { SheetTarget } from './sheet-employees';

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

function isSameValue(stored: CaseValueRow, { value, field }: SheetValue): boolean {
  const [left, right] = [stored.value, value].map((text) => {
    const content = readValueText(text, field.valueType);
    return writeValueText(numericValueOf(content)?.normalized() ?? content);
  });
  return left === right;
}

/** Amounts on one day add up, so a sheet that is imported twice must not enter them twice. */
function isNewValue(
  { sheet, payroll }: SheetTarget,
  row: EmployeeRow,
  value: SheetValue,
  stored: readonly CaseValueRow[],
): boolean {
  const { field, slot, start, column } = value;
  if (field.timeType !== 'Moment' || contentKinds[field.valueType] !== 'decimal') return true;
  const sameDay = stored.filter(
    (other) =>
      other.fieldName === field.name &&
      other.slot === slot &&
      other.start === start?.ticks.toString() &&
      (other.divisionId ?? payroll.divisionId) === payroll.divisionId &&
      other.forecast === null &&
      other.cancelsId === null &&
      !stored.some(({ cancelsId }) => cancelsId === other.id),
  );
  if (sameDay.some((other) => isSameValue(other, value))) return false;
  if (sameDay.length > 0) {
    const message = `The employee has ${sameDay.map((other) => other.value).join(' and ')} on this date already, and ${value.value} is added to it`;
    sheet.findings.warn({ sheet: sheet.sheet, row, column }, message);
  }
  return true;
}

async function changesOf(target: SheetTarget, employeeIds: ReadonlyMap<string, number>): Promise<SheetChange[]> {
  const { run, tenantId, sheet } = target;
  const rows = sheet.rows.flatMap((row) => {
    const employeeId = employeeIds.get(row.identifier);
    return employeeId === undefined || row.values.length === 0 ? [] : { row, employeeId };
  });
  const changes: SheetChange[] = [];
  for (let first = 0; first < rows.length; first += EMPLOYEES_AT_ONCE) {
    const page = rows.slice(first, first + EMPLOYEES_AT_ONCE);
    const stored = await readCaseValueRows(
      run.transaction,
      tenantId,
      page.map(({ employeeId }) => employeeId),
    );
    for (const { row, employeeId } of page) {
      for (const ofCase of Map.groupBy(row.values, ({ field, slot }) => `${field.caseName}\0${slot}`).values()) {
        const [value, ...others] = ofCase.filter((it) => isNewValue(target, row, it, stored.ofEmployee(employeeId)));
        if (value) changes.push({ row, employeeId, values: [value, ...others] });
        else run.count('case change', 'unchanged');
      }
    }
  }
  return changes;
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
        values: values.map(({ field: { name }, value, start, end }) => ({
          caseFieldName: name,
          caseSlot: slot,
          value,
          start,
          end,
        })),
      },
    });
  });
  return setups.reverse();
}

function refuseChange({ sheet, findings }: EmployeeSheet, { row, values }: SheetChange, messages: string): void {
  for (const message of messages.split('\n')) {
    const words = message.split(/[^\w.]+/);
    const { column } = values.find(({ field }) => words.includes(field.name)) ?? values[0];
    findings.refuse({ sheet, row, column }, message);
  }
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
  const count = (stored: readonly CaseChange[]): void =>
    stored.forEach(({ id }) => run.count('case change', id === 0 ? 'unchanged' : 'created'));

  let refusedCount = 0;
  for (let first = 0; first < setups.length;) {
    const page = setups.slice(first, first + CHANGES_AT_ONCE);
    try {
      await entry.add(page, count);
      first += page.length;
    } catch (error) {
      const change = error instanceof CaseChangeError ? changes[first + error.index] : undefined;
      if (!(error instanceof CaseChangeError) || !change) throw error;
      refuseChange(sheet, change, error.message);
      // A rule that had to be stopped would take as long for each further row.
      if (++refusedCount === MOST_REFUSED_CHANGES || error.message.includes(' was stopped: '))
        return sheet.findings.refuse({}, "The cases' rules have not checked the remaining rows");
      await entry.add(page.slice(0, error.index), count);
      first += error.index + 1;
    }
  }
}
