import type { Decimal } from '@wagewright/values';
import type { DerivedCollector, DerivedWageType } from '../derivation/pay-items';
import type { RunningCollector } from '../payrun/collector';
import { leaf } from './nodes';
import { note, type Trace, type TraceNode } from './trace';

function wageTypeLabel({ number, name }: DerivedWageType): string {
  return `Wage type ${number.toString()} ${name}`;
}

function collectorNotes({ definition, result, unlimitedResult }: RunningCollector): TraceNode[] {
  return [
    ...(definition.collectMode === 'Summary' ? [] : [note(`Collected as ${definition.collectMode}`)]),
    ...(definition.negated ? [note('Negated')] : []),
    ...(result.equals(unlimitedResult) ? [] : [note(`Limited; without the limit it is ${unlimitedResult.toString()}`)]),
  ];
}

/** The explanations of the wage types and collectors of one pass. */
export class PassTrace {
  private readonly wageTypes = new Map<DerivedWageType, TraceNode>();
  private readonly collectorInputs = new Map<DerivedCollector, TraceNode>();

  constructor(private readonly trace: Trace) {}

  beginWageType(wageType: DerivedWageType): void {
    const node = leaf('wageType', wageTypeLabel(wageType), null);
    this.wageTypes.set(wageType, node);
    this.trace.resume(node);
  }

  beginCollecting(collector: DerivedCollector, wageType?: DerivedWageType): void {
    const inputs = this.collectorInputs.get(collector) ?? note(collector.name);
    this.collectorInputs.set(collector, inputs);
    if (wageType) inputs.children.push(this.wageTypeNode(wageType));
    this.trace.resume(inputs);
  }

  end(value: Decimal | null = null): void {
    this.trace.close(value);
  }

  wageTypeNode(wageType: DerivedWageType): TraceNode {
    return this.wageTypes.get(wageType) ?? leaf('wageType', `${wageTypeLabel(wageType)}, not calculated by then`, null);
  }

  /** The collector as it stands now. */
  collectorNode(collector: RunningCollector): TraceNode {
    const inputs = this.collectorInputs.get(collector.definition)?.children ?? [];
    return {
      ...leaf('collector', `Collector ${collector.definition.name}`, collector.result),
      children: [...inputs, ...collectorNotes(collector)],
    };
  }
}
