import { Button, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { payDocuments, type PayrunJob, payrunJobs, readWith, registerSchema } from '@wagewright/contracts';
import { parseJson } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import type { z } from 'zod';
import { usePage } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { fullName } from '../format/words';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { Loaded } from '../ui/loaded';
import { Section } from '../ui/page';
import { LongTable } from '../ui/pager';
import { isVoid } from './job-status';
import { COUNTING_JOBS } from './use-payruns';

/** The register comes whole, so that of a larger job is read only when asked for. */
const READ_UNASKED = 1000;

type Row = z.output<typeof registerSchema>['Register'][number];

/** A job's results are its period's amounts so far, which is more than it pays if the period has other jobs. */
export function usePaysDifference(job: PayrunJob): boolean {
  const { tenantId } = useWorkspace();
  const pays = job.forecast === null && job.parentJobId === null && !isVoid(job);
  const filter = `payrunId eq ${job.payrunId} and periodStart eq ${job.periodStart.toString()} and id lt ${job.id} and ${COUNTING_JOBS}`;
  const earlier = usePage(payrunJobs.list, { tenantId }, { filter, top: 1 }, { enabled: pays && !job.offCycle });
  return pays && (job.offCycle || Boolean(earlier.data?.count));
}

function RegisterRows({ payrunJobId }: { payrunJobId: number }): ReactNode {
  const { client } = useSession();
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const register = useQuery({
    queryKey: ['register', tenantId, payrunJobId],
    async queryFn(): Promise<Row[]> {
      const { content } = await client.download(payDocuments.register, { tenantId, payrunJobId });
      const rows = readWith(registerSchema, parseJson(await new Response(content).text())).Register;
      return rows.toSorted((left, right) => Number(left.Employee !== null) - Number(right.Employee !== null));
    },
  });
  const columns: Column<Row>[] = [
    {
      title: 'Employee',
      cell: ({ Employee: identifier, FirstName, LastName }) =>
        identifier === null ? (
          <b>Total</b>
        ) : (
          fullName({ identifier, firstName: FirstName ?? '', lastName: LastName ?? '' })
        ),
    },
    {
      title: 'Net pay',
      isNumber: true,
      cell: ({ NetPay, Currency }) => (
        <b>{NetPay && Currency ? culture.money(NetPay, Currency) : culture.amount(NetPay)}</b>
      ),
    },
    { title: 'Earnings', isNumber: true, cell: ({ TotalEarnings }) => culture.amount(TotalEarnings) },
    { title: 'Deductions', isNumber: true, cell: ({ TotalDeductions }) => culture.amount(TotalDeductions) },
  ];
  return (
    <Loaded query={register}>
      {(rows) =>
        rows.some(({ NetPay }) => NetPay) ? (
          <LongTable label="What this job pays" columns={columns} items={rows} />
        ) : (
          <Text size="sm">This job has no net pay.</Text>
        )
      }
    </Loaded>
  );
}

export function JobPayDue({ job }: { job: PayrunJob }): ReactNode {
  const [isAsked, setIsAsked] = useState(job.totalEmployeeCount <= READ_UNASKED);
  return (
    <Section title="What this job pays">
      <Text size="sm" c="dimmed">
        It pays only what the period’s earlier jobs have not. Its payslips and its journal hold these amounts.
      </Text>
      {isAsked ? (
        <RegisterRows payrunJobId={job.id} />
      ) : (
        <Button variant="default" w="fit-content" onClick={() => setIsAsked(true)}>
          Show the amounts
        </Button>
      )}
    </Section>
  );
}
