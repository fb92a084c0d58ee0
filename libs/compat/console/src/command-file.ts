import path from 'node:path';
import { errorMessage, printFileWarnings } from '@wagewright/cli-common';
import { limits } from '@wagewright/contracts';
import { decodeText, namingFile } from '@wagewright/files';
import { readWholeFile, resolvePath } from '@wagewright/files/node';
import { ConsoleArguments, ConsoleError, type ConsoleSyntax, exitCodes } from './console-arguments';
import { type ConsoleCommand, DEFAULT_DISPLAY, type Display, isCommandFile, readDisplay } from './console-command';

const MAX_FILE_BYTES = 2 ** 20;
const MAX_NESTING = 32;
const MAX_LINES = 100_000;
const WORD = /(?:"[^"]*"|[^\s"])+/g;
const VARIABLE = /\$([a-z_][\w.-]*)\$/gi;
const CALL_SYNTAX: ConsoleSyntax = { parameters: [], choices: [['changepath', 'keeppath']] };

/** A command that has been checked, with where and how to run it. */
export interface Step {
  /** Such as `Setup.pecmd:3`. Null for a command that was typed. */
  readonly place: string | null;
  readonly folder: string;
  readonly command: ConsoleCommand;
  readonly given: ConsoleArguments;
  readonly display: Display;
}

interface Caller {
  readonly folder: string;
  readonly display: Display;
  /** The files that have led here. */
  readonly files: readonly string[];
}

/** Variables are filled in word by word, so a value with spaces stays one argument. An empty one leaves none. */
export function splitWords(line: string, variables: ReadonlyMap<string, string>): string[] {
  if (line.split('"').length % 2 === 0) throw new Error('A quote is not closed');
  return (line.match(WORD) ?? []).flatMap((written) => {
    const word = written
      .replaceAll('"', '')
      .replace(VARIABLE, (_, name: string) => variables.get(name.toLowerCase()) ?? '');
    return word === '' && !written.includes('"') ? [] : word;
  });
}

/** Reads command files, with those that they call, into the steps to run. Nothing runs before all are found sound. */
export class CommandFiles {
  readonly steps: Step[] = [];
  /** The arguments of the lines that call other files, kept for their toggles. */
  readonly calls: ConsoleArguments[] = [];
  private readonly faults: string[] = [];
  private lineCount = 0;

  constructor(private readonly commandNamed: (name: string) => ConsoleCommand | undefined) {}

  /** Throws a `ConsoleError` with every bad line. */
  async read(files: readonly string[], words: readonly string[]): Promise<void> {
    const caller = { folder: process.cwd(), display: DEFAULT_DISPLAY, files: [] };
    for (const file of files) await this.noting(null, () => this.call(file, words, caller));
    if (this.faults.length > 0)
      throw new ConsoleError(
        exitCodes.badCommandFile,
        [...[...new Set(this.faults)].slice(0, limits.reportedProblems), 'Nothing has been run.'].join('\n'),
      );
  }

  private async noting(place: string | null, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.faults.push(place === null ? errorMessage(error) : `${place}: ${errorMessage(error)}`);
    }
  }

  private async call(written: string, words: readonly string[], caller: Caller): Promise<void> {
    const file = resolvePath(written, caller.folder);
    const name = path.relative('', file);
    if (caller.files.includes(file)) throw new Error(`${name} calls itself`);
    if (caller.files.length >= MAX_NESTING) throw new Error(`Command files are nested more than ${MAX_NESTING} deep`);
    const variables = new Map<string, string>();
    const toggles = words.filter((word) => {
      const [, variable, value = ''] = /^([a-z_][\w.-]*):(.*)$/is.exec(word) ?? [];
      if (variable !== undefined) variables.set(variable.toLowerCase(), value);
      else if (!/^[/-]/.test(word)) throw new Error(`A command file takes name:value and toggles, not "${word}"`);
      return variable === undefined;
    });
    const given = new ConsoleArguments(CALL_SYNTAX, toggles);
    this.calls.push(given);
    const own: Caller = {
      folder: given.has('keeppath') ? caller.folder : path.dirname(file),
      display: readDisplay(given, caller.display),
      files: [...caller.files, file],
    };
    const bytes = await readWholeFile(name, MAX_FILE_BYTES);
    const { text, notice } = namingFile(name, () => decodeText(bytes));
    if (notice) printFileWarnings([`${name}: ${notice}`]);
    for (const [index, line] of text.split('\n').entries()) {
      if (line.trim() === '' || line.trim().startsWith('#')) continue;
      if (++this.lineCount > MAX_LINES) throw new Error(`The command files come to more than ${MAX_LINES} lines`);
      const place = `${name}:${index + 1}`;
      await this.noting(place, async () => this.addLine(place, splitWords(line, variables), own));
    }
  }

  private async addLine(place: string, [name, ...words]: readonly string[], caller: Caller): Promise<void> {
    if (name === undefined) return;
    if (isCommandFile(name)) return this.call(name, words, caller);
    const command = this.commandNamed(name);
    if (!command) throw new Error(`There is no command "${name}". "wagewright Help" lists them`);
    const given = new ConsoleArguments(command, words);
    given.check();
    this.steps.push({ place, folder: caller.folder, command, given, display: readDisplay(given, caller.display) });
  }
}
