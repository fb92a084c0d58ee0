import type { ApiType } from '../api-table/format';
import { readApiTable } from '../api-table/format-reader';
import { dotnetApi } from '../dotnet/api';
import { dataTablesApi } from '../reports/api/data-tables';
import { reportFunctionsApi } from '../reports/api/report-functions';
import { reportQueriesApi } from '../reports/api/report-queries';
import { caseFunctionsApi } from './case-functions';
import { caseObjectsApi } from './case-objects';
import { enumsApi } from './enums';
import { extensionsApi } from './extensions';
import { inputAttributesApi } from './input-attributes';
import { jsonApi } from './json';
import { olderActionsApi } from './older-actions';
import { payrollFunctionApi } from './payroll-function';
import { payrollValuesApi } from './payroll-values';
import { payrunFunctionsApi } from './payrun-functions';
import { periodsApi } from './periods';
import { relationFunctionsApi } from './relation-functions';
import { resultsApi } from './results';

const payrollApi = [
  payrollFunctionApi,
  payrunFunctionsApi,
  caseFunctionsApi,
  inputAttributesApi,
  relationFunctionsApi,
  reportFunctionsApi,
  dataTablesApi,
  reportQueriesApi,
  caseObjectsApi,
  jsonApi,
  olderActionsApi,
  payrollValuesApi,
  resultsApi,
  periodsApi,
  extensionsApi,
  enumsApi,
];

let payrollTable: readonly ApiType[] | undefined;
let dotnetTable: readonly ApiType[] | undefined;

/** The one description of what rules can call. */
export function payrollTypes(): readonly ApiType[] {
  return (payrollTable ??= readApiTable(payrollApi));
}

export function dotnetTypes(): readonly ApiType[] {
  return (dotnetTable ??= readApiTable(dotnetApi));
}
