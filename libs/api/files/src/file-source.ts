import type { RuleMethod } from '@wagewright/rule-compiler';

/** The functions of `node:path` that the readers use. */
interface PathFunctions {
  join(...parts: string[]): string;
  resolve(...parts: string[]): string;
  relative(from: string, to: string): string;
  dirname(name: string): string;
  basename(name: string): string;
  parse(name: string): { readonly root: string };
}

/** An open zip file. Its entries have `/` between their folders. */
export interface Archive {
  readonly names: readonly string[];
  /** `name` is relative to the entry `beside`, if that is given. Throws a `ValueError`. */
  read(name: string, beside?: string): Uint8Array;
}

/** Where the readers get their files: the disk for the command line, and the chosen files for the web app. */
export interface FileSource {
  readonly path: PathFunctions;
  /** True for a file and for a folder. */
  exists(name: string): boolean;
  /** The names in a folder. Empty if the folder cannot be listed. */
  list(folder: string): string[];
  /** Rejects with the plain reason, such as "There is no such file". */
  read(name: string, maxBytes: number): Promise<Uint8Array>;
  /** Null if the bytes are not a zip file. Throws a `ValueError` if it cannot be opened. */
  openZip(bytes: Uint8Array): Archive | null;
  /** The methods of a C# file that are marked as rules. Finding them takes the rule compiler. */
  findRuleMethods(code: string): Promise<readonly RuleMethod[]>;
}

export function refuseLargeFile(size: number, maxBytes: number): void {
  if (size > maxBytes) throw new Error(`The file is larger than ${maxBytes / 2 ** 20} MB`);
}

/** With its point, such as `.json`. Empty if the name has none. */
export function fileExtension(name: string): string {
  return /[^/](\.[^./]*)$/.exec(name)?.[1] ?? '';
}
