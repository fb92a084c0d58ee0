import { quote } from '@wagewright/values';
import { refuse } from '../diagnostics';
import { MappedText } from '../mapped-text';

/** `Name`, or `Name(…)`. */
export interface OlderCall {
  readonly name: string;
  /** What stands between its brackets, whole and as arguments. */
  readonly inner: string;
  readonly texts: readonly string[];
}

/** A call, or a test with what to do either way. */
export interface OlderStep {
  readonly call: OlderCall;
  readonly branches: { readonly onTrue: readonly OlderStep[]; readonly onFalse: readonly OlderStep[] } | null;
}

const NAME = /[A-Za-z_][\w.]*/y;
const MAX_DEPTH = 32;

/** Reads `a; test ? b; c : d`. A branch reaches to the colon or to the end of the line. */
class OlderLineReader {
  private position = 0;

  constructor(private readonly line: MappedText) {}

  read(): OlderStep[] {
    const steps = this.steps(0);
    if (this.next() !== '') this.refuse(`${quote(this.next())} is not expected here`);
    return steps;
  }

  private steps(depth: number): OlderStep[] {
    if (depth > MAX_DEPTH) this.refuse(`This is nested more than ${MAX_DEPTH} levels deep`);
    const steps: OlderStep[] = [];
    while (this.next() !== '' && this.next() !== ':') {
      const call = this.call();
      if (this.accept('?')) {
        const onTrue = this.steps(depth + 1);
        return [...steps, { call, branches: { onTrue, onFalse: this.accept(':') ? this.steps(depth + 1) : [] } }];
      }
      steps.push({ call, branches: null });
      if (!this.accept(';')) break;
    }
    return steps;
  }

  private call(): OlderCall {
    NAME.lastIndex = this.position;
    const [name] = NAME.exec(this.line.text) ?? this.refuse('The name of an action is expected here');
    this.position += name.length;
    if (!this.accept('(')) return { name, inner: '', texts: [] };
    const start = this.position;
    const texts = this.arguments();
    const inner = this.line.text.slice(start, this.position - 1).trim();
    return { name, inner, texts: inner === '' ? [] : texts };
  }

  /** Up to the bracket that closes them. Text needs no quotes, so only a quote that starts an argument is one. */
  private arguments(): string[] {
    const { text } = this.line;
    const texts: string[] = [];
    for (let start = this.position, depth = 0; this.position < text.length;) {
      const character = text.charAt(this.position++);
      const isOpeningQuote = /['"]/.test(character) && text.slice(start, this.position - 1).trim() === '';
      if (isOpeningQuote)
        this.position = text.indexOf(character, this.position) + 1 || this.refuse('The text has no closing quote');
      else if (character === '\\') this.position++;
      else if (character === '(') depth++;
      else if (character === ')' && depth > 0) depth--;
      else if (character === ')' || (character === ',' && depth === 0)) {
        texts.push(text.slice(start, this.position - 1).trim());
        start = this.position;
        if (character === ')') return texts;
      }
    }
    return this.refuse('A closing bracket is missing');
  }

  private next(): string {
    while (/\s/.test(this.line.text.charAt(this.position))) this.position++;
    return this.line.text.charAt(this.position);
  }

  private accept(mark: string): boolean {
    const isNext = this.next() === mark;
    if (isNext) this.position++;
    return isNext;
  }

  private refuse(message: string): never {
    return refuse(this.line.placeOf(this.position), message);
  }
}

/** A leading quote switches a line off. */
export function readOlderLine(line: MappedText): OlderStep[] {
  return line.text.trimStart().startsWith("'") ? [] : new OlderLineReader(line).read();
}
