import path from 'node:path';
import { text } from 'node:stream/consumers';
import { superviseProcess, type SuperviseOptions } from './supervise';

const TIME_LIMIT_MS = 300_000;

export interface RunOptions extends Omit<SuperviseOptions, 'stdio'> {
  /** The descriptor of an open file to read as standard input. */
  readonly input?: number;
}

/** Runs a supervised program and returns what it printed. A failure is thrown with the program's own complaint. */
export async function runToEnd(command: string, args: readonly string[], options: RunOptions = {}): Promise<string> {
  const { input = 'ignore', ...superviseOptions } = options;
  const supervised = superviseProcess(command, args, { ...superviseOptions, stdio: [input, 'pipe', 'pipe'] });
  const { stdout, stderr } = supervised.child;
  const deadline = setTimeout(() => void supervised.stop(), TIME_LIMIT_MS);
  const [exit, output, complaint] = await Promise.all([
    supervised.exited,
    stdout ? text(stdout) : '',
    stderr ? text(stderr) : '',
  ]).finally(() => clearTimeout(deadline));
  if (exit.code === 0) return output;
  const cause = exit.error?.message ?? (complaint.trim() || `it ended with ${exit.signal ?? `code ${exit.code}`}`);
  throw new Error(`${path.basename(command)} failed: ${cause}`);
}
