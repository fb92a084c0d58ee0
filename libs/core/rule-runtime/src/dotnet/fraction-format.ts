import { TICKS_PER_SECOND } from '@wagewright/values';

const FRACTION_DIGITS = 7;

/** `ff` keeps its zeros. `.FF` drops them, and the point with the last. */
export function formatFraction(ticks: bigint, part: string): string {
  const digits = (ticks % TICKS_PER_SECOND)
    .toString()
    .padStart(FRACTION_DIGITS, '0')
    .slice(0, part.replace('.', '').length);
  if (part.startsWith('f')) return digits;
  return `${part.startsWith('.') ? '.' : ''}${digits}`.replace(/\.?0*$/, '');
}
