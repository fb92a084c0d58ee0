import { existsSync } from 'node:fs';

/** Every command takes them. They are about a window that waits for a key, and about how much is shown. */
const GENERAL_TOGGLES = ['full', 'compact', 'silent', 'errors', 'noerrors', 'waiterror', 'wait', 'nowait'];
const TOGGLE = /^[/-](\w+)(?:[=:](.*))?$/s;
const NAMED = /^(\w+):(.*)$/s;

/** Payroll Engine's, which scripts test for. Its -1 is 255 here. */
export const exitCodes = { noConnection: 2, httpError: 3, invalidOptions: 5, invalidInput: 6, other: 255 } as const;

export class ConsoleError extends Error {
  constructor(
    readonly exitCode: number,
    message: string,
  ) {
    super(message);
  }
}

export interface ConsoleSyntax {
  /** In the order of their positions. Each can also be given as `Name:value`. */
  readonly parameters: readonly string[];
  /** Each may have a value, as `/Name=value` or `Name:value`. */
  readonly toggles?: readonly string[];
}

/** The words after a command of Payroll Engine's console. Names match in any letter case. */
export class ConsoleArguments {
  readonly ignoredToggles: string[] = [];
  private readonly values = new Map<string, string>();

  constructor({ parameters, toggles = [] }: ConsoleSyntax, words: readonly string[]) {
    const known = (names: readonly string[], name = ''): string | undefined =>
      names.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
    const positional: string[] = [];
    for (const word of words) {
      const [, toggleName, toggleValue = ''] = TOGGLE.exec(word) ?? [];
      const [, givenName, givenValue = ''] = NAMED.exec(word) ?? [];
      const toggle = known([...toggles, ...GENERAL_TOGGLES], toggleName);
      const name = known([...parameters, ...toggles], givenName);
      if (toggle) this.values.set(toggle, toggleValue);
      else if (name) this.values.set(name, givenValue);
      // A path may start with a slash, and a pattern with a dash.
      else if (toggleName && word.startsWith('/') && !existsSync(word)) this.ignoredToggles.push(word);
      else positional.push(word);
    }

    const [surplus] = positional.slice(parameters.length);
    if (surplus !== undefined)
      throw new ConsoleError(exitCodes.invalidOptions, `"${surplus}" is one argument too many`);
    for (const [position, name] of parameters.entries()) {
      const value = positional[position];
      if (value !== undefined && !this.values.has(name)) this.values.set(name, value);
    }
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  optionalText(name: string): string | undefined {
    return this.values.get(name) || undefined;
  }

  text(name: string): string {
    const value = this.optionalText(name);
    if (value === undefined) throw new ConsoleError(exitCodes.other, `The argument ${name} is missing`);
    return value;
  }

  count(name: string, most: number, usual?: number): number {
    const text = usual === undefined ? this.text(name) : (this.optionalText(name) ?? `${usual}`);
    if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
    throw new ConsoleError(exitCodes.invalidOptions, `${name} must be a whole number from 1 to ${most}, not "${text}"`);
  }
}
