import type { ReportRuleScope } from '@wagewright/engine';
import { defaultOf, InvalidOperationException, type TypeArgument } from '../../dotnet';
import { Dictionary } from '../../dotnet/dictionary';
import { functionPart } from '../../functions/composition';
import type { TenantAndUser } from '../../functions/parts/tenant-and-user';
import { cellAs, DBNull } from '../cells';
import type { DataRelation, DataSet, DataTableCollection } from '../data-set';
import type { DataTable } from '../data-table';
import type { Arguments } from '../query-arguments';
import { type RowObject, toRowObject, tableOfObjects } from '../row-objects';
import { dataSetAsText, dataSetFromText } from '../text-tables';
import { mergeByColumn, type NamedQueries } from './named-queries';

type Needs = Pick<NamedQueries, 'query'> & Pick<TenantAndUser, 'userCulture'>;

/** The result of a report. The API table keeps these members from the build and start functions. */
export class ResultTables extends functionPart<ReportRuleScope, Needs>() {
  declare private opened: DataSet | undefined;

  get dataSet(): DataSet {
    if (this.opened) return this.opened;
    if (!this.scope.report.dataSet) throw new InvalidOperationException('Only the end function has the data set');
    const dataSet = dataSetFromText(this.scope.report.dataSet);
    this.scope.report.readDataSet = () => dataSetAsText(dataSet);
    return (this.opened = dataSet);
  }

  get tables(): DataTableCollection {
    return this.dataSet.tables;
  }

  containsTable(name: string): boolean {
    return this.tables.contains(name);
  }

  addTable(tableOrName: DataTable | string): DataTable {
    return this.tables.add(tableOrName);
  }

  removeTable(name: string): void {
    this.tables.remove(name);
  }

  removeTables(names: readonly string[]): void {
    for (const name of names) this.removeTable(name);
  }

  tableRows(name: string): RowObject[] {
    return this.tables.required(name).liveRows.map(toRowObject);
  }

  setTable(name: string, rows: unknown): void {
    const isRows = Array.isArray(rows) && rows.every((row) => row instanceof Dictionary);
    if (!isRows) throw new InvalidOperationException('The rows of a table are a list of plain objects');
    this.tables.put(tableOfObjects(name, rows as RowObject[], this.tables.get(name)));
  }

  compute(tableName: string, expression: string, filter: string | null): unknown {
    return this.tables.required(tableName).compute(expression, filter);
  }

  computeAs(type: TypeArgument, tableName: string, expression: string, filter: string | null): unknown {
    const value = this.compute(tableName, expression, filter);
    return cellAs(type, value instanceof DBNull ? null : value, defaultOf(type));
  }

  addRelation(name: string, parent: string, parentColumn: string, child: string, childColumn: string): DataRelation {
    return this.dataSet.relate(name, parent, parentColumn, child, childColumn);
  }

  addRelationById(name: string, parent: string, child: string, childColumn: string): DataRelation {
    return this.addRelation(name, parent, 'Id', child, childColumn);
  }

  resultQuery(
    tableName: string | null,
    methodName: string,
    culture: string | null,
    isResult: boolean,
    values: Arguments,
  ): DataTable {
    const table = this.query(tableName, methodName, culture, values);
    if (isResult) this.tables.put(table);
    return table;
  }

  executeResultQuery(methodName: string, values: Arguments): DataTable {
    return this.executeResultQueryInto(null, methodName, values);
  }

  executeResultQueryInto(tableName: string | null, methodName: string, values: Arguments): DataTable {
    return this.resultQuery(tableName, methodName, this.userCulture, true, values);
  }

  mergeQuery(
    tableName: string,
    methodName: string,
    culture: string | null,
    column: string,
    values: Arguments,
    schemaChange: string,
  ): DataTable {
    const table = this.query(tableName, methodName, culture, values);
    mergeByColumn(this.tables.get(tableName) ?? this.addTable(tableName), table, column, schemaChange);
    return table;
  }

  executeMergeQuery(
    tableName: string,
    methodName: string,
    column: string,
    values: Arguments,
    schemaChange: string,
  ): DataTable {
    return this.mergeQuery(tableName, methodName, this.userCulture, column, values, schemaChange);
  }
}
