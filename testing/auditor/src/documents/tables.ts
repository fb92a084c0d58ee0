import { type Folder, readText } from '../folder';
import { type Cents, parseCents } from '../money';

export type Row = Readonly<Record<string, string | null | undefined>>;

/** Numbers stay the text that they were written as, so no amount passes through a float. */
function readJson(folder: Folder, path: string): unknown {
  return JSON.parse(readText(folder, path), (_key, value: unknown, context?: { source?: string }) =>
    typeof value === 'number' ? context?.source : value,
  );
}

export function readList(folder: Folder, path: string): Row[] {
  return readJson(folder, path) as Row[];
}

/** A table that a document lacks has no rows. */
export function readTables(folder: Folder, path: string): Partial<Record<string, Row[]>> {
  return readJson(folder, path) as Partial<Record<string, Row[]>>;
}

/** An empty cell is 0. A missing column is an error, so that a renamed one cannot pass as 0. */
export function amountIn(row: Row, column: string): Cents {
  const cell = row[column];
  if (cell === undefined) throw new Error(`A row has no column ${column}`);
  return cell === null ? 0n : parseCents(cell);
}
