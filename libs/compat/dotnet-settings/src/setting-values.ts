import { readFileSync, statSync } from 'node:fs';
import { DataFile, FileError, formatOfFile, refuseLargeFile } from '@wagewright/files';
import { Decimal, isJsonObject, type Json, type JsonObject, quote } from '@wagewright/values';

export type Environment = Readonly<Record<string, string | undefined>>;

export class SettingsError extends Error {
  override readonly name = 'SettingsError';
}

export interface Setting {
  /** For messages: the name as the user wrote it, after its file. */
  readonly name: string;
  readonly value: string;
  /** Null for a setting from the environment or the command line. */
  readonly file: string | null;
}

const MAX_FILE_BYTES = 2 ** 20;

function normalizePath(path: string): string {
  return path.replaceAll('__', ':').toLowerCase();
}

function readSettingsBytes(file: string): Uint8Array {
  try {
    refuseLargeFile(statSync(file).size, MAX_FILE_BYTES);
    return readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'There is no such file' : code ? `The file cannot be read (${code})` : message;
    throw new FileError(`${file}: ${reason}`, { cause: error });
  }
}

/** JSON with comments, as .NET allows, or YAML. Throws a `FileError` if the file is missing or is neither. */
export function readSettingsFile(file: string): JsonObject {
  const { content } = DataFile.parse(file, readSettingsBytes(file), formatOfFile(file) ?? 'json').document;
  if (!isJsonObject(content)) throw new SettingsError(`${file}: The settings must be an object`);
  return content;
}

/**
 * Settings as .NET names them: by a path such as `McpServer:IsolationLevel`, in any letter case, and with `__` or `:`
 * between its parts. A setting that is added later replaces an earlier one.
 */
export class SettingValues {
  private readonly settings = new Map<string, Setting>();
  private readonly fileSections = new Set<string>();

  set(path: string, value: string, name = path, file: string | null = null): void {
    this.settings.set(normalizePath(path), { name, value: value.trim(), file });
  }

  addEnvironment(environment: Environment): this {
    for (const [name, value] of Object.entries(environment)) if (value !== undefined) this.set(name, value);
    return this;
  }

  addFile(file: string): this {
    return this.addJson(file, '', readSettingsFile(file));
  }

  /** Puts a part of a file under the path. The items of a list are numbered from 0. */
  addJson(file: string, path: string, value: Json): this {
    if (isJsonObject(value) || Array.isArray(value)) {
      this.fileSections.add(normalizePath(path));
      for (const [key, part] of Object.entries(value)) this.addJson(file, path ? `${path}:${key}` : key, part);
    } else if (value !== null) {
      // Some tools write the whole number 8640 as 8640.0.
      const text = value instanceof Decimal ? String(value).replace(/\.0+$/, '') : String(value);
      this.set(path, text, `${file}: ${path}`, file);
    }
    return this;
  }

  get(path: string): Setting | undefined {
    return this.settings.get(normalizePath(path));
  }

  /** The settings at any depth below the path, each with its whole path in lower case. */
  below(path: string): [path: string, setting: Setting][] {
    return [...this.settings].filter(([key]) => key.startsWith(`${normalizePath(path)}:`));
  }

  /** Null if it is missing or blank. */
  text(path: string): string | null {
    return this.get(path)?.value || null;
  }

  /** A blank value is refused: it is most often a variable that was never filled in. */
  oneOf<const Word extends string>(path: string, words: readonly Word[]): Word | null {
    const setting = this.get(path);
    if (!setting) return null;
    const word = words.find((candidate) => candidate.toLowerCase() === setting.value.toLowerCase());
    if (word) return word;
    throw new SettingsError(`${setting.name} must be one of ${words.join(', ')}, not ${quote(setting.value)}`);
  }

  hasFileSection(path: string): boolean {
    return this.fileSections.has(normalizePath(path));
  }

  /** Refuses every other name that starts like the section, since a misspelt setting would silently keep its default. */
  refuseUnknown(section: string, names: readonly string[]): void {
    const known = names.map((name) => normalizePath(`${section}:${name}`));
    for (const [key, { name }] of this.settings) {
      if (key.startsWith(normalizePath(section)) && !known.includes(key))
        throw new SettingsError(`${name} is no setting. ${section} has ${names.join(', ')}`);
    }
  }
}
