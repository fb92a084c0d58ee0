import { formatTable, print } from '@wagewright/cli-common';
import { ConsoleError, exitCodes, formatUsage } from '../console-arguments';
import type { ConsoleCommand } from '../console-command';
import { exchangeCommands } from './exchange-commands';
import { httpCommands } from './http-commands';
import { jobCommands } from './job-commands';
import { loadTestCommands } from './load-test-commands';
import { regulationCommands } from './regulation-commands';
import { reportCommands } from './report-commands';
import { scriptCommands } from './script-commands';
import { sheetCommands } from './sheet-commands';
import { tenantCommands } from './tenant-commands';
import { testCommands } from './test-commands';
import { toolCommands } from './tool-commands';

const help: ConsoleCommand = {
  name: 'Help',
  description: 'list these commands, or show the arguments of one',
  parameters: ['Command?'],
  needsPlatform: () => false,
  run(given) {
    const name = given.optionalText('Command');
    const command = name === undefined ? undefined : consoleCommandNamed(name);
    if (name !== undefined && !command)
      throw new ConsoleError(exitCodes.invalidOptions, `There is no command "${name}"`);
    const rows = consoleCommands.map((each) => [each.name, each.description]);
    print(
      command
        ? `${command.name} ${formatUsage(command)}\n\n${command.description}`
        : formatTable(['Command', 'Does'], rows, 2),
    );
    return Promise.resolve();
  },
};

export const consoleCommands: readonly ConsoleCommand[] = [
  ...exchangeCommands,
  ...sheetCommands,
  ...testCommands,
  ...tenantCommands,
  ...jobCommands,
  ...regulationCommands,
  ...scriptCommands,
  ...reportCommands,
  ...httpCommands,
  ...loadTestCommands,
  ...toolCommands,
  help,
];

export function consoleCommandNamed(written: string): ConsoleCommand | undefined {
  return consoleCommands.find(({ name, aliases = [] }) =>
    [name, ...aliases].some((known) => known.toLowerCase() === written.toLowerCase()),
  );
}
