import { isDeepStrictEqual } from 'node:util';
import type { PlannedFault } from './faults';
import type { Outcome, RoundResult } from './round';

const MAX_ATTEMPTS = 3;

export interface Verdict extends RoundResult {
  /** As they were planned for the last attempt. */
  readonly faults: readonly PlannedFault[];
  readonly attempts: number;
  /** Null if the round has passed. */
  readonly failure: string | null;
}

/** A round whose faults all came after the job's end proves nothing, so it is played again with earlier faults. */
export async function judgeRound(
  planned: readonly PlannedFault[],
  expected: Outcome,
  play: (faults: readonly PlannedFault[]) => Promise<RoundResult>,
): Promise<Verdict> {
  let faults = planned;
  for (let attempts = 1; ; attempts++) {
    const result = await play(faults);
    const played = { ...result, faults, attempts };
    if (!isDeepStrictEqual(result.outcome, expected))
      return { ...played, failure: `expected ${JSON.stringify(expected)}\nactual   ${JSON.stringify(result.outcome)}` };
    if (result.lateFaults < faults.length) return { ...played, failure: null };
    if (attempts === MAX_ATTEMPTS)
      return { ...played, failure: `No fault struck before the job's end in ${attempts} attempts. Raise --employees.` };
    faults = faults.map((fault) => ({ ...fault, atPercent: Math.floor(fault.atPercent / 2) }));
  }
}
