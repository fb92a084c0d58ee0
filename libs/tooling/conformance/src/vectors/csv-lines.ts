import { decodeText, FileError, namingFile } from '@wagewright/files';
import { readWholeFile } from '@wagewright/files/node';
import { CsvError, parse } from 'csv-parse/sync';

const MOST_BYTES = 4 * 2 ** 20;
const DELIMITERS = [',', ';', '\t', '|'];

export interface CsvLine {
  readonly number: number;
  readonly cells: readonly string[];
}

export async function readCsvText(file: string): Promise<string> {
  const bytes = await readWholeFile(file, MOST_BYTES);
  return namingFile(file, () => decodeText(bytes).text);
}

/** From the first line that `isHeader` takes, which also shows the delimiter. Blank lines are left out. */
export function parseCsvLines(file: string, text: string, isHeader: (line: string) => boolean): CsvLine[] {
  const lines = text.split(/\r\n|\r|\n/);
  const skipped = lines.findIndex(isHeader);
  const header = lines[skipped];
  if (header === undefined) return [];
  const [delimiter] = DELIMITERS.toSorted((left, right) => header.split(right).length - header.split(left).length);

  const found: CsvLine[] = [];
  try {
    // The lines above stay as empty ones, so that all keep their numbers.
    parse(lines.fill('', 0, skipped).join('\n'), {
      delimiter,
      trim: true,
      relax_column_count: true,
      skip_empty_lines: true,
      on_record(cells, { lines: number }) {
        if (cells.some((cell) => cell.trim())) found.push({ number, cells: cells.map((cell) => cell.trim()) });
        return null;
      },
    });
  } catch (error) {
    throw error instanceof CsvError ? new FileError(`${file}: ${error.message}`) : error;
  }
  return found;
}
