import { contentKinds, type Decimal, type Instant, type Json, ValueError } from '@wagewright/values';
import type { DerivedWageType } from '../derivation/pay-items';
import { type CustomResult, type ResultColumn, toTickPeriod } from '../model';
import { storedAmount } from '../results/amounts';
import type { Amount } from '../results/packing';
import type { RuleContext } from '../running/rule-context';
import { JsonStore, TextStore } from '../running/stores';
import type { NewCustomResult, ResultDraft, ValueStore, WageTypeScope } from '../scopes';
import { checkedResultPeriod } from './payrun-results';

export interface RetroRequest {
  readonly date: Instant;
  readonly tags: readonly string[];
}

/** What rules attach to a wage type's or collector's result while it is calculated. */
export class Draft implements ResultDraft {
  tags: readonly string[] | null = null;
  readonly retroRequests: RetroRequest[] = [];
  private attributes: JsonStore | null = null;
  private customResults: CustomResult[] | undefined;

  constructor(
    protected readonly context: RuleContext,
    private readonly column: ResultColumn,
  ) {}

  get resultAttributes(): ValueStore<Json> {
    return (this.attributes ??= new JsonStore(new TextStore(this.context.journal)));
  }

  addCustomResult({ source, value, ...options }: NewCustomResult): void {
    const { journal, period, derivedCulture } = this.context;
    const valueType = options.valueType ?? this.column.valueType;
    if (!['decimal', 'integer'].includes(contentKinds[valueType])) {
      throw new ValueError(`A custom result needs a numeric value type, and ${valueType} is none`);
    }
    journal.countCustomResult();
    (this.customResults ??= []).push({
      source: journal.admitName(source, 'custom result'),
      value: storedAmount(value, () => `custom result ${source}`).toString(),
      valueType,
      culture: options.culture || derivedCulture,
      ...toTickPeriod(checkedResultPeriod(options.period ?? period)),
      tags: journal.admitTags(options.tags),
      attributes: journal.admitAttributes(options.attributes),
    });
  }

  scheduleRetro(date: Instant, tags?: readonly string[] | null): void {
    const { journal, period } = this.context;
    if (!date.isBefore(period.start)) {
      throw new ValueError(`A retro run must be scheduled before the period's start, ${period.start.toDateString()}`);
    }
    journal.limit('retroRequests', this.retroRequests.length + 1);
    this.retroRequests.push({ date, tags: journal.admitTags(tags) ?? [] });
  }

  toAmount(value: Decimal): Amount {
    return {
      value: storedAmount(value, () => this.column.name),
      tags: this.context.journal.admitTags(this.tags),
      attributes: this.attributes?.toJsonText() ?? undefined,
      customResults: this.customResults,
    };
  }
}

export class WageTypeDraft extends Draft implements WageTypeScope {
  value: Decimal | null = null;
  wantsRestart = false;
  wantsAbort = false;
  private disabledCollectors: Set<string> | null = null;

  constructor(
    context: RuleContext,
    readonly definition: DerivedWageType,
    readonly executionCount: number,
  ) {
    super(context, definition.column);
  }

  feeds(collectorName: string): boolean {
    return !this.disabledCollectors?.has(collectorName);
  }

  setCollectorEnabled(name: string, isEnabled: boolean): void {
    const { context } = this;
    const collector = context.find(context.payroll.allItems.collectors, name);
    if (!collector) context.warn('unknown-collector', `there is no collector ${name} to switch. Check the name.`);
    else if (isEnabled) this.disabledCollectors?.delete(collector.name);
    else (this.disabledCollectors ??= new Set()).add(collector.name);
  }

  restart(): void {
    this.wantsRestart = true;
  }

  abort(reason: string | null): void {
    this.wantsAbort = true;
    if (reason) this.context.log('Information', `The remaining wage types are skipped: ${reason}`);
  }
}
