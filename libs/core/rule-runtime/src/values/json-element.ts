import { Decimal, type Instant, quote } from '@wagewright/values';
import {
  Dictionary,
  FormatException,
  InvalidOperationException,
  KeyNotFoundException,
  toDateTime,
  toInt,
} from '../dotnet';
import { toText } from '../dotnet/text-format';
import { JsonHolder, toJson } from './plain-values';

export class JsonProperty {
  constructor(
    readonly name: string,
    readonly value: JsonElement,
  ) {}
}

/** A piece of JSON whose type the rule finds out itself. */
export class JsonElement extends JsonHolder {
  constructor(private readonly content: unknown) {
    super();
  }

  get valueKind(): string {
    const { content } = this;
    if (content === null) return 'Null';
    if (typeof content === 'boolean') return content ? 'True' : 'False';
    if (content instanceof Decimal) return 'Number';
    return Array.isArray(content) ? 'Array' : content instanceof Dictionary ? 'Object' : 'String';
  }

  getValue(): unknown {
    return this.content;
  }

  getString(): string | null {
    return this.as('String', 'Null');
  }

  getDecimal(): Decimal {
    return this.as('Number');
  }

  getDouble(): number {
    return this.getDecimal().toDouble();
  }

  getInt32(): number {
    if (!this.getDecimal().isInteger()) throw new FormatException('The JSON number is not a whole number');
    return toInt(this.content);
  }

  getBoolean(): boolean {
    return this.as('True', 'False');
  }

  getDateTime(): Instant {
    return toDateTime(this.as('String'));
  }

  getProperty(name: string): JsonElement {
    const value = this.properties.find(name);
    if (value === undefined) throw new KeyNotFoundException(`The JSON has no property ${quote(name)}`);
    return new JsonElement(value);
  }

  tryGetProperty(name: string, setValue: (value: JsonElement) => void): boolean {
    return this.properties.tryGetValue(name, (value) => setValue(new JsonElement(value)));
  }

  enumerateArray(): JsonElement[] {
    return this.as<unknown[]>('Array').map((item) => new JsonElement(item));
  }

  enumerateObject(): JsonProperty[] {
    return this.properties.entries().map(([name, value]) => new JsonProperty(name, new JsonElement(value)));
  }

  getRawText(): string {
    return JSON.stringify(toJson(this.content));
  }

  override toString(): string {
    return ['Number', 'Array', 'Object'].includes(this.valueKind) ? this.getRawText() : toText(this.content);
  }

  private get properties(): Dictionary<string, unknown> {
    return this.as('Object');
  }

  private as<Content>(...kinds: string[]): Content {
    if (kinds.includes(this.valueKind)) return this.content as Content;
    throw new InvalidOperationException(`The JSON is of the kind ${this.valueKind}, not ${kinds.join(' or ')}`);
  }
}
