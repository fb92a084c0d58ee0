import { Decimal } from '@wagewright/values';
import type { DerivedWageType, PayItems } from '../derivation/pay-items';
import { PassTrace } from '../explain/pass-trace';
import { engineLimits } from '../limits';
import type { Amount } from '../results/packing';
import type { ReadLog } from '../retro/read-log';
import { Failure } from '../running/failures';
import type { RuleContext } from '../running/rule-context';
import type { PayrunScope, RuleScope } from '../scopes';
import { RunningCollector } from './collector';
import { type RetroRequest, WageTypeDraft } from './drafts';
import type { OffCycle } from './off-cycle';

/** Calculates each wage type and collector once, for one employee and period. */
export class Pass {
  readonly collectors: readonly RunningCollector[];
  readonly trace: PassTrace | null;
  private readonly drafts: (WageTypeDraft | undefined)[] = [];
  private readonly ownRetroRequests: RetroRequest[] = [];

  constructor(
    private readonly context: RuleContext,
    private readonly payrun: PayrunScope,
    private readonly items: PayItems,
    private readonly executionCount: number,
    private readonly reads: ReadLog | null,
    private readonly offCycle: OffCycle | null,
  ) {
    this.collectors = items.collectors.items.map((collector) => new RunningCollector(context, collector));
    this.trace = context.trace && new PassTrace(context.trace);
  }

  get retroRequests(): RetroRequest[] {
    return [...this.ownRetroRequests, ...this.collectors.flatMap((collector) => collector.retroRequests)];
  }

  wageTypeValue(wageType: DerivedWageType): Decimal | null {
    return this.drafts[wageType.position]?.value ?? null;
  }

  /** In the order of the layout. */
  amounts(): (Amount | null)[] {
    const wageTypes = this.items.wageTypes.items.map(({ position }) => {
      const draft = this.drafts[position];
      return draft?.value ? draft.toAmount(draft.value) : null;
    });
    return [...wageTypes, ...this.collectors.map((collector) => collector.toAmount(collector.result))];
  }

  /** False if a wage type asks for a fresh pass. */
  run(): boolean {
    const { context } = this;
    const employeeCalendar = context.calendarInForce;
    for (const collector of this.collectors) this.perform(collector, collector.definition.startRules);
    for (const wageType of this.items.wageTypes.items) {
      context.calendarInForce = context.task.calendars.overriding(employeeCalendar, wageType.calendar);
      this.reads?.begin(wageType);
      const draft = this.calculate(wageType);
      this.reads?.end(wageType, draft.value);
      context.calendarInForce = employeeCalendar;
      if (draft.wantsAbort) break;
      if (!draft.wantsRestart) continue;
      if (this.executionCount < engineLimits.executions) return false;
      const culprit = `Wage type ${wageType.number.toString()} (${wageType.name})`;
      throw new Failure(`${culprit} still asks for a restart after ${engineLimits.executions} executions`);
    }
    for (const collector of this.collectors) this.perform(collector, collector.definition.endRules);
    context.ownCulture = null;
    return true;
  }

  private calculate(wageType: DerivedWageType): WageTypeDraft {
    const { context, payrun } = this;
    const draft = new WageTypeDraft(context, wageType, this.executionCount);
    const scope: RuleScope = { kind: 'wageType', payroll: context, payrun, wageType: draft };
    context.ownCulture = wageType.column.culture;
    this.trace?.beginWageType(wageType);
    const held = this.offCycle?.held.get(wageType);
    const isKept = held !== undefined || (wageType.isKeptInRetro && payrun.retroPeriod !== null);
    let value: Decimal | null = null;
    if (held !== undefined) [value, draft.tags] = [held?.value ?? null, held?.details?.tags ?? null];
    else if (isKept) value = this.restore(draft);
    else if (this.isAvailable(wageType)) value = this.runValueRules(draft, scope);
    if (value) this.takeRetroRequests(draft);
    if (!value || draft.wantsAbort || draft.wantsRestart) {
      this.trace?.end();
      return draft;
    }

    draft.value = value;
    for (const rule of isKept ? [] : wageType.resultRules) context.perform(rule, scope);
    this.takeRetroRequests(draft);
    this.drafts[wageType.position] = draft;
    this.trace?.end(value);
    for (const { name, position } of wageType.feeds) {
      const collector = this.collectors[position];
      if (collector && draft.feeds(name)) this.collect(collector, wageType, value);
    }
    return draft;
  }

  /** The amount that stands for this period. It keeps its tags, or it would be stored again as a change. */
  private restore(draft: WageTypeDraft): Decimal | null {
    const { results, job } = this.payrun;
    const query = { kind: 'wageType', keys: [draft.definition.number], forecast: job.forecast } as const;
    const [stored] = results.consolidatedIn(query, this.context.period);
    draft.tags = stored?.tags ?? null;
    return stored?.value ?? null;
  }

  private takeRetroRequests({ retroRequests }: WageTypeDraft): void {
    if (retroRequests.length > 0) this.ownRetroRequests.push(...retroRequests.splice(0));
  }

  private isAvailable(wageType: DerivedWageType): boolean {
    const { context, payrun } = this;
    const rule = context.task.plan.payrunRules.wageTypeAvailable;
    if (rule === null) return true;
    return context.decide(rule, { kind: 'wageTypeAvailable', payroll: context, payrun, wageType }) !== false;
  }

  private runValueRules(draft: WageTypeDraft, scope: RuleScope): Decimal | null {
    const { caseValues } = this.context;
    const { valueRules, itemisesFields } = draft.definition;
    const namesRead = itemisesFields ? new Set<string>() : null;
    let value: Decimal | null = null;
    caseValues.namesRead = namesRead;
    for (const rule of valueRules) {
      value = this.context.calculate(rule, scope);
      if (value || draft.wantsAbort) break;
      draft.wantsRestart = false;
    }
    caseValues.namesRead = null;
    if (value && namesRead) this.itemise(draft, namesRead);
    return value;
  }

  private itemise(draft: WageTypeDraft, fieldNames: Iterable<string>): void {
    for (const source of fieldNames) {
      const { field, slices } = this.context.caseValues.read(source);
      for (const { period, value } of slices) {
        if (value instanceof Decimal) draft.addCustomResult({ source, value, period, valueType: field.valueType });
      }
    }
  }

  private collect(collector: RunningCollector, wageType: DerivedWageType, value: Decimal): void {
    let applied: Decimal | null = null;
    this.trace?.beginCollecting(collector.definition, wageType);
    for (const rule of collector.definition.applyRules) {
      collector.incoming = { wageType, value };
      applied = this.context.calculate(rule, this.scopeOf(collector));
      collector.incoming = null;
      if (applied) break;
    }
    this.trace?.end();
    this.reads?.collected(collector.definition, wageType);
    collector.add(applied ?? value);
  }

  private perform(collector: RunningCollector, rules: readonly number[]): void {
    this.trace?.beginCollecting(collector.definition);
    for (const rule of rules) this.context.perform(rule, this.scopeOf(collector));
    this.trace?.end();
  }

  private scopeOf(collector: RunningCollector): RuleScope {
    collector.beginCall();
    this.context.ownCulture = collector.definition.column.culture;
    return { kind: 'collector', payroll: this.context, payrun: this.payrun, collector };
  }
}
