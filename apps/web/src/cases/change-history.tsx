import { Badge, Group, Stack } from '@mantine/core';
import type { ChangeValue } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { createDownload } from '../api/downloads';
import { useCulture } from '../format/culture-context';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { DialogButton, inRow } from '../ui/dialog-button';
import { DownloadButton } from '../ui/download-button';
import { Empty } from '../ui/empty';
import { PagedList } from '../ui/paged-list';
import { CancelDialog } from './cancel-dialog';
import { type CaseOwner, formatFieldLabel, lastDayOf, useHistory } from './case-owner';
import { historyCsv } from './history-csv';

function Marks({ value: { forecast, cancellationId, caseChangeId, operation } }: { value: ChangeValue }): ReactNode {
  return (
    <>
      {forecast && <Badge color="grape">Forecast {forecast}</Badge>}
      {operation === 'Correct' && <Badge color="blue">Correction</Badge>}
      {cancellationId !== null && (
        <Badge color="orange">{cancellationId > caseChangeId ? 'Cancelled' : 'Cancellation'}</Badge>
      )}
    </>
  );
}

/** Every value that was entered, the newest first. */
export function ChangeHistory({ owner }: { owner: CaseOwner }): ReactNode {
  const { history, ids, divisionId } = useHistory(owner);
  const { client } = useSession();
  const { payroll, user } = useWorkspace();
  const culture = useCulture();
  const mayCancel = ({ cancellationId }: ChangeValue): boolean =>
    payroll !== null && user !== null && cancellationId === null;

  const columns: Column<ChangeValue>[] = [
    // A cancellation is filed a second after its original, which is not when it was made.
    { title: 'Entered', sortsBy: 'created', cell: (value) => culture.moment(value.cancellationDate ?? value.created) },
    { title: 'Field', sortsBy: 'caseFieldName', cell: (value) => formatFieldLabel(value, culture) },
    {
      title: 'Value',
      isNumber: true,
      cell: ({ value, valueType, operation }) =>
        operation === 'End' || operation === 'Withdraw' ? (
          <i>{operation === 'End' ? 'ends' : 'removed'}</i>
        ) : (
          <span className="text-as-typed">{culture.value(value, valueType)}</span>
        ),
    },
    { title: 'From', sortsBy: 'start', cell: (value) => !lastDayOf(value) && culture.moment(value.start) },
    { title: 'Until', cell: (value) => culture.moment(lastDayOf(value) ?? value.end) },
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
  const everything = (): Promise<ChangeValue[]> =>
    client.list(history.listChangeValues, ids, { divisionId, orderBy: 'created' });
  return (
    <Stack gap="sm">
      <Group justify="flex-end">
        <DownloadButton
          size="xs"
          download={async () =>
            createDownload(
              `history-${owner.employee?.identifier ?? owner.caseType}.csv`,
              historyCsv(await everything()),
            )
          }
        >
          CSV
        </DownloadButton>
      </Group>
      <PagedList
        label="Change history"
        operation={history.listChangeValues}
        ids={ids}
        query={{ divisionId }}
        orderBy="created desc, id desc"
        columns={columns}
        empty={<Empty title="Nothing has been entered yet" />}
      />
    </Stack>
  );
}
