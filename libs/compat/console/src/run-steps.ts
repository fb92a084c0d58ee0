import { once } from 'node:events';
import { type ConnectionOptions, errorMessage, print, printNotice, silently, withClient } from '@wagewright/cli-common';
import type { Step } from './command-file';
import { resolveConnection, type PlatformChoice } from './connection-settings';
import { ConsoleArguments } from './console-arguments';
import { toExitCode } from './console-command';

async function runStep({ place, folder, command, given, display }: Step, connection: ConnectionOptions): Promise<void> {
  const before = process.cwd();
  process.chdir(folder);
  try {
    for (const notice of given.ignored) printNotice(place === null ? notice : `${place}: ${notice}`);
    await silently(display.level === 'silent', () => {
      // Only the name is shown, since arguments may hold a password.
      if (place !== null && display.level === 'full' && command.name !== 'Write')
        print(`> ${command.name} (${place})`, 'dim');
      return command.run(given, connection);
    });
  } finally {
    process.chdir(before);
  }
}

function needsPlatform({ command, given }: Step): boolean {
  return command.needsPlatform?.(given) ?? true;
}

/** Runs the steps up to the first that fails, and gives the exit code. All use one platform, opened when first needed. */
export async function runSteps(steps: readonly Step[], choice: PlatformChoice): Promise<number> {
  const waiting = steps.toReversed();
  let current: Step | undefined;
  async function runWhile(mayRun: (step: Step) => boolean, connection: ConnectionOptions): Promise<void> {
    for (current = waiting.at(-1); current && mayRun(current); current = waiting.at(-1)) {
      waiting.pop();
      await runStep(current, connection);
    }
  }

  try {
    await runWhile((step) => !needsPlatform(step), choice);
    if (waiting.length === 0) return 0;
    const connection = await resolveConnection(choice);
    if (steps.length === 1) await runWhile(() => true, connection);
    else await withClient(connection, (client) => runWhile(() => true, { ...connection, client }));
    return 0;
  } catch (error) {
    // After a signal the step that was under way may still end, and must not be followed by the next.
    waiting.length = 0;
    const where = current?.place
      ? `\n${current.place}: ${current.command.name} has failed, and the run ends here.`
      : '';
    if (current?.display.showsErrors ?? true) printNotice(errorMessage(error) + where);
    return toExitCode(error);
  }
}

/** Keeps a window open that would close with the command. Without a terminal nobody could press a key. */
export async function waitIfAsked(lines: readonly ConsoleArguments[], exitCode: number): Promise<void> {
  const mode = lines.flatMap((given) => given.oneOf(['nowait', 'wait', 'waiterror']) ?? [])[0];
  const { stdin, stdout } = process;
  if (!stdin.isTTY || !stdout.isTTY || !(mode === 'wait' || (mode === 'waiterror' && exitCode !== 0))) return;
  printNotice('Press any key.');
  await once(stdin.setRawMode(true).resume(), 'data');
  stdin.setRawMode(false).pause();
}
