import { type CaseValueEntry, readCaseValueEntries } from '@wagewright/cases';
import { ApiError, type ExplainedFigure, type Explanation, type jobChecks, type QueryOf } from '@wagewright/contracts';
import { type Database, sql } from '@wagewright/database';
import {
  type Employee,
  type Explanation as Trace,
  type ExplanationTarget,
  fromTicks,
  toTicks,
} from '@wagewright/engine';
import { employeeStore } from '@wagewright/organisation';
import { describeJob } from '@wagewright/payroll';
import type { Sandbox } from '@wagewright/sandbox';
import { Decimal, quote } from '@wagewright/values';
import { Calculation } from '../calculation/calculation';
import { employeesOfBatch } from '../calculation/pinned-job';
import { readJob } from '../jobs/job-record';
import type { JobIds } from '../jobs/jobs.service';
import { type Figure, figuresOf } from '../results/figures';
import { readStoredResults } from '../results/stored-results';
import { readInputsOf, refuseStopped } from './recalculation';

type Question = QueryOf<typeof jobChecks.explain>;

function targetOf({ wageType, collector }: Question): Omit<ExplanationTarget, 'retroPeriodStart'> {
  if (wageType !== null && collector === null) return { kind: 'wageType', name: wageType };
  if (collector !== null && wageType === null) return { kind: 'collector', name: collector };
  throw new ApiError(400, 'Name either a wageType or a collector');
}

/** A name may be given without its namespace. */
function findFigure(figures: readonly Figure[], { kind, name }: ExplanationTarget): Figure | undefined {
  const number = Decimal.tryParse(name);
  const ofKind = figures.filter((figure) => (figure.kind === 'WageType') === (kind === 'wageType'));
  return (
    ofKind.find((figure) => number && figure.wageTypeNumber?.equals(number)) ??
    ofKind.find((figure) => figure.name === name) ??
    ofKind.find((figure) => figure.name.endsWith(`.${name}`))
  );
}

function caseValueIdsOf(trace: Trace): number[] {
  return [...(trace.caseValueId === undefined ? [] : [trace.caseValueId]), ...trace.children.flatMap(caseValueIdsOf)];
}

function explanationOf(trace: Trace, entries: ReadonlyMap<number, CaseValueEntry>): Explanation {
  const { kind, label, value, period, rule, proration } = trace;
  return {
    kind,
    label,
    value,
    start: period ? fromTicks(period.start) : null,
    end: period ? fromTicks(period.end) : null,
    rule: rule ?? null,
    entry: entries.get(trace.caseValueId ?? 0) ?? null,
    proration: proration
      ? {
          base: Decimal.parse(proration.base),
          days: Decimal.parse(proration.days),
          periodDays: Decimal.parse(proration.periodDays),
        }
      : null,
    children: trace.children.map((child) => explanationOf(child, entries)),
  };
}

async function readPinnedEmployee(
  database: Database,
  jobId: number,
  employeeId: number,
): Promise<Employee | undefined> {
  const batch = await database.prisma.jobBatch.findFirst({
    where: { jobId, employeeIds: { has: employeeId } },
    select: { employees: true },
  });
  return batch ? employeesOfBatch(batch).find(({ id }) => id === employeeId) : undefined;
}

/** Calculates one employee again from the job's pinned inputs, this time with a trace. */
export async function explain(
  database: Database,
  sandbox: Sandbox,
  { tenantId, payrunJobId }: JobIds,
  question: Question,
): Promise<ExplainedFigure> {
  const job = await readJob(database, tenantId, payrunJobId);
  const inputs = await readInputsOf(database, job);
  const { id: employeeId } = await employeeStore.byName(database, { tenantId }, question.employeeIdentifier);
  const employee = await readPinnedEmployee(database, inputs.head.id, employeeId);
  if (!employee || (job.employeeId ?? employeeId) !== employeeId) {
    throw new ApiError(400, `The employee ${quote(question.employeeIdentifier)} is not in ${describeJob(job)}`);
  }

  const target = {
    ...targetOf(question),
    retroPeriodStart: job.parentJobId === null ? null : toTicks(job.periodStart),
  };
  const { explanation: trace, error } = await new Calculation(sandbox, database, inputs)
    .explain(employee, target)
    .catch(refuseStopped);
  if (!trace) throw new ApiError(400, error ?? 'There is nothing to explain');

  const [stored] = await readStoredResults(database, sql`job.id = ${job.id} AND result."employeeId" = ${employeeId}`);
  const storedValue = findFigure([...figuresOf(stored?.content).values()], target)?.amount ?? null;
  const recalculated = trace.value === null ? null : Decimal.parse(trace.value).round(6, 'halfAwayFromZero');
  // An incremental job leaves out what has not changed, and a set of zeros is not stored at all.
  const mayBeAbsent = recalculated === null || job.jobResult === 'Incremental' || (!stored && recalculated.isZero());
  return {
    employeeIdentifier: question.employeeIdentifier,
    periodName: job.periodName,
    storedValue,
    matchesStored: storedValue ? storedValue.equals(recalculated ?? Decimal.zero) : mayBeAbsent,
    explanation: explanationOf(trace, await readCaseValueEntries(database, tenantId, caseValueIdsOf(trace))),
  };
}
