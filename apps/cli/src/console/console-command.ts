import type { Command } from 'commander';
import { ConnectionError } from '@wagewright/client';
import { ApiError } from '@wagewright/contracts';
import { FileError } from '@wagewright/exchange';
import { printNotice } from '../output/terminal';
import { type ConnectionOptions, withConnectionOptions } from '../platform/connection';
import { Interruption } from '../platform/own-platform';
import { ConsoleArguments, ConsoleError, type ConsoleSyntax, exitCodes } from './console-arguments';

/** A command under the name, and with the arguments, that it has in Payroll Engine's console. */
export interface ConsoleCommand extends ConsoleSyntax {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly description: string;
  readonly usage: string;
  run(given: ConsoleArguments, connection: ConnectionOptions): Promise<void>;
}

function exitCodeOf(error: unknown): number {
  if (error instanceof ConsoleError || error instanceof Interruption) return error.exitCode;
  if (error instanceof ConnectionError) return exitCodes.noConnection;
  if (error instanceof FileError) return error.cause instanceof ApiError ? exitCodes.httpError : exitCodes.invalidInput;
  return error instanceof ApiError ? exitCodes.httpError : exitCodes.other;
}

export function addConsoleCommand(program: Command, command: ConsoleCommand): void {
  withConnectionOptions(program.command(command.name))
    .helpGroup("Under Payroll Engine's names:")
    .aliases([...(command.aliases ?? [])])
    .description(command.description)
    .usage(command.usage)
    .allowUnknownOption()
    .argument('[word...]')
    .action(async (words: string[], connection: ConnectionOptions) => {
      try {
        const given = new ConsoleArguments(command, words);
        for (const toggle of given.ignoredToggles) printNotice(`The unknown toggle ${toggle} is ignored`);
        await command.run(given, connection);
      } catch (error) {
        printNotice(error instanceof Error ? error.message : String(error));
        process.exitCode = exitCodeOf(error);
      }
    });
}

/** The program's arguments, with the command's name spelt as it is declared. */
export function withDeclaredName(program: Command, [name, ...rest]: readonly string[]): string[] {
  if (name === undefined) return [];
  const names = program.commands.flatMap((command) => [command.name(), ...command.aliases()]);
  const declared = names.includes(name) ? name : names.find((known) => known.toLowerCase() === name.toLowerCase());
  return [declared ?? name, ...rest];
}
