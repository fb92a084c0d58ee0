import pg from 'pg';
import { SampleCompany } from '@wagewright/workload';
import { type Comparison, Floor } from '../floor/floor';
import type { MeasuredPlatform } from './measured-platform';
import { withPeakMemory } from './memory';
import { timeNeighbour, timePreviews } from './responsiveness';
import { median, rounded } from './statistics';

export const tenantIdentifiers = { large: 'Sample company', small: 'Sample neighbour' };
export const SMALL_COMPANY_SIZE = 25;

export interface Scenario {
  readonly employees: number;
  readonly month: number;
  readonly workers: number;
  readonly runs: number;
}

export interface Figures {
  readonly msPerEmployee: number;
  readonly floorMsPerEmployee: number;
  readonly ratioToFloor: number;
  readonly peakRssMb: number;
  readonly bytesPerEmployee: number;
  readonly resultsMatch: boolean;
  readonly comparedAmounts: number;
  readonly coldMsPerEmployee: number;
  readonly previewMs: number;
  readonly smallReadP99Ms: number;
  readonly smallJobMs: number;
}

interface Run extends Comparison {
  readonly milliseconds: number;
  readonly floorMilliseconds: number;
  readonly peakRssMb: number;
  readonly storedBytes: number;
}

/** All that jobs store, with indexes, but the regulations' plan and lookups, which are stored once for all jobs. */
async function readStoredBytes(database: pg.Client): Promise<number> {
  const { rows } = await database.query<{ bytes: string }>(`
    SELECT sum(pg_total_relation_size(oid)) AS bytes FROM pg_class
    WHERE relnamespace = 'payruns'::regnamespace AND relkind = 'r' AND relname NOT IN ('Plan', 'PlanLookup')`);
  return Number(rows[0]?.bytes);
}

class Measurement {
  constructor(
    private readonly platform: MeasuredPlatform,
    private readonly database: pg.Client,
    private readonly floor: Floor,
    private readonly scenario: Scenario,
  ) {}

  async figures(logProgress: (line: string) => void): Promise<Figures> {
    const { client } = this.platform;
    const { employees, month, runs: runCount } = this.scenario;
    const company = await SampleCompany.find(client, tenantIdentifiers.large);
    const timedRun = async (name: string): Promise<Run> => {
      const run = await this.runBoth(company);
      const times = `${Math.round(run.milliseconds)} ms, floor ${Math.round(run.floorMilliseconds)} ms`;
      logProgress(`${name}: ${times}; ${run.retroResults} retro results; ${run.differingResults} results differ`);
      return run;
    };
    const cold = await timedRun('First run after a start');
    const runs: Run[] = [];
    while (runs.length < runCount) runs.push(await timedRun(`Run ${runs.length + 1}`));
    const previewMs = await timePreviews(client, company, month, employees);
    const neighbour = await timeNeighbour(
      client,
      company,
      month,
      await SampleCompany.find(client, tenantIdentifiers.small),
    );

    const milliseconds = median(runs.map((run) => run.milliseconds));
    const floorMilliseconds = median(runs.map((run) => run.floorMilliseconds));
    return {
      msPerEmployee: rounded(milliseconds / employees, 4),
      floorMsPerEmployee: rounded(floorMilliseconds / employees, 4),
      ratioToFloor: rounded(milliseconds / floorMilliseconds, 2),
      peakRssMb: Math.round(median(runs.map((run) => run.peakRssMb))),
      bytesPerEmployee: Math.round(cold.storedBytes / employees / month),
      resultsMatch: [cold, ...runs].every(({ differingResults }) => differingResults === 0),
      comparedAmounts: cold.amounts,
      coldMsPerEmployee: rounded(cold.milliseconds / employees, 4),
      previewMs: rounded(previewMs, 1),
      smallReadP99Ms: rounded(neighbour.smallReadP99Ms, 1),
      smallJobMs: Math.round(neighbour.smallJobMs),
    };
  }

  /** The job is deleted afterwards, so that each run finds the same data. */
  private async runBoth(company: SampleCompany): Promise<Run> {
    const { month } = this.scenario;
    await this.vacuumAndCheckpoint();
    const floorMilliseconds = await this.floor.run(company.tenantId, month);
    await this.vacuumAndCheckpoint();
    const [{ job, milliseconds }, peakRssMb] = await withPeakMemory(this.platform.pid, () => company.timedPay(month));
    const comparison = await this.floor.compareWith(job.id);
    const storedBytes = await readStoredBytes(this.database);
    await company.remove(job);
    return { milliseconds, floorMilliseconds, peakRssMb, storedBytes, ...comparison };
  }

  /** Between real payruns Postgres has a month for this. */
  private async vacuumAndCheckpoint(): Promise<void> {
    await this.database.query('VACUUM (ANALYZE)');
    await this.database.query('CHECKPOINT');
  }
}

export async function measurePayrun(
  platform: MeasuredPlatform,
  scenario: Scenario,
  logProgress: (line: string) => void,
): Promise<Figures> {
  const database = new pg.Client({ connectionString: platform.databaseUrl });
  await database.connect();
  const floor = new Floor(database, platform.databaseUrl, scenario.workers);
  try {
    return await new Measurement(platform, database, floor, scenario).figures(logProgress);
  } finally {
    await floor.stop();
    await database.end();
  }
}
