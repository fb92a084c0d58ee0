import type { LookupBracket, RuleScope } from '@wagewright/engine';
import { Decimal, parseJson, quote } from '@wagewright/values';
import { defaultOf, type TypeArgument } from '../dotnet';
import { propertyOf } from '../extensions/text-extensions';
import { ActionValue } from '../values/action-value';
import { Key } from '../values/key';
import { fromJson } from '../values/plain-values';
import { valueOrDefault } from '../values/type-conversion';
import { CaseObjectFunction } from './case-object-function';

type Text = string | null;

export class LookupRangeBracket {
  readonly key: string;
  readonly value: string;
  readonly rangeStart: Decimal;
  readonly rangeEnd: Decimal;
  readonly rangeValue: Decimal | null;

  constructor(bracket: LookupBracket) {
    this.key = bracket.key;
    this.value = bracket.value;
    this.rangeStart = bracket.rangeStart;
    this.rangeEnd = bracket.rangeEnd;
    this.rangeValue = bracket.rangeValue;
  }

  get isUnlimited(): boolean {
    return this.rangeEnd.equals(Decimal.maxValue);
  }
}

function keyText(key: unknown): string {
  return Array.isArray(key) ? new Key(key).toString() : new ActionValue(key).toString();
}

/** Lookup values are loose text: a number, JSON, or anything else. */
function contentOf(text: Text): unknown {
  if (text === null) return null;
  try {
    return Decimal.tryParse(text.trim()) ?? fromJson(parseJson(text));
  } catch {
    return text;
  }
}

/** Reading lookups. */
export abstract class LookupFunction<Scope extends RuleScope> extends CaseObjectFunction<Scope> {
  hasLookup(lookupName: string): boolean {
    return this.payroll.lookups.has(lookupName);
  }

  getLookup(type: TypeArgument, lookupName: string, key: unknown, culture: Text): unknown {
    return this.textAs(type, lookupName, this.payroll.lookups.byKey(lookupName, keyText(key), culture));
  }

  getRangeLookup(type: TypeArgument, lookupName: string, rangeValue: Decimal, key: Text, culture: Text): unknown {
    return this.textAs(type, lookupName, this.payroll.lookups.byRange(lookupName, rangeValue, key, culture));
  }

  getLookupField(type: TypeArgument, lookupName: string, key: string, fieldName: string, culture: Text): unknown {
    return this.valueAs(type, lookupName, propertyOf(this.payroll.lookups.byKey(lookupName, key, culture), fieldName));
  }

  getRangeObjectLookup(
    type: TypeArgument,
    name: string,
    range: Decimal,
    field: string,
    key: Text,
    culture: Text,
  ): unknown {
    return this.valueAs(type, name, propertyOf(this.payroll.lookups.byRange(name, range, key, culture), field));
  }

  getLookupRanges(lookupName: string, rangeValue: Decimal | null): LookupRangeBracket[] {
    return this.payroll.lookups.brackets(lookupName, rangeValue).map((bracket) => new LookupRangeBracket(bracket));
  }

  getLookupThresholdRange(lookupName: string, rangeValue: Decimal): LookupRangeBracket | null {
    return this.getLookupProgressiveRanges(lookupName, rangeValue)[0] ?? null;
  }

  getLookupProgressiveRanges(lookupName: string, rangeValue: Decimal): LookupRangeBracket[] {
    return this.getLookupRanges(lookupName, rangeValue).filter((bracket) => bracket.rangeValue !== null);
  }

  applyRangeValue(lookupName: string, rangeValue: Decimal, valueFieldName: Text = null): Decimal {
    return this.payroll.lookups.applyRange(lookupName, rangeValue, valueFieldName);
  }

  applyRangeLookupValue(lookup: string, range: Decimal, field: Text): ActionValue {
    return new ActionValue(this.applyRangeValue(lookup, range, field));
  }

  /** A lone argument that looks like a number is a range value. Of two, a number is the range, and text a property. */
  getLookupValue(lookup: string, keyOrRange: ActionValue, rangeOrField: ActionValue, field: Text): ActionValue {
    const { lookups } = this.payroll;
    const secondRange = rangeOrField.number;
    const range = secondRange ?? keyOrRange.number;
    const text = range
      ? lookups.byRange(lookup, range, secondRange && keyOrRange.asString)
      : lookups.byKey(lookup, keyOrRange.toString());
    const property = secondRange ? field : rangeOrField.asString;
    return new ActionValue(property ? propertyOf(text, property) : text);
  }

  hasLookupValue(lookup: string, keyOrRange: ActionValue, rangeOrField: ActionValue, field: Text): boolean {
    return this.getLookupValue(lookup, keyOrRange, rangeOrField, field).hasValue;
  }

  lookup(name: string, key: unknown, culture: Text): unknown {
    return contentOf(this.payroll.lookups.byKey(name, keyText(key), culture));
  }

  rangeLookup(name: string, amount: Decimal, key: unknown): unknown {
    return contentOf(this.payroll.lookups.byRange(name, amount, key === null ? null : keyText(key)));
  }

  protected textAs(type: TypeArgument, lookupName: string, text: Text): unknown {
    const isStructured = type.name !== 'string' && /^\s*[{[]/.test(text ?? '');
    return this.valueAs(type, lookupName, isStructured ? contentOf(text) : text);
  }

  private valueAs(type: TypeArgument, lookupName: string, value: unknown): unknown {
    const fallback = defaultOf(type);
    if (value === null && fallback instanceof Decimal && this.hasLookup(lookupName)) {
      this.payroll.warn(
        'lookup-without-value',
        `lookup ${quote(lookupName)} has no value for what was asked, so 0 is used. Add the value, or read it as decimal? if none is expected.`,
      );
    }
    return valueOrDefault(type, value, fallback);
  }
}
