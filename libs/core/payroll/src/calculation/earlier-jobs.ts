import type { PayrunJobHead } from '@wagewright/contracts';
import {
  type EarlierJob,
  fromTickPeriod,
  type JobFacts,
  type PreviousRun,
  type ResultHistory,
  type ResultsRequest,
  toTicks,
} from '@wagewright/engine';
import { isLegalDraft, isVoid } from '../jobs/job-status';
import type { NewResult } from '../results/result-content';
import { toColumns } from './columns';
import { choosePreviousRun } from './previous-run';

export interface JobWithResults {
  readonly head: PayrunJobHead;
  readonly results: readonly (NewResult & { readonly id: number })[];
}

/** A job whose calculation is over, with the retro jobs that it made. */
export interface EndedJob extends JobWithResults {
  /** The last case change that it knew. */
  readonly caseRevision: number;
  readonly retroJobs: readonly JobWithResults[];
  readonly divisionName: string;
  readonly isImported: boolean;
}

/** A job covers all periods before its own, so the one of the latest period tells what has been paid by. */
function lastRun(jobs: readonly EndedJob[], ofThatPeriod: 'first' | 'last'): PreviousRun | null {
  const order = ofThatPeriod === 'last' ? 1 : -1;
  const last = jobs
    .toSorted(
      (left, right) => left.head.periodStart.compare(right.head.periodStart) || order * (left.head.id - right.head.id),
    )
    .at(-1);
  if (!last) return null;
  const { head, caseRevision } = last;
  return { evaluationDate: toTicks(head.evaluationDate), periodStart: toTicks(head.periodStart), caseRevision };
}

/** Answers the engine's questions about earlier jobs from a list, as the payrun service does from Postgres. */
export class EarlierJobs {
  private readonly jobs: readonly EndedJob[];

  /** The jobs must be in the order in which they ended. */
  constructor(
    jobs: readonly EndedJob[],
    private readonly facts: JobFacts,
  ) {
    // A preview shows what the draft would pay if it were calculated again.
    this.jobs = jobs.filter(({ head }) => !(facts.isPreview && isLegalDraft(head, facts.payroll.id)));
  }

  previousRun(employeeId: number): PreviousRun | null {
    const { payrun, forecast, period } = this.facts;
    const { start } = fromTickPeriod(period);
    const earlier = this.jobs
      .filter(({ head }) => head.payrunId === payrun.id && head.forecast === forecast && head.jobResult === 'Full')
      .filter(({ head }) => !isVoid(head.jobStatus) && head.periodStart.isBefore(start));
    const own = earlier.filter(({ results }) => results.some((result) => result.employeeId === employeeId));
    return choosePreviousRun(lastRun(own, 'last'), lastRun(earlier, 'first'));
  }

  history({ periodStarts, employeeIds, ofOtherDivisions = false }: ResultsRequest): ResultHistory {
    const range = fromTickPeriod(periodStarts);
    const asked = new Set(employeeIds);
    const inRange = this.jobs
      .flatMap((root, endRevision) => [root, ...root.retroJobs].map((job) => ({ ...job, root, endRevision })))
      .filter(({ head }) => range.contains(head.periodStart))
      .filter(({ head }) => (head.divisionId !== this.facts.division.id) === ofOtherDivisions);
    const stored = inRange.flatMap(({ head, results }) =>
      results.flatMap(({ content, ...result }) =>
        content && asked.has(result.employeeId) ? { ...result, content, jobId: head.id } : [],
      ),
    );
    const layouts = [...new Set(stored.map(({ content }) => content.layout))];
    const rows = stored.map(({ content, created, ...ids }) => ({
      ...ids,
      layoutId: layouts.indexOf(content.layout),
      created: toTicks(created),
      amounts: content.amounts.join(),
      details: content.details && JSON.stringify(content.details),
    }));
    const jobs = inRange.map(({ head, root, endRevision }): EarlierJob => ({
      id: head.id,
      start: toTicks(head.periodStart),
      end: toTicks(head.periodEnd),
      forecast: head.forecast,
      payrunId: head.payrunId,
      endRevision,
      isRetro: head.parentJobId !== null,
      jobStatus: isVoid(root.head.jobStatus) ? root.head.jobStatus : head.jobStatus,
      isFull: head.jobResult === 'Full',
      isOffCycle: head.offCycle,
      importRevision: root.isImported ? root.caseRevision : null,
      ...(ofOtherDivisions && {
        otherDivision: {
          name: root.divisionName,
          cycle: { start: toTicks(head.cycleStart), end: toTicks(head.cycleEnd) },
        },
      }),
    }));
    return { jobs, layouts: [...layouts.entries()], positions: null, results: toColumns(rows) };
  }
}
