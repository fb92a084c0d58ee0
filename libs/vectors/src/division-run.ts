import { type Client, equalTo, waitForJob } from '@wagewright/client';
import { payrollResults, type PayrunJob, payrunJobs } from '@wagewright/contracts';
import { Instant } from '@wagewright/values';
import type { Paid } from './comparison';
import type { Division } from './division';
import { CLERK } from './sample-company';

/** After every tax year that a file can name, so that the outcome does not depend on today's date. */
const EVALUATION_DATE = Instant.of(2101, 1, 1);

/** Runs a division's periods in their order, one job for each, and keeps what they have stored. */
export class DivisionRun {
  private readonly paid = new Map<string, Paid>();

  constructor(
    private readonly client: Client,
    private readonly tenantId: number,
    private readonly division: Division,
  ) {}

  async run(): Promise<void> {
    const { members, periodNumbers } = this.division;
    for (const number of periodNumbers) {
      const due = members.filter(({ payments }) => payments.some(({ period }) => period === number));
      await this.pay(
        number,
        due.map(({ identifier }) => identifier),
      );
    }
  }

  paidTo(identifier: string, periodNumber: number): Paid {
    return this.paid.get(`${identifier} ${periodNumber}`) ?? 'The job has stored no result';
  }

  private async pay(periodNumber: number, identifiers: string[]): Promise<void> {
    const { client, tenantId } = this;
    const keep = (identifier: string | null, paid: Paid): unknown =>
      this.paid.set(`${identifier} ${periodNumber}`, paid);
    const job = await this.runJob(periodNumber, identifiers);
    if (job.jobStatus === 'Complete') {
      const prefix = `${this.division.year.country}.`;
      for (const set of await client.list(payrollResults.listSets, { tenantId }, equalTo('payrunJobId', job.id))) {
        const amounts = set.wageTypeResults.map(
          ({ wageTypeName, value }) => [wageTypeName?.replace(prefix, '') ?? '', value] as const,
        );
        keep(set.employeeIdentifier, new Map(amounts));
      }
      return;
    }

    // One failure aborts the whole job, so the other employees are run again.
    const failures = await client.list(payrunJobs.listFailures, { tenantId, payrunJobId: job.id });
    const messages = new Map(failures.map(({ employeeIdentifier, message }) => [employeeIdentifier, message]));
    for (const identifier of identifiers)
      keep(identifier, messages.get(identifier) ?? job.errorMessage ?? 'The job failed');
    const others = identifiers.filter((identifier) => !messages.has(identifier));
    if (others.length > 0 && others.length < identifiers.length) await this.pay(periodNumber, others);
  }

  private async runJob(periodNumber: number, employeeIdentifiers: string[]): Promise<PayrunJob> {
    const { client, tenantId, division } = this;
    const body = {
      name: `${division.name} ${periodNumber}`,
      payrunName: division.name,
      userIdentifier: CLERK,
      reason: 'Statutory vectors',
      periodStart: division.period(periodNumber).start,
      evaluationDate: EVALUATION_DATE,
      completedJobStatus: 'Complete',
      storeEmptyResults: true,
      employeeIdentifiers,
    } as const;
    const { id } = await client.call(payrunJobs.start, { tenantId }, { body });
    return waitForJob(client, tenantId, id);
  }
}
