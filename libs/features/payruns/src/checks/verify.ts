import { ApiError, type Verification } from '@wagewright/contracts';
import { type Database, sql } from '@wagewright/database';
import { type BatchOutcome, fromTicks, jobCalendarOf, type Ticks } from '@wagewright/engine';
import { type CalculatedEmployee, pairWithEmployees, type ResultContent, withLayout } from '@wagewright/payroll';
import type { Sandbox } from '@wagewright/sandbox';
import { Calculation } from '../calculation/calculation';
import { employeesOfBatch, findDeletedInputs, type PinnedJob } from '../calculation/pinned-job';
import { readJob } from '../jobs/job-record';
import type { JobIds } from '../jobs/jobs.service';
import { describeFigure, figuresOf } from '../results/figures';
import { readStoredResults, type StoredResult } from '../results/stored-results';
import { readInputsOf, refuseStopped } from './recalculation';

type Difference = Verification['differences'][number];

const EMPLOYEES_PER_CALL = 10_000;
const LISTED_DIFFERENCES = 1000;

/** All that a result says, as texts by what they describe. */
function statementsOf(content: ResultContent | null | undefined): Map<string, string> {
  const statements = new Map<string, string>();
  for (const figure of figuresOf(content).values()) {
    statements.set(describeFigure(figure), figure.amount.toString());
    const { position, ...details } =
      content?.details?.amounts.find((entry) => entry.position === figure.position) ?? {};
    if (position !== undefined)
      statements.set(`${describeFigure(figure)}: tags, attributes and custom results`, JSON.stringify(details));
  }
  for (const [name, results] of Map.groupBy(content?.details?.payrunResults ?? [], (result) => result.name)) {
    statements.set(`Payrun result ${name}`, results.map(({ value }) => value).join(', '));
  }
  return statements;
}

function differencesOf(
  job: PinnedJob,
  calculated: CalculatedEmployee,
  outcome: BatchOutcome,
  stored: readonly StoredResult[],
): Difference[] {
  const employeeIdentifier = calculated.employee.identifier;
  if (calculated.status === 'failed') {
    return [
      {
        employeeIdentifier,
        periodName: job.head.periodName,
        figure: 'The calculation',
        stored: null,
        recalculated: calculated.error,
      },
    ];
  }
  const before = new Map<Ticks, ResultContent>(stored.map(({ periodStart, content }) => [periodStart, content]));
  const periods = [...calculated.retro, { period: job.facts.period, results: calculated.results }];
  const after = new Map(periods.map(({ period, results }) => [period.start, withLayout(results, outcome.layouts)]));

  return [...new Set([...after.keys(), ...before.keys()])].flatMap((periodStart) => {
    const [then, now] = [statementsOf(before.get(periodStart)), statementsOf(after.get(periodStart))];
    const changed = [...new Set([...then.keys(), ...now.keys()])].filter(
      (figure) => then.get(figure) !== now.get(figure),
    );
    return changed.map((figure) => {
      const calendar = jobCalendarOf(job.facts);
      const periodName = calendar.periodName(calendar.periodAt(fromTicks(periodStart)));
      return {
        employeeIdentifier,
        periodName,
        figure,
        stored: then.get(figure) ?? null,
        recalculated: now.get(figure) ?? null,
      };
    });
  });
}

/** Calculates a job again from its pinned inputs, from one batch on, and compares with what is stored. */
export async function verify(
  database: Database,
  sandbox: Sandbox,
  { tenantId, payrunJobId }: JobIds,
  firstBatch: number,
): Promise<Verification> {
  const head = await readJob(database, tenantId, payrunJobId);
  if (head.parentJobId !== null)
    throw new ApiError(400, `This is a retro job; it is verified with job ${head.parentJobId}`);
  const job = await readInputsOf(database, head);
  const calculation = new Calculation(sandbox, database, job);
  const batchFrom = (
    position: number,
  ): Promise<{ position: number; employeeIds: number[]; employees: string } | null> =>
    database.prisma.jobBatch.findFirst({
      where: { jobId: head.id, position: { gte: position } },
      orderBy: { position: 'asc' },
    });

  const differences: Difference[] = [];
  let differenceCount = 0;
  let checkedEmployeeCount = 0;
  let batch = await batchFrom(firstBatch);
  for (; batch && checkedEmployeeCount < EMPLOYEES_PER_CALL; batch = await batchFrom(batch.position + 1)) {
    const employees = employeesOfBatch(batch);
    const outcome = await calculation.calculate(employees).catch(refuseStopped);
    const stored = await readStoredResults(
      database,
      sql`${head.id} IN (job.id, job."parentJobId") AND result."employeeId" = ANY(${batch.employeeIds})`,
    );
    const storedByEmployee = Map.groupBy(stored, ({ employeeId }) => employeeId);
    const found = pairWithEmployees(employees, outcome).flatMap((calculated) =>
      differencesOf(job, calculated, outcome, storedByEmployee.get(calculated.employee.id) ?? []),
    );
    differences.push(...found.slice(0, LISTED_DIFFERENCES - differences.length));
    differenceCount += found.length;
    checkedEmployeeCount += employees.length;
  }

  return {
    totalEmployeeCount: head.totalEmployeeCount,
    checkedEmployeeCount,
    nextBatch: batch?.position ?? null,
    differenceCount,
    differences,
    deletedInputs: (await findDeletedInputs(database, job)).slice(0, LISTED_DIFFERENCES),
  };
}
