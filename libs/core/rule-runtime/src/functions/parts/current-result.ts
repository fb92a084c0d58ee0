import type { CollectorRuleScope, ResultDraft, WageTypeRuleScope } from '@wagewright/engine';
import { Decimal, type Instant, Period, type ValueType } from '@wagewright/values';
import type { Dictionary, TypeArgument } from '../../dotnet';
import { PayrollValue } from '../../values/payroll-value';
import { fromJson, toJson, toJsonObject } from '../../values/plain-values';
import type { ConsolidatedQuery } from '../../values/queries';
import { sumValues } from '../../values/results';
import { valueOrDefault } from '../../values/type-conversion';
import { functionPart } from '../composition';
import type { Periods } from './periods';
import type { RunningTotals } from './running-totals';
import type { StoredResults } from './stored-results';

export type CustomResultOptions = [
  tags: Iterable<string> | null,
  attributes: Dictionary<string, unknown> | null,
  valueType: ValueType | null,
  culture: string | null,
];

type Needs = Pick<Periods, 'periodEnd' | 'periodStart'> &
  Pick<RunningTotals, 'getCollector'> &
  Pick<StoredResults, 'getConsolidatedCollectorResults'>;

/** The result that a wage type or collector is working on. */
export class CurrentResult extends functionPart<WageTypeRuleScope | CollectorRuleScope, Needs>() {
  private get draft(): ResultDraft {
    const { scope } = this;
    return scope.kind === 'wageType' ? scope.wageType : scope.collector;
  }

  getResultTags(): string[] {
    return [...(this.draft.tags ?? [])];
  }

  setResultTags(tags: Iterable<string> | null): void {
    this.draft.tags = tags && [...tags];
  }

  getResultAttribute(name: string): unknown {
    return fromJson(this.draft.resultAttributes.get(name));
  }

  getResultAttributeAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getResultAttribute(name), defaultValue);
  }

  getResultPayrollValue(name: string): PayrollValue {
    return new PayrollValue(this.getResultAttribute(name));
  }

  setResultAttribute(name: string, value: unknown): void {
    this.draft.resultAttributes.set(name, toJson(value));
  }

  addCustomResult(source: string, value: Decimal, ...options: CustomResultOptions): void {
    this.addDatedCustomResult(source, value, this.periodStart, this.periodEnd, ...options);
  }

  addDatedCustomResult(
    source: string,
    value: Decimal,
    start: Instant,
    end: Instant,
    ...options: CustomResultOptions
  ): void {
    const [tags, attributes, valueType, culture] = options;
    const annotations = { tags: tags && [...tags], attributes: toJsonObject(attributes) };
    this.draft.addCustomResult({ source, value, period: new Period(start, end), valueType, culture, ...annotations });
  }

  scheduleRetroPayrun(scheduleDate: Instant, resultTags: Iterable<string> | null): void {
    this.draft.scheduleRetro(scheduleDate, resultTags && [...resultTags]);
  }

  getCollectorCurrentConsolidatedValue(query: ConsolidatedQuery): Decimal {
    const running = query.keys.map((name) => this.getCollector(name.toString()));
    return sumValues(this.getConsolidatedCollectorResults(query)).plus(Decimal.sum(running));
  }
}
