import type { ApiLibrary } from './api-table/format';
import { inputAttributes } from './api/input-attributes';
import { dotnetLibrary } from './dotnet';
import { dateExtensions, dates } from './extensions/date-extensions';
import { decimalExtensions } from './extensions/decimal-extensions';
import { collectionExtensions, textExtensions, valueTypeExtensions } from './extensions/text-extensions';
import {
  BaseFunction,
  CaseChangeFunction,
  CaseFunction,
  CaseRelationFunction,
  CollectorFunction,
  PayItemFunction,
  PayrollFunction,
  PayrunEndFunction,
  PayrunFunction,
  PayrunWageTypeAvailableFunction,
  ReportEndFunction,
  ReportFunction,
  WageTypeFunction,
} from './functions/function-types';
import { reportLibrary } from './reports/library';
import { CaseFieldIgnoreAttribute, CaseObject, CaseObjectAttribute } from './scripts/case-objects';
import { Attribute, PropertyInfo, Type } from './scripts/reflection';
import { scriptSupport } from './scripts/script-support';
import { actionOperators } from './values/action-operators';
import { ActionValue } from './values/action-value';
import { CasePayrollValue, fieldOperators } from './values/case-payroll-value';
import { CaseValue, caseValueExtensions } from './values/case-value';
import { DatePeriod, totalDuration, weekdayTests } from './values/date-period';
import { HourPeriod } from './values/hour-period';
import { JsonElement, JsonProperty } from './values/json-element';
import { Key } from './values/key';
import { LookupRangeBracket } from './values/lookup-range-bracket';
import { olderActions } from './values/older-actions';
import { payrollOperators } from './values/payroll-operators';
import { PayrollValue } from './values/payroll-value';
import { PeriodValue, periodValueSequences } from './values/period-value';
import { ConsolidatedQuery, CountQuery, Query, RangeQuery } from './values/queries';
import { resultSequences, StoredResult } from './values/results';
import { spanSequences } from './values/span';
import * as dictionaries from './values/case-value-dictionaries';
import * as checkDigits from './values/check-digit';
import * as resultCaches from './values/result-caches';

function implementing(implementation: object, ...typeNames: string[]): ApiLibrary {
  return Object.fromEntries(typeNames.map((name) => [name, implementation]));
}

function resultQueryTypes(kind: string): ApiLibrary {
  return {
    [`${kind}ResultQuery`]: Query,
    [`${kind}RangeResultQuery`]: RangeQuery,
    [`${kind}ConsolidatedResultQuery`]: ConsolidatedQuery,
    ...implementing(CountQuery, `${kind}PeriodResultQuery`, `${kind}CycleResultQuery`),
    ...implementing(StoredResult, `${kind}Result`, `${kind}CustomResult`),
  };
}

/** What implements each type of the API table. */
export const library: ApiLibrary = {
  ...dotnetLibrary,
  ...dictionaries,
  ...resultCaches,
  ...checkDigits,
  ...reportLibrary,
  ...resultQueryTypes('WageType'),
  ...resultQueryTypes('Collector'),
  ...implementing(WageTypeFunction, 'WageTypeFunction', 'WageTypeValueFunction', 'WageTypeResultFunction'),
  ...implementing(CollectorFunction, ...['', 'Start', 'Apply', 'End'].map((time) => `Collector${time}Function`)),
  ...implementing(CaseChangeFunction, 'CaseChangeFunction', 'CaseBuildFunction', 'CaseValidateFunction'),
  ...implementing(CaseRelationFunction, ...['', 'Build', 'Validate'].map((step) => `CaseRelation${step}Function`)),
  Scripts: scriptSupport,
  object: { ...dotnetLibrary['object'], getType: Type.of },
  JsonElement,
  JsonProperty,
  Attribute,
  Type,
  PropertyInfo,
  ...implementing(CaseObject, 'CaseObject', 'ICaseObject'),
  CaseObjectAttribute,
  CaseFieldIgnoreAttribute,
  Function: BaseFunction,
  PayrollFunction,
  ...implementing(ReportFunction, 'ReportFunction', 'ReportBuildFunction', 'ReportStartFunction'),
  ReportEndFunction,
  InputAttributes: inputAttributes,
  PayrunFunction,
  PayrunEndFunction,
  PayrunWageTypeAvailableFunction,
  PayItemFunction,
  CaseFunction,
  PayrollValue: Object.assign(PayrollValue, payrollOperators),
  CasePayrollValue: Object.assign(CasePayrollValue, fieldOperators),
  ActionValue: Object.assign(ActionValue, actionOperators),
  DatePeriod: Object.assign(DatePeriod, weekdayTests),
  PeriodValue,
  CaseValue,
  HourPeriod,
  Key,
  LookupRangeBracket,
  ResultQuery: Query,
  StoredResult,
  Date: dates,
  OlderActions: olderActions,
  PeriodValueExtensions: { ...periodValueSequences, getDecimalValues: payrollOperators.getDecimalValues },
  CaseValueExtensions: caseValueExtensions,
  ResultExtensions: resultSequences,
  PeriodExtensions: { ...spanSequences, totalDuration },
  DecimalExtensions: decimalExtensions,
  DateTimeExtensions: dateExtensions,
  StringExtensions: textExtensions,
  CollectionExtensions: collectionExtensions,
  ValueTypeExtensions: valueTypeExtensions,
};
