import type { CollectorRuleScope } from '@wagewright/engine';
import { Decimal } from '@wagewright/values';
import type { TypeArgument } from '../../dotnet';
import { readAttribute } from '../../values/plain-values';
import { valueOrDefault } from '../../values/type-conversion';
import { functionPart } from '../composition';

/** The collector that is being calculated. */
export class CurrentCollector extends functionPart<CollectorRuleScope>() {
  get collectorName(): string {
    return this.scope.collector.definition.name;
  }

  get collectorGroups(): string[] {
    return [...this.scope.collector.definition.collectorGroups];
  }

  get collectMode(): string {
    return this.scope.collector.definition.collectMode;
  }

  get negated(): boolean {
    return this.scope.collector.definition.negated;
  }

  get collectorThreshold(): Decimal | null {
    return this.scope.collector.definition.threshold;
  }

  get collectorMinResult(): Decimal | null {
    return this.scope.collector.definition.minResult;
  }

  get collectorMaxResult(): Decimal | null {
    return this.scope.collector.definition.maxResult;
  }

  get collectorResult(): Decimal {
    return this.scope.collector.figures.result;
  }

  get collectorCount(): Decimal {
    return this.scope.collector.figures.count;
  }

  get collectorSummary(): Decimal {
    return this.scope.collector.figures.summary;
  }

  get collectorMinimum(): Decimal {
    return this.scope.collector.figures.minimum;
  }

  get collectorMaximum(): Decimal {
    return this.scope.collector.figures.maximum;
  }

  get collectorAverage(): Decimal {
    return this.scope.collector.figures.average;
  }

  get wageTypeNumber(): Decimal {
    return this.scope.collector.incoming?.wageType.number ?? Decimal.zero;
  }

  get wageTypeName(): string | null {
    return this.scope.collector.incoming?.wageType.name ?? null;
  }

  get wageTypeValue(): Decimal {
    return this.scope.collector.incoming?.value ?? Decimal.zero;
  }

  getCollectorAttribute(name: string): unknown {
    return readAttribute(this.scope.collector.definition.attributes, name);
  }

  getCollectorAttributeAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getCollectorAttribute(name), defaultValue);
  }

  reset(): void {
    this.scope.collector.values = [];
  }

  getValues(): Decimal[] {
    return [...this.scope.collector.values];
  }

  setValues(values: readonly Decimal[]): void {
    this.scope.collector.values = values;
  }
}
