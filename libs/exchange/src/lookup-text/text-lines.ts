import { ValueError } from '@wagewright/values';
import { delimiterOf, readDelimitedRows, refuseLargeText } from '../sheets/delimited-text';
import { type Cell, textCell } from '../sheets/sheet';
import { type LookupMap, partsOf } from './lookup-map';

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

/** Excel puts quotes around a cell that has a quote or a comma. */
function unquoted(field: string): string {
  return /^"(?:[^"]|"")*"$/.test(field) ? field.slice(1, -1).replaceAll('""', '"') : field;
}

function delimiterFor(text: string, lines: readonly string[], map: LookupMap): string | null {
  const sample = lines.filter((line) => line.trim() !== '').slice(0, SAMPLE_LINES);
  // The first line may be a title.
  if (sample[0]?.includes('\t') || sample.filter((line) => line.includes('\t')).length * 2 >= sample.length)
    return '\t';
  if (partsOf(map).some(({ length }) => length)) return null;
  const delimiter = delimiterOf(text);
  if (text.includes(delimiter)) return delimiter;
  throw new ValueError('The file has no tabs, and the map gives no "length" for fixed width');
}

export function readTextTable(text: string, map: LookupMap): TextTable {
  refuseLargeText(text, '\t');
  const written = text.split(/\r?\n/);
  const delimiter = delimiterFor(text, written, map);
  if (delimiter !== null && delimiter !== '\t') {
    const rows = readDelimitedRows(text, delimiter);
    const widths = Map.groupBy(rows, ({ cells }) => cells.length);
    const [usualWidth = 0] = [...widths.keys()].sort(
      (left, right) => (widths.get(right)?.length ?? 0) - (widths.get(left)?.length ?? 0) || left - right,
    );
    const wide = rows.find(({ cells }) => cells.slice(usualWidth).some(Boolean) && usualWidth > 1);
    if (wide)
      throw new ValueError(
        `Line ${wide.number} has more cells than the others. A cell with a "${delimiter}" must be in quotes`,
      );
    return { delimiter, lines: rows.map(({ number, cells }) => ({ number, cut: (start) => cells[start] })) };
  }
  const lines = written.flatMap((line, index): TextLine | [] => {
    if (line.trim() === '') return [];
    const number = index + 1;
    if (delimiter === null)
      return { number, cut: (start, length) => textCell(line.slice(start, length ? start + length : undefined)) };
    const columns = line.split(delimiter);
    return { number, cut: (start) => textCell(unquoted(columns[start]?.trim() ?? '')) };
  });
  return { delimiter, lines };
}
