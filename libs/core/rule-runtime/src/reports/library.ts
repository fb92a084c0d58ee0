import { parseJson } from '@wagewright/values';
import type { ApiLibrary } from '../api-table/format';
import { box, defaultOf, type TypeArgument } from '../dotnet';
import { fromJson, toJson } from '../values/plain-values';
import { valueOrDefault } from '../values/type-conversion';
import { DBNull } from './cells';
import { DataColumn, DataColumnCollection } from './data-column';
import { DataRow, DataRowCollection } from './data-row';
import { DataRelation, DataRelationCollection, DataSet, DataTableCollection } from './data-set';
import { DataTable, DataView } from './data-table';
import { CaseValueColumn, Filter, filterClasses, ReportQuery } from './query-builders';
import { QueryParameters } from './query-parameters';
import { rowExtensions } from './row-extensions';
import { dataExtensions } from './row-objects';
import { tableExtensions } from './table-extensions';

/** What implements the types of reports in the API table. */
export const reportLibrary: ApiLibrary = {
  DBNull,
  DataColumn,
  DataColumnCollection,
  DataRow,
  DataRowCollection,
  DataTable,
  DataTableCollection,
  DataView,
  DataRelation,
  DataRelationCollection,
  DataSet,
  DataExtensions: dataExtensions,
  DataTableExtensions: tableExtensions,
  DataRowExtensions: rowExtensions,
  QueryParameters,
  ReportQuery,
  CaseValueColumn,
  Filter,
  ...filterClasses,
  JsonSerializer: {
    serialize: (type: TypeArgument, value: unknown) => JSON.stringify(toJson(box(type, value))),
    deserialize: (type: TypeArgument, text: string) => valueOrDefault(type, fromJson(parseJson(text)), defaultOf(type)),
  },
};
