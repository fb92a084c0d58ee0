import { Decimal, type Instant } from '@wagewright/values';
import type { DerivedLookup } from '../derivation/derived-payroll';
import type { EngineHost, PlanLookup } from '../model';
import { BracketScale } from './bracket-scale';
import { LookupLayer } from './lookup-layer';
import { identityOf, type LookupValue, readLookupRows } from './lookup-values';

export type RowSource = Pick<EngineHost, 'loadLookupRows'>;

function sizeOf(text: string | null): Decimal | null {
  return text === null ? null : Decimal.parse(text);
}

/** The highest layer's value for each key and range, of values that come top layer first. */
function topValues(values: readonly LookupValue[]): LookupValue[] {
  return [...new Map(values.toReversed().map((value) => [identityOf(value), value])).values()];
}

/** Fetches a plan's lookup rows when they are first needed, and keeps them and their indexes for later tasks. */
export class LookupLibrary {
  private readonly valuesByHash = new Map<string, readonly LookupValue[]>();
  private readonly layersByLookup = new Map<DerivedLookup, LookupLayer[]>();
  private readonly scales = new Map<DerivedLookup, { evaluationDate: Instant; scale: BracketScale }>();

  /** Depth 0 is the top layer. */
  layerOf(lookup: DerivedLookup, depth: number, source: RowSource): LookupLayer | undefined {
    const layers = this.layersByLookup.get(lookup) ?? [];
    const own = lookup.layers[depth];
    if (layers[depth] || !own) return layers[depth];

    const higher = lookup.layers.slice(0, depth).flatMap((layer) => this.loadValues(layer, source));
    const switchedOff = new Set(higher.filter((value) => value.isSwitchedOff).map(identityOf));
    const isHidden = (value: LookupValue): boolean => switchedOff.size > 0 && switchedOff.has(identityOf(value));
    const values = this.loadValues(own, source).filter((value) => !value.isSwitchedOff && !isHidden(value));
    layers[depth] = new LookupLayer(values, sizeOf(own.rangeSize ?? lookup.layers[0].rangeSize));
    this.layersByLookup.set(lookup, layers);
    return layers[depth];
  }

  scaleOf(lookup: DerivedLookup, evaluationDate: Instant, source: RowSource): BracketScale {
    const kept = this.scales.get(lookup);
    if (kept?.evaluationDate.equals(evaluationDate)) return kept.scale;

    const all = lookup.layers.flatMap((layer) => this.loadValues(layer, source));
    const known = all.filter(({ created }) => BigInt(created) <= evaluationDate.ticks);
    // The top layer's values come last, so they hold where two keys start at the same amount.
    const values = topValues(known).filter((value) => !value.isSwitchedOff);
    const [{ rangeMode, rangeSize }] = lookup.layers;
    const scale = new BracketScale(lookup.name, rangeMode, sizeOf(rangeSize), values, known.length < all.length);
    this.scales.set(lookup, { evaluationDate, scale });
    return scale;
  }

  private loadValues({ rowsHash }: PlanLookup, source: RowSource): readonly LookupValue[] {
    const values = this.valuesByHash.get(rowsHash) ?? readLookupRows(source.loadLookupRows(rowsHash));
    this.valuesByHash.set(rowsHash, values);
    return values;
  }
}
