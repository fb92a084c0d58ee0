import { Dictionary } from '../dotnet';
import type { CasePayrollValue } from './case-payroll-value';
import type { DatePeriod } from './date-period';
import { PeriodValue } from './period-value';

/** Several fields over one period. */
export class CasePayrollValueDictionary extends Dictionary<string, CasePayrollValue> {
  get hasAnyValue(): boolean {
    return this.values.some(({ hasValue }) => hasValue);
  }

  get hasAllValues(): boolean {
    return this.values.every(({ hasValue }) => hasValue);
  }
}

/** One field over several periods. */
export class PeriodCasePayrollValueDictionary extends Dictionary<DatePeriod, CasePayrollValue> {
  get periodValues(): PeriodValue[] {
    return this.entries().map(([period, field]) => PeriodValue.over(period, field.value));
  }
}

/** Several fields over several periods. */
export class MultiPeriodCasePayrollValueDictionary extends Dictionary<DatePeriod, CasePayrollValueDictionary> {
  getCaseValue(caseFieldName: string): PeriodCasePayrollValueDictionary {
    return new PeriodCasePayrollValueDictionary(
      this.entries().map(([period, all]) => [period, all.get(caseFieldName)]),
    );
  }
}
