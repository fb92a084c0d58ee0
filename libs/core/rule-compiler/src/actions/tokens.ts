import { refuse } from '../diagnostics';
import type { MappedText } from '../mapped-text';

export interface Token {
  readonly kind: 'text' | 'reference' | 'number' | 'word' | 'sign';
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const NAME = String.raw`[\p{L}\p{N}_]+`;
/** A last part that is called, as in `^^Salary.Round(2)`, is a method and no part of the name. */
const DOTTED_NAME = String.raw`${NAME}(?:\.${NAME}(?![\p{L}\p{N}_]|\s*\())*`;
const TOKENS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['text', /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/y],
  ['reference', new RegExp(String.raw`\^#${NAME}(?:\.${NAME})*|\^[\^:<>|@$&]${DOTTED_NAME}`, 'uy')],
  ['number', /(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?m?/iy],
  ['word', new RegExp(NAME, 'uy')],
  ['sign', /\?\?|\?=|\?!|[=!<>]=|=>|[^\s"'^]/uy],
];

export function tokenize(line: MappedText): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  while (start < line.text.length) {
    const token = /\s/.test(line.text.charAt(start)) ? null : tokenAt(line, start);
    if (token) tokens.push(token);
    start = token?.end ?? start + 1;
  }
  return tokens;
}

function tokenAt(line: MappedText, start: number): Token {
  for (const [kind, pattern] of TOKENS) {
    pattern.lastIndex = start;
    const [text] = pattern.exec(line.text) ?? [];
    if (text) return { kind, text, start, end: start + text.length };
  }
  const isReference = line.text[start] === '^';
  return refuse(
    line.placeOf(start),
    isReference ? 'A reference is ^, one of ^ # : < > | @ $ &, and a name' : 'The text has no closing quote',
  );
}
