import type { Decimal } from '@wagewright/values';

/** To the cent, for reading only. `--json` has every digit. */
export function formatAmount(amount: Decimal | null | undefined): string {
  return amount
    ? amount
        .withScale(2)
        .toString()
        .replace(/\B(?=(\d{3})+\.)/g, ',')
    : '-';
}

/** The first `textColumns` are aligned to the left, and the others to the right. */
export function formatTable(
  head: readonly string[],
  rows: readonly (readonly string[])[],
  textColumns: number,
  foot?: readonly string[],
): string {
  const toSingleLineCells = (row: readonly string[]): string[] => row.map((cell) => cell.replace(/\s/g, ' '));
  const all = [head, ...rows, foot ?? []];
  const widths = head.map((_, column) => all.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0));
  const rule = widths.map((width) => '-'.repeat(width));
  const lines = [head, rule, ...rows, ...(foot ? [rule, foot] : [])].map((row) =>
    toSingleLineCells(row).map((cell, column) =>
      column < textColumns ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0),
    ),
  );
  return lines.map((cells) => cells.join('  ').trimEnd()).join('\n');
}
