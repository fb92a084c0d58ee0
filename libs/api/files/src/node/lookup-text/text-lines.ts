import { ValueError } from '@wagewright/values';
import { guessDelimiter, refuseLargeText } from '../csv-reader';
import { readDelimitedRows } from '../sheets/csv-sheet';
import { type Cell, type Row, textCell } from '../sheets/sheet';
import { listMapParts, type LookupMap } from './lookup-map';

/** A line of a table, from which a map cuts its parts. */
export interface TextLine {
  readonly number: number;
  cut(start: number, length: number | null): Cell | undefined;
}

export interface TextTable {
  /** Null for fixed width. */
  readonly delimiter: string | null;
  readonly lines: readonly TextLine[];
}

const SAMPLE_LINES = 50;

function delimiterFor(text: string, lines: readonly string[], map: LookupMap): string | null {
  const sample = lines.filter((line) => line.trim() !== '').slice(0, SAMPLE_LINES);
  // The first line may be a title.
  if (sample[0]?.includes('\t') || sample.filter((line) => line.includes('\t')).length * 2 >= sample.length)
    return '\t';
  if (listMapParts(map).some(({ length }) => length)) return null;
  const delimiter = guessDelimiter(text);
  if (text.includes(delimiter)) return delimiter;
  throw new ValueError('The file has no tabs, and the map gives no "length" for fixed width');
}

/** A delimiter inside a cell, such as a decimal comma, would move the later cells into other columns. */
function refuseWideRow(rows: readonly Row[], delimiter: string): void {
  const [usual = []] = [...Map.groupBy(rows, ({ cells }) => cells.length).values()].sort(
    (left, right) => right.length - left.length,
  );
  const width = usual[0]?.cells.length ?? 0;
  const wide = width > 1 ? rows.find(({ cells }) => cells.slice(width).some(Boolean)) : undefined;
  if (wide)
    throw new ValueError(
      `Line ${wide.number} has more cells than the others. A cell with a "${delimiter}" must be in quotes`,
    );
}

export function readTextTable(text: string, map: LookupMap): TextTable {
  refuseLargeText(text, '\t');
  const written = text.split(/\r?\n/);
  const delimiter = delimiterFor(text, written, map);
  if (delimiter !== null) {
    const rows = readDelimitedRows(text, delimiter);
    if (delimiter !== '\t') refuseWideRow(rows, delimiter);
    return { delimiter, lines: rows.map(({ number, cells }) => ({ number, cut: (start) => cells[start] })) };
  }
  const lines = written.flatMap((line, index): TextLine | [] =>
    line.trim() === ''
      ? []
      : { number: index + 1, cut: (start, length) => textCell(line.slice(start, length ? start + length : undefined)) },
  );
  return { delimiter, lines };
}
