import { type Client, equalTo, importExchange, waitForJobSequence } from '@wagewright/client';
import { payrunJobs, resultQueries, type Tenant } from '@wagewright/contracts';
import { type Decimal, Instant } from '@wagewright/values';
import type { Paid } from './comparison';
import type { Division } from './division';
import { CLERK } from './sample-company';

/** After every tax year that a file can name, so that the outcome does not depend on today's date. */
const EVALUATION_DATE = Instant.of(2101, 1, 1);

interface Job {
  readonly periodNumber: number;
  readonly employeeIdentifiers: readonly string[];
}

/** Runs a division's periods in their order, one job for each, and keeps what they have stored. */
export class DivisionRun {
  /** Both by job name and employee. */
  private readonly amounts = new Map<string, Map<string, Decimal>>();
  private readonly failures = new Map<string, string>();

  constructor(
    private readonly client: Client,
    private readonly tenant: Tenant,
    private readonly division: Division,
  ) {}

  async run(): Promise<void> {
    const { members, periodNumbers } = this.division;
    let jobs: readonly Job[] = periodNumbers.map((periodNumber) => ({
      periodNumber,
      employeeIdentifiers: members
        .filter(({ payments }) => payments.some(({ period }) => period === periodNumber))
        .map(({ identifier }) => identifier),
    }));
    while (jobs.length > 0) jobs = await this.runUntilFailure(jobs);
    await this.readResults();
  }

  paidTo(identifier: string, periodNumber: number): Paid {
    const key = `${this.jobName(periodNumber)} ${identifier}`;
    return this.failures.get(key) ?? this.amounts.get(key) ?? 'The job has stored no result';
  }

  private jobName(periodNumber: number): string {
    return `${this.division.name} ${periodNumber}`;
  }

  private buildInvocation({ periodNumber, employeeIdentifiers }: Job): object {
    return {
      name: this.jobName(periodNumber),
      payrunName: this.division.name,
      userIdentifier: CLERK,
      reason: 'Statutory vectors',
      periodStart: this.division.period(periodNumber).start,
      evaluationDate: EVALUATION_DATE,
      completedJobStatus: 'Complete',
      storeEmptyResults: true,
      employeeIdentifiers,
    };
  }

  /** Gives the jobs that are still to run. One employee's failure aborts a job, so the others in it are among them. */
  private async runUntilFailure(jobs: readonly Job[]): Promise<Job[]> {
    const { client, tenant } = this;
    const payrunJobInvocations = jobs.map((job) => this.buildInvocation(job));
    const content = { tenants: [{ identifier: tenant.identifier, updateMode: 'NoUpdate', payrunJobInvocations }] };
    const outcomes = await waitForJobSequence(client, await importExchange(client, content, false));
    const position = outcomes.findIndex(({ state }) => state === 'Failed');
    const [job, outcome] = [jobs[position], outcomes[position]];
    if (!job || !outcome) return [];

    const { name, payrunJobId, error } = outcome;
    const failures = payrunJobId
      ? await client.list(payrunJobs.listFailures, { tenantId: tenant.id, payrunJobId })
      : [];
    if (failures.length === 0) throw new Error(`The job "${name}" failed: ${error}`);
    for (const { employeeIdentifier, message } of failures) this.failures.set(`${name} ${employeeIdentifier}`, message);
    const others = job.employeeIdentifiers.filter((identifier) => !this.failures.has(`${name} ${identifier}`));
    const later = jobs.slice(position + 1);
    return others.length === 0 ? later : [{ ...job, employeeIdentifiers: others }, ...later];
  }

  private async readResults(): Promise<void> {
    const { name, year, comparedWageTypes } = this.division;
    const prefix = `${year.country}.`;
    const isCompared = comparedWageTypes.map((wageType) => equalTo('kindName', prefix + wageType)).join(' or ');
    const filter = `${equalTo('divisionName', name)} and ${equalTo('resultKind', 'WageType')} and (${isCompared})`;
    for (const figure of await this.client.list(resultQueries.listValues, { tenantId: this.tenant.id }, filter)) {
      const key = `${figure.jobName} ${figure.employeeIdentifier}`;
      const amounts = this.amounts.get(key) ?? new Map<string, Decimal>();
      if (figure.resultNumericValue) amounts.set(figure.kindName.slice(prefix.length), figure.resultNumericValue);
      this.amounts.set(key, amounts);
    }
  }
}
