import { spawn } from 'node:child_process';

// The second read returns only when the system closes our end of the pipe, which it does however we die.
// A child leads its own process group, and the last resort takes the whole group.
const SCRIPT = `
read pid || exit 0
read dismissed && exit 0
kill -s "$1" "$pid" || exit 0
tenths=$2
while [ "$tenths" -gt 0 ]; do
  sleep 0.1
  kill -0 "$pid" || exit 0
  tenths=$((tenths - 1))
done
kill -s KILL -- "-$pid"
`;

export interface Watchdog {
  watch(pid: number): void;
  dismiss(): void;
}

/** A waiting shell that stops one child of ours if we die first. It costs far less than a second Node would. */
export function startWatchdog(stopSignal: NodeJS.Signals, stopTimeoutMs: number): Watchdog {
  const args = [stopSignal.replace(/^SIG/, ''), String(Math.ceil(stopTimeoutMs / 100))];
  const shell = spawn('/bin/sh', ['-c', SCRIPT, 'wagewright-watchdog', ...args], {
    cwd: '/',
    env: { PATH: `/usr/bin:/bin:${process.env['PATH'] ?? ''}` },
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  shell.on('error', (error) => process.emitWarning(`A child process may outlive this one: ${error.message}`));
  shell.stdin.on('error', () => undefined);
  return {
    watch: (pid) => void shell.stdin.write(`${pid}\n`),
    dismiss: () => void shell.stdin.end('\n'),
  };
}
