import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Database, sql } from '@wagewright/database';
import { Dependencies, meter } from '@wagewright/platform';
import { BATCHES, jobTable } from '../tables';

/** Tells how much work there is, from Postgres, since the queue may have lost some. */
@Injectable()
export class BacklogMetrics implements OnApplicationBootstrap {
  constructor(
    private readonly database: Database,
    private readonly dependencies: Dependencies,
  ) {}

  onApplicationBootstrap(): void {
    const batches = meter().createObservableGauge('wagewright.batches.waiting', {
      description: 'Batches that wait or are being calculated',
    });
    const jobs = meter().createObservableGauge('wagewright.jobs.running', { description: 'Jobs that have not ended' });
    meter().addBatchObservableCallback(
      async (observer) => {
        if (this.dependencies.isAway('Postgres')) return;
        const [backlog] = await this.database.rows<Record<'batches' | 'jobs', number>>(sql`
          SELECT count(batch."jobId")::int AS batches, count(DISTINCT job.id)::int AS jobs
          FROM ${jobTable.name} AS job LEFT JOIN ${BATCHES} AS batch ON batch."jobId" = job.id AND batch.summary IS NULL
          WHERE job."jobEnd" IS NULL`);
        observer.observe(batches, backlog?.batches ?? 0);
        observer.observe(jobs, backlog?.jobs ?? 0);
      },
      [batches, jobs],
    );
  }
}
