import { readFileSync } from 'node:fs';
import { parse, type ParseError } from 'jsonc-parser';

export type Environment = Readonly<Record<string, string | undefined>>;

export class SettingsError extends Error {
  override readonly name = 'SettingsError';
}

/** Our variable, then the paths below `PayrollServerConfiguration` that mean the same. */
export type SettingNames = readonly [own: string | null, ...paths: string[]];

interface Given {
  readonly name: string;
  readonly value: string;
}

const SECTION = 'PayrollServerConfiguration';
const DURATION = /^(?:(\d{1,3})\.)?(\d\d?):([0-5]\d):([0-5]\d(?:\.\d{1,7})?)$/;

function keyOf(name: string): string {
  return name.replaceAll(':', '__').toLowerCase();
}

function flatten(name: string, value: unknown): Given[] {
  if (value === null || value === undefined) return [];
  if (typeof value !== 'object') return [{ name, value: String(value) }];
  return Object.entries(value).flatMap(([key, part]) => flatten(`${name}:${key}`, part));
}

function readSettingsFile(file: string): Given[] {
  let text: string;
  try {
    text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  } catch (error) {
    throw new SettingsError(`WAGEWRIGHT_SETTINGS_FILE: ${file} cannot be read`, { cause: error });
  }
  const faults: ParseError[] = [];
  const content = parse(text, faults, { allowTrailingComma: true }) as Record<string, unknown> | null | undefined;
  const [fault] = faults;
  if (fault)
    throw new SettingsError(`${file}:${text.slice(0, fault.offset).split('\n').length}: This is not valid JSON`);
  if (!content?.[SECTION]) throw new SettingsError(`${file} has no section ${SECTION}`);
  return flatten(SECTION, content[SECTION]);
}

/** Reads settings by our names or by Payroll Engine's, whose letter case does not matter. The environment wins over the file. */
export class SettingSource {
  private readonly foreign: ReadonlyMap<string, Given>;
  private readonly asked = new Set<string>();

  constructor(private readonly environment: Environment) {
    const file = environment['WAGEWRIGHT_SETTINGS_FILE']?.trim();
    const variables = Object.entries(environment)
      .filter(([name]) => keyOf(name).startsWith(keyOf(`${SECTION}:`)))
      .flatMap(([name, value]) => flatten(name, value));
    const all = [...(file ? readSettingsFile(file) : []), ...variables];
    this.foreign = new Map(all.map((given) => [keyOf(given.name), given]));
  }

  /** The names under Payroll Engine's section that nothing has asked for. */
  get unread(): string[] {
    const isAsked = (key: string): boolean => this.asked.has(key) || this.asked.has(key.replace(/__\d+$/, ''));
    return [...this.foreign].filter(([key]) => !isAsked(key)).map(([, { name }]) => name);
  }

  /** `parse` gives undefined for text that is not what is `expected`. */
  read<Value>(names: SettingNames, expected: string, parse: (text: string) => Value | undefined): Value | null {
    const [given] = this.find(names);
    return given ? this.parsed(given, expected, parse) : null;
  }

  text(names: SettingNames): string | null {
    return this.read(names, 'text', (text) => text);
  }

  integer(names: SettingNames, least: number, most: number): number | null {
    return this.read(names, `a whole number from ${least} to ${most}`, (text) =>
      /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined,
    );
  }

  flag(names: SettingNames): boolean | null {
    const word = this.oneOf(names, ['true', 'false']);
    return word === null ? null : word === 'true';
  }

  oneOf<const Word extends string>(names: SettingNames, words: readonly Word[]): Word | null {
    return this.read(names, `one of ${words.join(', ')}`, (text) =>
      words.find((word) => word.toLowerCase() === text.toLowerCase()),
    );
  }

  /** In milliseconds. */
  duration(names: SettingNames): number | null {
    return this.read(names, 'a duration of at most 7 days, such as 00:01:30', (text) => {
      const [, days = '0', hours, minutes, seconds] = DURATION.exec(text) ?? [];
      const total = ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds);
      return total <= 7 * 24 * 3600 ? Math.round(total * 1000) : undefined;
    });
  }

  /** Parted by commas or, as .NET writes lists, numbered with `__0`, `__1` and so on. */
  list<Item>(names: SettingNames, expected: string, parse: (text: string) => Item | undefined): Item[] | null {
    const [, ...paths] = names;
    const numbered = [...this.foreign]
      .filter(([key]) => paths.some((path) => key.startsWith(keyOf(`${SECTION}:${path}:`))))
      .map(([, given]) => given);
    const [whole] = this.find(names);
    const all = whole ? [whole] : numbered;
    const items = all.flatMap(({ name, value }) => value.split(',').map((item) => ({ name, value: item.trim() })));
    return all.length === 0
      ? null
      : items.filter(({ value }) => value).map((item) => this.parsed(item, expected, parse));
  }

  private find([own, ...paths]: SettingNames): Given[] {
    const keys = paths.map((path) => keyOf(`${SECTION}:${path}`));
    for (const key of keys) this.asked.add(key);
    const candidates = [
      ...(own ? flatten(own, this.environment[own]) : []),
      ...keys.flatMap((key) => this.foreign.get(key) ?? []),
    ];
    return candidates.map(({ name, value }) => ({ name, value: value.trim() })).filter(({ value }) => value !== '');
  }

  private parsed<Value>({ name, value }: Given, expected: string, parse: (text: string) => Value | undefined): Value {
    const result = parse(value);
    if (result === undefined) throw new SettingsError(`${name} must be ${expected}, not ${JSON.stringify(value)}`);
    return result;
  }
}
