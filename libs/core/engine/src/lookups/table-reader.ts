import { Decimal, quote } from '@wagewright/values';
import type { DerivedLookup } from '../derivation/derived-payroll';
import { appliedRangeNode, bracketsNode, lookupNode } from '../explain/nodes';
import type { ReaderContext } from '../running/reader-context';
import type { LookupBracket, LookupReader } from '../scopes';
import type { BracketScale } from './bracket-scale';
import type { LookupLayer } from './lookup-layer';
import { comparableKey, localizedText, type LookupValue } from './lookup-values';

export class TableReader implements LookupReader {
  constructor(private readonly context: ReaderContext) {}

  has(name: string): boolean {
    return this.context.find(this.context.payroll.lookups, name) !== undefined;
  }

  byKey(name: string, key: string, culture?: string | null): string | null {
    const wanted = comparableKey(key);
    const found = this.search(name, (layer) => layer.byKey(wanted));
    const text = found ? localizedText(found, culture ?? this.context.derivedCulture) : null;
    this.context.trace?.add(lookupNode(name, `key ${key}`, found, text));
    return text;
  }

  byRange(name: string, amount: Decimal, key?: string | null, culture?: string | null): string | null {
    const wanted = key ? comparableKey(key) : null;
    const found = this.search(name, (layer) => layer.byRange(amount, wanted));
    const text = found ? localizedText(found, culture ?? this.context.derivedCulture) : null;
    this.context.trace?.add(
      lookupNode(name, `${key ? `key ${key} and ` : ''}amount ${amount.toString()}`, found, text),
    );
    return text;
  }

  brackets(name: string, amount?: Decimal | null): LookupBracket[] {
    const brackets = this.scaleOf(name)?.list(amount ?? null) ?? [];
    this.context.trace?.add(bracketsNode(name, brackets));
    return brackets;
  }

  applyRange(name: string, amount: Decimal, property?: string | null): Decimal {
    const scale = this.scaleOf(name);
    if (scale?.mode === 'None') {
      this.context.warn(
        'lookup-without-range-mode',
        `lookup ${quote(name)} has no rangeMode, so applying it gives 0. Set it to Threshold or Progressive.`,
      );
    }
    const parts = scale?.partsOf(amount, property || null) ?? [];
    const total = Decimal.sum(parts.map((part) => part.amount.times(part.factor)));
    this.context.trace?.add(appliedRangeNode(name, amount, parts, total));
    return total;
  }

  /** The first layer from the top that has an answer gives it. */
  private search(name: string, ask: (layer: LookupLayer) => LookupValue | undefined): LookupValue | undefined {
    const lookup = this.lookupNamed(name);
    if (!lookup) return undefined;
    const { task } = this.context;
    for (let depth = 0; ; depth++) {
      const layer = task.lookups.layerOf(lookup, depth, task.host);
      const found = layer && ask(layer);
      if (found || !layer) return found;
    }
  }

  private scaleOf(name: string): BracketScale | undefined {
    const lookup = this.lookupNamed(name);
    if (!lookup) return undefined;
    const { task, journal } = this.context;
    const scale = task.lookups.scaleOf(lookup, task.evaluationDate, task.host);
    if (scale.leavesOutLaterValues) {
      journal.warn(
        'lookup-value-entered-later',
        `Brackets of lookup ${lookup.name} were left out because they were created after the evaluation date. Use a later evaluation date to include them.`,
      );
    }
    return scale;
  }

  private lookupNamed(name: string): DerivedLookup | undefined {
    const lookup = this.context.find(this.context.payroll.lookups, name);
    if (!lookup) {
      this.context.warn(
        'unknown-lookup',
        `there is no lookup ${quote(name)}, so it reads as 0 or empty. Check its name and its created date.`,
      );
    }
    return lookup;
  }
}
