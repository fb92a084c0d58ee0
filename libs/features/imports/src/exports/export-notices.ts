import type { ExportScope, PayrunJobHead } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import { describeJob } from '@wagewright/payroll';
import { caseTypes } from '@wagewright/values';
import { countingJobs } from './export-jobs';

const NAMED_JOBS = 5;

/** `jobs` are those that the scope names. */
export function noticesOnJobs(
  scope: ExportScope,
  { isFiltered, hasHistory }: Readonly<Record<'isFiltered' | 'hasHistory', boolean>>,
  jobs: readonly PayrunJobHead[],
): string[] {
  const hasCounting = countingJobs(jobs).length > 0;
  if (!scope.jobs) {
    const hasValues = caseTypes.some((caseType) => !scope.withoutValues.includes(caseType));
    return hasCounting && hasValues
      ? [
          'An import of this file brings no job back, and so no totals of the year, no retro pay and no payments. "wagewright export --jobs" does.',
        ]
      : [];
  }
  const running = jobs.filter(({ parentJobId, jobEnd }) => parentJobId === null && jobEnd === null);
  const notices = running
    .slice(0, NAMED_JOBS)
    .map((job) => `The ${describeJob(job)} is still being calculated, and is left out. Export again after its end.`);
  if (running.length > NAMED_JOBS) notices.push(`${running.length - NAMED_JOBS} more running jobs are left out.`);
  if (isFiltered)
    return [
      ...notices,
      'An export of only some objects has no payments, and its import calculates the named jobs again. Export the whole tenant to move it.',
    ];
  if (!hasHistory)
    return [
      ...notices,
      'A read-only credential may not fetch bank files, so this export has no payments, and its import calculates the jobs again. Use another key to move the tenant.',
    ];
  if (hasCounting)
    notices.push(
      'The rules and inputs that the jobs ran with stay behind. After an import, the jobs cannot be explained, verified or recalculated.',
    );
  if (hasCounting && scope.withoutValues.length > 0)
    notices.push(
      'The file has the jobs without all the case values that they were calculated from, so do not run further jobs on its import.',
    );
  return notices;
}

/** What no export carries, as far as the tenant has any of it. */
export async function noticesOnWhatStays({ prisma }: Session, tenantId: number): Promise<string[]> {
  const where = { tenantId };
  const counts = {
    passwords: await prisma.user.count({ where: { tenantId, passwordAvailable: true } }),
    'API keys': await prisma.apiKey.count({ where }),
    'the secrets of webhooks': await prisma.webhook.count({ where }),
    "workers' compensation keys": await prisma.premiumKey.count({ where }),
    "workers' compensation submissions": await prisma.premiumSubmission.count({ where }),
    'the jobs of an import that have not started': await prisma.scheduledJob.count({
      where: { tenantId, state: 'Waiting' },
    }),
  };
  const present = Object.entries(counts).flatMap(([what, count]) => (count > 0 ? [what] : []));
  return [`These stay behind: ${[...present, 'logs and audit trails'].join(', ')}.`];
}
