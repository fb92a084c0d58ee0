import { checkRange } from './exceptions';
import { stringLibrary } from './strings';
import { formatText, toLocalText } from './text-format';
import type { TypeArgument } from './type-argument';

/** The line ending of the Linux servers that Payroll Engine runs on. */
export const NEW_LINE = '\n';

export class StringBuilder {
  private text: string;

  constructor(text: string | null = null) {
    this.text = text ?? '';
  }

  static withCapacity(): StringBuilder {
    return new StringBuilder();
  }

  get length(): number {
    return this.text.length;
  }

  set length(length: number) {
    checkRange(0, length, Infinity);
    this.text = this.text.slice(0, length).padEnd(length, '\0');
  }

  get(index: number): string {
    return stringLibrary.get(this.text, index);
  }

  append(value: unknown): this {
    this.text += toLocalText(value);
    return this;
  }

  appendRepeated(character: string, count: number): this {
    return this.append(stringLibrary.repeat(character, count));
  }

  appendLine(text: string | null): this {
    return this.append(text).append(NEW_LINE);
  }

  appendFormat(format: string, values: readonly unknown[]): this {
    return this.append(formatText(format, values));
  }

  appendJoin(type: TypeArgument, separator: string | null, values: Iterable<unknown>): this {
    return this.append(stringLibrary.joinItems(type, separator, values));
  }

  insert(index: number, value: unknown): this {
    this.text = stringLibrary.insert(this.text, index, toLocalText(value));
    return this;
  }

  remove(start: number, length: number): this {
    this.text = stringLibrary.remove(this.text, start, length);
    return this;
  }

  replace(oldValue: string | null, newValue: string | null): this {
    this.text = stringLibrary.replace(this.text, oldValue, newValue);
    return this;
  }

  clear(): this {
    this.text = '';
    return this;
  }

  toString(): string {
    return this.text;
  }
}
