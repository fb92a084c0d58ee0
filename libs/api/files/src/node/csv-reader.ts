import { ValueError } from '@wagewright/values';
import { CsvError, type Options, parse } from 'csv-parse/sync';
import { fileLimits } from '../file-limits';
import { refuseMoreThan } from './sheets/sheet';

/** In a tie the earlier wins, since a comma may also be a decimal mark. */
const DELIMITERS = ['\t', ';', '|', ','];
/** How exports keep Excel from dropping leading zeros. */
const TEXT_FORMULA = /^="(.*)"$/s;
const SAMPLE_LENGTH = 65_536;
const DECLARED_DELIMITER = /^"?sep=(.)"?[,;\t]*\r?\n/i;
export interface CsvRow {
  /** As a spreadsheet shows it, from 1. */
  readonly number: number;
  /** The line of the text on which it ends. A cell in quotes may span lines. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** The delimiter that a first line `sep=;` declares, or else the one that most lines have outside quotes. */
export function guessDelimiter(text: string): string {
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

function countCharacter(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

export function refuseLargeText(text: string, delimiter: string): void {
  refuseMoreThan(fileLimits.sheetRows, countCharacter(text, '\n'), 'rows');
  refuseMoreThan(fileLimits.cells, countCharacter(text, delimiter), 'cells');
}

function unclosedQuote(rowNumber: number): ValueError {
  return new ValueError(`Row ${rowNumber} has a quote that is not closed`);
}

/** People write quotes inside cells, as in `5" nail`. But one that runs on over lines would swallow their rows. */
function parseWithStrayQuotes(text: string, options: Options): string[][] {
  try {
    const records = parse(text, { ...options, ltrim: options.delimiter !== '\t', relax_quotes: true });
    // Such a cell keeps its opening quote.
    const runaway = records.findIndex((cells) => cells.some((cell) => cell.startsWith('"') && cell.includes('\n')));
    if (runaway >= 0) throw unclosedQuote(runaway + 1);
    return records;
  } catch (error) {
    throw error instanceof CsvError ? unclosedQuote(Number(error['records']) + 1) : error;
  }
}

function parseRecords(text: string, delimiter: string): string[][] {
  const options = { delimiter, record_delimiter: ['\r\n', '\n'], relax_column_count: true };
  try {
    return parse(text, { ...options, trim: true });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return parseWithStrayQuotes(text, options);
  }
}

/** The rows that are not blank, with their cells trimmed. Throws a `ValueError`. */
export function parseCsv(text: string, delimiter: string): CsvRow[] {
  refuseLargeText(text, delimiter);
  const body = text.replace(DECLARED_DELIMITER, '');
  let line = body === text ? 0 : 1;
  return parseRecords(body, delimiter).flatMap((record, index) => {
    refuseMoreThan(fileLimits.sheetColumns, record.length, 'columns');
    line += record.reduce((count, cell) => count + countCharacter(cell, '\n'), 1);
    const cells = record.map((cell) => cell.replace(TEXT_FORMULA, '$1').trim());
    return cells.some(Boolean) ? { number: index + 1, line, cells } : [];
  });
}
