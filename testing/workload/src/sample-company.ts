import { type Client, equalTo, importExchange, waitForJob } from '@wagewright/client';
import {
  caseChanges,
  createEmployees,
  type Draft,
  employees,
  type Invocation,
  payrolls,
  type PayrunJob,
  payrunJobs,
  tenants,
  users,
} from '@wagewright/contracts';
import { Instant, TICKS_PER_MILLISECOND } from '@wagewright/values';
import { companyFacts, contractFacts, monthlyFacts, type Fact, YEAR } from './facts';
import { regulations } from './regulations';

const EMPLOYEES_PER_REQUEST = 2000;

export function employeeIdentifier(index: number): string {
  return `sample-${index}`;
}

function* chunks<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let first = 0; first < items.length; first += EMPLOYEES_PER_REQUEST)
    yield items.slice(first, first + EMPLOYEES_PER_REQUEST);
}

/** A tenant with the reference payroll. All that it does goes through the REST API. */
export class SampleCompany {
  private constructor(
    private readonly client: Client,
    readonly tenantId: number,
  ) {}

  static async find(client: Client, identifier: string): Promise<SampleCompany> {
    const [tenant] = await client.list(tenants.list, {}, equalTo('identifier', identifier));
    if (!tenant) throw new Error(`There is no tenant ${identifier}`);
    return new SampleCompany(client, tenant.id);
  }

  /** With all facts up to this month, and the completed jobs of the months before it. */
  static async create(client: Client, identifier: string, employeeCount: number, month: number): Promise<void> {
    const layered = regulations();
    const layers = layered.map(({ name }, index) => ({ level: index + 1, regulationName: name }));
    const tenant = {
      identifier,
      users: [{ identifier: 'sample-clerk' }],
      divisions: [{ name: 'Office' }],
      regulations: layered,
      payrolls: [{ name: 'Payroll', divisionName: 'Office', layers }],
      payruns: [{ name: 'Monthly', payrollName: 'Payroll' }],
    };
    await importExchange(client, { createdObjectDate: Instant.of(YEAR - 1, 1, 1), tenants: [tenant] }, true);
    const company = await SampleCompany.find(client, identifier);
    const employeeIds = await company.hire(employeeCount);
    await company.enter('Company', [null], companyFacts);
    await company.enter('Employment', employeeIds, contractFacts);
    for (let current = 1; current <= month; current++) {
      await company.enter('Employment', employeeIds, (index) => monthlyFacts(index, current));
      if (current < month) await company.pay(current);
    }
  }

  invocationFor(month: number): Draft<Invocation> {
    const periodStart = Instant.of(YEAR, month, 1);
    return {
      name: periodStart.toDateString(),
      payrunName: 'Monthly',
      userIdentifier: 'sample-clerk',
      reason: 'Benchmark',
      periodStart,
      evaluationDate: periodStart.addMonths(1),
      completedJobStatus: 'Complete',
    };
  }

  async pay(month: number): Promise<PayrunJob> {
    return (await this.timedPay(month)).job;
  }

  /** From the request to the job's end, which comes after all its results are committed. Both are on this machine's clock. */
  async timedPay(month: number): Promise<{ job: PayrunJob; milliseconds: number }> {
    const { client, tenantId } = this;
    const start = Instant.fromUnixMilliseconds(Date.now());
    const { id } = await client.call(payrunJobs.start, { tenantId }, { body: this.invocationFor(month) });
    const job = await waitForJob(client, tenantId, id);
    const milliseconds = Number(((job.jobEnd ?? start).ticks - start.ticks) / TICKS_PER_MILLISECOND);
    // The workload pays arrears on fixed wages only, so a back-dated raise leaves open corrections of the others.
    const problem = job.errorMessage ?? job.warnings.find(({ code }) => code !== 'correction-open')?.message;
    if (problem) throw new Error(`The job of month ${month} did not go well: ${problem}`);
    return { job, milliseconds };
  }

  async remove({ id }: PayrunJob): Promise<void> {
    await this.client.call(payrunJobs.remove, { tenantId: this.tenantId, payrunJobId: id });
  }

  private async hire(count: number): Promise<number[]> {
    const { client, tenantId } = this;
    const people = Array.from({ length: count }, (_, index) => ({
      identifier: employeeIdentifier(index),
      firstName: 'Sample',
      lastName: `Employee ${index}`,
      divisions: ['Office'],
    }));
    for (const body of chunks(people)) await client.call(createEmployees, { tenantId }, { body });
    const stored = await client.call(employees.list, { tenantId });
    return Array.isArray(stored) ? stored.map(({ id }) => id) : [];
  }

  private async enter(
    caseName: string,
    ownerIds: readonly (number | null)[],
    factsOf: (index: number) => Fact[],
  ): Promise<void> {
    const { client, tenantId } = this;
    const [user] = await client.list(users.list, { tenantId });
    const [payroll] = await client.list(payrolls.list, { tenantId });
    if (!user || !payroll) throw new Error('The sample company was not imported');
    for (const owners of chunks([...ownerIds.entries()])) {
      const body = owners
        .map(([index, employeeId]) => ({
          userId: user.id,
          employeeId,
          divisionId: payroll.divisionId,
          case: { caseName, values: factsOf(index) },
        }))
        .filter((change) => change.case.values.length > 0);
      if (body.length > 0) await client.call(caseChanges.addMany, { tenantId, payrollId: payroll.id }, { body });
    }
  }
}
