import {
  contentKinds,
  Decimal,
  Instant,
  isJsonObject,
  type Json,
  type JsonObject,
  parseJson,
  readValueText,
  relativeDate,
  type ValueContent,
  type ValueType,
} from '@wagewright/values';
import { type Culture, today } from '../format/culture';
import { fitToMask } from './mask';

export interface Choice {
  readonly label: string;
  readonly content: ValueContent;
}

export function parseJsonOrNull(text: string | null): Json {
  try {
    return parseJson(text ?? '');
  } catch {
    return null;
  }
}

export function textOfJson(value: Json | undefined): string | null {
  if (value === undefined || value === null) return null;
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** Null for text that is not of the type. */
export function parseContent(text: string | null, valueType: ValueType): ValueContent {
  try {
    return readValueText(text, valueType);
  } catch {
    return null;
  }
}

function toComparable(content: ValueContent): Decimal | null {
  if (content instanceof Instant) return Decimal.fromInteger(content.ticks);
  if (typeof content === 'number') return Decimal.fromInteger(content);
  return content instanceof Decimal ? content : null;
}

export function isSameContent(left: ValueContent, right: ValueContent): boolean {
  const [leftNumber, rightNumber] = [toComparable(left), toComparable(right)];
  return leftNumber && rightNumber ? leftNumber.equals(rightNumber) : left === right;
}

/** The `input.*` attributes of a case, a field or a report parameter. One for the user's culture comes first. */
export class InputSettings {
  constructor(
    private readonly attributes: JsonObject | null,
    private readonly culture: Culture,
  ) {}

  text(name: string): string | null {
    return textOfJson(this.get(name)) || null;
  }

  /** Rules write these in lower case, and files in any. */
  is(name: string, choice: string): boolean {
    return this.text(name)?.toLowerCase() === choice.toLowerCase();
  }

  isOn(name: string): boolean {
    return this.is(name, 'true');
  }

  number(name: string): Decimal | null {
    return Decimal.tryParse(this.text(name) ?? '');
  }

  count(name: string): number | undefined {
    const number = this.number(name);
    return number?.isInteger() && number.sign > 0 ? number.toDouble() : undefined;
  }

  /** Payroll Engine spells those of the dates `startReadOny` and `endReadOny`. */
  isReadOnly(part: 'start' | 'end' | 'value'): boolean {
    return this.isOn(`${part}ReadOnly`) || this.isOn(`${part}ReadOny`);
  }

  /** What to say when the part is missing. The attribute holds that text, or true. */
  requiredText(part: 'start' | 'end' | 'value'): string | null {
    const name = `${part}Required`;
    return this.isOn(name) || this.is(name, 'false') ? null : this.text(name);
  }

  /** The lines that a build function has added. */
  get editInfo(): [name: string, value: Json][] {
    const info = parseJsonOrNull(this.text('editInfo'));
    return isJsonObject(info) ? Object.entries(info) : [];
  }

  get isValid(): boolean {
    return !this.is('validity', 'false');
  }

  choices(valueType: ValueType): Choice[] | null {
    const labels = parseJsonOrNull(this.text('list'));
    if (!Array.isArray(labels)) return null;
    const values = parseJsonOrNull(this.text('listValues'));
    return labels.map((label, index) => {
      const content = parseContent(textOfJson(Array.isArray(values) ? values[index] : label), valueType);
      return {
        content,
        label: Array.isArray(values) ? (textOfJson(label) ?? '') : this.culture.content(content, valueType),
      };
    });
  }

  /** What is wrong with a value by its limits and its mask. */
  validate(content: ValueContent, valueType: ValueType): string | null {
    if (typeof content === 'string') return this.validateText(content);
    const value = toComparable(content);
    if (!value) return null;
    const isDate = contentKinds[valueType] === 'date';
    const [least, most] = [this.limit('minValue', isDate), this.limit('maxValue', isDate)];
    // A limit without a time of day includes its whole day.
    const upTo = most instanceof Instant && most.ticksOfDay === 0n ? most.endOfDay() : most;
    const written = (limit: ValueContent): string => this.culture.content(limit, valueType);
    if (toComparable(least)?.greaterThan(value)) return `Enter ${written(least)} or ${isDate ? 'later' : 'more'}`;
    if (toComparable(upTo)?.lessThan(value)) return `Enter ${written(most)} or ${isDate ? 'earlier' : 'less'}`;
    return null;
  }

  private validateText(text: string): string | null {
    const [maxLength, mask] = [this.count('maxLength'), this.text('valueMask')];
    if (maxLength !== undefined && text.length > maxLength) return `Enter at most ${maxLength} characters`;
    return mask !== null && fitToMask(text, mask) !== text ? `Enter it in the form ${mask}` : null;
  }

  private limit(name: string, isDate: boolean): Decimal | Instant | null {
    const text = this.text(name);
    return isDate ? (relativeDate(today(), text) ?? Instant.tryParse(text ?? '')) : this.number(name);
  }

  private get(name: string): Json | undefined {
    const keys = [...this.culture.variants.map((variant) => `input.${name}.${variant}`), `input.${name}`];
    return keys.map((key) => this.attributes?.[key]).find((value) => value !== undefined && value !== null);
  }
}
