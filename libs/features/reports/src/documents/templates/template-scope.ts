import { Decimal, Instant, quote, ValueError } from '@wagewright/values';
import type { Culture } from '../cultures';
import { isNumeric, shownCell } from '../layout/default-layout';
import type { Cell, ColumnKind, HeldTable, ReportData, Row } from '../tables';
import type { RowChoice } from './template-format';

export interface Value {
  readonly cell: Cell;
  readonly kind: ColumnKind;
}

interface Current {
  readonly table: HeldTable;
  readonly row: Row;
}

/** What all scopes of one document share. */
export interface TemplateData {
  readonly report: ReportData<HeldTable>;
  readonly culture: Culture;
  readonly currency: string | null;
  readonly indexes: Map<string, Map<Cell, Row[]>>;
}

const PLACEHOLDER = /\{\{|\}\}|\{([^{}]+)\}/g;

export function columnIndex({ name, columns }: HeldTable, column: string): number {
  const index = columns.findIndex((candidate) => candidate.name === column);
  if (index >= 0) return index;
  throw new ValueError(
    `The table ${name} has no column ${quote(column)}. It has ${columns.map((it) => it.name).join(', ')}`,
  );
}

export function sumOf(table: HeldTable, rows: readonly Row[], column: string): Value {
  const index = columnIndex(table, column);
  const cells = rows.flatMap((row) => row[index] ?? []);
  return { cell: Decimal.sum(cells.map((cell) => Decimal.parse(cell))).toString(), kind: 'decimal' };
}

function compareCells(left: Cell, right: Cell, kind: ColumnKind, collator: Intl.Collator): number {
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  if (isNumeric(kind)) return Decimal.parse(left).compare(Decimal.parse(right));
  return kind === 'date' ? Instant.parse(left).compare(Instant.parse(right)) : collator.compare(left, right);
}

/** What the names in a template mean at one place: the current rows, innermost first, then the parameters. */
export class TemplateScope {
  constructor(
    private readonly data: TemplateData,
    private readonly current: readonly Current[] = [],
  ) {}

  at(table: HeldTable, row: Row): TemplateScope {
    return new TemplateScope(this.data, [{ table, row }, ...this.current]);
  }

  table(name: string): HeldTable {
    const { tables } = this.data.report;
    const table = tables.find((candidate) => candidate.name === name);
    if (!table)
      throw new ValueError(`The report has no table ${quote(name)}. It has ${tables.map((it) => it.name).join(', ')}`);
    return table;
  }

  /** Inside a row of a related table, only that row's children. */
  rows(table: HeldTable, { where = {}, sortBy = [] }: RowChoice = {}): readonly Row[] {
    const wanted = Object.entries(where).map(([column, text]): [string, Cell] => [column, this.fill(text, true)]);
    for (const relation of this.data.report.relations.filter(({ childTable }) => childTable === table.name)) {
      const parent = this.current.find((current) => current.table.name === relation.parentTable);
      if (parent)
        wanted.push([relation.childColumn, parent.row[columnIndex(parent.table, relation.parentColumn)] ?? null]);
    }
    const [first, ...others] = wanted.map(([column, cell]) => ({ index: columnIndex(table, column), cell }));
    const candidates = first ? (this.indexOf(table, first.index).get(first.cell) ?? []) : table.rows;
    const rows = candidates.filter((row) => others.every(({ index, cell }) => row[index] === cell));
    return this.sorted(table, rows, [sortBy].flat());
  }

  /** Replaces `{Name}` and `{Name:format}`. Raw values are not written by culture. */
  fill(text: string, isRaw = false): string {
    return text.replace(PLACEHOLDER, (match, inside: string | undefined) => {
      if (inside === undefined) return match.charAt(0);
      const [name = '', format] = inside.split(':').map((part) => part.trim());
      const value = this.valueOf(name);
      return isRaw ? (value.cell ?? '') : this.shown(value, format);
    });
  }

  valueOf(name: string): Value {
    const [, total, tableName = '', column = ''] = /^(sum|count) ([^.]+)\.?(.*)$/.exec(name) ?? [];
    if (total) {
      const table = this.table(tableName);
      const rows = this.rows(table);
      return total === 'sum' ? sumOf(table, rows, column) : { cell: String(rows.length), kind: 'integer' };
    }
    const { tables, parameters, name: reportName } = this.data.report;
    const firstRows = tables
      .filter((table) => name.startsWith(`${table.name}.`))
      .map((table) => ({ table, row: table.rows[0] ?? [] }));
    for (const { table, row } of [...this.current, ...firstRows]) {
      const index = table.columns.findIndex((it) => it.name === name || `${table.name}.${it.name}` === name);
      const found = table.columns[index];
      if (found) return { cell: row[index] ?? null, kind: found.kind };
    }
    if (Object.hasOwn(parameters, name)) return { cell: parameters[name] ?? null, kind: 'text' };
    if (name === 'ReportName') return { cell: reportName, kind: 'text' };
    throw new ValueError(`${quote(name)} is no column of a current row, and no parameter`);
  }

  shown({ cell, kind }: Value, format: string | undefined): string {
    const { culture, currency } = this.data;
    if (!format) return shownCell(cell, kind, culture);
    const [, letter, digits] = /^(?:([NCP])(\d)?|[dD])$/.exec(format) ?? this.refuseFormat(format);
    if (!cell) return '';
    if (!letter) return culture.date(Instant.parse(cell), format === 'D' ? 'long' : 'medium');
    const [number, places] = [Decimal.parse(cell), Number(digits ?? 2)];
    if (letter === 'P') return culture.percent(number, places);
    if (letter === 'C' && !currency) throw new ValueError('The format C needs a currency at the top of the template');
    return culture.money(number, letter === 'C' ? currency : null, places);
  }

  private refuseFormat(format: string): never {
    throw new ValueError(`${quote(format)} is no format. Choose from N2, C2, P1 and the like, d and D`);
  }

  private sorted(table: HeldTable, rows: Row[], sortBy: readonly string[]): Row[] {
    if (sortBy.length === 0) return rows;
    const collator = new Intl.Collator([this.data.culture.name, 'en']);
    const orders = sortBy.map((order) => ({
      index: columnIndex(table, order.replace(/ (asc|desc)$/i, '')),
      sign: / desc$/i.test(order) ? -1 : 1,
    }));
    return rows.sort((left, right) => {
      for (const { index, sign } of orders) {
        const order = compareCells(
          left[index] ?? null,
          right[index] ?? null,
          table.columns[index]?.kind ?? 'text',
          collator,
        );
        if (order !== 0) return sign * order;
      }
      return 0;
    });
  }

  private indexOf(table: HeldTable, column: number): Map<Cell, Row[]> {
    const key = `${column} ${table.name}`;
    const index = this.data.indexes.get(key) ?? Map.groupBy(table.rows, (row) => row[column] ?? null);
    this.data.indexes.set(key, index);
    return index;
  }
}
