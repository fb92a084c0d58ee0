import { comparableKey, type ReportRuleScope } from '@wagewright/engine';
import { contentKinds, type Instant, type ValueType, valueTypeNumbers } from '@wagewright/values';
import { ArgumentException, Dictionary } from '../../dotnet';
import { functionPart } from '../../functions/composition';
import type { DatePeriod } from '../../values/date-period';
import { cellText } from '../cells';
import { DataColumn } from '../data-column';
import type { DataRow } from '../data-row';
import { DataTable } from '../data-table';
import { type Dates, dateArguments, type Names } from '../query-arguments';
import type { CaseValueColumn, ReportQuery } from '../query-builders';
import { parsedCell, payrollValueIn } from '../row-extensions';
import { dictionaryOfFields } from '../table-extensions';
import type { NamedQueries } from './named-queries';

type Query = ReportQuery | null;
type Texts = Dictionary<string, string | null>;

const COMMON_COLUMNS = ['Id', 'Status', 'Created', 'Updated'];
const ENUM_NUMBERS = new Map<string, Readonly<Record<string, number>>>([
  ['Status', { Active: 0, Inactive: 1 }],
  ['ValueType', valueTypeNumbers],
]);
const COLUMN_TYPES = {
  text: 'string',
  none: 'string',
  boolean: 'bool',
  integer: 'int',
  decimal: 'decimal',
  date: 'DateTime',
};

/** These queries have the common columns first, and their enums as numbers. */
function reshaped(source: DataTable): DataTable {
  const table = new DataTable(source.tableName);
  const own = source.columns.items.filter(({ columnName }) => ![...COMMON_COLUMNS, 'Query'].includes(columnName));
  const columns = [...COMMON_COLUMNS.flatMap((name) => source.columns.get(name) ?? []), ...own];
  for (const { columnName, type } of columns)
    table.columns.addColumn(DataColumn.of(columnName, ENUM_NUMBERS.has(columnName) ? 'int' : type));
  const readCell = (row: DataRow, column: DataColumn): unknown =>
    ENUM_NUMBERS.get(column.columnName)?.[String(row.cell(column))] ?? row.cell(column);
  for (const row of source.liveRows) table.rows.addValues(columns.map((column) => readCell(row, column)));
  return table;
}

function setCaseValue(row: DataRow, name: string, source: DataRow): void {
  const type = COLUMN_TYPES[contentKinds[source.cell('ValueType') as ValueType]];
  if (!row.table.columns.contains(name)) row.table.columns.addColumn(DataColumn.of(name, type));
  row.set(name, payrollValueIn(source));
}

type Needs = Pick<NamedQueries, 'executeQuery' | 'executeQueryInto' | 'idWhere' | 'query'>;

/** The queries that have a method of their own. */
export class DataQueries extends functionPart<ReportRuleScope, Needs>() {
  executeDivisionQuery(divisionId: number): DataTable {
    return this.executeQuery('GetDivision', { divisionId });
  }

  executePayrollDivisionIdQuery(payrollId: number): number | null {
    const [payroll] = this.executeQuery('QueryPayrolls', { filter: `Id eq ${payrollId}` }).liveRows;
    return (payroll?.cell('DivisionId') ?? null) as number | null;
  }

  executePayrollDivisionQuery(payrollId: number): DataTable | null {
    const divisionId = this.executePayrollDivisionIdQuery(payrollId);
    return divisionId === null ? null : this.executeDivisionQuery(divisionId);
  }

  executeLookupQuery(payrollId: number, lookupName: string, culture: string | null, ...dates: Dates): Texts {
    return this.executeLookupsQuery(payrollId, [lookupName], culture, ...dates).values[0] ?? new Dictionary();
  }

  executeLookupsQuery(
    payrollId: number,
    names: Names,
    culture: string | null,
    ...dates: Dates
  ): Dictionary<unknown, Texts> {
    const values = { payrollId, lookupNames: [...names], culture, ...dateArguments(dates) };
    const readLookupTexts = (row: DataRow): Texts => {
      const entries = parsedCell(row, 'Values') as Dictionary<string, unknown>[];
      return new Dictionary(entries.map((entry) => [String(entry.find('key')), cellText(entry.find('value'))]));
    };
    const { liveRows } = this.query(null, 'GetPayrollLookupData', null, values);
    return new Dictionary(liveRows.map((row) => [row.cell('Name'), readLookupTexts(row)]));
  }

  executeLookupValueQuery(regulationId: number, lookupName: string, keyField: string, valueField: string): Texts {
    const lookupId = this.idWhere('QueryLookups', 'Name', lookupName, { regulationId });
    if (lookupId === null) return new Dictionary();
    return dictionaryOfFields(
      this.executeQuery('QueryLookupValues', { regulationId, lookupId }),
      'Value',
      keyField,
      valueField,
    );
  }

  executeGlobalCaseValueQuery(tableName: string, query: Query): DataTable {
    return this.listCaseValues(tableName, 'Global', query);
  }

  executeNationalCaseValueQuery(tableName: string, query: Query): DataTable {
    return this.listCaseValues(tableName, 'National', query);
  }

  executeCompanyCaseValueQuery(tableName: string, query: Query): DataTable {
    return this.listCaseValues(tableName, 'Company', query);
  }

  executeEmployeeCaseValueQuery(tableName: string, employeeId: number, query: Query): DataTable {
    return this.listCaseValues(tableName, 'Employee', query, { employeeId });
  }

  executeWageTypeQuery(tableName: string, regulationId: number, query: Query): DataTable {
    return this.list(tableName, 'QueryWageTypes', query, { regulationId });
  }

  executePayrollResultQuery(tableName: string, query: Query): DataTable {
    return this.list(tableName, 'QueryPayrollResults', query);
  }

  executeWageTypeResultQuery(tableName: string, payrollResultId: number, query: Query): DataTable {
    return this.list(tableName, 'QueryWageTypeResults', query, { payrollResultId });
  }

  executeCollectorResultQuery(tableName: string, payrollResultId: number, query: Query): DataTable {
    return this.list(tableName, 'QueryCollectorResults', query, { payrollResultId });
  }

  executePayrunResultQuery(tableName: string, payrollResultId: number, query: Query): DataTable {
    return this.list(tableName, 'QueryPayrunResults', query, { payrollResultId });
  }

  executeWageTypeCustomResultQuery(
    tableName: string,
    payrollResultId: number,
    wageTypeResultId: number,
    query: Query,
  ): DataTable {
    return this.list(tableName, 'QueryWageTypeCustomResults', query, { payrollResultId, wageTypeResultId });
  }

  executeCollectorCustomResultQuery(
    tableName: string,
    payrollResultId: number,
    collectorResultId: number,
    query: Query,
  ): DataTable {
    return this.list(tableName, 'QueryCollectorCustomResults', query, { payrollResultId, collectorResultId });
  }

  executeCaseFieldQuery(
    payrollId: number,
    names: Names | null,
    clusterSetName: string | null,
    ...dates: Dates
  ): DataTable {
    if (names === null && !clusterSetName) throw new ArgumentException('Name the case fields or a cluster set');
    const caseFieldNames = names && [...names];
    return this.executeQueryInto('CaseFields', 'GetPayrollCaseFields', {
      payrollId,
      caseFieldNames,
      clusterSetName,
      ...dateArguments(dates),
    });
  }

  executeEmployeeTimeCaseValueQuery(
    tableName: string,
    payrollId: number,
    employeeIds: Iterable<number>,
    wanted: Iterable<CaseValueColumn>,
    culture: string | null,
    valueDate: Instant | null,
    ...dates: Dates
  ): DataTable {
    const columns = [...wanted];
    const caseFieldNames = columns.map(({ name }) => name);
    const fields = this.query(null, 'GetPayrollCaseFields', null, {
      payrollId,
      caseFieldNames,
      ...dateArguments(dates),
    });
    const table = new DataTable(tableName);
    table.primaryKey = [table.columns.addColumn(DataColumn.of('EmployeeId', 'int'))];
    const readers = columns.map(({ name, lookupName, lookupType }) => {
      const field = fields.liveRows.find((row) => this.isNamed(row.cell('Name'), name));
      if (!field) throw new ArgumentException(`The payroll has no case field ${name}`);
      const ownType = COLUMN_TYPES[contentKinds[field.cell('ValueType') as ValueType]];
      table.columns.addColumn(DataColumn.of(name, lookupName ? (lookupType?.argument.name ?? 'string') : ownType));
      const entries = lookupName ? this.executeLookupQuery(payrollId, lookupName, culture, ...dates).entries() : null;
      return { name, texts: entries && new Map(entries.map(([key, text]) => [comparableKey(key), text])) };
    });

    for (const employeeId of employeeIds) {
      const asked = { payrollId, employeeId, caseType: 'Employee', caseFieldNames, valueDate, ...dateArguments(dates) };
      const found = this.query(null, 'GetPayrollTimeCaseValues', null, asked).liveRows;
      const row = table.rows.addValues([employeeId]);
      for (const { name, texts } of readers) {
        const value = found.find((candidate) => this.isNamed(candidate.cell('CaseFieldName'), name));
        if (!value) continue;
        const text = cellText(value.cell('Value')) ?? '';
        row.set(name, texts ? (texts.get(comparableKey(text)) ?? text) : payrollValueIn(value));
      }
    }
    return table;
  }

  rawValuesBetween(
    tableName: string,
    payrollId: number,
    employeeId: number | null,
    names: Names,
    startDate: Instant | null,
    endDate: Instant | null,
    ...dates: Dates
  ): DataTable {
    const asked = { payrollId, employeeId, caseFieldNames: [...names], startDate, endDate, ...dateArguments(dates) };
    const values = this.query(null, 'GetPayrollCaseValues', null, asked).select(null, 'Created');
    const table = new DataTable(tableName);
    table.columns.addColumn(DataColumn.of('Date', 'DateTime'));
    for (const sameDate of Map.groupBy(values, (value) => cellText(value.cell('Created'))).values()) {
      const row = table.rows.addValues([sameDate[0]?.cell('Created')]);
      for (const value of sameDate) setCaseValue(row, String(value.cell('CaseFieldName')), value);
    }
    return table;
  }

  rawValuesIn(
    tableName: string,
    payrollId: number,
    employeeId: number | null,
    names: Names,
    period: DatePeriod,
    ...dates: Dates
  ): DataTable {
    return this.rawValuesBetween(tableName, payrollId, employeeId, names, period.start, period.end, ...dates);
  }

  rawTenantValuesBetween(
    tableName: string,
    payrollId: number,
    names: Names,
    start: Instant | null,
    end: Instant | null,
    ...dates: Dates
  ): DataTable {
    return this.rawValuesBetween(tableName, payrollId, null, names, start, end, ...dates);
  }

  rawTenantValuesIn(
    tableName: string,
    payrollId: number,
    names: Names,
    period: DatePeriod,
    ...dates: Dates
  ): DataTable {
    return this.rawValuesIn(tableName, payrollId, null, names, period, ...dates);
  }

  /** The name may lack its namespace. */
  private isNamed(fullName: unknown, name: string): boolean {
    return `.${String(fullName)}`.toLowerCase().endsWith(`.${name.toLowerCase()}`);
  }

  private list(tableName: string, methodName: string, query: Query, values: object = {}): DataTable {
    return reshaped(this.query(tableName, methodName, null, { ...query, ...values }));
  }

  private listCaseValues(tableName: string, caseType: string, query: Query, values: object = {}): DataTable {
    return this.list(tableName, `Query${caseType}CaseValues`, query, { ...values, orderBy: query?.orderBy ?? 'Start' });
  }
}
