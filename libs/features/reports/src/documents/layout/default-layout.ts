import { Decimal, Instant } from '@wagewright/values';
import { Culture } from '../cultures';
import type { Cell, ColumnKind, HeldTable, ReportData, Row } from '../tables';
import type { Block, Layout, LayoutColumn, LayoutRow } from './layout';
import { pageSizeOf } from './style';

/** In characters of a dense table, with the space between columns. */
const PORTRAIT_WIDTH = 105;
const LANDSCAPE_WIDTH = 155;
const COLUMN_SPACE = 2;
const WIDEST_TEXT = 32;

export function isNumeric(kind: ColumnKind): boolean {
  return kind === 'decimal' || kind === 'integer';
}

/** Whole numbers are often ids and years, so they are not grouped. */
export function shownCell(cell: Cell, kind: ColumnKind, culture: Culture): string {
  if (cell === null) return '';
  const number = kind === 'decimal' ? Decimal.tryParse(cell) : null;
  if (number) return culture.number(number);
  const moment = kind === 'date' ? Instant.tryParse(cell) : null;
  if (!moment) return cell;
  const isDay = moment.ticksOfDay === 0n || moment.equals(moment.endOfDay());
  return isDay ? culture.date(moment) : culture.dateAndTime(moment);
}

interface ShownColumn extends LayoutColumn {
  readonly cells: readonly string[];
}

/** Leaves out the columns that are empty in every row. */
function shownColumns({ columns, rows }: HeldTable, culture: Culture): ShownColumn[] {
  return columns.flatMap(({ name, kind }, index) => {
    const cells = rows.map((row) => shownCell(row[index] ?? null, kind, culture));
    if (rows.length > 0 && cells.every((cell) => cell === '')) return [];
    const title = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
    const weight = [...cells, ...title.split(' ')].reduce((most, text) => Math.max(most, text.length), 3);
    return { title, cells, align: isNumeric(kind) ? 'right' : 'left', weight: Math.min(weight, WIDEST_TEXT) + 1 };
  });
}

function widthOf(columns: readonly LayoutColumn[]): number {
  return columns.reduce((sum, { weight }) => sum + weight + COLUMN_SPACE, 0);
}

/** A table too wide for the page is printed in parts of like width, each of which repeats the first column. */
function bandsOf(columns: readonly ShownColumn[]): ShownColumn[][] {
  const [first, ...others] = columns;
  if (!first) return [];
  const room = LANDSCAPE_WIDTH - widthOf([first]);
  const evenWidth = widthOf(others) / Math.ceil(widthOf(others) / room);
  const bands: ShownColumn[][] = [[]];
  for (const column of others) {
    const last = bands.at(-1) ?? [];
    if (widthOf(last) >= evenWidth || widthOf([...last, column]) > room) bands.push([column]);
    else last.push(column);
  }
  return bands.map((band) => [first, ...band]);
}

function tableBlock({ rows, columns, hasTotals }: HeldTable, band: readonly ShownColumn[], bandIndex: number): Block {
  const toLayoutRow = (row: Row, index: number): LayoutRow => {
    const cells = band.map((column) => column.cells[index] ?? '');
    if (!hasTotals || row[0] !== null) return { role: 'plain', cells };
    // The columns that say what a total is of are in the first part.
    const label = row.filter((cell, position) => cell !== null && columns[position]?.kind === 'text').join(' ');
    return { role: 'total', cells: bandIndex > 0 ? cells.with(0, label) : cells };
  };
  return {
    kind: 'table',
    isDense: true,
    columns: band.map(({ cells, ...column }) => column),
    rows: rows.map(toLayoutRow),
  };
}

/** Every table as it is, for a report without a template of ours. */
export function defaultLayout(data: ReportData<HeldTable>, note: string | null): Layout {
  const culture = new Culture(data.culture);
  const title = data.title ?? data.name;
  const tables = data.tables.map((table) => ({ table, columns: shownColumns(table, culture) }));
  const blocks: Block[] = [{ kind: 'title', text: title }];
  if (data.subtitle) blocks.push({ kind: 'text', text: data.subtitle });
  if (note) blocks.push({ kind: 'note', text: note });
  for (const { table, columns } of tables) {
    if (tables.length > 1) blocks.push({ kind: 'heading', text: table.name });
    blocks.push(...bandsOf(columns).map((band, index) => tableBlock(table, band, index)));
  }
  return {
    title,
    culture: data.culture,
    pageSize: pageSizeOf(data.culture),
    orientation: tables.some(({ columns }) => widthOf(columns) > PORTRAIT_WIDTH) ? 'landscape' : 'portrait',
    sheets: [{ blocks, footer: [title, data.subtitle].filter(Boolean).join(' · ') }],
  };
}
