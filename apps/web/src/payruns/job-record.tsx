import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { jobChecks, type PayrunJob, payrunJobs, type Verification } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useList } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { counted } from '../format/words';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { type Column, DataTable } from '../ui/data-table';
import { ErrorAlert } from '../ui/error-alert';
import { Loaded } from '../ui/loaded';
import { Section } from '../ui/page';
import { LongTable } from '../ui/pager';
import { STATUS_LOOKS } from './job-status';

const DIFFERENCE_COLUMNS: readonly Column<Verification['differences'][number]>[] = [
  { title: 'Employee', cell: ({ employeeIdentifier }) => employeeIdentifier },
  { title: 'Period', cell: ({ periodName }) => periodName },
  { title: 'Figure', cell: ({ figure }) => figure },
  { title: 'Stored', isNumber: true, cell: ({ stored }) => stored },
  { title: 'Now', isNumber: true, cell: ({ recalculated }) => recalculated },
];

function Verify({ payrunJobId }: { payrunJobId: number }): ReactNode {
  const { client } = useSession();
  const { tenantId } = useWorkspace();
  const verifying = useMutation({
    async mutationFn(): Promise<Verification[]> {
      const parts: Verification[] = [];
      for (let batch: number | null = 0; batch !== null; batch = parts.at(-1)?.nextBatch ?? null) {
        parts.push(await client.call(jobChecks.verify, { tenantId, payrunJobId }, { query: { batch } }));
      }
      return parts;
    },
  });
  const parts = verifying.data ?? [];
  const count = parts.reduce((sum, { differenceCount }) => sum + differenceCount, 0);
  const deleted = [...new Set(parts.flatMap(({ deletedInputs }) => deletedInputs))];
  return (
    <Section title="Verify">
      <Group>
        <Button variant="default" loading={verifying.isPending} onClick={() => verifying.mutate()}>
          Calculate again
        </Button>
        <Text size="sm" c="dimmed">
          From the rules and values of that time. Nothing is stored.
        </Text>
      </Group>
      <ErrorAlert error={verifying.error} />
      {verifying.isSuccess && (
        <Alert color={count === 0 ? 'teal' : 'red'}>
          {count === 0 ? 'Every amount is the same.' : `${counted(count, 'difference')} found.`}
        </Alert>
      )}
      {deleted.length > 0 && (
        <Alert color="yellow" title="Deleted since">
          {deleted.join('; ')}
        </Alert>
      )}
      {count > 0 && (
        <LongTable
          label="Differences"
          columns={DIFFERENCE_COLUMNS}
          items={parts.flatMap(({ differences }) => differences)}
        />
      )}
    </Section>
  );
}

/** Who did what to a job, when and why. */
export function JobRecord({ job }: { job: PayrunJob }): ReactNode {
  const { tenantId, users } = useWorkspace();
  const culture = useCulture();
  const changes = useList(payrunJobs.listStatusChanges, { tenantId, payrunJobId: job.id });
  const started = {
    step: 'Started',
    created: job.jobStart,
    userId: job.createdUserId as number | null,
    reason: job.createdReason as string | null,
  };
  const columns: Column<typeof started>[] = [
    { title: 'Step', cell: ({ step }) => step },
    { title: 'When', cell: ({ created }) => culture.moment(created) },
    {
      title: 'By',
      cell: ({ userId }) => users.find(({ id }) => id === userId)?.identifier ?? (userId && `User ${userId}`),
    },
    { title: 'Reason', cell: ({ reason }) => reason },
  ];
  return (
    <Stack gap="xl">
      <Section title="Steps">
        <Loaded query={changes}>
          {(found) => (
            <DataTable
              label="Steps"
              columns={columns}
              items={[started, ...found.map((change) => ({ ...change, step: STATUS_LOOKS[change.jobStatus][0] }))]}
            />
          )}
        </Loaded>
        <Text size="sm" c="dimmed">
          The job counts what was known on {culture.moment(job.evaluationDate)}.
        </Text>
      </Section>
      {job.errorMessage === null && <Verify payrunJobId={job.id} />}
    </Stack>
  );
}
