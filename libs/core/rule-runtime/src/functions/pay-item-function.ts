import type { ResultDraft } from '@wagewright/engine';
import { Decimal, type Instant, Period, type ValueType } from '@wagewright/values';
import type { Dictionary } from '../dotnet';
import { PayrollValue } from '../values/payroll-value';
import { fromJson, toJson, toJsonObject } from '../values/plain-values';
import type { ConsolidatedQuery } from '../values/queries';
import { sumOf } from '../values/results';
import { PayrunFunction } from './payrun-function';
import type { InPayrun } from './result-function';

export type CustomResultOptions = [
  tags: Iterable<string> | null,
  attributes: Dictionary<string, unknown> | null,
  valueType: ValueType | null,
  culture: string | null,
];

/** What the functions of wage types and collectors share: they work on a result. */
export abstract class PayItemFunction<Scope extends InPayrun> extends PayrunFunction<Scope> {
  protected abstract get draft(): ResultDraft;

  getResultTags(): string[] {
    return [...(this.draft.tags ?? [])];
  }

  setResultTags(tags: Iterable<string> | null): void {
    this.draft.tags = tags && [...tags];
  }

  getResultAttribute(name: string): unknown {
    return fromJson(this.draft.resultAttributes.get(name));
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
    return sumOf(this.getConsolidatedCollectorResults(query)).plus(Decimal.sum(running));
  }
}
