import { Instant, quote, ValueError } from '@wagewright/values';
import { fileLimits } from '../../file-limits';
import { CellReader, type FileConventions, type Spelling } from '../sheets/cell-reader';
import { Findings } from '../sheets/findings';
import { plainName, refuseMoreThan, type Row, type Sheet, type Workbook } from '../sheets/sheet';
import { columnsWithoutHeader, findTable, type SheetTable } from '../sheets/sheet-table';
import { readWorkbook } from '../sheets/workbook';
import { matchRowPart, SheetColumns, type SheetField } from './sheet-columns';
import { type EmployeeRow, SheetRows } from './sheet-rows';

interface EmployeeSheetChoices extends Spelling {
  readonly sheet?: string | null;
  /** The start date of the values whose row gives none. */
  readonly start?: Instant | null;
  /** From a header to the one that it stands for. Blank leaves the column out. */
  readonly columns?: Readonly<Record<string, string>> | null;
}

export interface EmployeeSheet {
  readonly sheet?: Sheet;
  readonly columns?: SheetColumns;
  readonly rows: readonly EmployeeRow[];
  readonly findings: Findings;
}

function guessConventions({ delimiter }: Workbook): FileConventions {
  // Spreadsheets part cells by commas only where the decimal mark is a point.
  return { usuallyHasDecimalPoints: delimiter === ',', mayHaveDecimalCommas: delimiter !== ',' && delimiter !== null };
}

function chooseTable(workbook: Workbook, wanted: string | null, mapHeader: (header: string) => string): SheetTable {
  const joinSheetNames = (sheets: readonly Sheet[]): string => sheets.map(({ name }) => name).join(', ');
  const sheets = workbook.sheets.filter(({ name, isHidden }) =>
    wanted === null || name === null ? !isHidden : name.trim().toLowerCase() === wanted.trim().toLowerCase(),
  );
  if (wanted !== null && sheets.length === 0)
    throw new ValueError(`There is no sheet ${quote(wanted)}. Choose from: ${joinSheetNames(workbook.sheets)}`);
  const hasIdentifier = (headers: readonly string[]): boolean =>
    headers.some((header) => matchRowPart(mapHeader(header)) === 'identifier');
  const tables = sheets.flatMap((sheet) => findTable(sheet, hasIdentifier) ?? []);
  const [table] = tables;
  if (!table)
    throw new ValueError(
      'No header names the employees. Call their column Employee, or add --column "HEADER=Employee"',
    );
  if (tables.length > 1)
    throw new ValueError(
      `Several sheets list employees. Choose one with --sheet: ${joinSheetNames(tables.map(({ sheet }) => sheet))}`,
    );
  if (table.rows.length === 0) throw new ValueError('There is no row below the header');
  refuseMoreThan(fileLimits.employeeRows, table.rows.length, 'rows');
  return table;
}

/** A delimiter too many or too few moves all later cells into the wrong columns. */
function hasShapeOfHeader(
  { sheet, headerRow }: SheetTable,
  row: Row,
  delimiter: string | null,
  findings: Findings,
): boolean {
  const { cells } = row;
  const width = headerRow.cells.length;
  if (delimiter === null || cells.length === width) return true;
  if (cells.length < width) {
    const lastHeader = headerRow.cells.findLastIndex(Boolean);
    if (cells.length <= lastHeader)
      findings.warn({ sheet, row }, `The row has ${cells.length} cells, and the header ${lastHeader + 1}`);
    return true;
  }
  const isSplitAt = (index: number): boolean =>
    /^-?[\d.]+,\d[\d.]*$/.test(`${cells[index]?.text},${cells[index + 1]?.text}`);
  const index = delimiter === ',' ? cells.findIndex((_, at) => isSplitAt(at)) : -1;
  if (index < 0 && !cells.slice(width).some(Boolean)) return true;
  const column = index < 0 ? undefined : { index, header: headerRow.cells[index]?.text ?? '' };
  const cure = index < 0 ? '' : '. A number with a comma must be in quotes';
  findings.refuse({ sheet, row, column }, `The row has ${cells.length} cells, and the header ${width}${cure}`);
  return false;
}

function readTable(workbook: Workbook, known: readonly SheetField[], choices: EmployeeSheetChoices): EmployeeSheet {
  const renamed = new Map(
    Object.entries(choices.columns ?? {}).map(([header, target]) => [plainName(header), target.trim()]),
  );
  const mapHeader = (header: string): string => renamed.get(plainName(header)) ?? header;
  const table = chooseTable(workbook, choices.sheet ?? null, mapHeader);
  const { sheet, headerRow } = table;

  return CellReader.reading(choices, guessConventions(workbook), (reader) => {
    const findings = new Findings();
    const columns = new SheetColumns(table, known, mapHeader, findings);
    for (const header of Object.keys(choices.columns ?? {})) {
      if (!table.columns.some((column) => plainName(column.header) === plainName(header)))
        findings.refuse({ sheet, row: headerRow }, `There is no column ${quote(header)}`);
    }
    const whole = table.rows.filter((row) => hasShapeOfHeader(table, row, workbook.delimiter, findings));
    for (const column of columnsWithoutHeader({ ...table, rows: whole })) {
      // Between commas, such a cell may be the cents of the amount before it.
      if (workbook.delimiter === ',' && column.index > 0)
        findings.refuse({ sheet, column }, 'The column has values but no header');
      else findings.warn({ sheet, column }, 'The column has no header, and is left out');
    }
    const sheetRows = new SheetRows(sheet, columns, choices.start ?? null, reader, findings);
    const rows = whole.flatMap((row) => sheetRows.read(row) ?? []);
    findings.addNotices(workbook.notices, reader.notices.values());
    return { sheet, columns, rows, findings };
  });
}

/** A CSV or Excel sheet with a row for each employee. All that is wrong with it is in `findings`. */
export function readEmployeeSheet(
  bytes: Buffer,
  known: readonly SheetField[],
  choices: EmployeeSheetChoices,
): EmployeeSheet {
  try {
    return readTable(readWorkbook(bytes, choices.encoding), known, choices);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    const findings = new Findings();
    findings.refuse({}, error.message);
    return { rows: [], findings };
  }
}
