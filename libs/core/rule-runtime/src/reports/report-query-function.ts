import { parseJson } from '@wagewright/values';
import { Dictionary, InvalidOperationException, type TypeArgument } from '../dotnet';
import { defaultOf } from '../dotnet/default-values';
import { fromJson, toJson } from '../values/plain-values';
import { cellAs, cellText } from './cells';
import type { DataRow } from './data-row';
import { DataTable } from './data-table';
import { comparison } from './query-builders';
import { ReportFunction } from './report-function';
import { type RowObject, rowObjectOf } from './row-objects';
import { tableFromText } from './text-tables';

/** The arguments of a named query. Null is left out. */
export type Arguments = Dictionary<string, unknown> | object | null;
type RowSelector = (row: DataRow) => unknown;
type ListSelector = (ids: unknown[]) => unknown;

function textsOf(values: Arguments): Record<string, string> {
  const entries = values instanceof Dictionary ? (values as RowObject).entries() : Object.entries(values ?? {});
  return Object.fromEntries(
    entries.flatMap(([name, value]) => {
      const text = cellText(value);
      return text === null ? [] : [[name, text]];
    }),
  );
}

export function mergeByColumn(target: DataTable, source: DataTable, column: string, schemaChange: string): void {
  if (target.columns.count > 0) target.primaryKey = [target.columnAt(column)];
  target.merge(source, false, schemaChange);
}

/** The named queries, and what is built on any of them. */
export class ReportQueryFunction extends ReportFunction {
  query(tableName: string | null, methodName: string, culture: string | null, values: Arguments): DataTable {
    const [table = new DataTable()] = this.tablesOf(methodName, culture, values, false);
    table.tableName = tableName ?? table.tableName;
    return table;
  }

  executeQuery(methodName: string, values: Arguments): DataTable {
    return this.executeQueryInto(null, methodName, values);
  }

  executeQueryInto(tableName: string | null, methodName: string, values: Arguments): DataTable {
    return this.query(tableName, methodName, this.userCulture, values);
  }

  queryRows(methodName: string, values: Arguments): RowObject[] {
    return this.executeQuery(methodName, values).liveRows.map(rowObjectOf);
  }

  executeValueQuery(
    type: TypeArgument,
    methodName: string,
    column: string,
    values: Arguments,
    ...fallback: unknown[]
  ): unknown {
    const rows = this.executeQuery(methodName, values).liveRows;
    const [defaultValue] = fallback;
    if (rows.length !== 1 && fallback.length === 0)
      throw new InvalidOperationException(`${methodName} gives ${rows.length} rows, and one is needed`);
    const cell = rows.length === 1 ? rows[0]?.cell(column) : null;
    return cellAs(type, cell, fallback.length === 0 ? defaultOf(type) : defaultValue);
  }

  executeConsolidatedQuery(tableName: string, methodName: string, mergeColumn: string, values: Arguments): DataTable {
    const merged = new DataTable(tableName);
    for (const table of this.tablesOf(methodName, this.userCulture, values, true))
      mergeByColumn(merged, table, mergeColumn, 'Add');
    return merged;
  }

  resolveIdentifierParameter(methodName: string, parameterName: string): number | null {
    return this.resolveId(methodName, parameterName, 'Identifier');
  }

  resolveNameParameter(methodName: string, parameterName: string): number | null {
    return this.resolveId(methodName, parameterName, 'Name');
  }

  resolveParameterUserId(): number | null {
    return this.resolveIdentifierParameter('QueryUsers', 'UserId');
  }

  resolveParameterEmployeeId(): number | null {
    return this.resolveIdentifierParameter('QueryEmployees', 'EmployeeId');
  }

  resolveParameterRegulationId(): number | null {
    return this.resolveNameParameter('QueryRegulations', 'RegulationId');
  }

  resolveParameterPayrollId(): number | null {
    return this.resolveNameParameter('QueryPayrolls', 'PayrollId');
  }

  resolveParameterPayrunId(): number | null {
    return this.resolveNameParameter('QueryPayruns', 'PayrunId');
  }

  buildInputList(
    table: DataTable,
    parameter: string,
    idOf: RowSelector,
    textOf: RowSelector | null,
    choose: ListSelector | null,
  ): unknown[] {
    const rows = table.liveRows;
    if (rows.length === 0) return [];
    const listed = cellText(this.getParameterAttribute(parameter, 'input.listValues'));
    if (listed) return fromJson(parseJson(listed)) as unknown[];

    const ids = rows.map((row) => idOf(row));
    if (ids.length === 1) {
      this.setParameter(parameter, ids[0]);
      this.setParameterReadOnly(parameter, true);
      return ids;
    }
    const texts = rows.map((row) => cellText((textOf ?? idOf)(row)));
    this.setParameterAttribute(parameter, 'input.list', JSON.stringify(texts));
    this.setParameterAttribute(parameter, 'input.listValues', JSON.stringify(toJson(ids)));
    const chosen = choose?.(ids) ?? null;
    if (chosen !== null) {
      this.setParameter(parameter, chosen);
      this.setParameterAttribute(parameter, 'input.listSelection', chosen);
    }
    return ids;
  }

  executeInputListQuery(
    methodName: string,
    values: Arguments,
    parameter: string,
    idOf: RowSelector,
    textOf: RowSelector | null,
    choose: ListSelector | null,
  ): unknown[] {
    return this.buildInputList(this.executeQuery(methodName, values), parameter, idOf, textOf, choose);
  }

  protected idWhere(methodName: string, field: string, text: string, values: object = {}): number | null {
    const [row] = this.query(null, methodName, null, { ...values, filter: comparison(field, 'eq', text) }).liveRows;
    return (row?.cell('Id') ?? null) as number | null;
  }

  private resolveId(methodName: string, parameterName: string, field: string): number | null {
    const text = this.getParameter(parameterName)?.trim() ?? '';
    const id = /^\d*$/.test(text) ? Number(text) : this.idWhere(methodName, field, text);
    if (!id) this.log('Warning', this.toReportMessage(`The parameter ${parameterName} names nothing`));
    return id || null;
  }

  private tablesOf(
    methodName: string,
    culture: string | null,
    values: Arguments,
    isConsolidated: boolean,
  ): DataTable[] {
    return this.report.query({ methodName, culture, parameters: textsOf(values), isConsolidated }).map(tableFromText);
  }
}
