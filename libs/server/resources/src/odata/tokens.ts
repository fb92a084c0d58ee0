import { ApiError, limits } from '@wagewright/contracts';
import { quote } from '@wagewright/values';

export interface Token {
  /** A `bare` literal is a number, a date or a time. */
  readonly kind: 'word' | 'text' | 'bare' | 'mark' | 'end';
  readonly value: string;
  readonly position: number;
}

/** A query option that cannot be used. `describe` turns it into the refusal. */
export class OptionFault extends Error {
  constructor(
    readonly position: number,
    cause: string,
  ) {
    super(cause);
  }
}

/** Runs what reads an option, and names the option and the place in any refusal. */
export function readingOption<Result>(option: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof OptionFault)) throw error;
    throw new ApiError(400, `The ${option} cannot be used at character ${error.position + 1}: ${error.message}`);
  }
}

const TOKEN = /(?<word>[\p{L}_$][\p{L}\p{N}_]*)|'(?<text>(?:[^']|'')*)'|(?<bare>-?\d[\w.:+-]*)|(?<mark>[(),/:])/uy;

export function tokenize(text: string): Token[] {
  if (text.length > limits.filterLength)
    throw new OptionFault(limits.filterLength, `it is longer than ${limits.filterLength} characters`);
  const tokens: Token[] = [];
  let position = 0;
  while (position < text.length) {
    if (text.charAt(position).trim() === '') {
      position++;
      continue;
    }
    TOKEN.lastIndex = position;
    const groups = TOKEN.exec(text)?.groups ?? {};
    const kind = (['word', 'text', 'bare', 'mark'] as const).find((candidate) => groups[candidate] !== undefined);
    if (kind === undefined) {
      const isOpenText = text[position] === "'";
      throw new OptionFault(
        position,
        isOpenText ? 'the text has no closing quote' : `${quote(text.charAt(position))} is not supported`,
      );
    }
    tokens.push({ kind, value: (groups[kind] ?? '').replaceAll("''", "'"), position });
    position = TOKEN.lastIndex;
  }
  return tokens;
}

export class TokenReader {
  private readonly tokens: Token[];
  private readonly end: Token;
  private index = 0;

  constructor(text: string) {
    this.tokens = tokenize(text);
    this.end = { kind: 'end', value: '', position: text.length };
  }

  get next(): Token {
    return this.tokens[this.index] ?? this.end;
  }

  take(): Token {
    const token = this.next;
    this.index++;
    return token;
  }

  /** Takes a mark or a keyword, in any letter case, if it is next. */
  accept(value: string): boolean {
    const isNext = this.next.kind !== 'text' && this.next.value.toLowerCase() === value;
    if (isNext) this.take();
    return isNext;
  }

  acceptOneOf<Word extends string>(words: readonly Word[]): Word | undefined {
    return words.find((word) => this.accept(word));
  }

  expect(value: string): void {
    if (!this.accept(value)) throw this.unexpected(quote(value));
  }

  expectEnd(alternatives: string): void {
    if (this.next !== this.end) throw this.unexpected(`${alternatives} or the end`);
  }

  word(): Token {
    if (this.next.kind !== 'word') throw this.unexpected('a field');
    return this.take();
  }

  /** One or more, parted by commas. */
  series<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.accept(',')) items.push(read());
    return items;
  }

  bracketed<Result>(read: () => Result): Result {
    this.expect('(');
    const result = read();
    this.expect(')');
    return result;
  }

  unexpected(expected: string): OptionFault {
    const found = this.next === this.end ? 'the end' : quote(this.next.value);
    return new OptionFault(this.next.position, `expected ${expected} but found ${found}`);
  }
}
