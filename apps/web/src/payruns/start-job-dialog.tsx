import { Alert, Checkbox, Group, NativeSelect, SegmentedControl, Stack, Text, TextInput } from '@mantine/core';
import { limits, type Payrun, type PayrunJob, payrunJobs } from '@wagewright/contracts';
import { Instant } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { EmployeesSelect } from '../employees/employee-select';
import { today } from '../format/culture';
import { useCulture } from '../format/culture-context';
import { DateField } from '../inputs/date-field';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import { EarningsSelect } from './earnings-select';
import { MissingFacts } from './missing-facts';
import { PeriodField, usePayPeriod } from './period-field';
import { RecalculateButton } from './stale-draft';
import { useJobEmployees } from './use-job-employees';
import { useFirstUnpaidDay } from './use-payruns';

interface StartJobDialogProps {
  readonly payruns: readonly [Payrun, ...Payrun[]];
  /** A job whose choices are proposed. */
  readonly like?: PayrunJob;
  readonly onClose: () => void;
}

const KINDS = {
  Regular: 'It pays a whole period. It ends as a draft, which you check before you release it.',
  'Off-cycle':
    'It pays only a bonus or the like, on a day of its own. The period’s regular job pays the rest, before or after it.',
  Forecast: 'It pays nobody, and also counts the changes that were saved for this forecast.',
} as const;
type Kind = keyof typeof KINDS;

function kindOf(job: PayrunJob | undefined): Kind {
  if (job?.offCycle) return 'Off-cycle';
  return job?.forecast ? 'Forecast' : 'Regular';
}

function formatPeriodName({ start, end }: { start: Instant; end: Instant }): string {
  const isMonth = start.day === 1 && start.addMonths(1).dayNumber === end.dayNumber + 1;
  return isMonth ? start.toDateString().slice(0, 'yyyy-mm'.length) : start.toDateString();
}

export function StartJobDialog({ payruns, like, onClose }: StartJobDialogProps): ReactNode {
  const { client } = useSession();
  const { tenantId, user, workingDay, link } = usePayroll();
  const culture = useCulture();
  const navigate = useNavigate();
  const [payrunId, setPayrunId] = useState(like?.payrunId);
  const [kind, setKind] = useState(kindOf(like));
  const [forecast, setForecast] = useState(like?.forecast ?? '');
  const [chosenDay, setChosenDay] = useState(like?.periodStart ?? null);
  const [payDay, setPayDay] = useState(like?.payDay ?? null);
  const [earnings, setEarnings] = useState(like?.offCycleWageTypes ?? []);
  const earlierEmployees = useJobEmployees(like);
  const [chosenEmployees, setChosenEmployees] = useState<string[] | null>(null);
  const [typedName, setTypedName] = useState(like?.name ?? null);
  const [typedReason, setTypedReason] = useState(like?.createdReason ?? null);
  const [evaluationDay, setEvaluationDay] = useState<Instant | null>(null);
  const [isIncremental, setIsIncremental] = useState(like?.jobResult === 'Incremental' && !like.offCycle);
  const [paysRetro, setPaysRetro] = useState(like?.retroPayMode !== 'None');
  const [retroFrom, setRetroFrom] = useState(like?.retroFrom ?? null);

  const payrun = payruns.find(({ id }) => id === payrunId) ?? payruns[0];
  const unpaid = useFirstUnpaidDay(payrun);
  const [isLegal, isOffCycle] = [kind !== 'Forecast', kind === 'Off-cycle'];
  const present = workingDay ?? today();
  // Off-cycle pay can follow its period's regular job, so it is not proposed for a period to come.
  const usualDay = isOffCycle ? (payDay ?? Instant.min(unpaid.day ?? present, present)) : (unpaid.day ?? present);
  const day = chosenDay ?? usualDay;
  const period = usePayPeriod(day).data;
  const periodName = period ? formatPeriodName(period) : '';
  const name = typedName ?? `${periodName} ${isOffCycle ? 'off-cycle' : isLegal ? '' : forecast}`.trim();
  const defaultReason = culture.localized(payrun.defaultReason ?? '', payrun.defaultReasonLocalizations);
  const reason =
    typedReason ?? (isOffCycle ? `Off-cycle pay in ${periodName}` : defaultReason || `Pay for ${periodName}`);
  const employeeIdentifiers = chosenEmployees ?? earlierEmployees.data ?? [];

  function choosePeriod(chosen: Instant): void {
    setChosenDay(chosen);
    // The pay day that was taken from the earlier job belongs to its period.
    if (payDay === like?.payDay) setPayDay(null);
  }

  const choices = {
    payrunName: payrun.name,
    userIdentifier: user.identifier,
    employeeIdentifiers,
    periodStart: day,
    evaluationDate: evaluationDay?.endOfDay(),
    wholePeriod: true,
    payDay,
    // Left out, the server may take an incremental job for an off-cycle one.
    offCycle: isOffCycle,
    offCycleWageTypes: isOffCycle ? earnings : [],
    jobResult: isIncremental ? 'Incremental' : 'Full',
    retroPayMode: paysRetro ? 'ValueChange' : 'None',
    retroFrom: paysRetro ? retroFrom : null,
  } as const;

  function start(): Promise<PayrunJob> {
    // The server takes a blank name for none, which would make this a legal job.
    if (!isLegal && forecast.trim() === '') throw new Error('Give the forecast a name');
    return client.call(
      payrunJobs.start,
      { tenantId },
      { body: { ...choices, name, reason, forecast: isLegal ? null : forecast.trim() } },
    );
  }
  return (
    <ActionDialog
      title="Start a job"
      action="Start"
      isDisabled={!unpaid.isKnown || !period || (chosenEmployees === null && !earlierEmployees.isSuccess)}
      run={start}
      onDone={({ id }) => void navigate(link(`payruns/${id}`))}
      onClose={onClose}
    >
      <SegmentedControl
        aria-label="Kind of job"
        data={Object.keys(KINDS)}
        value={kind}
        onChange={(chosen) => setKind(chosen as Kind)}
      />
      <Text size="sm" c="dimmed">
        {KINDS[kind]}
      </Text>
      {!isLegal && (
        <TextInput
          label="Name of the forecast"
          required
          maxLength={limits.nameLength}
          value={forecast}
          onChange={({ target }) => setForecast(target.value)}
        />
      )}
      {payruns.length > 1 && (
        <NativeSelect
          label="Payrun"
          data={payruns.map((it) => ({ value: String(it.id), label: it.name }))}
          value={String(payrun.id)}
          onChange={({ target }) => setPayrunId(Number(target.value))}
        />
      )}
      <PeriodField day={day} onChange={choosePeriod} />
      <DateField
        label="Pay day"
        description={`${payDay && payDay === like?.payDay ? 'This was the earlier job’s. ' : ''}Leave it empty for ${isOffCycle ? 'today or the next banking day' : 'the calendar’s pay day'}.`}
        value={payDay}
        onChange={setPayDay}
      />
      {isLegal && unpaid.draft && (
        <Alert color="yellow" p="xs">
          <Group justify="space-between">
            The job {unpaid.draft.name} is still a draft. Recalculate it, or release or abort it before you start
            another.
            <RecalculateButton job={unpaid.draft} onDone={onClose} />
          </Group>
        </Alert>
      )}
      {kind === 'Regular' &&
        period &&
        unpaid.hasRegularJob &&
        unpaid.day &&
        !unpaid.draft &&
        !period.start.equals(unpaid.day) && (
          <Alert color="yellow" p="xs">
            This payrun has run up to {culture.day(unpaid.day.addDays(-1))}, so{' '}
            {period.start.isBefore(unpaid.day) ? 'this is not a new period' : 'this leaves periods out'}.
          </Alert>
        )}
      <EmployeesSelect
        label="Employees"
        placeholder={employeeIdentifiers.length === 0 ? 'All of the payroll' : undefined}
        value={employeeIdentifiers}
        error={earlierEmployees.error?.message}
        onChange={setChosenEmployees}
      />
      {isOffCycle && <EarningsSelect value={earnings} onChange={setEarnings} />}
      <TextInput
        label="Name of the job"
        required
        maxLength={limits.nameLength}
        value={name}
        onChange={({ target }) => setTypedName(target.value)}
      />
      <TextInput label="Reason" required value={reason} onChange={({ target }) => setTypedReason(target.value)} />
      <details open={isIncremental || !paysRetro || retroFrom !== null || undefined}>
        <Text component="summary" size="sm" mb="xs">
          More: evaluation date, retro pay, running a period again
        </Text>
        <Stack>
          <DateField
            label="Evaluation date"
            description="By default now. The job leaves out what was entered after it."
            value={evaluationDay}
            onChange={setEvaluationDay}
          />
          <Checkbox
            label="Correct earlier periods for back-dated changes"
            checked={paysRetro}
            onChange={({ target }) => setPaysRetro(target.checked)}
          />
          {paysRetro && (
            <DateField
              label="Correct all periods from"
              description="Periods that were never run here are then paid in full, as arrears."
              value={retroFrom}
              onChange={setRetroFrom}
            />
          )}
          {!isOffCycle && (
            <Checkbox
              label="Run the period again, and keep only what differs from its last job"
              checked={isIncremental}
              onChange={({ target }) => setIsIncremental(target.checked)}
            />
          )}
        </Stack>
      </details>
      {isLegal && unpaid.isKnown && !unpaid.draft && (
        <MissingFacts invocation={{ ...choices, name: 'Check', reason: 'Check' }} />
      )}
    </ActionDialog>
  );
}
