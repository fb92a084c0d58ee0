import type { SourcePlace } from './diagnostics';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

type Locate = (offset: number) => SourcePlace;

function createLocator(source: string, text: string): Locate {
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n|\r|\n/g), (match) => match.index + match[0].length)];
  return (offset) => {
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { source, line: low + 1, column: offset - (lineStarts[low] ?? 0) + 1 };
  };
}

/** Text that may be edited, and still knows where the author wrote each part. */
export class MappedText {
  constructor(
    readonly text: string,
    readonly placeOf: Locate,
  ) {}

  static of(source: string, text: string): MappedText {
    return new MappedText(text, createLocator(source, text));
  }

  /** The edits must not overlap. New text has the place at which it was put. */
  edited(edits: readonly Edit[]): MappedText {
    const origins: number[] = [];
    let text = '';
    let position = 0;
    const ending = { start: this.text.length, end: this.text.length, text: '' };
    for (const edit of [...edits.toSorted((left, right) => left.start - right.start), ending]) {
      for (let offset = position; offset < edit.start; offset += 1) origins.push(offset);
      for (let count = 0; count < edit.text.length; count += 1) origins.push(edit.start);
      text += this.text.slice(position, edit.start) + edit.text;
      position = edit.end;
    }
    return new MappedText(text, (offset) => this.placeOf(origins[offset] ?? this.text.length));
  }

  slice(start: number, end = this.text.length): MappedText {
    return new MappedText(this.text.slice(start, end), (offset) => this.placeOf(start + offset));
  }

  wrapped(before: string, after: string): MappedText {
    const { length } = this.text;
    const placeOf: Locate = (offset) => this.placeOf(Math.min(Math.max(offset - before.length, 0), length));
    return new MappedText(before + this.text + after, placeOf);
  }
}
