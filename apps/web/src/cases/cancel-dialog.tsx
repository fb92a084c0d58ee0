import { Alert, Text, TextInput } from '@mantine/core';
import { caseChanges, type CaseValue, type ChangeValue } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useCall } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import { type Column, DataTable } from '../ui/data-table';
import { ErrorAlert } from '../ui/error-alert';
import { Loaded } from '../ui/loaded';
import { type CaseOwner, formatFieldLabel, lastDayOf, useHistory } from './case-owner';
import { keyOfValue } from './form/case-draft';

interface CancelDialogProps {
  readonly owner: CaseOwner;
  /** Any value of the change. */
  readonly value: ChangeValue;
  readonly onClose: () => void;
}

/** A cancellation stores values of its own, often a zero, so they are shown before it is made. */
export function CancelDialog({
  owner,
  value: { caseChangeId, validationCaseName, caseName },
  onClose,
}: CancelDialogProps): ReactNode {
  const { client } = useSession();
  const { ids, user, payroll } = usePayroll();
  const own = useHistory(owner);
  const culture = useCulture();
  const [reason, setReason] = useState('');
  const body = {
    userId: user.id,
    employeeId: owner.employee?.id,
    divisionId: payroll.divisionId,
    cancellationId: caseChangeId,
    case: { caseName: validationCaseName ?? caseName ?? '' },
  };
  const change = useCall(own.history.getChange, { ...own.ids, caseChangeId });
  const usual = useCall(caseChanges.validate, ids, { body });
  // Where the case's own way of cancelling is refused or undoes nothing, a mistake can still be removed.
  const withdraw = usual.isError || usual.data?.values.length === 0;
  const withdrawal = useCall(caseChanges.validate, ids, { body: { ...body, withdraw } }, { enabled: withdraw });
  const validation = withdraw ? withdrawal : usual;
  const { values: inItsPlace = [], issues = [] } = validation.data ?? {};

  const describeReplacement = (value: CaseValue): string => {
    const replacement = inItsPlace.find((other) => keyOfValue(other) === keyOfValue(value)) ?? value;
    return replacement.value === null ? 'no value' : culture.value(replacement.value, value.valueType);
  };
  const columns: Column<CaseValue>[] = [
    { title: 'Field', cell: (value) => formatFieldLabel(value, culture) },
    {
      title: 'When',
      cell: (value) =>
        lastDayOf(value) ? `Ends on ${culture.day(lastDayOf(value))}` : culture.period(value.start, value.end),
    },
    { title: 'Entered', isNumber: true, cell: ({ value, valueType }) => culture.value(value, valueType) },
    {
      title: 'Will count',
      isNumber: true,
      cell: (value) => validation.data?.isValid && <b>{describeReplacement(value)}</b>,
    },
  ];
  const refusal = issues.map(({ message }) => message).join('\n');
  return (
    <ActionDialog
      title="Cancel this change?"
      action="Cancel the change"
      done="The change is cancelled"
      size="lg"
      isDangerous
      isDisabled={inItsPlace.length === 0}
      run={() => client.call(caseChanges.add, ids, { body: { ...body, withdraw, reason } })}
      onClose={onClose}
    >
      <Loaded query={change}>
        {({ values }) => <DataTable label="Values of the change" columns={columns} items={values} />}
      </Loaded>
      <ErrorAlert title="It cannot be cancelled" error={validation.error ?? refusal} />
      {withdraw && Boolean(usual.data?.issues.length) && (
        <Alert color="yellow">
          The rules of this case do not let it be cancelled. Go on only if it was entered by mistake.
        </Alert>
      )}
      <Text size="sm">The change stays in the history. If it was paid already, the next payrun corrects that.</Text>
      <TextInput
        label="Reason"
        required
        data-autofocus
        value={reason}
        onChange={({ target }) => setReason(target.value)}
      />
    </ActionDialog>
  );
}
