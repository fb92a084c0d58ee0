import { Group, NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { type Comparison, jobChecks, type PayrunJob, payrunJobs } from '@wagewright/contracts';
import { Decimal } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { useCall, usePage } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { counted } from '../format/words';
import { NumberField } from '../inputs/number-field';
import { useWorkspace } from '../session/workspace';
import { type Column, DataTable } from '../ui/data-table';
import { Empty } from '../ui/empty';
import { Loaded } from '../ui/loaded';
import { Section } from '../ui/page';
import { PAGE_SIZE, Pager, usePaging } from '../ui/pager';
import { TYPING_PAUSE_MS } from '../ui/search-field';
import { useUrlParameters } from '../ui/url-parameters';
import { useCollectorOrder } from './collector-order';
import { ExplainedAmount } from './explained-amount';
import { totalLabel, TotalsChart } from './totals-chart';
import { COUNTING_JOBS } from './use-payruns';

type Total = Comparison['totals'][number];
type Change = Comparison['changes'][number];

const OFFERED_JOBS = 60;
const NAMED = 20;

function People({ identifiers, noun }: { identifiers: readonly string[]; noun: string }): ReactNode {
  if (identifiers.length === 0) return null;
  return (
    <Text size="sm">
      <b>{counted(identifiers.length, noun)}:</b> {identifiers.slice(0, NAMED).join(', ')}
      {identifiers.length > NAMED && ', …'}
    </Text>
  );
}

function Threshold({
  value,
  onChange,
}: {
  value: Decimal | null;
  onChange: (value: Decimal | null) => void;
}): ReactNode {
  const [typed, setTyped] = useState(value);
  const changeSoon = useDebouncedCallback(onChange, TYPING_PAUSE_MS);
  return (
    <Group>
      <NumberField
        label="Only changes of more than"
        leastPlaces={2}
        value={typed}
        onChange={(number) => {
          setTyped(number);
          changeSoon(number);
        }}
      />
    </Group>
  );
}

function Compared({ job, earlier }: { job: PayrunJob; earlier: PayrunJob }): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const paging = usePaging();
  const [parameters, change] = useUrlParameters();
  const threshold = Decimal.tryParse(parameters.get('threshold') ?? '');
  const query = { beforeJobId: earlier.id, threshold: threshold ?? Decimal.zero, skip: paging.skip, top: PAGE_SIZE };
  const comparison = useCall(jobChecks.compare, { tenantId, payrunJobId: job.id }, { query }, { keepsLast: true });

  const inOrder = useCollectorOrder();
  const totals = inOrder(comparison.data?.totals ?? [], ({ kind, name }) => (kind === 'Collector' ? name : null));

  const figureColumn: Column<Total> = {
    title: 'Figure',
    cell: (total) => (
      <Text inherit fw={total.kind === 'Collector' ? 600 : undefined}>
        {totalLabel(total)}
      </Text>
    ),
  };
  const changeColumn: Column<Total> = {
    title: 'Change',
    isNumber: true,
    cell: ({ difference }) => (difference.isZero() ? '' : <b>{culture.difference(difference)}</b>),
  };
  const sides = [
    ['before', earlier],
    ['after', job],
  ] as const;
  const totalColumns = sides.map(([side, { name }]): Column<Total> => ({
    title: name,
    isNumber: true,
    cell: (total) => culture.amount(total[side]),
  }));
  const amountColumns = sides.map(([side, { id: jobId, name: title }]): Column<Change> => ({
    title,
    isNumber: true,
    cell({ employeeIdentifier, wageTypeNumber, name, [side]: amount }) {
      const figure = wageTypeNumber
        ? ({ kind: 'wageType', name: wageTypeNumber.toString() } as const)
        : ({ kind: 'collector', name } as const);
      return amount ? (
        <ExplainedAmount question={{ jobId, employeeIdentifier, ...figure }}>{culture.amount(amount)}</ExplainedAmount>
      ) : (
        culture.amount(null)
      );
    },
  }));
  const employeeColumn: Column<Change> = { title: 'Employee', cell: ({ employeeIdentifier }) => employeeIdentifier };

  return (
    <Loaded query={comparison}>
      {({ joiners, leavers, changes, changeCount }) => (
        <Stack gap="xl">
          <Section title="Totals">
            <People identifiers={joiners} noun="joiner" />
            <People identifiers={leavers} noun="leaver" />
            <SimpleGrid cols={{ base: 1, lg: 2 }}>
              <TotalsChart totals={totals} names={{ before: earlier.name, after: job.name }} />
              <DataTable label="Totals" columns={[figureColumn, ...totalColumns, changeColumn]} items={totals} />
            </SimpleGrid>
            <Text size="xs" c="dimmed">
              Totals add up all employees, whatever their currency. The register has a total for each.
            </Text>
          </Section>
          <Section title="Changes by employee">
            <Threshold
              value={threshold}
              onChange={(number) => change({ threshold: number?.toString() ?? null, page: null })}
            />
            {changeCount === 0 ? (
              <Empty title="No such changes" />
            ) : (
              <DataTable<Change>
                label="Changes by employee"
                columns={[employeeColumn, figureColumn, ...amountColumns, changeColumn]}
                items={changes}
              />
            )}
            <Pager count={changeCount} {...paging} />
          </Section>
        </Stack>
      )}
    </Loaded>
  );
}

/** Compares a legal job with the period before, and a forecast or a correction with the latest regular job up to it. */
export function JobComparison({ job }: { job: PayrunJob }): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const [parameters, change] = useUrlParameters();
  const filter = `payrunId eq ${job.payrunId} and id ne ${job.id} and offCycle eq false and periodStart le ${job.periodStart.toString()} and ${COUNTING_JOBS}`;
  const candidates = usePage(
    payrunJobs.list,
    { tenantId },
    { filter, orderBy: 'periodStart desc, jobResult, totalEmployeeCount desc', top: OFFERED_JOBS },
  );
  const isRegular = job.forecast === null && job.parentJobId === null && job.jobResult === 'Full';

  return (
    <Loaded query={candidates}>
      {({ items }) => {
        const usual = items.find(({ periodStart }) => !isRegular || periodStart.isBefore(job.periodStart)) ?? items[0];
        const earlier = items.find(({ id }) => String(id) === parameters.get('with')) ?? usual;
        if (!earlier) return <Empty title="There is no earlier job to compare with" />;
        return (
          <Stack>
            <NativeSelect
              label="Compare with"
              w="fit-content"
              maw="100%"
              data={items.map(({ id, name, periodStart, periodEnd }) => ({
                value: String(id),
                label: `${name} (${culture.period(periodStart, periodEnd)})`,
              }))}
              value={String(earlier.id)}
              onChange={({ target }) => change({ with: target.value, page: null })}
            />
            <Compared key={earlier.id} job={job} earlier={earlier} />
          </Stack>
        );
      }}
    </Loaded>
  );
}
