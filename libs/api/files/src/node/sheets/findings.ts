import type { SheetFinding, SheetReport } from '@wagewright/contracts';
import { ValueError } from '@wagewright/values';
import { fileLimits } from '../../file-limits';
import { type Cell, columnLetters, type Row, type Sheet } from './sheet';

export interface Column {
  readonly index: number;
  readonly header: string;
}

export interface SheetPlace {
  readonly sheet?: Sheet;
  readonly row?: Pick<Row, 'number'>;
  readonly column?: Column;
}

function findingAt({ sheet, row, column }: SheetPlace, message: string): SheetFinding {
  return {
    sheet: sheet?.name ?? null,
    row: row?.number ?? null,
    column: column ? columnLetters(column.index) : null,
    header: column?.header || null,
    message,
  };
}

/** `Sheet Pay, row 3, column B (Rate): …` */
export function describeFinding({ sheet, row, column, header, message }: SheetFinding): string {
  const parts = [
    sheet && `sheet ${sheet}`,
    row && `row ${row}`,
    column && `column ${column}${header ? ` (${header})` : ''}`,
  ];
  const place = parts.filter(Boolean).join(', ');
  return place ? `${place.charAt(0).toUpperCase()}${place.slice(1)}: ${message}` : message;
}

/** Gathers all that is wrong with a file, so that one attempt shows it. */
export class Findings {
  readonly problems: SheetFinding[] = [];
  readonly warnings: SheetFinding[] = [];
  /** Also counts those that are too many to list. */
  problemCount = 0;

  refuse(place: SheetPlace, message: string): void {
    if (++this.problemCount <= fileLimits.reportedCells) this.problems.push(findingAt(place, message));
  }

  warn(place: SheetPlace, message: string): void {
    if (this.warnings.length < fileLimits.reportedCells) this.warnings.push(findingAt(place, message));
  }

  /** Null for a blank cell, and for a bad one, which is noted. */
  read<Value>(sheet: Sheet, row: Row, column: Column | undefined, convert: (cell: Cell) => Value): Value | null {
    const cell = column && row.cells[column.index];
    try {
      return cell ? convert(cell) : null;
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      this.refuse({ sheet, row, column }, error.message);
      return null;
    }
  }

  addNotices(...sources: Iterable<string>[]): void {
    for (const notices of sources) for (const notice of notices) this.warn({}, notice);
  }
}

export function describeProblems({ problems, problemCount }: Pick<SheetReport, 'problems' | 'problemCount'>): string[] {
  const unlisted = problemCount - problems.length;
  return [...problems.map(describeFinding), ...(unlisted > 0 ? [`And ${unlisted} more`] : [])];
}
