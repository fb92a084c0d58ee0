import { Decimal } from '@wagewright/values';
import type { TypeArgument } from '../../dotnet';
import { readJsonProperty } from '../../extensions/text-extensions';
import { ActionValue } from '../../values/action-value';
import { Key } from '../../values/key';
import { LookupRangeBracket } from '../../values/lookup-range-bracket';
import { functionPart } from '../composition';
import { convertLookupText, convertLookupValue, parseLookupText } from '../lookup-text';

type Text = string | null;

function keyText(key: unknown): string {
  return Array.isArray(key) ? new Key(key).toString() : new ActionValue(key).toString();
}

/** Reads lookups. */
export class Lookups extends functionPart() {
  hasLookup(lookupName: string): boolean {
    return this.payroll.lookups.has(lookupName);
  }

  getLookup(type: TypeArgument, lookupName: string, key: unknown, culture: Text): unknown {
    return convertLookupText(
      this.payroll,
      type,
      lookupName,
      this.payroll.lookups.byKey(lookupName, keyText(key), culture),
    );
  }

  getRangeLookup(type: TypeArgument, lookupName: string, rangeValue: Decimal, key: Text, culture: Text): unknown {
    return convertLookupText(
      this.payroll,
      type,
      lookupName,
      this.payroll.lookups.byRange(lookupName, rangeValue, key, culture),
    );
  }

  getLookupField(type: TypeArgument, lookupName: string, key: string, fieldName: string, culture: Text): unknown {
    return convertLookupValue(
      this.payroll,
      type,
      lookupName,
      readJsonProperty(this.payroll.lookups.byKey(lookupName, key, culture), fieldName),
    );
  }

  getRangeObjectLookup(
    type: TypeArgument,
    name: string,
    range: Decimal,
    field: string,
    key: Text,
    culture: Text,
  ): unknown {
    return convertLookupValue(
      this.payroll,
      type,
      name,
      readJsonProperty(this.payroll.lookups.byRange(name, range, key, culture), field),
    );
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
    return new ActionValue(property ? readJsonProperty(text, property) : text);
  }

  hasLookupValue(lookup: string, keyOrRange: ActionValue, rangeOrField: ActionValue, field: Text): boolean {
    return this.getLookupValue(lookup, keyOrRange, rangeOrField, field).hasValue;
  }

  lookup(name: string, key: unknown, culture: Text): unknown {
    return parseLookupText(this.payroll.lookups.byKey(name, keyText(key), culture));
  }

  rangeLookup(name: string, amount: Decimal, key: unknown): unknown {
    return parseLookupText(this.payroll.lookups.byRange(name, amount, key === null ? null : keyText(key)));
  }
}
