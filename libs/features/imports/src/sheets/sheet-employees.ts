import { type Employee, employeeSchema, type Payroll, type Problem, readWith } from '@wagewright/contracts';
import type { EmployeeRow, EmployeeSheet } from '@wagewright/files/node';
import { divisionStore, employeeStore } from '@wagewright/organisation';
import { calendarStore } from '@wagewright/regulations';
import { quote } from '@wagewright/values';
import { ImportRun } from '../import-run';

export interface SheetTarget {
  readonly run: ImportRun;
  readonly tenantId: number;
  readonly payroll: Payroll;
  readonly sheet: EmployeeSheet;
}

const PERSONAL_PARTS = ['firstName', 'lastName', 'divisions', 'culture', 'calendar'] as const;
type Part = (typeof PERSONAL_PARTS)[number] | 'identifier';

/** Spreadsheets drop leading zeros, and people change letter case. */
function looseIdentifier(identifier: string): string {
  return identifier.toLowerCase().replace(/^0+/, '');
}

/** A blank cell changes nothing. */
function withRow(employee: Employee, row: EmployeeRow): Employee {
  const hasAttributes = Object.keys(row.attributes).length > 0;
  return {
    ...employee,
    firstName: row.firstName ?? employee.firstName,
    lastName: row.lastName ?? employee.lastName,
    divisions: row.divisions ?? employee.divisions,
    culture: row.culture ?? employee.culture,
    calendar: row.calendar ?? employee.calendar,
    attributes: hasAttributes ? { ...employee.attributes, ...row.attributes } : employee.attributes,
  };
}

class SheetEmployees {
  private readonly byIdentifier: Map<string, Employee>;
  private readonly byLooseIdentifier: Map<string, Employee>;

  constructor(
    private readonly sheet: EmployeeSheet,
    stored: readonly Employee[],
    private readonly payrollDivision: string,
    private readonly known: Record<'divisions' | 'calendars', ReadonlySet<string>>,
  ) {
    this.byIdentifier = new Map(stored.map((employee) => [employee.identifier, employee]));
    this.byLooseIdentifier = new Map(stored.map((employee) => [looseIdentifier(employee.identifier), employee]));
  }

  /** The employee as the rows leave them. Null if the rows cannot stand. */
  resolve(
    identifier: string,
    rows: readonly [EmployeeRow, ...EmployeeRow[]],
  ): { employee: Employee; isChanged: boolean } | null {
    const stored = this.byIdentifier.get(identifier);
    const before = stored ?? this.newEmployee(identifier, rows);
    const isSound = [this.namesKnownObjects(rows), this.agree(rows)].every(Boolean);
    if (!before || !isSound) return null;
    const employee = rows.reduce(withRow, before);
    if (!employee.divisions.includes(this.payrollDivision) && rows.some(({ values }) => values.length > 0)) {
      const message = `${quote(identifier)} is not in the division ${quote(this.payrollDivision)}, so this payroll does not pay them`;
      this.sheet.findings.warn({ sheet: this.sheet.sheet, row: rows[0] }, message);
    }
    return { employee, isChanged: JSON.stringify(employee) !== JSON.stringify(stored) };
  }

  private refuse(row: EmployeeRow, part: Part, message: string): false {
    const { sheet, columns, findings } = this.sheet;
    findings.refuse({ sheet, row, column: columns?.parts[part] }, message);
    return false;
  }

  private newEmployee(identifier: string, rows: readonly [EmployeeRow, ...EmployeeRow[]]): Employee | null {
    const alike = this.byLooseIdentifier.get(looseIdentifier(identifier));
    if (alike || rows.every(({ firstName, lastName }) => !firstName && !lastName)) {
      const cure = alike ? `, but there is ${quote(alike.identifier)}` : '. A new one needs a First name or Last name';
      for (const row of rows) this.refuse(row, 'identifier', `There is no employee ${quote(identifier)}${cure}`);
      return null;
    }
    const created = rows.flatMap((row) => row.created ?? []).sort((left, right) => left.compare(right))[0];
    return readWith(employeeSchema, { identifier, created, divisions: [this.payrollDivision] });
  }

  private namesKnownObjects(rows: readonly EmployeeRow[]): boolean {
    let areKnown = true;
    for (const row of rows) {
      for (const name of row.divisions ?? [])
        if (!this.known.divisions.has(name))
          areKnown = this.refuse(row, 'divisions', `There is no division ${quote(name)}`);
      if (row.calendar !== null && !this.known.calendars.has(row.calendar))
        areKnown = this.refuse(row, 'calendar', `There is no calendar ${quote(row.calendar)}`);
    }
    return areKnown;
  }

  /** Rows that differ here are likely of two people with one identifier. */
  private agree(rows: readonly EmployeeRow[]): boolean {
    let doAgree = true;
    for (const part of PERSONAL_PARTS) {
      const [first, ...others] = rows.filter((row) => row[part] !== null);
      for (const row of others.filter((other) => String(other[part]) !== String(first?.[part])))
        doAgree = this.refuse(
          row,
          part,
          `Row ${first?.number} has ${quote(String(first?.[part]))} for the same employee`,
        );
    }
    return doAgree;
  }
}

/** Adds and updates the sheet's employees, and gives the ids of those whose rows can stand. */
export async function importSheetEmployees({
  run,
  tenantId,
  payroll,
  sheet,
}: SheetTarget): Promise<Map<string, number>> {
  const { transaction } = run;
  const ids = { tenantId };
  const namesOf = (items: readonly { name: string }[]): Set<string> => new Set(items.map(({ name }) => name));
  const division = await divisionStore.get(transaction, ids, payroll.divisionId);
  const resolver = new SheetEmployees(sheet, await employeeStore.all(transaction, ids), division.name, {
    divisions: namesOf(await divisionStore.all(transaction, ids)),
    calendars: namesOf(await calendarStore.all(transaction, ids)),
  });
  const entries = [...Map.groupBy(sheet.rows, ({ identifier }) => identifier)].flatMap(
    ([identifier, [first, ...others]]) => {
      const resolved = first && resolver.resolve(identifier, [first, ...others]);
      return resolved
        ? { ...resolved.employee, updateMode: resolved.isChanged ? ('Update' as const) : ('NoUpdate' as const) }
        : [];
    },
  );
  const rowOf = new Map(sheet.rows.map((row) => [row.identifier, row]));
  const warn = ({ path: [index], message }: Problem): void =>
    sheet.findings.warn({ sheet: sheet.sheet, row: rowOf.get(entries[Number(index)]?.identifier ?? '') }, message);
  const saved = await run.save(employeeStore, ids, ['employees'], entries, { warn });
  return new Map(saved.map(({ item }) => [item.identifier, item.id]));
}
