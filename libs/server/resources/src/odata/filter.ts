import { limits } from '@wagewright/contracts';
import { quote } from '@wagewright/values';
import { OptionFault, readingOption, type Token, tokenize, TokenReader } from './tokens';

export const comparisons = ['eq', 'ne', 'gt', 'ge', 'lt', 'le'] as const;
export const textFunctions = ['contains', 'startswith', 'endswith'] as const;
export const dateParts = ['year', 'month', 'day', 'hour', 'minute', 'date', 'time'] as const;

/** What a test looks at: a field, a part of a date, or `entry/Key` inside `any`. */
export interface Subject {
  readonly field: Token;
  readonly member?: Token;
  readonly datePart?: (typeof dateParts)[number];
}

/** Literals stay tokens: what they mean depends on the field beside them. */
export type Filter =
  | { readonly kind: 'and' | 'or'; readonly left: Filter; readonly right: Filter }
  | { readonly kind: 'not'; readonly operand: Filter }
  | {
      readonly kind: 'compare';
      readonly operator: (typeof comparisons)[number];
      readonly subject: Subject;
      readonly literal: Token;
    }
  | {
      readonly kind: 'match';
      readonly operator: (typeof textFunctions)[number];
      readonly subject: Subject;
      readonly literal: Token;
    }
  | { readonly kind: 'in'; readonly subject: Subject; readonly literals: readonly Token[] }
  | {
      readonly kind: 'any';
      readonly field: Token;
      readonly entry: { readonly name: string; readonly test: Filter } | null;
    };

class FilterParser {
  constructor(private readonly reader: TokenReader) {}

  either(depth: number): Filter {
    let left = this.both(depth);
    while (this.reader.accept('or')) left = { kind: 'or', left, right: this.both(depth) };
    return left;
  }

  private both(depth: number): Filter {
    let left = this.condition(depth);
    while (this.reader.accept('and')) left = { kind: 'and', left, right: this.condition(depth) };
    return left;
  }

  private condition(depth: number): Filter {
    const { reader } = this;
    if (depth > limits.filterDepth) {
      throw new OptionFault(reader.next.position, `it is nested more than ${limits.filterDepth} levels deep`);
    }
    if (reader.accept('not')) return { kind: 'not', operand: this.condition(depth + 1) };
    return reader.next.kind === 'mark' ? reader.bracketed(() => this.either(depth + 1)) : this.test(depth);
  }

  private test(depth: number): Filter {
    const { reader } = this;
    const word = reader.word();
    if (reader.next.kind === 'mark' && reader.next.value === '(') return this.functionTest(word);
    if (!reader.accept('/')) return this.comparison({ field: word });
    if (reader.accept('any')) return this.anyTest(word, depth);
    if (reader.next.value.toLowerCase() === 'all')
      throw new OptionFault(reader.next.position, '"all" is not supported');
    return this.comparison({ field: word, member: reader.word() });
  }

  private functionTest(name: Token): Filter {
    const { reader } = this;
    const datePart = dateParts.find((candidate) => candidate === name.value.toLowerCase());
    if (datePart) return this.comparison({ field: reader.bracketed(() => reader.word()), datePart });
    const operator = textFunctions.find((candidate) => candidate === name.value.toLowerCase());
    if (!operator) throw new OptionFault(name.position, `the function ${quote(name.value)} is not supported`);
    const test = reader.bracketed((): Filter => {
      const subject = { field: reader.word(), member: reader.accept('/') ? reader.word() : undefined };
      reader.expect(',');
      return { kind: 'match', operator, subject, literal: this.literal() };
    });
    if (!reader.accept('eq')) return test;
    const truth = reader.acceptOneOf(['true', 'false']);
    if (!truth) throw reader.unexpected('true or false');
    return truth === 'true' ? test : { kind: 'not', operand: test };
  }

  private anyTest(field: Token, depth: number): Filter {
    const { reader } = this;
    const entry = reader.bracketed(() => {
      if (reader.next.kind === 'mark') return null;
      const name = reader.word().value;
      reader.expect(':');
      return { name, test: this.either(depth + 1) };
    });
    return { kind: 'any', field, entry };
  }

  private comparison(subject: Subject): Filter {
    const { reader } = this;
    if (reader.accept('in'))
      return { kind: 'in', subject, literals: reader.bracketed(() => reader.series(() => this.literal())) };
    const operator = reader.acceptOneOf(comparisons);
    if (!operator) throw reader.unexpected(`${comparisons.join(', ')} or in`);
    return { kind: 'compare', operator, subject, literal: this.literal() };
  }

  private literal(): Token {
    const { kind, value } = this.reader.next;
    const isLiteral = kind === 'text' || kind === 'bare' || (kind === 'word' && /^(true|false|null)$/i.test(value));
    if (!isLiteral) throw this.reader.unexpected('a constant');
    return this.reader.take();
  }
}

/** Reads as much as belongs to a filter. */
export function readFilter(reader: TokenReader): Filter {
  return new FilterParser(reader).either(0);
}

export function parseFilter(filter: string): Filter {
  return readingOption('filter', () => {
    const reader = new TokenReader(filter);
    const tree = readFilter(reader);
    reader.expectEnd('"and", "or"');
    return tree;
  });
}

/** Whether a filter tests one of these fields, other than against null. */
export function filterNames(filter: string | null, ...fieldNames: string[]): boolean {
  const wanted = fieldNames.map((name) => name.toLowerCase());
  const tokens = readingOption('filter', () => tokenize(filter ?? ''));
  const words = tokens.map(({ kind, value }) => (kind === 'word' ? value.toLowerCase() : ''));
  return words.some((word, index) => wanted.includes(word) && words[index + 2] !== 'null');
}
