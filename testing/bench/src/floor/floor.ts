import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type pg from 'pg';
import { TICKS_PER_DAY } from '@wagewright/values';
import { FLOOR_RESULTS } from './floor-batch';

const BATCH_SIZE = 500;

export interface Comparison {
  readonly amounts: number;
  readonly retroResults: number;
  readonly differingResults: number;
}

/** The least that this machine needs for the reference payroll: no sandbox, queue or rules. It is also the oracle. */
export class Floor {
  private readonly threads: Worker[];

  constructor(
    private readonly database: pg.Client,
    databaseUrl: string,
    threadCount: number,
  ) {
    const program = new URL('bench-floor.js', import.meta.url);
    this.threads = Array.from({ length: threadCount }, () => new Worker(program, { workerData: databaseUrl }));
  }

  /** Gives the milliseconds that it took. */
  async run(tenantId: number, month: number): Promise<number> {
    await this.database.query(`DROP TABLE IF EXISTS ${FLOOR_RESULTS}`);
    await this.database.query(`CREATE TABLE ${FLOOR_RESULTS} (LIKE payruns."PackedResult" INCLUDING INDEXES)`);

    const start = performance.now();
    const { rows } = await this.database.query<{ ids: number[] }>(
      `SELECT json_agg(id ORDER BY id) AS ids FROM cases."Employee" WHERE "tenantId" = $1`,
      [tenantId],
    );
    const waiting = rows[0]?.ids ?? [];
    const workOff = async (thread: Worker): Promise<void> => {
      while (waiting.length > 0) {
        thread.postMessage({ tenantId, month, employeeIds: waiting.splice(0, BATCH_SIZE) });
        await once(thread, 'message');
      }
    };
    await Promise.all(this.threads.map(workOff));
    return performance.now() - start;
  }

  /** Compares the last run with a job and its retro jobs. A result that only one side has differs. */
  async compareWith(jobId: number): Promise<Comparison> {
    const { rows } = await this.database.query<Comparison>(
      `WITH stored AS (
         SELECT result."employeeId", result.amounts, job.id <> $1 AS "isRetro",
           extract(month FROM date '0001-01-01' + (job."periodStart" / ${TICKS_PER_DAY})::int)::int AS "jobId"
         FROM payruns."PackedResult" AS result JOIN payruns."PayrunJob" AS job ON job.id = result."jobId"
         WHERE $1 IN (job.id, job."parentJobId"))
       SELECT sum(cardinality(stored.amounts))::int AS amounts, count(*) FILTER (WHERE "isRetro")::int AS "retroResults",
         count(*) FILTER (WHERE stored.amounts IS DISTINCT FROM floor.amounts)::int AS "differingResults"
       FROM stored FULL JOIN ${FLOOR_RESULTS} AS floor USING ("jobId", "employeeId")`,
      [jobId],
    );
    if (!rows[0]?.amounts) throw new Error('The job has stored no amounts');
    return rows[0];
  }

  async stop(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.terminate()));
  }
}
