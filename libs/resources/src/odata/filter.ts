import { ApiError, limits } from '@wagewright/contracts';
import { quote } from '@wagewright/values';
import { filterError, type Token, tokenize } from './tokens';

export const comparisons = ['eq', 'ne', 'gt', 'ge', 'lt', 'le'] as const;
export const textFunctions = ['contains', 'startswith', 'endswith'] as const;

/** Literals stay tokens: what they mean depends on the field beside them. */
export type Filter =
  | { readonly kind: 'and' | 'or'; readonly left: Filter; readonly right: Filter }
  | { readonly kind: 'not'; readonly operand: Filter }
  | {
      readonly kind: 'compare';
      readonly operator: (typeof comparisons)[number];
      readonly field: Token;
      readonly literal: Token;
    }
  | {
      readonly kind: 'match';
      readonly operator: (typeof textFunctions)[number];
      readonly field: Token;
      readonly literal: Token;
    }
  | { readonly kind: 'in'; readonly field: Token; readonly literals: readonly Token[] };

class FilterParser {
  private readonly tokens: Token[];
  private readonly end: Token;
  private index = 0;

  constructor(filter: string) {
    this.tokens = tokenize(filter);
    this.end = { kind: 'end', value: '', position: filter.length };
  }

  parse(): Filter {
    const filter = this.either(0);
    if (this.next !== this.end) throw this.unexpected('"and", "or" or the end');
    return filter;
  }

  private get next(): Token {
    return this.tokens[this.index] ?? this.end;
  }

  private either(depth: number): Filter {
    let left = this.both(depth);
    while (this.accept('or')) left = { kind: 'or', left, right: this.both(depth) };
    return left;
  }

  private both(depth: number): Filter {
    let left = this.condition(depth);
    while (this.accept('and')) left = { kind: 'and', left, right: this.condition(depth) };
    return left;
  }

  private condition(depth: number): Filter {
    if (depth > limits.filterDepth)
      throw filterError(this.next.position, `it is nested more than ${limits.filterDepth} levels deep`);
    if (this.accept('not')) return { kind: 'not', operand: this.condition(depth + 1) };
    if (!this.accept('(')) return this.test();
    const inner = this.either(depth + 1);
    this.expect(')');
    return inner;
  }

  private test(): Filter {
    const word = this.field();
    if (this.accept('(')) return this.textTest(word);
    if (this.accept('in')) return { kind: 'in', field: word, literals: this.literalList() };
    const operator = comparisons.find((candidate) => this.accept(candidate));
    if (!operator) throw this.unexpected(`${comparisons.join(', ')} or in`);
    return { kind: 'compare', operator, field: word, literal: this.literal() };
  }

  private textTest(name: Token): Filter {
    const operator = textFunctions.find((candidate) => candidate === name.value.toLowerCase());
    if (!operator) throw filterError(name.position, `the function ${quote(name.value)} is not supported`);
    const field = this.field();
    this.expect(',');
    const literal = this.literal();
    this.expect(')');
    return { kind: 'match', operator, field, literal };
  }

  private literalList(): Token[] {
    this.expect('(');
    const literals = [this.literal()];
    while (this.accept(',')) literals.push(this.literal());
    this.expect(')');
    return literals;
  }

  private field(): Token {
    if (this.next.kind !== 'word') throw this.unexpected('a field');
    return this.take();
  }

  private literal(): Token {
    const { kind, value } = this.next;
    const isLiteral = kind === 'text' || kind === 'bare' || (kind === 'word' && /^(true|false|null)$/i.test(value));
    if (!isLiteral) throw this.unexpected('a constant');
    return this.take();
  }

  private take(): Token {
    const token = this.next;
    this.index++;
    return token;
  }

  private accept(value: string): boolean {
    const isNext = this.next.kind !== 'text' && this.next.value.toLowerCase() === value;
    if (isNext) this.take();
    return isNext;
  }

  private expect(mark: string): void {
    if (!this.accept(mark)) throw this.unexpected(quote(mark));
  }

  private unexpected(expected: string): ApiError {
    const found = this.next === this.end ? 'the end' : quote(this.next.value);
    return filterError(this.next.position, `expected ${expected} but found ${found}`);
  }
}

export function parseFilter(filter: string): Filter {
  if (filter.length > limits.filterLength)
    throw new ApiError(400, `The filter is longer than ${limits.filterLength} characters`);
  return new FilterParser(filter).parse();
}

/** Whether a filter tests one of these fields. */
export function filterNames(filter: string | null, ...fieldNames: string[]): boolean {
  if (!filter?.trim() || filter.length > limits.filterLength) return false;
  const wanted = fieldNames.map((name) => name.toLowerCase());
  return tokenize(filter).some(({ kind, value }) => kind === 'word' && wanted.includes(value.toLowerCase()));
}
