import { type Client, equalTo } from '@wagewright/client';
import {
  ApiError,
  employees,
  type ExchangeTenant,
  type ExpectedResults,
  type JobSequence,
  type Path,
  payrollResults,
  type PayrollResultSet,
  type PayrunJob,
  payrunJobs,
} from '@wagewright/contracts';

export interface Expectation {
  readonly tenantId: number;
  readonly expected: ExpectedResults;
  readonly path: Path;
}

function refuse({ path }: Expectation, message: string): never {
  throw ApiError.of(400, [{ path, message }]);
}

async function newestJobOfEmployee(client: Client, expectation: Expectation): Promise<PayrunJob | undefined> {
  const { tenantId, expected } = expectation;
  const { employeeIdentifier, payrunJobName, retroPeriodStart } = expected;
  const [employee] = await client.list(employees.list, { tenantId }, equalTo('identifier', employeeIdentifier));
  if (!employee) refuse(expectation, `There is no employee "${employeeIdentifier}"`);
  const jobs = await client.list(
    payrunJobs.listOfEmployee,
    { tenantId, employeeId: employee.id },
    equalTo('name', payrunJobName ?? ''),
  );
  return retroPeriodStart
    ? jobs.findLast((job) => job.jobResult === 'Incremental' && job.periodStart.equals(retroPeriodStart))
    : jobs.findLast((job) => job.parentJobId === null);
}

/** `ownJobs` are those that the test file has started. They come before others of the same name. */
export async function storedResults(
  client: Client,
  expectation: Expectation,
  ownJobs: JobSequence['jobs'],
): Promise<PayrollResultSet | undefined> {
  const { tenantId, expected } = expectation;
  const { employeeIdentifier, payrunJobName, retroPeriodStart } = expected;
  const newest = await newestJobOfEmployee(client, expectation);
  const payrunJobId = ownJobs.find((job) => job.tenantId === tenantId && job.name === payrunJobName)?.payrunJobId;
  const job = payrunJobId && !retroPeriodStart ? await client.call(payrunJobs.get, { tenantId, payrunJobId }) : newest;
  const name = `${retroPeriodStart ? `retro job for ${retroPeriodStart.toDateString()} of` : 'job'} "${payrunJobName}"`;
  if (!job) refuse(expectation, `Employee ${employeeIdentifier} has no ${name}`);
  if (job.jobStatus === 'Abort') refuse(expectation, `The ${name} was aborted: ${job.errorMessage ?? job.message}`);
  const filter = `${equalTo('payrunJobId', job.id)} and ${equalTo('employeeIdentifier', employeeIdentifier)}`;
  return (await client.list(payrollResults.listSets, { tenantId }, filter))[0];
}

export async function previewedResults(
  client: Client,
  expectation: Expectation,
  tenant: ExchangeTenant,
): Promise<PayrollResultSet | undefined> {
  const { tenantId, expected } = expectation;
  const { employeeIdentifier, payrunJobName, retroPeriodStart } = expected;
  const invocation = tenant.payrunJobInvocations.find(({ name }) => name === payrunJobName);
  if (!invocation) refuse(expectation, `The file has no invocation "${payrunJobName}"`);
  const body = { ...invocation, employeeIdentifiers: [employeeIdentifier] };
  const { resultSets, retroResultSets, failures } = await client.call(payrunJobs.preview, { tenantId }, { body });
  if (failures[0]) refuse(expectation, `The preview failed: ${failures[0].message}`);
  return retroPeriodStart
    ? retroResultSets.find(({ periodStart }) => periodStart?.equals(retroPeriodStart))
    : resultSets[0];
}
