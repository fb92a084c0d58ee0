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
