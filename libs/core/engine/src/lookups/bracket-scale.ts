import {
  Decimal,
  isJsonObject,
  type Json,
  type LookupRangeMode,
  parseJson,
  quote,
  ValueError,
} from '@wagewright/values';
import type { LookupBracket } from '../scopes';
import { lastIndexAtOrBelow, localizedText, type LookupValue, type RangedValue, sortedByRange } from './lookup-values';

/** A bracket is shown as ending this much before the next one starts. */
const BRACKET_GAP = Decimal.parse('0.000001');

/** The part of an amount that one bracket's factor applies to. */
export interface BracketPart {
  readonly bracket: RangedValue;
  readonly amount: Decimal;
  readonly factor: Decimal;
}

function tryJson(text: string): Json {
  try {
    return parseJson(text);
  } catch {
    return text;
  }
}

function readFactor(text: string, property: string | null): Decimal | null {
  let json = tryJson(text);
  if (property !== null) json = isJsonObject(json) && Object.hasOwn(json, property) ? (json[property] ?? null) : null;
  if (typeof json === 'string') return Decimal.tryParse(json.trim());
  return json instanceof Decimal ? json : null;
}

/** A lookup as brackets, each reaching from its range value to the next one. */
export class BracketScale {
  private readonly brackets: readonly RangedValue[];
  private readonly hasUnrangedValue: boolean;
  private readonly factorsByProperty = new Map<string | null, Map<RangedValue, Decimal>>();

  constructor(
    private readonly name: string,
    readonly mode: LookupRangeMode,
    private readonly rangeSize: Decimal | null,
    values: readonly LookupValue[],
    readonly leavesOutLaterValues: boolean,
  ) {
    this.brackets = sortedByRange(values.filter(({ value }) => value?.trim()));
    this.hasUnrangedValue = values.some(({ rangeValue }) => rangeValue === null);
  }

  partsOf(amount: Decimal, property: string | null): BracketPart[] {
    const [lowest] = this.brackets;
    if (!lowest || amount.sign <= 0 || this.mode === 'None') return [];
    if (!lowest.rangeValue.isZero()) {
      throw new ValueError(`The lowest bracket of lookup ${this.name} must start at 0. Add a value with rangeValue 0`);
    }
    const parts: BracketPart[] = [];
    const reached = lastIndexAtOrBelow(this.brackets, amount);
    for (let index = this.mode === 'Threshold' ? reached : 0; index <= reached; index++) {
      const bracket = this.brackets[index];
      const inside = this.amountInside(index, amount);
      if (!bracket || !inside) continue;
      const factor = this.factorOf(bracket, property);
      parts.push({ bracket, amount: this.mode === 'Threshold' ? amount : inside, factor });
    }
    return parts;
  }

  list(amount: Decimal | null, culture: string | null = null): LookupBracket[] {
    if (amount && this.hasUnrangedValue) {
      throw new ValueError(`Lookup ${this.name} has a value without a rangeValue, so it has no brackets for an amount`);
    }
    return this.brackets.map((bracket, index) => ({
      key: bracket.key,
      value: (culture ? localizedText(bracket, culture) : bracket.value) ?? '',
      rangeStart: bracket.rangeValue,
      rangeEnd: this.endOf(index)?.minus(BRACKET_GAP) ?? Decimal.maxValue,
      rangeValue: amount && this.amountInside(index, amount),
    }));
  }

  private amountInside(index: number, amount: Decimal): Decimal | null {
    const start = this.brackets[index]?.rangeValue;
    if (!start || amount.lessThan(start) || this.mode === 'None') return null;
    const end = this.endOf(index);
    if (end === null || amount.lessThan(end)) return amount.minus(start);
    return this.mode === 'Progressive' ? end.minus(start) : null;
  }

  /** The first amount that is no longer in the bracket; null if it is open. */
  private endOf(index: number): Decimal | null {
    const next = this.brackets[index + 1];
    if (next) return next.rangeValue;
    return this.rangeSize && (this.brackets[index]?.rangeValue.plus(this.rangeSize) ?? null);
  }

  private factorOf(bracket: RangedValue, property: string | null): Decimal {
    const factors = this.factorsByProperty.get(property) ?? new Map<RangedValue, Decimal>();
    const known = factors.get(bracket);
    if (known) return known;
    const factor = readFactor(bracket.value ?? '', property);
    if (!factor) {
      const missing = property === null ? 'is not a number' : `has no number in the property ${quote(property)}`;
      throw new ValueError(`The value ${quote(bracket.key)} of lookup ${this.name} ${missing}`);
    }
    this.factorsByProperty.set(property, factors.set(bracket, factor));
    return factor;
  }
}
