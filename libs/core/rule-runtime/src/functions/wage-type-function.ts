import type { WageTypeRuleScope, WageTypeScope } from '@wagewright/engine';
import { Decimal, type Instant, Period } from '@wagewright/values';
import { attributeOf } from '../values/plain-values';
import type { ConsolidatedQuery } from '../values/queries';
import { sumOf } from '../values/results';
import { type CustomResultOptions, PayItemFunction } from './pay-item-function';

export class WageTypeFunction extends PayItemFunction<WageTypeRuleScope> {
  protected get draft(): WageTypeScope {
    return this.scope.wageType;
  }

  get wageTypeNumber(): Decimal {
    return this.draft.definition.number;
  }

  get wageTypeName(): string {
    return this.draft.definition.name;
  }

  get wageTypeDescription(): string | null {
    return this.draft.definition.description;
  }

  get wageTypeCalendar(): string | null {
    return this.draft.definition.calendar;
  }

  get collectors(): string[] {
    return [...this.draft.definition.collectors];
  }

  get collectorGroups(): string[] {
    return [...this.draft.definition.collectorGroups];
  }

  get executionCount(): number {
    return this.draft.executionCount;
  }

  get wageTypeValue(): Decimal {
    return this.draft.value ?? Decimal.zero;
  }

  getWageTypeAttribute(name: string): unknown {
    return attributeOf(this.draft.definition.attributes, name);
  }

  enableCollector(collectorName: string): void {
    this.draft.setCollectorEnabled(collectorName, true);
  }

  disableCollector(collectorName: string): void {
    this.draft.setCollectorEnabled(collectorName, false);
  }

  getWageTypeCurrentConsolidatedValue(query: ConsolidatedQuery): Decimal {
    const running = query.keys.map((number) => this.getWageType(number));
    return sumOf(this.getConsolidatedWageTypeResults(query)).plus(Decimal.sum(running));
  }

  addFieldResults(source: string, ...options: CustomResultOptions): void {
    this.addDatedFieldResults(source, this.periodStart, this.periodEnd, ...options);
  }

  addDatedFieldResults(source: string, start: Instant, end: Instant, ...options: CustomResultOptions): void {
    for (const { period, value } of this.payroll.caseValues.read(source, new Period(start, end)).slices) {
      if (value instanceof Decimal) this.addDatedCustomResult(source, value, period.start, period.end, ...options);
    }
  }

  restartExecution(): void {
    this.draft.restart();
  }

  abortExecution(reason: string | null): void {
    this.draft.abort(reason);
  }
}
