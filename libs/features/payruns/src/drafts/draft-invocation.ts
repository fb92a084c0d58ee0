import type { Invocation, Recalculation } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import { fromJsonText, fromTickPeriod, jobCalendarOf } from '@wagewright/engine';
import { employeesOfBatch, type PinnedJob } from '../calculation/pinned-job';
import { payrunStore } from '../stores';
import { findInputChanges, hasChosenEvaluationDate } from './input-changes';

async function namedEmployees({ prisma }: Session, { head, employeesAreNamed }: PinnedJob): Promise<string[]> {
  if (!employeesAreNamed) return [];
  const batches = await prisma.jobBatch.findMany({ where: { jobId: head.id }, select: { employees: true } });
  return batches.flatMap(employeesOfBatch).map(({ identifier }) => identifier);
}

/** Null stands for now. A chosen date that left out a change would make the recalculation pointless. */
async function evaluationDateFor(session: Session, draft: PinnedJob): Promise<Invocation['evaluationDate']> {
  if (!hasChosenEvaluationDate(draft)) return null;
  const { latestCreated } = await findInputChanges(session, draft);
  const chosen = draft.head.evaluationDate;
  return latestCreated === null || latestCreated.isBefore(chosen) ? chosen : null;
}

/** Null for a pay day that follows from the calendar, which may have been corrected since. */
function chosenPayDayOf({ head, facts }: PinnedJob): Invocation['payDay'] {
  const calendar = jobCalendarOf({ ...facts, payDays: { ...facts.payDays, fixed: {} } });
  const isUsual = !head.offCycle && head.payDay?.equals(calendar.payDayOf(fromTickPeriod(facts.period)));
  return isUsual ? null : head.payDay;
}

/** The invocation of a job with the choices of a draft. */
export async function invocationLike(session: Session, draft: PinnedJob, changes: Recalculation): Promise<Invocation> {
  const { tenantId, head, facts } = draft;
  const { name, owner, tags, forecast, retroPayMode, jobResult, periodStart } = head;
  const { givenAttributes } = await session.prisma.jobInput.findUniqueOrThrow({ where: { jobId: head.id } });
  return {
    ...{ name, owner, tags, forecast, retroPayMode, jobResult, periodStart },
    attributes: givenAttributes === null ? head.attributes : fromJsonText(givenAttributes),
    payrunName: (await payrunStore.get(session, { tenantId }, head.payrunId)).name,
    userIdentifier: changes.userIdentifier,
    reason: head.createdReason,
    completedJobStatus: null,
    evaluationDate: changes.evaluationDate ?? (await evaluationDateFor(session, draft)),
    wholePeriod: changes.wholePeriod ?? head.wholePeriod,
    retroFrom: head.retroFrom,
    payDay: chosenPayDayOf(draft),
    offCycle: head.offCycle,
    offCycleWageTypes: head.offCycleWageTypes,
    storeEmptyResults: facts.storeEmptyResults,
    logLevel: facts.logLevel,
    employeeIdentifiers: await namedEmployees(session, draft),
  };
}
