import { existsSync } from 'node:fs';
import { resolvePath } from '@wagewright/files/node';

/** Every command takes them. They are about how much is shown, and about a window that waits for a key. */
const GENERAL_CHOICES = [
  ['full', 'compact', 'silent'],
  ['errors', 'noerrors'],
  ['waiterror', 'wait', 'nowait'],
] as const;
const TOGGLE = /^[/-]([a-z]\w*)(?:[=:](.*))?$/is;
const OPTION = /^--([\w-]+)(?:=(.*))?$/s;
const NAMED = /^([a-z]\w+):(?!\/\/)(.*)$/is;

/** Payroll Engine's, which scripts test for. Its -1 and -2 are 255 and 254 here. */
export const exitCodes = {
  noConnection: 2,
  httpError: 3,
  failedTest: 4,
  invalidOptions: 5,
  invalidInput: 6,
  badCommandFile: 254,
  other: 255,
} as const;

export class ConsoleError extends Error {
  constructor(
    readonly exitCode: number,
    message: string,
  ) {
    super(message);
  }
}

export interface ConsoleSyntax {
  /** In the order of their positions, with `?` after those that may be left out. Each can also be given as `Name:value`. */
  readonly parameters: readonly string[];
  /** Parameters that may look like anything, even like an unknown toggle. */
  readonly freeText?: readonly string[];
  /** Further words are added to the last parameter. */
  readonly joinsWords?: boolean;
  /** Other names of parameters and toggles. */
  readonly synonyms?: Readonly<Record<string, string>>;
  /** Toggles that exclude each other, the default first. */
  readonly choices?: readonly (readonly string[])[];
  /** Each may have a value, as `/Name=value` or `Name:value`. */
  readonly toggles?: readonly string[];
}

export function formatUsage({ parameters, choices = [], toggles = [] }: ConsoleSyntax): string {
  return [
    ...parameters.map((name) => name.replace(/^(.+)\?$/, '[$1]')),
    ...choices.map((group) => `[${group.map((name) => `/${name}`).join('|')}]`),
    ...toggles.map((name) => `[${name}:value]`),
  ].join(' ');
}

/** The words after a command of Payroll Engine's console. Names match in any letter case. */
export class ConsoleArguments {
  readonly ignored: string[] = [];
  private readonly values = new Map<string, string>();
  private readonly names: readonly string[];
  private readonly groups: readonly (readonly string[])[];

  constructor(
    private readonly syntax: ConsoleSyntax,
    words: readonly string[],
  ) {
    this.names = syntax.parameters.map((name) => name.replace('?', ''));
    this.groups = [...(syntax.choices ?? []), ...GENERAL_CHOICES];
    const rest = [...words];
    for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
      if (!this.takeOption(word, rest) && !this.takeToggle(word) && !this.takeNamed(word)) this.takePositional(word);
    }
  }

  /** Throws if an argument is missing, or two toggles contradict each other. */
  check(): void {
    for (const name of this.syntax.parameters) if (!name.endsWith('?')) this.text(name);
    for (const group of this.syntax.choices ?? []) {
      const [first, second] = group.filter((name) => this.has(name));
      if (second) throw new ConsoleError(exitCodes.invalidOptions, `Give either /${first} or /${second}`);
    }
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  /** The one of these toggles that was given. */
  oneOf<Name extends string>(names: readonly Name[]): Name | undefined {
    return names.find((name) => this.has(name));
  }

  optionalText(name: string): string | undefined {
    return this.values.get(name) || undefined;
  }

  text(name: string): string {
    const value = this.optionalText(name);
    if (value === undefined) throw new ConsoleError(exitCodes.other, `The argument ${name} is missing`);
    return value;
  }

  /** The name of a file, which may be written as on Windows. */
  path(name: string): string {
    return resolvePath(this.text(name));
  }

  optionalPath(name: string): string | undefined {
    return this.optionalText(name) === undefined ? undefined : this.path(name);
  }

  word<Word extends string>(name: string, words: readonly Word[]): Word | undefined {
    const text = this.optionalText(name);
    const word = words.find((known) => known.toLowerCase() === text?.toLowerCase());
    if (text === undefined || word) return word;
    throw new ConsoleError(exitCodes.invalidOptions, `${name} must be one of ${words.join(', ')}, not "${text}"`);
  }

  /** Reads a whole number. It may be 0 only if the default is 0. */
  count(name: string, most: number, usual?: number): number {
    const text = usual === undefined ? this.text(name) : (this.optionalText(name) ?? `${usual}`);
    const least = usual === 0 ? 0 : 1;
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new ConsoleError(
      exitCodes.invalidOptions,
      `${name} must be a whole number from ${least} to ${most}, not "${text}"`,
    );
  }

  private known(names: readonly string[], written = ''): string | undefined {
    const isWritten = (name: string): boolean => name.toLowerCase() === written.toLowerCase();
    const meant = Object.entries(this.syntax.synonyms ?? {}).find(([synonym]) => isWritten(synonym))?.[1];
    return names.find((name) => isWritten(name) || name === meant);
  }

  private get nextParameter(): string | undefined {
    return this.names.find((name) => !this.has(name));
  }

  private get expectsFreeText(): boolean {
    return this.syntax.freeText?.includes(this.nextParameter ?? '') ?? false;
  }

  /** Messages name our own flags, such as `--decimal-mark comma`, so those work here too. */
  private takeOption(word: string, rest: string[]): boolean {
    const [, written, value] = OPTION.exec(word) ?? [];
    if (written === undefined) return false;
    const toggle = this.known(this.groups.flat(), written.replaceAll('-', ''));
    const valued = this.known(this.syntax.toggles ?? [], written.replaceAll('-', ''));
    if (toggle) this.values.set(toggle, '');
    else if (valued) this.values.set(valued, value ?? rest.shift() ?? '');
    else if (this.expectsFreeText || this.syntax.joinsWords) return false;
    else throw new ConsoleError(exitCodes.invalidOptions, `This command has no option --${written}`);
    return true;
  }

  private takeToggle(word: string): boolean {
    const [, written, value = ''] = TOGGLE.exec(word) ?? [];
    const toggle = this.known([...this.groups.flat(), ...(this.syntax.toggles ?? [])], written);
    if (toggle) this.values.set(toggle, value);
    // A path may start with a slash, and a pattern with a dash.
    else if (written === undefined || this.expectsFreeText || existsSync(word)) return false;
    else this.ignored.push(`The unknown toggle ${word} is ignored`);
    return true;
  }

  private takeNamed(word: string): boolean {
    const [, written, value = ''] = /^(\w+):(.*)$/s.exec(word) ?? [];
    const name = this.known([...this.names, ...(this.syntax.toggles ?? [])], written);
    const isNeeded = this.syntax.parameters.includes(this.nextParameter ?? '') || this.expectsFreeText;
    if (name) this.values.set(name, value);
    else if (isNeeded || this.syntax.joinsWords || !NAMED.test(word)) return false;
    else this.ignored.push(`The unknown argument ${written} is ignored`);
    return true;
  }

  private takePositional(word: string): void {
    const last = this.names.at(-1) ?? '';
    if (this.nextParameter !== undefined) this.values.set(this.nextParameter, word);
    else if (this.syntax.joinsWords) this.values.set(last, `${this.values.get(last)} ${word}`);
    else
      throw new ConsoleError(
        exitCodes.invalidOptions,
        `"${word}" is one argument too many. A mask such as *.json needs quotes`,
      );
  }
}
