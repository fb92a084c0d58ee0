import { formatTable } from '@wagewright/cli-common';

const OUTCOMES = ['done', 'refused', 'skipped'] as const;
/** The product may refuse for a documented reason. The clerk skips what does not apply, such as a return without a transfer. */
export type Outcome = (typeof OUTCOMES)[number];

/** How often each action occurred. */
export class Tally {
  private readonly counts = new Map<string, Record<Outcome, number>>();

  count(action: string, outcome: Outcome = 'done'): void {
    const counts = this.counts.get(action) ?? { done: 0, refused: 0, skipped: 0 };
    counts[outcome]++;
    this.counts.set(action, counts);
  }

  toString(): string {
    const rows = [...this.counts]
      .sort(([left], [right]) => left.localeCompare(right, 'en'))
      .map(([action, counts]) => [action, ...OUTCOMES.map((outcome) => String(counts[outcome]))]);
    return formatTable(['Action', 'Done', 'Refused', 'Skipped'], rows, 1);
  }
}
