import {
  type Environment,
  parseDuration,
  type Setting,
  SettingsError,
  SettingValues,
} from '@wagewright/dotnet-settings';

export { type Environment, SettingsError };

/** Our variable, then the paths below `PayrollServerConfiguration` that mean the same. */
export type SettingNames = readonly [own: string | null, ...paths: string[]];

type NamedValue = Pick<Setting, 'name' | 'value'>;

const SECTION = 'PayrollServerConfiguration';
const MAX_DURATION_MS = 7 * 24 * 3_600_000;

function readSettingsFile(file: string): SettingValues {
  const values = new SettingValues();
  try {
    values.addFile(file);
  } catch (error) {
    throw new SettingsError(`WAGEWRIGHT_SETTINGS_FILE: ${(error as Error).message}`, { cause: error });
  }
  if (!values.hasFileSection(SECTION)) throw new SettingsError(`${file} has no section ${SECTION}`);
  return values;
}

/** Reads settings by our names or by Payroll Engine's, whose letter case does not matter. The environment wins over the file. */
export class SettingSource {
  private readonly foreign: SettingValues;
  private readonly asked = new Set<string>();

  constructor(private readonly environment: Environment) {
    const file = environment['WAGEWRIGHT_SETTINGS_FILE']?.trim();
    this.foreign = (file ? readSettingsFile(file) : new SettingValues()).addEnvironment(environment);
  }

  /** The names under Payroll Engine's section that nothing has asked for. */
  get unread(): string[] {
    const isAsked = (key: string): boolean => this.asked.has(key) || this.asked.has(key.replace(/:\d+$/, ''));
    return this.foreign
      .below(SECTION)
      .filter(([key]) => !isAsked(key))
      .map(([, { name }]) => name);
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
      const milliseconds = parseDuration(text);
      return milliseconds !== null && milliseconds <= MAX_DURATION_MS ? milliseconds : undefined;
    });
  }

  /** Separated by commas or, as .NET writes lists, numbered with `__0`, `__1` and so on. */
  list<Item>(names: SettingNames, expected: string, parse: (text: string) => Item | undefined): Item[] | null {
    const [, ...paths] = names;
    const numbered = paths.flatMap((path) => this.foreign.below(`${SECTION}:${path}`)).map(([, given]) => given);
    const [whole] = this.find(names);
    const all = whole ? [whole] : numbered;
    const items = all.flatMap(({ name, value }) => value.split(',').map((item) => ({ name, value: item.trim() })));
    return all.length === 0
      ? null
      : items.filter(({ value }) => value).map((item) => this.parsed(item, expected, parse));
  }

  private find([own, ...paths]: SettingNames): NamedValue[] {
    const keys = paths.map((path) => `${SECTION}:${path}`.toLowerCase());
    for (const key of keys) this.asked.add(key);
    const candidates = [
      ...(own ? [{ name: own, value: this.environment[own] ?? '' }] : []),
      ...keys.flatMap((key) => this.foreign.get(key) ?? []),
    ];
    return candidates.map(({ name, value }) => ({ name, value: value.trim() })).filter(({ value }) => value !== '');
  }

  private parsed<Value>(
    { name, value }: NamedValue,
    expected: string,
    parse: (text: string) => Value | undefined,
  ): Value {
    const result = parse(value);
    if (result === undefined) throw new SettingsError(`${name} must be ${expected}, not ${JSON.stringify(value)}`);
    return result;
  }
}
