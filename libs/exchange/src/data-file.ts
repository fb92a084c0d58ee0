import path from 'node:path';
import { ApiError, describeProblem, limits, type Problem } from '@wagewright/contracts';
import { DocumentSyntaxError, type Format, type ParsedDocument, positionAt } from './document';
import { decodeUnicode, readBytes } from './file-text';
import { parseText } from './parse-exchange';

const FORMATS: Partial<Record<string, Format>> = { '.json': 'json', '.yaml': 'yaml', '.yml': 'yaml' };

/** Its message starts with the file, and with line and column where there are any. */
export class FileError extends Error {
  override readonly name = 'FileError';
}

/** A JSON or YAML file that can tell where in it a problem is. */
export class DataFile {
  private constructor(
    readonly name: string,
    private readonly text: string,
    readonly document: ParsedDocument,
  ) {}

  static async read(name: string): Promise<DataFile> {
    const bytes = await readBytes(name, limits.bulkBodyBytes).catch((error: Error) => {
      throw new FileError(`${name}: ${error.message}`);
    });
    const format = FORMATS[path.extname(name).toLowerCase()];
    if (!format) throw new FileError(`${name}: Only .json, .yaml and .yml files can be read`);
    const text = decodeUnicode(bytes)?.replace(/\r(?!\n)/g, '\n') ?? null;
    try {
      if (text !== null) return new DataFile(name, text, parseText(text, format));
      const damaged = bytes.toString('utf8');
      throw new DocumentSyntaxError(
        damaged,
        Math.max(damaged.indexOf('\uFFFD'), 0),
        'The file is not in UTF-8; save it as such',
      );
    } catch (error) {
      if (!(error instanceof DocumentSyntaxError)) throw error;
      throw new FileError(`${name}:${error.position.line}:${error.position.column}: ${error.reason}`);
    }
  }

  describe(problem: Problem): string {
    const { line, column } = positionAt(this.text, this.document.offsetOf(problem.path));
    return `${this.name}:${line}:${column}: ${describeProblem(problem)}`;
  }

  /** Gives the problems that the work meets their places in this file. */
  async locating<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const lines = error.problems.map((problem) => this.describe(problem));
      throw new FileError(lines.join('\n') || `${this.name}: ${error.message}`, { cause: error });
    }
  }
}
