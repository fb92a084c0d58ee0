import { Badge } from '@mantine/core';
import type { PayrunJobHead } from '@wagewright/contracts';
import type { JobStatus } from '@wagewright/values';
import type { ReactNode } from 'react';

export const STATUS_LOOKS: Readonly<Record<JobStatus, readonly [label: string, colour: string]>> = {
  Draft: ['Draft', 'yellow'],
  Release: ['Released', 'blue'],
  Process: ['In process', 'blue'],
  Complete: ['Complete', 'teal'],
  Forecast: ['Forecast', 'grape'],
  Abort: ['Aborted', 'gray'],
  Cancel: ['Cancelled', 'gray'],
};

export function isVoid({ jobStatus }: PayrunJobHead): boolean {
  return jobStatus === 'Abort' || jobStatus === 'Cancel';
}

export function isReleasedStatus(status: JobStatus): boolean {
  return status === 'Release' || status === 'Process' || status === 'Complete';
}

/** A legal job whose pay is due. */
export function isReleased({ jobStatus, jobEnd, forecast, parentJobId }: PayrunJobHead): boolean {
  return jobEnd !== null && forecast === null && parentJobId === null && isReleasedStatus(jobStatus);
}

function StatusBadge({ job }: { job: PayrunJobHead }): ReactNode {
  if (job.jobEnd === null)
    return (
      <Badge color="cyan" miw="max-content">
        Calculating
      </Badge>
    );
  const [label, colour] = job.errorMessage === null ? STATUS_LOOKS[job.jobStatus] : ['Failed', 'red'];
  return (
    <Badge color={colour} miw="max-content">
      {label}
    </Badge>
  );
}

export function JobBadge({ job }: { job: PayrunJobHead }): ReactNode {
  return (
    <>
      <StatusBadge job={job} />
      {job.offCycle && (
        <Badge color="violet" miw="max-content">
          Off-cycle
        </Badge>
      )}
    </>
  );
}
