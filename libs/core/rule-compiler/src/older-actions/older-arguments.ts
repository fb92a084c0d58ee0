import { Instant, relativeDate, type RuleFunction } from '@wagewright/values';
import { refuse, type SourcePlace } from '../diagnostics';
import { stringLiteral } from '../emitted-code';

type FieldPart = 'Value' | 'Start' | 'End';

const REFERENCE = /^([#@])([\p{L}\p{N}_.: -]+?)(?:\.(Value|Start|End))?$/u;
const INNER_SUFFIX = /\.(Value|Start|End|Period|FieldAttribute|ValueAttribute)(\.|$)/;
const LOOKUP =
  /^\$([\p{L}\p{N}_. -]+?)\.(Range)?Lookup(?:\.(?:String|Int|Integer|Decimal|Date|Bool|Boolean))?\(([^,]*)(?:,([^,]*))?\)$/u;
const DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+Z?)?$/;

export function unquoted(text: string): string {
  return /^(['"]).*\1$/s.test(text) ? text.slice(1, -1) : text;
}

/** Turns the arguments of one line into C#. */
export class OlderArguments {
  constructor(
    private readonly ruleFunction: RuleFunction,
    private readonly place: SourcePlace,
  ) {}

  refuse(message: string): never {
    return refuse(this.place, message);
  }

  /** The name of a field, written bare, in quotes or as a reference. */
  fieldName(text: string): string {
    const [, , name = unquoted(text)] = REFERENCE.exec(text.replace(/\.Period$/, '')) ?? [];
    if (/^[#@$]/.test(name) || INNER_SUFFIX.test(name)) this.refuse(`${text} is not the name of a field`);
    return name;
  }

  /** What is being entered. In a relation it is the source's field or, if that has none of the name, the target's. */
  entered(name: string, part: FieldPart): string {
    const field = stringLiteral(name);
    if (this.ruleFunction === 'CaseAvailable') this.refuse('Nothing is entered yet here; write @ for the stored value');
    if (!this.ruleFunction.startsWith('CaseRelation')) return `ActionValue.From(Get${part}(${field}))`;
    return `ActionValue.From(HasSourceField(${field}) ? GetSource${part}(${field}) : GetTarget${part}(${field}))`;
  }

  /** What is in force on the evaluation date. */
  stored(name: string, part: FieldPart): string {
    return `ActionValue.From(GetRawCaseValue(${stringLiteral(name)}, EvaluationDate)?.${part === 'Value' ? 'Value.Value' : part})`;
  }

  /** A reference to a period stands for its start and its end. */
  values(texts: readonly string[]): string[] {
    const parts = (text: string): string[] =>
      /^[#@].+\.Period$/.test(text) ? ['Start', 'End'].map((part) => text.replace(/Period$/, part)) : [text];
    return texts.flatMap(parts).map((text) => this.value(text));
  }

  value(text: string): string {
    if (/^[#@$]/.test(text)) return this.reference(text);
    if (/^-?\d+(\.\d+)?$/.test(text)) return /^-?\d{1,9}$/.test(text) ? text : `${text}m`;
    if (/^(true|false)$/i.test(text)) return text.toLowerCase();
    const isDate = DATE.test(text) || relativeDate(Instant.of(2000, 1, 1), text) !== null;
    return isDate ? `ActionValue.From(Date.Parse(${stringLiteral(text)}))` : stringLiteral(unquoted(text));
  }

  private reference(text: string): string {
    const [, lookup, isRange, key = '', property] = LOOKUP.exec(text) ?? [];
    if (lookup) {
      const asked = isRange
        ? `(decimal)ActionValue.From(${this.value(key.trim())})`
        : `ActionValue.From(${this.value(key.trim())}).ToString()`;
      const method = property
        ? isRange
          ? 'GetRangeObjectLookup'
          : 'GetLookupField'
        : isRange
          ? 'GetRangeLookup'
          : 'GetLookup';
      return `ActionValue.From(${method}<string>(${stringLiteral(lookup)}, ${asked}${property ? `, ${stringLiteral(unquoted(property.trim()))}` : ''}))`;
    }
    const [, marker, name, part = 'Value'] = REFERENCE.exec(text) ?? [];
    if (!name || INNER_SUFFIX.test(name)) {
      this.refuse(
        `${text} is not supported. A reference is #Field or @Field with .Value, .Start, .End or .Period, or $Name.Lookup(key)`,
      );
    }
    return marker === '#' ? this.entered(name, part as FieldPart) : this.stored(name, part as FieldPart);
  }
}
