import type { CollectorRuleScope, CollectorScope } from '@wagewright/engine';
import { Decimal } from '@wagewright/values';
import { attributeOf } from '../values/plain-values';
import { PayItemFunction } from './pay-item-function';

export class CollectorFunction extends PayItemFunction<CollectorRuleScope> {
  protected get draft(): CollectorScope {
    return this.scope.collector;
  }

  get collectorName(): string {
    return this.draft.definition.name;
  }

  get collectorGroups(): string[] {
    return [...this.draft.definition.collectorGroups];
  }

  get collectMode(): string {
    return this.draft.definition.collectMode;
  }

  get negated(): boolean {
    return this.draft.definition.negated;
  }

  get collectorThreshold(): Decimal | null {
    return this.draft.definition.threshold;
  }

  get collectorMinResult(): Decimal | null {
    return this.draft.definition.minResult;
  }

  get collectorMaxResult(): Decimal | null {
    return this.draft.definition.maxResult;
  }

  get collectorResult(): Decimal {
    return this.draft.figures.result;
  }

  get collectorCount(): Decimal {
    return this.draft.figures.count;
  }

  get collectorSummary(): Decimal {
    return this.draft.figures.summary;
  }

  get collectorMinimum(): Decimal {
    return this.draft.figures.minimum;
  }

  get collectorMaximum(): Decimal {
    return this.draft.figures.maximum;
  }

  get collectorAverage(): Decimal {
    return this.draft.figures.average;
  }

  get wageTypeNumber(): Decimal {
    return this.draft.incoming?.wageType.number ?? Decimal.zero;
  }

  get wageTypeName(): string | null {
    return this.draft.incoming?.wageType.name ?? null;
  }

  get wageTypeValue(): Decimal {
    return this.draft.incoming?.value ?? Decimal.zero;
  }

  getCollectorAttribute(name: string): unknown {
    return attributeOf(this.draft.definition.attributes, name);
  }

  reset(): void {
    this.draft.values = [];
  }

  getValues(): Decimal[] {
    return [...this.draft.values];
  }

  setValues(values: readonly Decimal[]): void {
    this.draft.values = values;
  }
}
