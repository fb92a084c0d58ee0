import { ApiError } from '@wagewright/contracts';
import { quote } from '@wagewright/values';

export interface Token {
  /** A `bare` literal is a number or a date. */
  readonly kind: 'word' | 'text' | 'bare' | 'mark' | 'end';
  readonly value: string;
  readonly position: number;
}

const TOKEN = /(?<word>[A-Za-z_]\w*)|'(?<text>(?:[^']|'')*)'|(?<bare>-?\d[\w.:+-]*)|(?<mark>[(),])/y;

export function filterError(position: number, cause: string): ApiError {
  return new ApiError(400, `The filter cannot be used at character ${position + 1}: ${cause}`);
}

export function tokenize(filter: string): Token[] {
  const tokens: Token[] = [];
  let position = 0;
  while (position < filter.length) {
    if (filter.charAt(position).trim() === '') {
      position++;
      continue;
    }
    TOKEN.lastIndex = position;
    const groups = TOKEN.exec(filter)?.groups ?? {};
    const kind = (['word', 'text', 'bare', 'mark'] as const).find((candidate) => groups[candidate] !== undefined);
    if (kind === undefined) {
      const isOpenText = filter[position] === "'";
      throw filterError(
        position,
        isOpenText ? 'the text has no closing quote' : `${quote(filter.charAt(position))} is not supported`,
      );
    }
    tokens.push({ kind, value: (groups[kind] ?? '').replaceAll("''", "'"), position });
    position = TOKEN.lastIndex;
  }
  return tokens;
}
