import type { RuleScope } from '@wagewright/engine';
import { actionTypeNames } from '../api/payroll-function';
import { CurrentReport } from '../reports/parts/current-report';
import { DataQueries } from '../reports/parts/data-queries';
import { NamedQueries } from '../reports/parts/named-queries';
import { ParameterInputs } from '../reports/parts/parameter-inputs';
import { ReportParameters } from '../reports/parts/report-parameters';
import { ResultTables } from '../reports/parts/result-tables';
import { compose } from './composition';
import { FunctionObject } from './function-object';
import { AllRuntimeValues } from './parts/all-runtime-values';
import { Calendars } from './parts/calendars';
import { CandidateWageType } from './parts/candidate-wage-type';
import { CaseObjects } from './parts/case-objects';
import { CaseValues } from './parts/case-values';
import { CurrentCase } from './parts/current-case';
import { CurrentCollector } from './parts/current-collector';
import { CurrentResult } from './parts/current-result';
import { CurrentWageType } from './parts/current-wage-type';
import { FormAttributes } from './parts/form-attributes';
import { Formulas } from './parts/formulas';
import { GeneralActions } from './parts/general-actions';
import { InputActions } from './parts/input-actions';
import { IssueMessages } from './parts/issue-messages';
import { Job } from './parts/job';
import { Lookups } from './parts/lookups';
import { Messages } from './parts/messages';
import { NumbersAndDates } from './parts/numbers-and-dates';
import { PayrollAndEmployee } from './parts/payroll-and-employee';
import { PayrunResults } from './parts/payrun-results';
import { PendingChange } from './parts/pending-change';
import { PeriodBounds } from './parts/period-bounds';
import { Periods } from './parts/periods';
import { RelatedCases } from './parts/related-cases';
import { RelationSides } from './parts/relation-sides';
import { RunningTotals } from './parts/running-totals';
import { RuntimeValues } from './parts/runtime-values';
import { StoredResults } from './parts/stored-results';
import { TenantAndUser } from './parts/tenant-and-user';
import { Utilities } from './parts/utilities';
import { Webhooks } from './parts/webhooks';

// The function types, each put together from its parts. They derive from each other as they do in the API table.

/** The API table calls it `Function`. */
export class BaseFunction extends compose(FunctionObject, TenantAndUser, Messages, Calendars, Webhooks, Utilities) {}

export class PayrollFunction extends compose(
  BaseFunction,
  PayrollAndEmployee,
  Periods,
  PeriodBounds,
  CaseValues,
  CaseObjects,
  Lookups,
  GeneralActions,
  NumbersAndDates,
  IssueMessages,
) {
  static readonly stringType = actionTypeNames['StringType'];
  static readonly intType = actionTypeNames['IntType'];
  static readonly numericType = actionTypeNames['NumericType'];
  static readonly decimalType = actionTypeNames['DecimalType'];
  static readonly dateType = actionTypeNames['DateType'];
  static readonly timeSpanType = actionTypeNames['TimeSpanType'];
  static readonly booleanType = actionTypeNames['BooleanType'];
}

export class PayrunFunction extends compose(
  PayrollFunction,
  Job,
  RuntimeValues,
  PayrunResults,
  RunningTotals,
  StoredResults,
  Formulas,
) {}

export class PayrunWageTypeAvailableFunction extends compose(PayrunFunction, CandidateWageType) {}

export class PayrunEndFunction extends compose(PayrunFunction, AllRuntimeValues) {}

export class PayItemFunction extends compose(PayrunFunction, CurrentResult) {}

export class WageTypeFunction extends compose(PayItemFunction, CurrentWageType) {}

export class CollectorFunction extends compose(PayItemFunction, CurrentCollector) {}

export class CaseFunction extends compose(PayrollFunction, CurrentCase) {}

export class CaseChangeFunction extends compose(CaseFunction, PendingChange, FormAttributes, InputActions) {}

export class CaseRelationFunction extends compose(PayrollFunction, RelatedCases, RelationSides) {}

export class ReportFunction extends compose(
  BaseFunction,
  CurrentReport,
  ReportParameters,
  NamedQueries,
  ParameterInputs,
  DataQueries,
) {
  static getOperationBaseName(operation: string): string {
    return operation.replace(/^(Query|Get)/, '');
  }
}

export class ReportEndFunction extends compose(ReportFunction, ResultTables) {}

/** The object that a rule runs on. */
export function createFunctionObject(scope: RuleScope): FunctionObject {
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
      return new CaseChangeFunction(scope);
    case 'caseRelation':
      return new CaseRelationFunction(scope);
    case 'report':
      return new ReportEndFunction(scope);
  }
}
