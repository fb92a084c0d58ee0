import { Alert, NativeSelect, Stack, Text } from '@mantine/core';
import { type CaseChangeSetup, type Draft, type Payrun, payrunJobs, type Preview } from '@wagewright/contracts';
import { Instant } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { useCall } from '../../api/queries';
import { EmployeeSelect } from '../../employees/employee-select';
import { today } from '../../format/culture';
import { useCulture } from '../../format/culture-context';
import { useCollectorOrder } from '../../payruns/collector-order';
import { compareFigures, type FigureChange, figureCollectorName } from '../../payruns/figures';
import { PeriodField, usePayPeriod } from '../../payruns/period-field';
import { useFirstUnpaidDay, usePayruns } from '../../payruns/use-payruns';
import { usePayroll } from '../../session/workspace';
import { type Column, DataTable } from '../../ui/data-table';
import { ErrorAlert } from '../../ui/error-alert';
import { Loaded } from '../../ui/loaded';
import type { CaseOwner } from '../case-owner';

function Differences({ before, after }: { before: Preview; after: Preview }): ReactNode {
  const culture = useCulture();
  const inOrder = useCollectorOrder();
  const [failure] = [...after.failures, ...before.failures];
  if (failure)
    return (
      <ErrorAlert
        title={`The payrun fails ${after.failures.length > 0 ? 'with' : 'without'} this change`}
        error={failure.message}
      />
    );

  const changes = inOrder(compareFigures(before.resultSets[0], after.resultSets[0], culture), ({ figure }) =>
    figureCollectorName(figure),
  );
  const corrected = after.retroResultSets.map(({ periodName }) => periodName);
  const warnings = after.warnings.filter(({ message }) => !before.warnings.some((known) => known.message === message));
  const columns: Column<FigureChange>[] = [
    {
      title: 'Figure',
      cell: ({ figure }) => (
        <Text inherit fw={figure.kind === 'collector' ? 600 : undefined}>
          {figure.label}
        </Text>
      ),
    },
    { title: 'Before', isNumber: true, cell: (change) => culture.amount(change.before) },
    { title: 'After', isNumber: true, cell: (change) => culture.amount(change.after) },
    { title: 'Change', isNumber: true, cell: ({ difference }) => <b>{culture.difference(difference)}</b> },
  ];
  return (
    <>
      {changes.length > 0 ? (
        <DataTable label="Effect on pay" columns={columns} items={changes} />
      ) : (
        <Text size="sm">The pay of this period stays the same.</Text>
      )}
      {corrected.length > 0 && (
        <Text size="sm" c="dimmed">
          This payrun would also correct {corrected.join(', ')}.
        </Text>
      )}
      {warnings.map(({ message }) => (
        <Alert key={message} color="yellow" p="xs">
          {message}
        </Alert>
      ))}
    </>
  );
}

interface PayEffectProps {
  readonly owner: CaseOwner;
  /** Null while there is no valid change. What the user has chosen here stays meanwhile. */
  readonly change: Draft<CaseChangeSetup> | null;
  /** The earliest start of its values. */
  readonly start: Instant | null;
}

function EffectIn({
  payruns,
  owner,
  change,
  start,
}: PayEffectProps & { payruns: readonly [Payrun, ...Payrun[]] }): ReactNode {
  const { tenantId, user, workingDay } = usePayroll();
  const [payrunName, setPayrunName] = useState('');
  const [chosenDay, setChosenDay] = useState<Instant | null>(null);
  const [employeeIdentifier, setEmployeeIdentifier] = useState(owner.employee?.identifier ?? null);
  const payrun = payruns.find(({ name }) => name === payrunName) ?? payruns[0];

  // The first period that the change will be paid in.
  const unpaid = useFirstUnpaidDay(payrun);
  const starts = [start, unpaid.day].filter((moment) => moment !== null);
  const day = chosenDay ?? starts.reduce((left, right) => Instant.max(left, right), starts[0] ?? workingDay ?? today());
  const period = usePayPeriod(day).data;
  const body = {
    name: 'Effect on pay',
    reason: 'Effect on pay',
    payrunName: payrun.name,
    userIdentifier: user.identifier,
    periodStart: day,
    wholePeriod: true,
    forecast: change?.forecast,
    employeeIdentifiers: [employeeIdentifier ?? ''],
    caseChange: change ?? {},
  };
  const isAsked = change !== null && employeeIdentifier !== null;
  const effect = useCall(
    payrunJobs.previewChange,
    { tenantId },
    { body },
    { enabled: isAsked && unpaid.isKnown && period !== undefined },
  );

  if (!change)
    return (
      <Text size="sm" c="dimmed">
        It is shown once the form is complete.
      </Text>
    );
  return (
    <Stack gap="xs">
      {payruns.length > 1 && (
        <NativeSelect
          label="Payrun"
          data={payruns.map(({ name }) => name)}
          value={payrun.name}
          onChange={({ target }) => setPayrunName(target.value)}
        />
      )}
      {!owner.employee && (
        <EmployeeSelect label="For the employee" value={employeeIdentifier} onChange={setEmployeeIdentifier} />
      )}
      <PeriodField day={day} onChange={setChosenDay} />
      {isAsked && <Loaded query={effect}>{(previews) => <Differences {...previews} />}</Loaded>}
    </Stack>
  );
}

/** What a change that is not saved yet would do to one employee's pay. */
export function PayEffect(props: PayEffectProps): ReactNode {
  return (
    <Loaded query={usePayruns()}>
      {([first, ...others]) =>
        first ? (
          <EffectIn {...props} payruns={[first, ...others]} />
        ) : (
          <Text size="sm" c="dimmed">
            This payroll has no payrun yet.
          </Text>
        )
      }
    </Loaded>
  );
}
