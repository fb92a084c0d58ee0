import type { RuleScope } from '@wagewright/engine';
import type { ApiLibrary } from './api-table/format';
import { inputAttributes } from './api/input-attributes';
import { camelCase } from './api/notation';
import { actionTypeNames } from './api/payroll-function';
import { dotnetLibrary, type TypeArgument } from './dotnet';
import { dateExtensions, dates } from './extensions/date-extensions';
import { decimalExtensions } from './extensions/decimal-extensions';
import { collectionExtensions, textExtensions, valueTypeExtensions } from './extensions/text-extensions';
import { CaseFormFunction } from './functions/case-form-function';
import { CaseFunction } from './functions/case-functions';
import { CollectorFunction } from './functions/collector-function';
import { LookupRangeBracket } from './functions/lookup-function';
import { PayItemFunction } from './functions/pay-item-function';
import { PayrollFunction } from './functions/payroll-function';
import { PayrunEndFunction, PayrunFunction, PayrunWageTypeAvailableFunction } from './functions/payrun-function';
import { CaseRelationFunction } from './functions/relation-function';
import { WageTypeFunction } from './functions/wage-type-function';
import { reportLibrary } from './reports/library';
import { ReportEndFunction } from './reports/report-end-function';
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
import { olderActions } from './values/older-actions';
import { payrollOperators } from './values/payroll-operators';
import { PayrollValue } from './values/payroll-value';
import { PeriodValue, periodValueSequences } from './values/period-value';
import { ConsolidatedQuery, CountQuery, Query, RangeQuery } from './values/queries';
import { resultSequences, StoredResult } from './values/results';
import { spanSequences } from './values/span';
import { valueOrDefault } from './values/type-conversion';
import * as dictionaries from './values/case-value-dictionaries';
import * as checkDigits from './values/check-digit';
import * as resultCaches from './values/result-caches';

type Methods = Partial<Record<string, (...keys: unknown[]) => unknown>>;

/** The generic twins of the API table: `getUserAttributeAs` converts what `getUserAttribute` gives. */
const twins = [
  ...['Tenant', 'User', 'Employee', 'CaseField', 'CaseValue', 'Case'].map((owner) => `get${owner}Attribute`),
  ...['PayrunJob', 'WageType', 'Collector', 'Result', 'Report', 'Parameter'].map((owner) => `get${owner}Attribute`),
  ...['Source', 'Target'].flatMap((side) => ['', 'Field', 'Value'].map((of) => `get${side}Case${of}Attribute`)),
  'getPayrunResult',
];
for (const name of twins) {
  Object.defineProperty(PayrollFunction.prototype, `${name}As`, {
    value(this: Methods, type: TypeArgument, ...keysAndDefault: unknown[]): unknown {
      const defaultValue = keysAndDefault.pop();
      return valueOrDefault(type, this[name]?.(...keysAndDefault), defaultValue);
    },
  });
}

/** The object that a rule runs on. */
export function functionFor(scope: RuleScope): PayrollFunction {
  switch (scope.kind) {
    case 'wageType':
      return new WageTypeFunction(scope);
    case 'collector':
      return new CollectorFunction(scope);
    case 'payrun':
      return new PayrunFunction(scope);
    case 'wageTypeAvailable':
      return new PayrunWageTypeAvailableFunction(scope);
    case 'payrunEnd':
      return new PayrunEndFunction(scope);
    case 'caseAvailable':
      return new CaseFunction(scope);
    case 'caseChange':
      return new CaseFormFunction(scope);
    case 'caseRelation':
      return new CaseRelationFunction(scope);
    case 'report':
      return new ReportEndFunction(scope);
  }
}

function implementing(implementation: object, ...typeNames: string[]): ApiLibrary {
  return Object.fromEntries(typeNames.map((name) => [name, implementation]));
}

function queriesOf(kind: string): ApiLibrary {
  return {
    [`${kind}ResultQuery`]: Query,
    [`${kind}RangeResultQuery`]: RangeQuery,
    [`${kind}ConsolidatedResultQuery`]: ConsolidatedQuery,
    ...implementing(CountQuery, `${kind}PeriodResultQuery`, `${kind}CycleResultQuery`),
    ...implementing(StoredResult, `${kind}Result`, `${kind}CustomResult`),
  };
}

const actionTypeConstants = Object.fromEntries(
  Object.entries(actionTypeNames).map(([name, text]) => [camelCase(name), text]),
);

/** What implements each type of the API table. */
export const library: ApiLibrary = {
  ...dotnetLibrary,
  ...dictionaries,
  ...resultCaches,
  ...checkDigits,
  ...reportLibrary,
  ...queriesOf('WageType'),
  ...queriesOf('Collector'),
  ...implementing(WageTypeFunction, 'WageTypeFunction', 'WageTypeValueFunction', 'WageTypeResultFunction'),
  ...implementing(CollectorFunction, ...['', 'Start', 'Apply', 'End'].map((time) => `Collector${time}Function`)),
  ...implementing(CaseFormFunction, 'CaseChangeFunction', 'CaseBuildFunction', 'CaseValidateFunction'),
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
  Function: PayrollFunction,
  PayrollFunction: Object.assign(PayrollFunction, actionTypeConstants),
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
