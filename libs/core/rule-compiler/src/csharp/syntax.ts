import type { Node } from 'web-tree-sitter';
import { refuse, type SourcePlace } from '../diagnostics';
import { lineMark } from '../emitted-code';
import { MAX_NESTING, TOO_DEEP } from '../limits';
import type { MappedText } from '../mapped-text';

export const UNUSED_VALUE = 'This value is not used. Write return before it, or leave out all semicolons';

const WITHOUT_EFFECT = /^(comment|preproc_(pragma|nullable|region|endregion))$/;

/** A node of the syntax tree, copied out of the parser's memory. */
export class Syntax {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  /** The parser made this up, or could not place it. */
  readonly fault: 'missing' | 'unexpected' | null;
  readonly isToken: boolean;
  /** With keywords and punctuation, without comments. */
  readonly parts: readonly Syntax[];

  constructor(
    node: Node,
    private readonly source: MappedText,
    readonly role: string | null = null,
    depth = 0,
  ) {
    this.type = node.type;
    this.start = node.startIndex;
    this.end = node.endIndex;
    this.isToken = !node.isNamed && node.type !== 'this' && node.type !== 'base';
    this.fault = node.isMissing ? 'missing' : node.isError ? 'unexpected' : null;
    if (depth > MAX_NESTING) this.refuse(TOO_DEEP);
    this.parts = node.children.flatMap((child, index) =>
      WITHOUT_EFFECT.test(child.type) ? [] : [new Syntax(child, source, node.fieldNameForChild(index), depth + 1)],
    );
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get isBeforeDot(): boolean {
    return this.source.text.charAt(this.end) === '.';
  }

  get place(): SourcePlace {
    return this.source.placeOf(this.start);
  }

  get mark(): string {
    return lineMark(this.place.line);
  }

  get children(): Syntax[] {
    return this.parts.filter(({ isToken }) => !isToken);
  }

  get first(): Syntax {
    return this.children[0] ?? this.unsupported();
  }

  get last(): Syntax {
    return this.children.at(-1) ?? this.unsupported();
  }

  optional(role: string): Syntax | undefined {
    return this.parts.find((part) => part.role === role);
  }

  part(role: string): Syntax {
    return this.optional(role) ?? this.unsupported();
  }

  /** The first child, keyword or sign of this type. */
  find(type: string): Syntax | undefined {
    return this.parts.find((part) => part.type === type);
  }

  /** All children of this type. */
  all(type: string): Syntax[] {
    return this.parts.filter((part) => part.type === type);
  }

  /** Itself and all below it, in the order of the text. */
  descendants(found: Syntax[] = []): Syntax[] {
    found.push(this);
    for (const part of this.parts) part.descendants(found);
    return found;
  }

  refuse(message: string): never {
    return refuse(this.place, message);
  }

  unsupported(): never {
    return this.refuse(`This C# construct is not supported: ${this.type.replaceAll('_', ' ')}`);
  }
}
