import { Badge, Group, List, Text, TextInput } from '@mantine/core';
import { caseChanges, type ChangeValue } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useCall } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { useSession } from '../session/session';
import { usePayroll, useWorkspace } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import type { Column } from '../ui/data-table';
import { DialogButton, inRow } from '../ui/dialog-button';
import { Empty } from '../ui/empty';
import { Loaded } from '../ui/loaded';
import { PagedList } from '../ui/paged-list';
import { type CaseOwner, fieldLabelOf, useHistory } from './case-owner';

interface CancelDialogProps {
  readonly owner: CaseOwner;
  readonly value: ChangeValue;
  readonly onClose: () => void;
}

function CancelDialog({
  owner,
  value: { caseChangeId, validationCaseName, caseName },
  onClose,
}: CancelDialogProps): ReactNode {
  const { client } = useSession();
  const { ids, user, payroll } = usePayroll();
  const own = useHistory(owner);
  const culture = useCulture();
  const [reason, setReason] = useState('');
  const change = useCall(own.history.getChange, { ...own.ids, caseChangeId });

  async function cancel(): Promise<void> {
    const asker = { userId: user.id, employeeId: owner.employee?.id, divisionId: payroll.divisionId };
    const body = {
      ...asker,
      cancellationId: caseChangeId,
      reason,
      case: { caseName: validationCaseName ?? caseName ?? '' },
    };
    const { id } = await client.call(caseChanges.add, ids, { body });
    if (!id)
      throw new Error(
        'Nothing was cancelled: the rules of these fields keep their values. Enter a correction instead.',
      );
  }
  return (
    <ActionDialog
      title="Cancel this change?"
      action="Cancel the change"
      done="The change is cancelled"
      isDangerous
      run={cancel}
      onClose={onClose}
    >
      <Loaded query={change}>
        {({ values }) => (
          <List size="sm">
            {values.map((value) => (
              <List.Item key={value.id}>
                {fieldLabelOf(value, culture)}: <b>{culture.value(value.value, value.valueType)}</b>,{' '}
                {culture.period(value.start, value.end)}
              </List.Item>
            ))}
          </List>
        )}
      </Loaded>
      <Text size="sm">It stays in the history. If it was paid already, the next payrun corrects that.</Text>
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

function Marks({ value: { forecast, cancellationId, caseChangeId } }: { value: ChangeValue }): ReactNode {
  return (
    <>
      {forecast && <Badge color="grape">Forecast {forecast}</Badge>}
      {cancellationId !== null && (
        <Badge color="orange">{cancellationId > caseChangeId ? 'Cancelled' : 'Cancellation'}</Badge>
      )}
    </>
  );
}

/** Every value that was entered, the newest first. */
export function ChangeHistory({ owner }: { owner: CaseOwner }): ReactNode {
  const { history, ids, divisionId } = useHistory(owner);
  const { payroll, user } = useWorkspace();
  const culture = useCulture();
  const mayCancel = ({ cancellationType, cancellationId }: ChangeValue): boolean =>
    payroll !== null && user !== null && cancellationType === 'Case' && cancellationId === null;

  const columns: Column<ChangeValue>[] = [
    // A cancellation is filed a second after its original, which is not when it was made.
    { title: 'Entered', sortsBy: 'created', cell: (value) => culture.moment(value.cancellationDate ?? value.created) },
    { title: 'Field', sortsBy: 'caseFieldName', cell: (value) => fieldLabelOf(value, culture) },
    {
      title: 'Value',
      isNumber: true,
      cell: ({ value, valueType }) => <span className="text-as-typed">{culture.value(value, valueType)}</span>,
    },
    { title: 'From', sortsBy: 'start', cell: ({ start }) => culture.moment(start) },
    { title: 'Until', cell: ({ end }) => culture.moment(end) },
    { title: 'By', cell: ({ userIdentifier }) => userIdentifier },
    {
      title: 'Reason',
      cell: (value) => (
        <Group gap={6}>
          {value.reason} <Marks value={value} />
        </Group>
      ),
    },
    {
      title: '',
      cell: (value) =>
        mayCancel(value) && (
          <DialogButton
            {...inRow}
            color="red"
            dialog={(close) => <CancelDialog owner={owner} value={value} onClose={close} />}
          >
            Cancel…
          </DialogButton>
        ),
    },
  ];
  return (
    <PagedList
      label="Change history"
      operation={history.listChangeValues}
      ids={ids}
      query={{ divisionId }}
      orderBy="created desc, id desc"
      columns={columns}
      empty={<Empty title="Nothing has been entered yet" />}
    />
  );
}
