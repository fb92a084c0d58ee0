import { ApiError, describeProblem, limits, type Problem } from '@wagewright/contracts';
import { type Json, type JsonObject, ValueError } from '@wagewright/values';
import { CodeOrigins } from './code-origins';
import { DocumentSyntaxError, type Format, type ParsedDocument, positionAt } from './document';
import { fileExtension, type FileSource } from './file-source';
import { parseText } from './parse-exchange';
import { decodeText } from './text-encoding';

const FORMATS: Partial<Record<string, Format>> = { '.json': 'json', '.yaml': 'yaml', '.yml': 'yaml' };

/** Its message starts with the file, and with line and column where there are any. */
export class FileError extends Error {
  override readonly name = 'FileError';
}

export function formatOfFile(name: string): Format | undefined {
  return FORMATS[fileExtension(name).toLowerCase()];
}

export function readFileBytes(
  fileSource: FileSource,
  name: string,
  maxBytes: number = limits.bulkBodyBytes,
): Promise<Uint8Array> {
  return fileSource.read(name, maxBytes).catch((error: Error) => {
    throw new FileError(`${name}: ${error.message}`);
  });
}

/** Puts the file's name before what the work finds wrong with it. */
export function namingFile<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof DocumentSyntaxError)
      throw new FileError(`${name}:${error.position.line}:${error.position.column}: ${error.reason}`);
    throw error instanceof ValueError ? new FileError(`${name}: ${error.message}`) : error;
  }
}

/** Data from a file, which can tell where in that file a problem is. */
export class DataFile {
  readonly codeOrigins = new CodeOrigins();

  private constructor(
    readonly name: string,
    readonly document: ParsedDocument,
    private readonly describeOwn: (problem: Problem) => string,
  ) {}

  readonly describe = (problem: Problem): string => this.codeOrigins.describe(problem) ?? this.describeOwn(problem);

  /** A JSON or YAML file. */
  static async read(fileSource: FileSource, name: string): Promise<DataFile> {
    return DataFile.parse(name, await readFileBytes(fileSource, name));
  }

  static parse(name: string, bytes: Uint8Array, format = formatOfFile(name)): DataFile {
    if (!format) throw new FileError(`${name}: Only .json, .yaml and .yml files can be read`);
    return namingFile(name, () => {
      const { text, notice } = decodeText(bytes);
      const parsed = parseText(text, format);
      const warnings = notice ? [{ path: [], message: notice }, ...parsed.warnings] : parsed.warnings;
      return new DataFile(name, { ...parsed, warnings }, (problem) => {
        const { line, column } = positionAt(text, parsed.offsetOf(problem.path));
        return `${name}:${line}:${column}: ${describeProblem(problem)}`;
      });
    });
  }

  /** Content that was made from other files. `places` says where its objects came from. */
  static of(name: string, content: Json, places: ReadonlyMap<unknown, string> = new Map()): DataFile {
    return new DataFile(name, { content, warnings: [], offsetOf: () => 0 }, (problem) => {
      let description = describeProblem(problem);
      let part: Json | undefined = content;
      for (const [depth, key] of problem.path.entries()) {
        part = (part as JsonObject | null | undefined)?.[key];
        const place = places.get(part);
        if (place) description = `${place}: ${describeProblem({ ...problem, path: problem.path.slice(depth + 1) })}`;
      }
      return `${name}: ${description}`;
    });
  }

  /** Gives the problems that the work meets their places in this file. A refusal by the server stays the cause. */
  async locating<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      throw new FileError(this.describeAll(error), { cause: error });
    }
  }

  /** Like `locating`, for work that calls no server: the error has no cause. */
  async checking<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      throw error instanceof ApiError ? new FileError(this.describeAll(error)) : error;
    }
  }

  private describeAll({ problems, message }: ApiError): string {
    return problems.map((problem) => this.describe(problem)).join('\n') || `${this.name}: ${message}`;
  }
}
