import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { type ConnectionOptions, findTenantId, print, printNotice, withClient } from '@wagewright/cli-common';
import { type Client, waitForJob } from '@wagewright/client';
import { ApiError, type ExchangeInvocation, type PayrunJob, payrunJobs } from '@wagewright/contracts';
import { FileError } from '@wagewright/files';
import { readExchangeFile } from '@wagewright/files/node';
import { TICKS_PER_MILLISECOND } from '@wagewright/values';
import type { ConsoleArguments } from '../console-arguments';
import { MAX_EMPLOYEES } from './generate';
import { buildExcelReport, formatCsvReport, formatMarkdownReport } from './reports';
import { findMedianRun, type LoadTest, type Timing } from './timings';

const MAX_REPETITIONS = 1000;

async function runJob(client: Client, tenantId: number, invocation: ExchangeInvocation): Promise<PayrunJob> {
  // A draft would make the payroll refuse the next job.
  const body = { ...invocation, completedJobStatus: invocation.forecast === null ? ('Complete' as const) : null };
  const { id } = await client.call(payrunJobs.start, { tenantId }, { body });
  const job = await waitForJob(client, tenantId, id);
  if (job.jobStatus === 'Abort') throw new ApiError(422, `The job "${job.name}" failed: ${job.message}`);
  return job;
}

async function timeJob(client: Client, tenantId: number, invocation: ExchangeInvocation, run: number): Promise<Timing> {
  const start = performance.now();
  const { jobStart, jobEnd, periodStart } = await runJob(client, tenantId, invocation);
  const timing = {
    timestamp: jobStart,
    run,
    period: periodStart.toDateString().slice(0, 7),
    clientMs: Math.round(performance.now() - start),
    serverMs: Number(((jobEnd ?? jobStart).ticks - jobStart.ticks) / TICKS_PER_MILLISECOND),
  };
  print(`Run ${run}, period ${timing.period}: ${timing.serverMs} ms`);
  return timing;
}

async function writeReports(test: LoadTest, given: ConsoleArguments): Promise<void> {
  const write = async (file: string, content: string | Buffer): Promise<void> => {
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, content);
    print(`Wrote ${file}`);
  };
  const csvFile = given.optionalPath('ResultFile') ?? 'LoadTestResults.csv';
  const { dir, name } = path.parse(csvFile);
  const fileFor = (kind: string, extension: string): string | null => {
    if (!given.has(`${kind}File`) && !given.has(`${kind}Report`)) return null;
    return given.optionalPath(`${kind}File`) ?? given.optionalPath(`${kind}Report`) ?? path.join(dir, name + extension);
  };
  const [workbook, markdown] = [fileFor('Excel', '.xlsx'), fileFor('Markdown', '.md')];
  await write(csvFile, formatCsvReport(test));
  if (workbook) await write(workbook, await buildExcelReport(test));
  if (markdown) await write(markdown, formatMarkdownReport(test));
}

export async function runPayrunLoadTest(given: ConsoleArguments, connection: ConnectionOptions): Promise<void> {
  const invocationFile = given.path('InvocationFile');
  const employeeCount = given.count('EmployeeCount', MAX_EMPLOYEES);
  const repetitions = given.count('Repetitions', MAX_REPETITIONS, 3);
  const [tenant] = (await readExchangeFile(invocationFile)).exchange.tenants;
  const [first] = tenant?.payrunJobInvocations ?? [];
  if (!tenant || !first) throw new FileError(`${invocationFile}: The first tenant has no payrunJobInvocations`);

  const runs: Timing[][] = [];
  await withClient(connection, async (client) => {
    const tenantId = await findTenantId(client, tenant.identifier);
    const { totalEmployeeCount } = await runJob(client, tenantId, first);
    if (totalEmployeeCount !== employeeCount)
      printNotice(
        `The warm-up paid ${totalEmployeeCount} employees, but averages are taken over the ${employeeCount} given.`,
      );
    for (let run = 1; run <= repetitions; run++)
      runs.push(
        await Array.fromAsync(tenant.payrunJobInvocations, (invocation) => timeJob(client, tenantId, invocation, run)),
      );
  });

  const test = {
    invocationFile,
    employeeCount,
    runs,
    parallelSetting: given.optionalText('ParallelSetting') ?? 'not given',
  };
  const { run, serverMs, clientMs, msPerEmployee } = findMedianRun(test);
  print(
    `The median is run ${run}: server ${serverMs} ms, client ${clientMs} ms, ${msPerEmployee.toFixed(3)} ms an employee and period`,
  );
  await writeReports(test, given);
}
