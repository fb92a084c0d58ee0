import { type ConnectionOptions, findTenantId, Interruption, withClient } from '@wagewright/cli-common';
import { Client, ConnectionError } from '@wagewright/client';
import { ApiError } from '@wagewright/contracts';
import { SettingsError } from '@wagewright/dotnet-settings';
import { FileError } from '@wagewright/files';
import type { Command } from 'commander';
import { ConsoleArguments, ConsoleError, type ConsoleSyntax, exitCodes } from './console-arguments';

/** A command under the name, and with the arguments, that it has in Payroll Engine's console. */
export interface ConsoleCommand extends ConsoleSyntax {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly description: string;
  /** Defaults to true. */
  needsPlatform?(given: ConsoleArguments): boolean;
  run(given: ConsoleArguments, connection: ConnectionOptions): Promise<void>;
}

/** How much is shown. A command file's toggles hold for its lines, unless those have their own. */
export interface Display {
  readonly level: 'full' | 'compact' | 'silent';
  readonly showsErrors: boolean;
}

export const DEFAULT_DISPLAY: Display = { level: 'full', showsErrors: true };

export function readDisplay(given: ConsoleArguments, inherited: Display): Display {
  const errors = given.oneOf(['noerrors', 'errors']);
  return {
    level: given.oneOf(['silent', 'compact', 'full']) ?? inherited.level,
    showsErrors: errors ? errors === 'errors' : inherited.showsErrors,
  };
}

export function toExitCode(error: unknown): number {
  if (error instanceof ConsoleError || error instanceof Interruption) return error.exitCode;
  if (error instanceof SettingsError) return exitCodes.invalidOptions;
  if (error instanceof ConnectionError) return exitCodes.noConnection;
  if (error instanceof FileError) return error.cause instanceof ApiError ? exitCodes.httpError : exitCodes.invalidInput;
  return error instanceof ApiError ? exitCodes.httpError : exitCodes.other;
}

/** Makes the `run` of a command that only calls the platform. */
export function onPlatform(work: (given: ConsoleArguments, client: Client) => Promise<void>): ConsoleCommand['run'] {
  return (given, connection) => withClient(connection, (client) => work(given, client));
}

/** Makes the `run` of a command whose argument `Tenant` names an existing tenant. */
export function inTenant(
  work: (given: ConsoleArguments, client: Client, tenantId: number) => Promise<void>,
): ConsoleCommand['run'] {
  return onPlatform(async (given, client) => work(given, client, await findTenantId(client, given.text('Tenant'))));
}

/** `report` is ours and `Report` is Payroll Engine's, whose arguments give it away in any letter case. */
function isConsoleReport(name: string, words: readonly string[]): boolean {
  const leading = words.slice(0, 4);
  const hasConsoleWords =
    words.some((word) => /^(tenant|regulation):/i.test(word)) ||
    (leading.length === 4 && leading.every((word) => !word.startsWith('-')));
  return name.toLowerCase() === 'report' && hasConsoleWords;
}

/** The program's arguments, with the command's name spelt as it is declared. A command file stands for `run`. */
export function withDeclaredName(program: Command, [name, ...rest]: readonly string[]): string[] {
  if (name === undefined) return [];
  if (isCommandFile(name)) return ['run', name, ...rest];
  if (isConsoleReport(name, rest)) return ['Report', ...rest];
  if (name === 'help') return [name, ...withDeclaredName(program, rest.slice(0, 1))];
  const names = program.commands.flatMap((command) => [command.name(), ...command.aliases()]);
  const declared = names.includes(name) ? name : names.find((known) => known.toLowerCase() === name.toLowerCase());
  return [declared ?? name, ...rest];
}

export function isCommandFile(name: string): boolean {
  return /\.pecmd$/i.test(name);
}
