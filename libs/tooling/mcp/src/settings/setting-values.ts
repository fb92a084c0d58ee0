import { existsSync } from 'node:fs';
import { readDataFile } from '@wagewright/files/node';
import { isJsonObject, type Json, quote } from '@wagewright/values';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Given {
  /** As the user wrote it, with its file. */
  readonly name: string;
  readonly value: string;
  readonly isFromFile: boolean;
}

const USUAL_FILE = 'appsettings.json';

function keyOf(path: string): string {
  return path.replaceAll('__', ':').toLowerCase();
}

/** Settings as .NET names them: by a path such as `McpServer:IsolationLevel`, in any letter case. */
export class SettingValues {
  private readonly values = new Map<string, Given>();
  private readonly fileSections = new Set<string>();

  set(path: string, value: string, name = path): void {
    this.values.set(keyOf(path), { name, value: value.trim(), isFromFile: false });
  }

  async addFile(file: string, section = ''): Promise<this> {
    const { content } = (await readDataFile(file)).document;
    if (!isJsonObject(content)) throw new Error(`${file}: The settings must be an object`);
    this.addJson(file, section, content);
    return this;
  }

  get(path: string): Given | undefined {
    return this.values.get(keyOf(path));
  }

  /** Null if it is missing or blank. */
  text(path: string): string | null {
    return this.get(path)?.value || null;
  }

  /** A blank value is refused: it is most often a variable that was never filled in. */
  oneOf<const Word extends string>(path: string, words: readonly Word[]): Word | null {
    const given = this.get(path);
    if (!given) return null;
    const word = words.find((candidate) => candidate.toLowerCase() === given.value.toLowerCase());
    if (word) return word;
    throw new Error(`${given.name} must be one of ${words.join(', ')}, not ${quote(given.value)}`);
  }

  hasFileSection(path: string): boolean {
    return this.fileSections.has(keyOf(path));
  }

  /** A misspelt name would otherwise leave the widest scope in force. */
  refuseUnknown(section: string, names: readonly string[]): void {
    const known = names.map((name) => keyOf(`${section}:${name}`));
    for (const [key, { name }] of this.values) {
      if (key.startsWith(keyOf(section)) && !known.includes(key))
        throw new Error(`${name} is no setting. ${section} has ${names.join(', ')}`);
    }
  }

  private addJson(file: string, path: string, value: Json): void {
    if (value === null) return;
    if (!isJsonObject(value) && !Array.isArray(value)) {
      this.values.set(keyOf(path), { name: `${file}: ${path}`, value: String(value).trim(), isFromFile: true });
      return;
    }
    this.fileSections.add(keyOf(path));
    for (const [key, part] of Object.entries(value)) this.addJson(file, path ? `${path}:${key}` : key, part);
  }
}

/** The environment wins over the file, which by default is `appsettings.json` in the working folder. */
export async function readSettingValues(environment: Environment, file?: string): Promise<SettingValues> {
  const values = new SettingValues();
  if (file !== undefined || existsSync(USUAL_FILE)) await values.addFile(file ?? USUAL_FILE);
  for (const [name, value] of Object.entries(environment)) if (value !== undefined) values.set(name, value);
  return values;
}
