import type { PayrunJob } from '@wagewright/contracts';
import { printable } from './terminal';

const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

/** A bar that redraws itself on a terminal. Elsewhere only its last state is written. */
export function showProgress({ name, processedEmployeeCount, totalEmployeeCount, jobEnd }: PayrunJob): void {
  const { isTTY } = process.stderr;
  if (!isTTY && !jobEnd) return;
  const filled = Math.floor((BAR_WIDTH * processedEmployeeCount) / Math.max(totalEmployeeCount, 1));
  const bar = '#'.repeat(filled).padEnd(BAR_WIDTH, '.');
  const line = `${printable(name)} [${bar}] ${processedEmployeeCount}/${totalEmployeeCount} employees`;
  process.stderr.write(`${isTTY ? CLEAR_LINE : ''}${line}${jobEnd ? '\n' : ''}`);
}

const ACTIVITY_PAUSE_MS = 500;
const USUAL_COLUMNS = 80;

/** On a terminal, shows what is being done and for how long. The work may say how far it has come. */
export async function withActivity<Result>(
  label: string,
  work: (tell: (state: string) => void) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work(() => {});
  const started = Date.now();
  let state = '';
  const timer = setInterval(() => {
    const line = `${label} ${state}(${Math.round((Date.now() - started) / 1000)} s)`;
    process.stderr.write(CLEAR_LINE + printable(line).slice(0, (process.stderr.columns || USUAL_COLUMNS) - 1));
  }, ACTIVITY_PAUSE_MS);
  try {
    return await work((text) => (state = `${text} `));
  } finally {
    clearInterval(timer);
    process.stderr.write(CLEAR_LINE);
  }
}
