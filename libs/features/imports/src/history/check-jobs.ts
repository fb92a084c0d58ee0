import type { PayHistory } from '@wagewright/contracts';
import { isLegalDraft, isReleased, releasedStatuses } from '@wagewright/payroll';
import { findFaultOfResult, widthOf } from '@wagewright/payruns';
import type { Faults } from './faults';

export function memberKeyOf({ jobId, employeeId }: { readonly jobId: number; readonly employeeId: number }): string {
  return `${jobId} ${employeeId}`;
}

/** Later jobs learn of a job from its status changes, and would pay its period again without them. */
function checkStatuses({ jobs, statusChanges, releases }: PayHistory, faults: Faults): void {
  const jobsById = new Map(jobs.map((job) => [job.id, job]));
  const changesByJob = Map.groupBy(
    statusChanges.toSorted((left, right) => left.revision - right.revision),
    ({ jobId }) => jobId,
  );
  const releasedIds = new Set(releases.map(({ jobId }) => jobId));
  for (const [index, job] of jobs.entries()) {
    const refuse = (message: string): void => faults.add(['jobs', index], message);
    const changes = changesByJob.get(job.id) ?? [];
    if (job.parentJobId !== null) {
      if (jobsById.get(job.parentJobId)?.parentJobId !== null)
        refuse('The parent of a retro job cannot be a retro job');
      if (job.employeeId === null) refuse('A retro job needs an employeeId');
      continue;
    }
    if (job.jobEnd === null) refuse('The job has no jobEnd, and a running job cannot be imported');
    if (changes.at(-1)?.jobStatus !== job.jobStatus)
      refuse(`The job's status is ${job.jobStatus}, but its last entry in statusChanges does not say so`);
    const wasReleased =
      job.forecast === null &&
      job.errorMessage === null &&
      changes.some(({ jobStatus }) => releasedStatuses.includes(jobStatus));
    if (wasReleased && !releasedIds.has(job.id))
      refuse('The job was released, but the list releases has no entry for it');
  }
  faults.addRepeats(
    'jobs',
    jobs,
    (job) =>
      job.parentJobId === null && job.status === 'Active' && isLegalDraft(job, job.payrollId) ? job.payrollId : null,
    'The payroll has a legal draft already',
  );
}

function checkReleases({ jobs, releases, releasedEmployees, results, keptResults }: PayHistory, faults: Faults): void {
  faults.addRepeats('releases', releases, ({ jobId }) => jobId, 'The job has a release already');
  faults.addRepeats('releasedEmployees', releasedEmployees, memberKeyOf, 'The employee is listed for this job already');
  const jobsById = new Map(jobs.map((job) => [job.id, job]));
  for (const [index, { jobId, isVoid, payrollId, divisionId, deletedJob }] of releases.entries()) {
    const refuse = (message: string): void => faults.add(['releases', index], message);
    const job = jobsById.get(jobId);
    const stands = job !== undefined && job.parentJobId === null && isReleased(job);
    if (!isVoid && !stands) refuse(`The release is not void, but the list jobs has no released job ${jobId}`);
    if (job && (job.payrollId !== payrollId || job.divisionId !== divisionId))
      refuse('The release has another payroll or division than its job');
    if (deletedJob && (job || deletedJob.id !== jobId))
      refuse('The deletedJob must be the job of the release, and must not be in the list jobs');
  }
  const standingIds = new Set(releases.flatMap(({ jobId, isVoid }) => (isVoid ? [] : [jobId])));
  const withResult = new Set([...results, ...keptResults].map(memberKeyOf));
  for (const [index, member] of releasedEmployees.entries()) {
    if (standingIds.has(member.jobId) && !withResult.has(memberKeyOf(member)))
      faults.add(
        ['releasedEmployees', index],
        `Job ${member.jobId} pays this employee, but the file has no result for them`,
      );
  }
}

function checkResults(history: PayHistory, faults: Faults): void {
  faults.addRepeats('results', history.results, memberKeyOf, 'The employee has a result in this job already');
  faults.addRepeats(
    'keptResults',
    history.keptResults,
    (row) => `${memberKeyOf(row)} ${row.isRetro} ${row.periodStart.ticks}`,
    'The employee has a result for this job and period already',
  );
  const widths = new Map(history.layouts.map((layout) => [layout.id, widthOf(layout)]));
  for (const list of ['results', 'keptResults'] as const) {
    for (const [index, row] of history[list].entries()) {
      const fault = findFaultOfResult(row, widths.get(row.layoutId ?? 0) ?? 0);
      if (fault) faults.add([list, index, fault.field], fault.message);
    }
  }
}

/** The references must have been checked. */
export function checkJobs(history: PayHistory, faults: Faults): void {
  checkStatuses(history, faults);
  checkReleases(history, faults);
  checkResults(history, faults);
}
