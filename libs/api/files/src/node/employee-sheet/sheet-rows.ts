import { fields } from '@wagewright/contracts';
import { decimal, Instant } from '@wagewright/values';
import { CellReader } from '../sheets/cell-reader';
import { type Column, Findings } from '../sheets/findings';
import type { Row, Sheet } from '../sheets/sheet';
import { type FieldColumns, SheetColumns, type SheetField } from './sheet-columns';

export interface SheetValue {
  readonly column: Column;
  readonly field: SheetField;
  readonly slot: string | null;
  readonly value: string | null;
  readonly start: Instant | null;
  readonly end: Instant | null;
}

/** What one row says. Null is a blank cell, which changes nothing. */
export interface EmployeeRow {
  readonly number: number;
  readonly identifier: string;
  readonly firstName: string | null;
  readonly lastName: string | null;
  readonly divisions: string[] | null;
  readonly culture: string | null;
  readonly calendar: string | null;
  readonly attributes: Record<string, string>;
  readonly created: Instant | null;
  readonly reason: string | null;
  readonly values: readonly SheetValue[];
}

const HIGHEST_LIKELY_FRACTION = decimal('2');

/** Reads the rows of an employee sheet, and notes each bad cell. */
export class SheetRows {
  private readonly rowsByValue = new Map<string, number>();
  private readonly reportedColumns = new Set<Column>();

  constructor(
    private readonly sheet: Sheet,
    private readonly columns: SheetColumns,
    private readonly usualStart: Instant | null,
    private readonly reader: CellReader,
    private readonly findings: Findings,
  ) {}

  read(row: Row): EmployeeRow | null {
    const { sheet, reader, findings } = this;
    const { parts } = this.columns;
    const textIn = (column: Column | undefined, kind = fields.name): string | null =>
      findings.read(sheet, row, column, (cell) => kind.read(reader.code(cell)));
    if (parts.identifier && !row.cells[parts.identifier.index])
      findings.refuse({ sheet, row, column: parts.identifier }, 'The row names no employee');
    const identifier = textIn(parts.identifier);
    const attributes = Array.from(
      this.columns.attributes,
      ([name, column]) => [name, textIn(column, fields.text)] as const,
    );
    const period = { start: this.dateIn(row, parts.start), end: this.dateIn(row, parts.end) };
    const facts = {
      number: row.number,
      firstName: textIn(parts.firstName),
      lastName: textIn(parts.lastName),
      divisions:
        textIn(parts.divisions, fields.text)
          ?.split(/\s*;\s*/)
          .filter(Boolean) ?? null,
      culture: textIn(parts.culture, fields.culture),
      calendar: textIn(parts.calendar),
      attributes: Object.fromEntries(attributes.flatMap(([name, text]) => (text === null ? [] : [[name, text]]))),
      created: this.dateIn(row, parts.created),
      reason: textIn(parts.reason, fields.text),
      values: this.columns.fields.flatMap((columns) => this.valueIn(row, columns, period) ?? []),
    };
    if (identifier === null) return null;
    return { ...facts, identifier, values: facts.values.filter((value) => this.isFirst(identifier, row, value)) };
  }

  private dateIn(row: Row, column: Column | undefined): Instant | null {
    return this.findings.read(this.sheet, row, column, (cell) => this.reader.date(cell));
  }

  private valueIn(row: Row, columns: FieldColumns, period: Pick<SheetValue, 'start' | 'end'>): SheetValue | null {
    const { sheet, reader, findings } = this;
    const { field, slot, value: column } = columns;
    const ownStart = this.dateIn(row, columns.start);
    const end = this.dateIn(row, columns.end) ?? period.end;
    const value = findings.read(sheet, row, column, (cell) =>
      fields.text.read(reader.caseValue(cell, field.valueType) ?? ''),
    );
    if (!column || value === null) return null;
    this.warnOfLargePercent(row, column, field, value);
    const read = { column, field, slot, value: value || null };
    if (field.timeType === 'Timeless') return { ...read, start: null, end: null };

    const startColumns = [columns.start, this.columns.parts.start].flatMap((known) => known ?? []);
    const isDated = startColumns.some(({ index }) => row.cells[index]);
    const start = isDated ? (ownStart ?? period.start) : this.usualStart;
    if (start === null) {
      if (!isDated) this.refuseUndated(row, column, startColumns[0]);
      return null;
    }
    if (field.timeType === 'Moment') return { ...read, start, end: null };
    if (!end?.isBefore(start)) return { ...read, start, end };
    findings.refuse(
      { sheet, row, column: columns.end ?? this.columns.parts.end },
      `${field.name} ends before it starts`,
    );
    return null;
  }

  private isFirstReportOn(column: Column): boolean {
    return !this.reportedColumns.has(column) && Boolean(this.reportedColumns.add(column));
  }

  private refuseUndated(row: Row, column: Column, startColumn: Column | undefined): void {
    const { sheet, findings } = this;
    if (startColumn)
      findings.refuse(
        { sheet, row, column: startColumn },
        `${column.header} needs a start. Fill this cell, or add --start`,
      );
    else if (this.isFirstReportOn(column))
      findings.refuse({ sheet, column }, 'These values need a start. Add a column Start, or --start');
  }

  private warnOfLargePercent(row: Row, column: Column, { valueType }: SheetField, value: string): void {
    if (valueType !== 'Percent' || row.cells[column.index]?.text.endsWith('%')) return;
    if (!decimal(value).greaterThan(HIGHEST_LIKELY_FRACTION) || !this.isFirstReportOn(column)) return;
    const message = `${value} is stored as it is, and 1 stands for 100%. If ${value}% is meant, write the sign`;
    this.findings.warn({ sheet: this.sheet, row, column }, message);
  }

  /** Of two values from the same day, one would hide the other or be paid on top of it. */
  private isFirst(identifier: string, row: Row, { field, slot, start, column }: SheetValue): boolean {
    const key = `${identifier}\0${field.name}\0${slot}\0${start?.ticks}`;
    const earlier = this.rowsByValue.get(key);
    if (earlier === undefined) this.rowsByValue.set(key, row.number);
    else
      this.findings.refuse(
        { sheet: this.sheet, row, column },
        `Row ${earlier} has this employee's ${field.name} for the same date`,
      );
    return earlier === undefined;
  }
}
