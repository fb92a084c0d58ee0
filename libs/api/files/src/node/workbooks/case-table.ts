import type { Column } from '../sheets/findings';
import { type Cell, plainName, type Row } from '../sheets/sheet';
import type { SheetTable } from '../sheets/sheet-table';
import { WorkbookReading } from './workbook-reading';

/** A table whose columns are asked for by their headers. */
export class CaseTable {
  constructor(
    private readonly reading: WorkbookReading,
    readonly table: SheetTable,
  ) {
    const seen = new Set<string>();
    for (const column of table.columns) {
      if (seen.has(plainName(column.header))) this.refuse(table.headerRow, column, 'An earlier column has this header');
      seen.add(plainName(column.header));
    }
  }

  column(header: string): Column | undefined {
    return this.table.columns.find((column) => plainName(column.header) === plainName(header));
  }

  read<Value>(row: Row, column: Column | undefined, convert: (cell: Cell) => Value): Value | null {
    return this.reading.findings.read(this.table.sheet, row, column, convert);
  }

  text(row: Row, header: string): string | null {
    return this.read(row, this.column(header), (cell) => this.reading.reader.code(cell));
  }

  date(row: Row, header: string): string | null {
    return this.read(row, this.column(header), (cell) => this.reading.reader.date(cell).toString());
  }

  refuse(row: Row, column: Column | undefined, message: string): void {
    this.reading.findings.refuse({ sheet: this.table.sheet, row, column }, message);
  }
}
