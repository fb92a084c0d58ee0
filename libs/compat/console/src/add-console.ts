import { type ConnectionOptions, errorMessage, printNotice, withConnectionOptions } from '@wagewright/cli-common';
import { expandMasks } from '@wagewright/files/node';
import type { Command } from 'commander';
import { CommandFiles, type Step } from './command-file';
import { consoleCommandNamed, consoleCommands } from './commands/all-commands';
import type { PlatformChoice } from './connection-settings';
import { ConsoleArguments, ConsoleError, exitCodes, formatUsage } from './console-arguments';
import { type ConsoleCommand, DEFAULT_DISPLAY, isCommandFile, readDisplay, toExitCode } from './console-command';
import { runSteps, waitIfAsked } from './run-steps';

const GROUP = "Under Payroll Engine's names, in any letter case:";

function readPlatformChoice(command: Command): PlatformChoice {
  return { ...command.opts<ConnectionOptions>(), dataSource: command.getOptionValueSource('data') };
}

/** `plan` reads the arguments. It gives the steps, and the lines whose toggles say whether to wait for a key. */
async function runPlanned(
  command: Command,
  plan: () => Promise<{ steps: readonly Step[]; lines: readonly ConsoleArguments[] }>,
): Promise<void> {
  try {
    const { steps, lines } = await plan();
    const exitCode = await runSteps(steps, readPlatformChoice(command));
    process.exitCode = exitCode;
    await waitIfAsked(lines, exitCode);
  } catch (error) {
    printNotice(errorMessage(error));
    process.exitCode = toExitCode(error);
  }
}

function addConsoleCommand(program: Command, command: ConsoleCommand): void {
  const added = withConnectionOptions(program.command(command.name))
    .helpGroup(GROUP)
    .aliases([...(command.aliases ?? [])])
    .description(command.description)
    .usage(formatUsage(command))
    .allowUnknownOption()
    .argument('[word...]');
  added.action((words: string[]) =>
    runPlanned(added, () => {
      const given = new ConsoleArguments(command, words);
      given.check();
      const step = { place: null, folder: process.cwd(), command, given, display: readDisplay(given, DEFAULT_DISPLAY) };
      return Promise.resolve({ steps: [step], lines: [given] });
    }),
  );
}

function addRun(program: Command): void {
  const run = withConnectionOptions(
    program.command('run').description("run Payroll Engine's command files, once all their lines are found sound"),
  )
    .usage('FILE.pecmd... [name:value]... [/keeppath] [/compact|/silent] [/noerrors]')
    .allowUnknownOption()
    .argument('<word...>', 'command files or masks; name:value fills $name$ in them');
  run.action((words: string[]) =>
    runPlanned(run, async () => {
      const isFile = (word: string): boolean => isCommandFile(word) && !/^\w{2,}:/.test(word);
      if (!words.some(isFile)) throw new ConsoleError(exitCodes.badCommandFile, 'Name a file that ends with .pecmd');
      const files = new CommandFiles(consoleCommandNamed);
      await files.read(
        expandMasks(words.filter(isFile)),
        words.filter((word) => !isFile(word)),
      );
      if (files.steps.length === 0) printNotice('Notice: There is no command to run');
      return { steps: files.steps, lines: [...files.calls, ...files.steps.map(({ given }) => given).reverse()] };
    }),
  );
}

export function addConsole(program: Command): void {
  addRun(program);
  for (const command of consoleCommands) addConsoleCommand(program, command);
}
