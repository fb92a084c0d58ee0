import { ValueError } from '@wagewright/values';
import { CsvError, parse } from 'csv-parse/sync';
import { fileLimits } from '../../file-limits';
import { refuseMoreThan, type Row, textCell } from './sheet';

/** In a tie the earlier wins, since a comma may also be a decimal mark. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 65_536;
const DECLARED_DELIMITER = /^"?sep=(.)"?[,;\t]*\r?\n/i;
/** How exports keep Excel from dropping leading zeros. */
const TEXT_FORMULA = /^="(.*)"$/s;

/** The one that parts the most lines. */
export function delimiterOf(text: string): string {
  const declared = DECLARED_DELIMITER.exec(text)?.[1];
  if (declared) return declared;
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, '')
    .split('\n');
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  const most = Math.max(...counts);
  // A title may have a comma, and so put it a few lines ahead.
  return DELIMITERS.find((_, index) => most > 0 && (counts[index] ?? 0) >= most * 0.6) ?? ',';
}

function countOf(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

export function refuseLargeText(text: string, delimiter: string): void {
  refuseMoreThan(fileLimits.sheetRows, countOf(text, '\n'), 'rows');
  refuseMoreThan(fileLimits.cells, countOf(text, delimiter), 'cells');
}

/** People write quotes inside cells, as in `5" nail`. But one that runs on over lines would swallow their rows. */
function recordsOf(text: string, delimiter: string): string[][] {
  const options = { delimiter, record_delimiter: ['\r\n', '\n'], relax_column_count: true, ltrim: delimiter !== '\t' };
  const records = parse(text, { ...options, relax_quotes: true });
  // Such a cell keeps its opening quote.
  const runaway = records.findIndex((record) => record.some((field) => field.startsWith('"') && field.includes('\n')));
  if (runaway >= 0) throw new ValueError(`Row ${runaway + 1} has a quote that is not closed`);
  return records;
}

export function readDelimitedRows(text: string, delimiter: string): Row[] {
  refuseLargeText(text, delimiter);
  try {
    return recordsOf(text.replace(DECLARED_DELIMITER, ''), delimiter)
      .map((record, index) => {
        refuseMoreThan(fileLimits.sheetColumns, record.length, 'columns');
        return { number: index + 1, cells: record.map((field) => textCell(field.replace(TEXT_FORMULA, '$1'))) };
      })
      .filter(({ cells }) => cells.some(Boolean));
  } catch (error) {
    throw error instanceof CsvError
      ? new ValueError(`Row ${Number(error['records']) + 1} has a quote that is not closed`)
      : error;
  }
}
