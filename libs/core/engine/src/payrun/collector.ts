import { type CollectMode, Decimal } from '@wagewright/values';
import type { DerivedCollector } from '../derivation/pay-items';
import type { RuleContext } from '../running/rule-context';
import type { CollectorFigures, CollectorScope } from '../scopes';
import { Draft } from './drafts';

function extreme(values: readonly Decimal[], pick: (left: Decimal, right: Decimal) => Decimal): Decimal {
  return values.reduce((best, value) => pick(best, value), values[0] ?? Decimal.zero);
}

/** A collector during one pass. All its layers share one list of values. */
export class RunningCollector extends Draft implements CollectorScope {
  incoming: CollectorScope['incoming'] = null;
  private collected: Decimal[] = [];
  private summary = Decimal.zero;
  private figuresAtCall: CollectorFigures | null = null;

  constructor(
    context: RuleContext,
    readonly definition: DerivedCollector,
  ) {
    super(context, definition.column);
  }

  get values(): readonly Decimal[] {
    return this.collected;
  }

  set values(values: readonly Decimal[]) {
    this.context.journal.limit('collectorValues', values.length);
    this.figuresAtCall ??= this.currentFigures();
    this.collected = [...values];
    this.summary = Decimal.sum(values);
  }

  get figures(): CollectorFigures {
    return (this.figuresAtCall ??= this.currentFigures());
  }

  /** Before the limits. */
  get unlimitedResult(): Decimal {
    const figure = this.figureOf(this.definition.collectMode);
    return this.definition.negated ? figure.negated() : figure;
  }

  get result(): Decimal {
    const { minResult, maxResult } = this.definition;
    const result = this.unlimitedResult;
    if (minResult && result.lessThan(minResult)) return minResult;
    return maxResult && result.greaterThan(maxResult) ? maxResult : result;
  }

  beginCall(): void {
    this.figuresAtCall = null;
  }

  add(value: Decimal): void {
    this.collected.push(value);
    this.summary = this.summary.plus(value);
  }

  private currentFigures(): CollectorFigures {
    return {
      result: this.result,
      count: this.figureOf('Count'),
      summary: this.summary,
      minimum: this.figureOf('Minimum'),
      maximum: this.figureOf('Maximum'),
      average: this.figureOf('Average'),
    };
  }

  private figureOf(mode: CollectMode): Decimal {
    const { collected, summary } = this;
    switch (mode) {
      case 'Summary':
        return summary;
      case 'Count':
        return Decimal.fromInteger(collected.length);
      case 'Minimum':
        return extreme(collected, Decimal.min);
      case 'Maximum':
        return extreme(collected, Decimal.max);
      case 'Range':
        return this.figureOf('Maximum').minus(this.figureOf('Minimum'));
      case 'Average':
        return collected.length === 0 ? Decimal.zero : summary.dividedBy(this.figureOf('Count'));
    }
  }
}
