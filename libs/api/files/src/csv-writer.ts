// An entry of its own, `@wagewright/files/csv-writer`, so that a writer of CSV does not load the readers of files.

/** Without it, Excel reads UTF-8 as a legacy code page. */
export const BYTE_ORDER_MARK = '\uFEFF';

/**
 * A string is text. `{ value }` is a number, a date or a truth value, already formatted: `{ value: '-5.50' }` stays a
 * number, where the text `'-5.50'` gets an apostrophe.
 */
export type CsvCell = string | { readonly value: string } | null | undefined;

interface CsvStyle {
  readonly delimiter?: ',' | ';' | '\t';
  readonly lineEnd?: '\r\n' | '\n';
  /** Puts quotes around all text, and not only around text that needs them. */
  readonly quotesAllText?: boolean;
}

const FORMULA_START = /^(\s*[=+\-@]|[\t\r])/;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** A spreadsheet may split at any of these delimiters, whichever one the file uses. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

function formatCell(cell: CsvCell, quotesAllText: boolean): string {
  const isText = typeof cell === 'string';
  const text = isText ? cell : cell?.value;
  if (!text) return '';
  // The apostrophe keeps a spreadsheet from running the text as a formula.
  const safe = FORMULA_START.test(text) && (isText || !NUMBER.test(text)) ? `'${text}` : text;
  return (isText && quotesAllText) || NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Each row with its line end. The default style is that of RFC 4180. */
export function formatCsvRows(
  rows: readonly (readonly CsvCell[])[],
  { delimiter = ',', lineEnd = '\r\n', quotesAllText = false }: CsvStyle = {},
): string {
  return rows.map((row) => row.map((cell) => formatCell(cell, quotesAllText)).join(delimiter) + lineEnd).join('');
}
