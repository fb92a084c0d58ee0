import type { PackedResults, ResultLayout } from '@wagewright/engine';
import type { Instant } from '@wagewright/values';

/** Packed results together with the layout that gives them meaning. */
export interface ResultContent extends Omit<PackedResults, 'layout'> {
  readonly layout: ResultLayout;
}

export function withLayout(results: PackedResults | null, layouts: readonly ResultLayout[]): ResultContent | null {
  if (results === null) return null;
  const layout = layouts[results.layout];
  if (!layout) throw new Error('The results name a layout that is missing');
  return { ...results, layout };
}

export interface NewResult {
  readonly employeeId: number;
  readonly created: Instant;
  /** Null still records that the job calculated the employee. */
  readonly content: ResultContent | null;
}
