import { Badge, Group } from '@mantine/core';
import { type BankFile, payments } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCulture } from '../format/culture-context';
import { counted } from '../format/words';
import { useWorkspace } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { inRow } from '../ui/dialog-button';
import { Empty } from '../ui/empty';
import { PageLink } from '../ui/page-link';
import { PagedList } from '../ui/paged-list';
import { Aside } from './entry-list';
import { FileActions } from './file-actions';
import { JobLink } from './job-link';
import { FORMAT_NAMES } from './payment-words';

export function NeverSentBadge({ file }: { file: BankFile }): ReactNode {
  return (
    file.isNeverSent && (
      <Badge color="orange" miw="max-content">
        Never sent
      </Badge>
    )
  );
}

export function FilePurpose({ file: { payrunJobId, isPrenote } }: { file: BankFile }): ReactNode {
  if (payrunJobId !== null) return <JobLink payrunJobId={payrunJobId} />;
  return <span className="unbroken">{isPrenote ? 'Prenotes' : 'All that was open'}</span>;
}

/** The tenant's bank files, or those that a filter leaves. */
export function FileList({ filter = null }: { filter?: string | null }): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const columns: Column<BankFile>[] = [
    {
      title: 'File',
      cell: (file) => (
        <div className="unbroken">
          <PageLink page={`payments/files/${file.id}`}>{file.fileId}</PageLink>
          <Group gap="xs">
            <Aside>{FORMAT_NAMES[file.format]}</Aside>
            <NeverSentBadge file={file} />
          </Group>
        </div>
      ),
    },
    {
      title: 'Sum',
      isNumber: true,
      cell: ({ total, currency, transferCount, isPrenote }) => (
        <>
          {culture.money(total, currency)}
          <Aside>{counted(transferCount, isPrenote ? 'account' : 'transfer', culture.count(transferCount))}</Aside>
        </>
      ),
    },
    { title: 'For', cell: (file) => <FilePurpose file={file} /> },
    { title: 'Pays on', cell: ({ executionDate }) => <span className="unbroken">{culture.day(executionDate)}</span> },
    {
      title: 'Made',
      cell: ({ created, createdBy }) => (
        <div className="unbroken">
          {culture.moment(created)}
          <Aside>{createdBy}</Aside>
        </div>
      ),
    },
    { title: '', cell: (file) => <FileActions {...inRow} file={file} /> },
  ];
  return (
    <PagedList
      label="Bank files"
      operation={payments.listFiles}
      ids={{ tenantId }}
      query={{ filter }}
      orderBy="id desc"
      columns={columns}
      empty={
        <Empty title="No bank file has been made">{!filter && 'You make one on the page of a released job.'}</Empty>
      }
    />
  );
}
