import type { WageTypeRuleScope } from '@wagewright/engine';
import { Decimal, type Instant, Period } from '@wagewright/values';
import type { TypeArgument } from '../../dotnet';
import { readAttribute } from '../../values/plain-values';
import type { ConsolidatedQuery } from '../../values/queries';
import { sumValues } from '../../values/results';
import { valueOrDefault } from '../../values/type-conversion';
import { functionPart } from '../composition';
import type { CurrentResult, CustomResultOptions } from './current-result';
import type { Periods } from './periods';
import type { RunningTotals } from './running-totals';
import type { StoredResults } from './stored-results';

type Needs = Pick<RunningTotals, 'getWageType'> &
  Pick<StoredResults, 'getConsolidatedWageTypeResults'> &
  Pick<Periods, 'periodEnd' | 'periodStart'> &
  Pick<CurrentResult, 'addDatedCustomResult'>;

/** The wage type that is being calculated. */
export class CurrentWageType extends functionPart<WageTypeRuleScope, Needs>() {
  get wageTypeNumber(): Decimal {
    return this.scope.wageType.definition.number;
  }

  get wageTypeName(): string {
    return this.scope.wageType.definition.name;
  }

  get wageTypeDescription(): string | null {
    return this.scope.wageType.definition.description;
  }

  get wageTypeCalendar(): string | null {
    return this.scope.wageType.definition.calendar;
  }

  get collectors(): string[] {
    return [...this.scope.wageType.definition.collectors];
  }

  get collectorGroups(): string[] {
    return [...this.scope.wageType.definition.collectorGroups];
  }

  get executionCount(): number {
    return this.scope.wageType.executionCount;
  }

  get wageTypeValue(): Decimal {
    return this.scope.wageType.value ?? Decimal.zero;
  }

  getWageTypeAttribute(name: string): unknown {
    return readAttribute(this.scope.wageType.definition.attributes, name);
  }

  getWageTypeAttributeAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getWageTypeAttribute(name), defaultValue);
  }

  enableCollector(collectorName: string): void {
    this.scope.wageType.setCollectorEnabled(collectorName, true);
  }

  disableCollector(collectorName: string): void {
    this.scope.wageType.setCollectorEnabled(collectorName, false);
  }

  getWageTypeCurrentConsolidatedValue(query: ConsolidatedQuery): Decimal {
    const running = query.keys.map((number) => this.getWageType(number));
    return sumValues(this.getConsolidatedWageTypeResults(query)).plus(Decimal.sum(running));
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
    this.scope.wageType.restart();
  }

  abortExecution(reason: string | null): void {
    this.scope.wageType.abort(reason);
  }
}
