import { messageOf } from '../errors';
import { stopSupervisedProcesses } from './supervise';

/** One Ctrl-C can arrive twice: from the terminal, and from a parent such as npm. */
const ECHO_WINDOW_MS = 1000;
const INTERRUPTED_EXIT_CODE = 130;

/**
 * On Ctrl-C, SIGTERM or SIGHUP: runs `stop`, stops the supervised children that remain, newest first, and exits.
 * A second Ctrl-C exits at once and leaves the children to their watchdogs.
 */
export function stopOnSignals(stop: () => Promise<void> = () => Promise.resolve()): void {
  let firstSignalAt: number | null = null;

  async function stopAndExit(): Promise<void> {
    try {
      await stop();
    } catch (error) {
      console.error(`Could not stop in good order: ${messageOf(error)}`);
      process.exitCode = 1;
    }
    await stopSupervisedProcesses();
    process.exit();
  }

  function onSignal(signal: NodeJS.Signals): void {
    if (firstSignalAt === null) {
      firstSignalAt = performance.now();
      // The terminal may be gone, and a failed write must not cut the stop short.
      for (const output of [process.stdout, process.stderr]) output.on('error', () => undefined);
      void stopAndExit();
    } else if (signal === 'SIGINT' && performance.now() - firstSignalAt > ECHO_WINDOW_MS) {
      process.exit(INTERRUPTED_EXIT_CODE);
    }
  }

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, onSignal);
}
