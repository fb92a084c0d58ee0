import { Decimal, Instant, ValueError } from '@wagewright/values';

/** A cell that is not blank. In a text file, every cell is text. */
export type Cell =
  | { readonly kind: 'text'; readonly text: string }
  /** `text` has the leading zeros that the cell's format shows. */
  | { readonly kind: 'number'; readonly text: string; readonly number: Decimal }
  | { readonly kind: 'date'; readonly text: string; readonly moment: Instant }
  | { readonly kind: 'boolean'; readonly text: string }
  /** The cell has no usable value, and `text` says why. */
  | { readonly kind: 'fault'; readonly text: string };

export interface Row {
  /** As a spreadsheet shows it, from 1. */
  readonly number: number;
  readonly cells: (Cell | undefined)[];
}

export interface Sheet {
  /** Null for a text file. */
  readonly name: string | null;
  readonly isHidden: boolean;
  /** Without the blank ones. */
  readonly rows: readonly Row[];
}

export interface NamedCell {
  readonly sheet: Sheet;
  readonly rowNumber: number;
  readonly columnIndex: number;
}

export interface Workbook {
  readonly sheets: readonly Sheet[];
  /** By their names in lower case. */
  readonly namedCells: ReadonlyMap<string, NamedCell>;
  /** Null for an Excel file. */
  readonly delimiter: string | null;
  readonly notices: readonly string[];
}

export function textCell(written: string): Cell | undefined {
  const text = written.replace(/^[\u200B\uFEFF]+/, '').trim();
  return text === '' ? undefined : { kind: 'text', text };
}

/** 0 is A, and 26 is AA. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

export function parseColumnLetters(letters: string): number {
  return [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** What is left of a header or a name without letter case, spaces and punctuation. */
export function plainName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function refuseMoreThan(limit: number, count: number, things: string): void {
  if (count > limit) throw new ValueError(`The file has more than ${limit.toLocaleString('en-US')} ${things}`);
}
