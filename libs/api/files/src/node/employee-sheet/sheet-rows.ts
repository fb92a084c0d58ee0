import { fields } from '@wagewright/contracts';
import { decimal, Instant, quote, ValueError } from '@wagewright/values';
import { CellReader } from '../sheets/cell-reader';
import { type Column, Findings } from '../sheets/findings';
import type { Row, Sheet } from '../sheets/sheet';
import { type FieldColumns, matchOperation, SheetColumns, type SheetField, type SheetOperation } from './sheet-columns';

export interface SheetValue {
  readonly column: Column;
  readonly field: SheetField;
  readonly slot: string | null;
  readonly value: string | null;
  readonly start: Instant | null;
  readonly end: Instant | null;
  readonly operation: SheetOperation | null;
}

/** What a row says of all its values. */
type RowChoices = Pick<SheetValue, 'start' | 'end' | 'operation'>;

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
    const operation = this.operationIn(row);
    const choices = { start: this.dateIn(row, parts.start), end: this.dateIn(row, parts.end), operation };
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
      values: this.columns.fields.flatMap(
        (columns) =>
          (operation === 'End' ? this.endingIn(row, columns, choices) : this.valueIn(row, columns, choices)) ?? [],
      ),
    };
    if (operation === 'End' && !this.columns.fields.some((columns) => this.namedBy(row, columns)))
      findings.refuse(
        { sheet, row, column: parts.operation },
        'The row does not say what ends. Fill in the value, or a column such as Salary.End',
      );
    if (identifier === null) return null;
    return { ...facts, identifier, values: facts.values.filter((value) => this.isFirst(identifier, row, value)) };
  }

  private dateIn(row: Row, column: Column | undefined): Instant | null {
    return this.findings.read(this.sheet, row, column, (cell) => this.reader.date(cell));
  }

  private operationIn(row: Row): SheetOperation | null {
    return this.findings.read(this.sheet, row, this.columns.parts.operation, ({ text }) => {
      const operation = matchOperation(text);
      if (!operation)
        throw new ValueError(`${quote(text)} is no operation. Write End or Correct, or leave the cell blank`);
      return operation;
    });
  }

  /** The filled cell by which a row that ends something names a field. */
  private namedBy({ cells }: Row, { end, value }: FieldColumns): Column | undefined {
    return [end, value].find((column) => column && cells[column.index]);
  }

  private endingIn(row: Row, columns: FieldColumns, choices: RowChoices): SheetValue | null {
    const column = this.namedBy(row, columns);
    if (!column) return null;
    const { field, slot } = columns;
    const endColumn = [columns.end, this.columns.parts.end].find((own) => own && row.cells[own.index]);
    if (!endColumn)
      this.findings.refuse(
        { sheet: this.sheet, row, column },
        `To end ${field.name}, give its last day in a column End`,
      );
    const end = endColumn === columns.end ? this.dateIn(row, endColumn) : choices.end;
    // Its start sorts it after the values that it ends.
    const value = this.valueTextIn(row, columns) || null;
    return end && { column, field, slot, value, start: end.endOfDay(), end, operation: 'End' };
  }

  /** Null for a blank cell. */
  private valueTextIn(row: Row, { field, value: column }: FieldColumns): string | null {
    return this.findings.read(this.sheet, row, column, (cell) =>
      fields.text.read(this.reader.caseValue(cell, field.valueType) ?? ''),
    );
  }

  private valueIn(row: Row, columns: FieldColumns, period: RowChoices): SheetValue | null {
    const { sheet, findings } = this;
    const { field, slot, value: column } = columns;
    const ownStart = this.dateIn(row, columns.start);
    const end = this.dateIn(row, columns.end) ?? period.end;
    const value = this.valueTextIn(row, columns);
    if (columns.end && row.cells[columns.end.index] && !(column && row.cells[column.index]))
      findings.warn(
        { sheet, row, column: columns.end },
        `This date is left out, since the row has no ${field.name}. To end it, write End in a column Operation`,
      );
    if (!column || value === null) return null;
    this.warnOfLargePercent(row, column, field, value);
    const read = { column, field, slot, value: value || null, operation: null };
    if (field.timeType === 'Timeless') return { ...read, start: null, end: null };

    const startColumns = [columns.start, this.columns.parts.start].flatMap((known) => known ?? []);
    const isDated = startColumns.some(({ index }) => row.cells[index]);
    const start = isDated ? (ownStart ?? period.start) : this.usualStart;
    if (start === null) {
      if (!isDated) this.refuseUndated(row, column, startColumns[0]);
      return null;
    }
    if (field.timeType === 'Moment') return { ...read, start, end: null, operation: period.operation };
    if (!end?.isBefore(start)) return { ...read, start, end, operation: period.operation };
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
