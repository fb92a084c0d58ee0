import { FileError } from '../../data-file';
import { fileLimits } from '../../file-limits';
import { CellReader, type FileConventions, type Spelling } from '../sheets/cell-reader';
import { describeFinding, describeProblems, Findings } from '../sheets/findings';
import { type Cell, type NamedCell, plainName, type Row, type Sheet, type Workbook } from '../sheets/sheet';
import { columnsWithoutHeader, findTable, type SheetTable } from '../sheets/sheet-table';

export interface WorkbookChoices extends Spelling {
  /** In place of the workbook's own. */
  readonly tenant?: string;
}

const HABITS: FileConventions = {
  usuallyHasDecimalPoints: true,
  mayHaveDecimalCommas: false,
  mayHaveUnformattedDates: true,
};

/** Some programs drop all names of cells. Then the label beside one, on the first sheet, stands in. */
function labelledCell({ sheets: [sheet], namedCells }: Workbook, name: string): NamedCell | undefined {
  if (!sheet || namedCells.has('tenant')) return undefined;
  for (const { number, cells } of sheet.rows.slice(0, fileLimits.titleRows)) {
    const label = cells.findIndex(Boolean);
    if (plainName(cells[label]?.text ?? '') === plainName(name))
      return { sheet, rowNumber: number, columnIndex: label + 1 };
  }
  return undefined;
}

/** One pass over a workbook in Payroll Engine's layout. */
export class WorkbookReading {
  readonly findings = new Findings();
  private readonly places = new Map<unknown, string>();

  private constructor(
    readonly workbook: Workbook,
    readonly reader: CellReader,
  ) {}

  /** Throws a `FileError` with every bad cell. */
  static run<Content>(
    name: string,
    workbook: Workbook,
    spelling: Spelling,
    work: (reading: WorkbookReading) => Content,
  ): {
    content: Content;
    places: ReadonlyMap<unknown, string>;
    warnings: string[];
  } {
    if (workbook.delimiter !== null) throw new FileError(`${name}: This is not an Excel workbook`);
    const { reading, content } = CellReader.reading(spelling, HABITS, (reader) => {
      const pass = new WorkbookReading(workbook, reader);
      return { reading: pass, content: work(pass) };
    });
    const { findings, reader, places } = reading;
    const inFile = (text: string): string => `${name}: ${text}`;
    if (findings.problemCount > 0) throw new FileError(describeProblems(findings).map(inFile).join('\n'));
    findings.addNotices(reader.notices.values());
    return { content, places, warnings: findings.warnings.map(describeFinding).map(inFile) };
  }

  /** Lets a later refusal of the object name its row. */
  placed<Item>(item: Item, sheet: Sheet, row: Row): Item {
    this.places.set(item, `Sheet ${sheet.name}, row ${row.number}`);
    return item;
  }

  sheetNamed(name: string): Sheet | undefined {
    return this.workbook.sheets.find((sheet) => plainName(sheet.name ?? '') === plainName(name));
  }

  /** The sheets called `Prefix.name`, each with the part after the point. */
  sheetsWithPrefix(prefix: string): { sheet: Sheet; name: string }[] {
    return this.workbook.sheets.flatMap((sheet) => {
      const [, head = '', name = ''] = /^([^.]+)\.(.+)$/.exec(sheet.name ?? '') ?? [];
      return plainName(head) === plainName(prefix) ? { sheet, name: name.trim() } : [];
    });
  }

  /** Null for an empty sheet, and for one that lacks a header, which is noted. */
  readTable(sheet: Sheet, requiredHeaders: readonly string[]): SheetTable | null {
    const hasAll = (headers: readonly string[]): boolean =>
      requiredHeaders.every((wanted) => headers.some((header) => plainName(header) === plainName(wanted)));
    return this.tableWhere(sheet, hasAll, requiredHeaders.join(', '));
  }

  tableWhere(sheet: Sheet, isHeader: (headers: readonly string[]) => boolean, wanted: string): SheetTable | null {
    const table = findTable(sheet, isHeader);
    if (!table && sheet.rows.length > 0) this.findings.refuse({ sheet }, `No row has the headers ${wanted}`);
    for (const column of table ? columnsWithoutHeader(table) : [])
      this.findings.warn({ sheet, column }, 'The column has no header, and is left out');
    return table;
  }

  namedCell<Value>(name: string, convert: (cell: Cell) => Value): Value | null {
    const named = this.workbook.namedCells.get(name.toLowerCase()) ?? labelledCell(this.workbook, name);
    const row = named?.sheet.rows.find(({ number }) => number === named.rowNumber);
    return named && row
      ? this.findings.read(named.sheet, row, { index: named.columnIndex, header: name }, convert)
      : null;
  }

  namedText(name: string): string | null {
    return this.namedCell(name, (cell) => this.reader.code(cell));
  }

  requiredText(name: string): string {
    const text = this.namedText(name);
    if (text === null) this.findings.refuse({}, `The workbook needs a filled cell with the name ${name}`);
    return text ?? '';
  }
}

export function withNamespace(namespace: string | null, name: string): string {
  return namespace === null || name.startsWith(`${namespace}.`) ? name : `${namespace}.${name}`;
}

export function detectWorkbookKind({ sheets, namedCells }: Workbook): 'regulation' | 'cases' | 'employees' {
  const names = sheets.map(({ name }) => name?.trim() ?? '');
  if (names.some((name) => /^Case ?(Data|Value) ?\./i.test(name))) return 'cases';
  const isRegulation =
    names.some((name) => /^Regulation$/i.test(name)) && (namedCells.has('tenant') || names.length > 1);
  return isRegulation ? 'regulation' : 'employees';
}
