import { ApiError, type Path, type Problem } from '@wagewright/contracts';
import type { Json } from '@wagewright/values';

export type Format = 'json' | 'yaml';

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The content of a JSON or YAML text, and where its parts are. */
export interface ParsedDocument {
  readonly content: Json;
  readonly warnings: readonly Problem[];
  /** The offset in the text of the part at the path, or else of its nearest parent. */
  offsetOf(path: Path): number;
}

export function positionAt(text: string, offset: number): Position {
  const before = text.slice(0, offset);
  return { line: before.split('\n').length, column: offset - before.lastIndexOf('\n') };
}

export class DocumentSyntaxError extends ApiError {
  readonly position: Position;

  constructor(
    text: string,
    offset: number,
    readonly reason: string,
  ) {
    const position = positionAt(text, offset);
    const message = `Line ${position.line}, column ${position.column}: ${reason}`;
    super(400, message, [{ path: [], message }]);
    this.position = position;
  }
}
