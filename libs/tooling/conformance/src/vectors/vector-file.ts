import { decodeText, FileError, namingFile } from '@wagewright/files';
import { type CsvRow, guessDelimiter, parseCsv, readWholeFile } from '@wagewright/files/node';
import type { SampleEmployee, VectorKind } from './model';
import { Row } from './row';
import { ukKinds } from './uk-kinds';
import { usKinds } from './us-kinds';

const KINDS = [...ukKinds, ...usKinds];
const MAX_FILE_BYTES = 4 * 2 ** 20;
const MAX_ROWS = 10_000;

export interface VectorFile {
  readonly name: string;
  readonly kindName: string;
  readonly rows: readonly Row[];
  readonly employees: readonly SampleEmployee[];
  /** Such as that the file's encoding is a guess. */
  readonly warnings?: readonly string[];
}

function requiredColumns({ inputColumns, expectations }: VectorKind): string[] {
  return [...inputColumns, ...expectations.map(({ column }) => column)];
}

function detectKind(place: string, columns: readonly string[]): VectorKind {
  const missingFor = (kind: VectorKind): string[] =>
    requiredColumns(kind).filter((column) => !columns.includes(column));
  const shareMissing = (kind: VectorKind): number => missingFor(kind).length / requiredColumns(kind).length;
  const kind = KINDS.reduce((best, other) => (shareMissing(other) < shareMissing(best) ? other : best));
  const missing = missingFor(kind);
  if (missing.length > 0) {
    throw new FileError(`${place}: The header is nearest to that of ${kind.name}, and lacks ${missing.join(', ')}`);
  }

  const repeated = columns.find((column, index) => column !== '' && columns.indexOf(column) < index);
  if (repeated) throw new FileError(`${place}: The column ${repeated} is there twice`);
  const unchecked = columns.find((column) => column.startsWith('expected') && !requiredColumns(kind).includes(column));
  if (unchecked) throw new FileError(`${place}: The column ${unchecked} cannot be checked for ${kind.name}`);
  return kind;
}

function readRow(file: string, { line, cells }: CsvRow, columns: readonly string[], kind: VectorKind): Row {
  const place = `${file}:${line}`;
  const isShort = cells.length <= columns.findLastIndex((column) => column !== '');
  if (isShort || cells.slice(columns.length).some((cell) => cell !== '')) {
    throw new FileError(`${place}: The row has ${cells.length} cells, and the header ${columns.length}`);
  }
  const row = new Row(place, new Map(columns.map((column, index) => [column, cells[index] ?? ''])));
  const expected = kind.expectations.filter(({ column }) => !row.isEmpty(column));
  if (expected.length === 0) throw new FileError(`${place}: The row expects nothing`);
  // A faulty figure is refused now, before anything runs.
  for (const { column } of expected) row.amount(column);
  return row;
}

/** The header and the rows below it. Only the header shows the delimiter, since a note in a row may hold any. */
function parseFromHeader(name: string, text: string): CsvRow[] {
  const lines = text.split(/\r\n|\r|\n/);
  const headerIndex = lines.findIndex((line) => /tax[_ ]year/i.test(line) && /expected[_ ]\w/i.test(line));
  const header = lines[headerIndex];
  if (header === undefined) return [];
  // The lines above stay as empty ones, so that all keep their numbers.
  return namingFile(name, () => parseCsv(lines.fill('', 0, headerIndex).join('\n'), guessDelimiter(header)));
}

/** The header tells the kind. */
export function parseVectorFile(name: string, text: string): VectorFile {
  const [header, ...lines] = parseFromHeader(name, text);
  if (!header) throw new FileError(`${name}: There is no header with the columns tax_year and expected_…`);
  if (lines.length === 0) throw new FileError(`${name}: There are no rows below the header`);
  if (lines.length > MAX_ROWS) throw new FileError(`${name}: There are more than ${MAX_ROWS} rows; split the file`);
  const columns = header.cells.map((cell) => cell.toLowerCase().replace(/\s+/g, '_'));
  const kind = detectKind(`${name}:${header.line}`, columns);
  const rows = lines.map((line) => readRow(name, line, columns, kind));
  return { name, kindName: kind.name, rows, employees: kind.buildEmployees(rows) };
}

export async function readVectorFiles(names: readonly string[]): Promise<VectorFile[]> {
  const files: VectorFile[] = [];
  let rowCount = 0;
  for (const name of names) {
    const bytes = await readWholeFile(name, MAX_FILE_BYTES);
    const { text, notice } = namingFile(name, () => decodeText(bytes));
    const file = { ...parseVectorFile(name, text), warnings: notice ? [`${name}: ${notice}`] : [] };
    rowCount += file.rows.length;
    if (rowCount > MAX_ROWS) throw new FileError(`${name}: One run takes ${MAX_ROWS} rows in all; run this file apart`);
    files.push(file);
  }
  return files;
}
