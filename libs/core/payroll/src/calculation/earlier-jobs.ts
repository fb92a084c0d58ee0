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
import { Instant } from '@wagewright/values';
import { isVoid } from '../jobs/job-status';
import type { NewResult } from '../results/result-content';
import { toColumns } from './columns';

export interface JobWithResults {
  readonly head: PayrunJobHead;
  readonly results: readonly (NewResult & { readonly id: number })[];
}

/** A job whose calculation is over, with the retro jobs that it made. */
export interface EndedJob extends JobWithResults {
  /** The last case change that it knew. */
  readonly caseRevision: number;
  readonly retroJobs: readonly JobWithResults[];
}

function latestOf(jobs: readonly EndedJob[]): PreviousRun {
  const latest = (pick: (head: PayrunJobHead) => Instant): string =>
    toTicks(jobs.map(({ head }) => pick(head)).reduce((left, right) => Instant.max(left, right)));
  return {
    evaluationDate: latest((head) => head.evaluationDate),
    periodStart: latest((head) => head.periodStart),
    caseRevision: Math.max(...jobs.map(({ caseRevision }) => caseRevision)),
  };
}

/** Answers the engine's questions about earlier jobs from a list, as the payrun service does from Postgres. */
export class EarlierJobs {
  private readonly jobs: readonly EndedJob[];

  /** The jobs must be in the order in which they ended. */
  constructor(
    jobs: readonly EndedJob[],
    private readonly facts: JobFacts,
    private readonly caseRevision: number,
  ) {
    this.jobs = jobs.filter(({ head }) => head.divisionId === facts.division.id);
  }

  /** An employee whom no earlier job calculated, such as a joiner entered late, is measured against the latest job. */
  previousRun(employeeId: number): PreviousRun | null {
    const { payrun, forecast, period } = this.facts;
    const { start } = fromTickPeriod(period);
    const earlier = this.jobs
      .filter(({ head }) => head.payrunId === payrun.id && head.forecast === forecast && head.jobResult === 'Full')
      .filter(({ head }) => !isVoid(head.jobStatus) && head.periodStart.isBefore(start));
    if (earlier.length === 0) return null;
    const own = earlier.filter(({ results }) => results.some((result) => result.employeeId === employeeId));
    return own.length > 0 ? latestOf(own) : { ...latestOf(earlier), caseRevision: this.caseRevision };
  }

  history({ periodStarts, employeeIds }: ResultsRequest): ResultHistory {
    const range = fromTickPeriod(periodStarts);
    const asked = new Set(employeeIds);
    const inRange = this.jobs
      .flatMap((root, endRevision) => [root, ...root.retroJobs].map((job) => ({ ...job, root, endRevision })))
      .filter(({ head }) => range.contains(head.periodStart));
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
    }));
    return { jobs, layouts: [...layouts.entries()], positions: null, results: toColumns(rows) };
  }
}
