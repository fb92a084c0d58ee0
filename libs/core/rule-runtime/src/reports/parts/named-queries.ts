import type { ReportRuleScope } from '@wagewright/engine';
import { InvalidOperationException, type TypeArgument } from '../../dotnet';
import { defaultOf } from '../../dotnet/default-values';
import { functionPart } from '../../functions/composition';
import type { TenantAndUser } from '../../functions/parts/tenant-and-user';
import { cellAs } from '../cells';
import { DataTable } from '../data-table';
import { type Arguments, toQueryParameters } from '../query-arguments';
import { comparison } from '../query-builders';
import { type RowObject, toRowObject } from '../row-objects';
import { tableFromText } from '../text-tables';

export function mergeByColumn(target: DataTable, source: DataTable, column: string, schemaChange: string): void {
  if (target.columns.count > 0) target.primaryKey = [target.columnAt(column)];
  target.merge(source, false, schemaChange);
}

type Needs = Pick<TenantAndUser, 'userCulture'>;

/** Runs a query by its name. */
export class NamedQueries extends functionPart<ReportRuleScope, Needs>() {
  query(tableName: string | null, methodName: string, culture: string | null, values: Arguments): DataTable {
    const [table = new DataTable()] = this.fetchTables(methodName, culture, values, false);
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
    return this.executeQuery(methodName, values).liveRows.map(toRowObject);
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
    for (const table of this.fetchTables(methodName, this.userCulture, values, true))
      mergeByColumn(merged, table, mergeColumn, 'Add');
    return merged;
  }

  idWhere(methodName: string, field: string, text: string, values: object = {}): number | null {
    const [row] = this.query(null, methodName, null, { ...values, filter: comparison(field, 'eq', text) }).liveRows;
    return (row?.cell('Id') ?? null) as number | null;
  }

  private fetchTables(
    methodName: string,
    culture: string | null,
    values: Arguments,
    isConsolidated: boolean,
  ): DataTable[] {
    return this.scope.report
      .query({ methodName, culture, parameters: toQueryParameters(values), isConsolidated })
      .map(tableFromText);
  }
}
