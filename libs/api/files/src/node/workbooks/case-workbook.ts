import type { CaseField } from '@wagewright/contracts';
import { caseTypes, type JsonObject, quote, readValueText, type ValueType, writeValueText } from '@wagewright/values';
import { DataFile } from '../../data-file';
import { checkExchangeFile, type ExchangeFile } from '../../exchange-file';
import type { Column } from '../sheets/findings';
import { type Cell, plainName, type Row, type Sheet, textCell, type Workbook } from '../sheets/sheet';
import { hasValues } from '../sheets/sheet-table';
import { CaseTable } from './case-table';
import { withoutNulls } from './lookup-sheet';
import { withNamespace, type WorkbookChoices, WorkbookReading } from './workbook-reading';

/** The named cells that say where the changes go. */
interface CaseWorkbookHead {
  readonly tenant: string;
  readonly user: string;
  readonly division: string;
  readonly payroll: string;
}

/** Null if the payroll is not at hand. Then each cell's own type counts. */
type PayrollFields = readonly Pick<CaseField, 'name' | 'valueType'>[] | null;

interface RowValue {
  readonly caseName: string;
  readonly caseSlot: string | null;
  readonly value: JsonObject;
}

function readHead(reading: WorkbookReading, { tenant }: WorkbookChoices): CaseWorkbookHead {
  const named = (name: string): string => reading.requiredText(name);
  return {
    tenant: tenant ?? named('Tenant'),
    user: named('User'),
    division: named('Division'),
    payroll: named('Payroll'),
  };
}

/** The first row's case is the root, and the others are related to it. */
function buildCase(rows: readonly RowValue[]): JsonObject {
  const [root = {}, ...relatedCases] = Array.from(
    Map.groupBy(rows, ({ caseName, caseSlot }) => `${caseName}\0${caseSlot}`).values(),
    (group) =>
      withoutNulls({
        caseName: group[0]?.caseName ?? null,
        caseSlot: group[0]?.caseSlot ?? null,
        values: group.map(({ value }) => value),
      }),
  );
  return relatedCases.length > 0 ? { ...root, relatedCases } : root;
}

const VALUE_HEADERS = [
  'CaseChange',
  'Identifier',
  'CaseName',
  'CaseFieldName',
  'CaseSlot',
  'Created',
  'Value',
  'Start',
  'End',
  'Cancellation',
];

class CaseChangeSheets {
  readonly changes: JsonObject[] = [];
  private readonly common: JsonObject;

  constructor(
    private readonly reading: WorkbookReading,
    head: CaseWorkbookHead,
    private readonly known: PayrollFields,
  ) {
    this.common = {
      userIdentifier: head.user,
      divisionName: head.division,
      reason: reading.namedText('CaseValueReason'),
    };
  }

  /** A row for each change, and a column for each field. */
  readCaseData(sheet: Sheet, writtenCaseName: string): void {
    const isHeader = (headers: readonly string[]): boolean =>
      headers.some((header) => /^(employee|created)$/.test(plainName(header)));
    const table = this.reading.tableWhere(sheet, isHeader, 'Employee, Created');
    if (!table) return;
    const cells = new CaseTable(this.reading, table);
    const namespace = this.reading.namedText('Namespace')?.replace(/\.$/, '') ?? null;
    const fieldColumns = table.columns
      .filter((column) => !isHeader([column.header]) && hasValues(table, column))
      .flatMap((column) => {
        const field = this.fieldNamed(withNamespace(namespace, column.header), cells, table.headerRow, column);
        return field ? { column, field } : [];
      });
    for (const row of table.rows) {
      const created = cells.date(row, 'Created');
      const values = fieldColumns.flatMap(({ column, field }) => {
        const value = cells.read(row, column, (cell) => this.readValue(cell, field.valueType));
        return value === null ? [] : withoutNulls({ caseFieldName: field.name, value, created });
      });
      const employeeIdentifier = cells.text(row, 'Employee');
      if (values.length > 0)
        this.add(sheet, row, {
          employeeIdentifier,
          created,
          case: { caseName: withNamespace(namespace, writtenCaseName), values },
        });
    }
  }

  /** A row for each value. */
  readCaseValues(sheet: Sheet, caseType: string): void {
    const { findings } = this.reading;
    if (!caseTypes.some((known) => plainName(known) === plainName(caseType)))
      return findings.refuse({ sheet }, `After "CaseValue." comes one of ${caseTypes.join(', ')}`);
    const isOfEmployees = plainName(caseType) === 'employee';
    const table = this.reading.readTable(sheet, ['CaseFieldName', 'Value', ...(isOfEmployees ? ['Identifier'] : [])]);
    if (!table) return;
    const cells = new CaseTable(this.reading, table);
    for (const column of table.columns) {
      if (!VALUE_HEADERS.some((header) => cells.column(header) === column) && hasValues(table, column))
        findings.warn({ sheet, row: table.headerRow, column }, 'This unknown column is left out');
    }
    const entries = table.rows.map((row) => ({
      row,
      identifier: isOfEmployees ? cells.text(row, 'Identifier') : null,
      change: cells.text(row, 'CaseChange'),
    }));
    const groups = Map.groupBy(entries, ({ row, identifier, change }) =>
      change === null ? row : `${identifier}\0${change}`,
    );
    for (const group of groups.values()) {
      for (const { row } of group.filter(({ identifier }) => isOfEmployees && identifier === null))
        cells.refuse(row, cells.column('Identifier'), 'The row names no employee');
      this.addValueRows(
        cells,
        group[0]?.identifier ?? null,
        group.map(({ row }) => row),
      );
    }
  }

  private addValueRows(cells: CaseTable, employeeIdentifier: string | null, rows: readonly Row[]): void {
    const { sheet } = cells.table;
    const values: RowValue[] = [];
    for (const row of rows) {
      const fieldName = cells.text(row, 'CaseFieldName');
      const caseName = cells.text(row, 'CaseName') ?? fieldName;
      const cancellationCreated = cells.date(row, 'Cancellation');
      const hasValue = Boolean(row.cells[cells.column('Value')?.index ?? -1]);
      if (cancellationCreated !== null && !hasValue && caseName !== null) {
        this.add(sheet, row, { employeeIdentifier, cancellationCreated, case: { caseName } });
      } else if (fieldName === null || caseName === null) {
        cells.refuse(row, cells.column('CaseFieldName'), 'The row names no case field');
      } else {
        if (cancellationCreated !== null)
          this.reading.findings.warn(
            { sheet, row },
            'The value is entered and counts. To cancel a change, leave Value empty',
          );
        values.push(this.readRowValue(cells, row, caseName, fieldName));
      }
    }
    const [row] = rows;
    if (row && values.length > 0)
      this.add(sheet, row, {
        employeeIdentifier,
        created: values[0]?.value['created'] ?? null,
        case: buildCase(values),
      });
  }

  private readRowValue(cells: CaseTable, row: Row, caseName: string, fieldName: string): RowValue {
    const field = this.fieldNamed(fieldName, cells, row, cells.column('CaseFieldName'));
    const caseSlot = cells.text(row, 'CaseSlot');
    const value = withoutNulls({
      caseFieldName: field?.name ?? fieldName,
      caseSlot,
      value: cells.read(row, cells.column('Value'), (cell) => this.readValue(cell, field?.valueType ?? null)),
      start: cells.date(row, 'Start'),
      end: cells.date(row, 'End'),
      created: cells.date(row, 'Created'),
    });
    return { caseName, caseSlot, value };
  }

  private add(sheet: Sheet, row: Row, change: JsonObject): void {
    this.changes.push(this.reading.placed(withoutNulls({ ...this.common, ...change }), sheet, row));
  }

  private fieldNamed(
    written: string,
    cells: CaseTable,
    row: Row,
    column: Column | undefined,
  ): { name: string; valueType: ValueType | null } | null {
    if (this.known === null) return { name: written, valueType: null };
    const isAlike = ({ name }: { name: string }): boolean =>
      [name, name.slice(name.lastIndexOf('.') + 1)].some((known) => plainName(known) === plainName(written));
    const exact = this.known.find(({ name }) => name === written);
    const [field, rival] = exact ? [exact] : this.known.filter(isAlike);
    if (field && !rival) return field;
    cells.refuse(
      row,
      column,
      field && rival ? `This may be ${field.name} or ${rival.name}` : `The payroll has no case field ${quote(written)}`,
    );
    return null;
  }

  private readValue(cell: Cell, valueType: ValueType | null): string | null {
    const { reader } = this.reading;
    // A cell may hold the value's JSON text.
    const unquoted =
      cell.kind === 'text' && /^".*"$/s.test(cell.text) ? textCell(String(readValueText(cell.text, 'String'))) : cell;
    if (!unquoted) return null;
    if (valueType !== null) return reader.caseValue(unquoted, valueType);
    return cell.kind === 'date' ? writeValueText(cell.moment) : reader.text(cell);
  }
}

export function readCaseWorkbookHead(name: string, workbook: Workbook, choices: WorkbookChoices): CaseWorkbookHead {
  return WorkbookReading.run(name, workbook, choices, (reading) => readHead(reading, choices)).content;
}

/** The workbook's case changes as an exchange file. Throws a `FileError` with every bad cell. */
export function readCaseWorkbook(
  name: string,
  workbook: Workbook,
  choices: WorkbookChoices,
  known: PayrollFields,
): Promise<ExchangeFile> {
  const { content, places, warnings } = WorkbookReading.run(name, workbook, choices, (reading) => {
    const head = readHead(reading, choices);
    const sheets = new CaseChangeSheets(reading, head, known);
    for (const { sheet, name: caseType } of reading.sheetsWithPrefix('CaseValue'))
      sheets.readCaseValues(sheet, caseType);
    for (const { sheet, name: caseName } of reading.sheetsWithPrefix('CaseData')) sheets.readCaseData(sheet, caseName);
    if (sheets.changes.length + reading.findings.problemCount === 0)
      reading.findings.refuse({}, 'No sheet CaseData.NAME or CaseValue.TYPE has a value');
    const payroll = { name: head.payroll, updateMode: 'NoUpdate', cases: sheets.changes };
    return { tenants: [{ identifier: head.tenant, updateMode: 'NoUpdate', payrolls: [payroll] }] };
  });
  return checkExchangeFile(DataFile.of(name, content, places), warnings);
}
