import { Group } from '@mantine/core';
import type { Download } from '@wagewright/client';
import type { ChangeValue } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { createDownload } from '../api/downloads';
import { usePage } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { useSession } from '../session/session';
import type { Column } from '../ui/data-table';
import { inRow } from '../ui/dialog-button';
import { DownloadButton } from '../ui/download-button';
import { Empty } from '../ui/empty';
import { Loaded } from '../ui/loaded';
import { PagedList } from '../ui/paged-list';
import { type CaseOwner, formatFieldLabel, useHistory } from './case-owner';

/** The API takes any text as a document's content, though it should be base64. */
function decodeDocument(text: string): BlobPart {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return text;
  }
}

function Files({ owner, caseValueId }: { owner: CaseOwner; caseValueId: number }): ReactNode {
  const { client } = useSession();
  const { history, ids } = useHistory(owner);
  const documents = usePage(history.listDocuments, { ...ids, caseValueId }, { select: 'id,name,contentType' });

  async function download(documentId: number): Promise<Download> {
    const { name, content } = await client.call(history.getDocument, { ...ids, caseValueId, documentId });
    return createDownload(name, decodeDocument(content ?? ''));
  }
  return (
    <Loaded query={documents}>
      {({ items }) => (
        <Group gap={4}>
          {items.map(({ id, name }) => (
            <DownloadButton key={id} {...inRow} download={() => download(id)}>
              {name}
            </DownloadButton>
          ))}
        </Group>
      )}
    </Loaded>
  );
}

export function CaseDocuments({ owner }: { owner: CaseOwner }): ReactNode {
  const { history, ids, divisionId } = useHistory(owner);
  const culture = useCulture();
  const columns: Column<ChangeValue>[] = [
    { title: 'Documents', cell: ({ id }) => <Files owner={owner} caseValueId={id} /> },
    {
      title: 'Attached to',
      cell: (value) => `${formatFieldLabel(value, culture)}: ${culture.value(value.value, value.valueType)}`,
    },
    { title: 'Entered', cell: ({ created }) => culture.moment(created) },
    { title: 'Reason', cell: ({ reason }) => reason },
  ];
  return (
    <PagedList
      label="Documents"
      operation={history.listChangeValues}
      ids={ids}
      query={{ divisionId, filter: 'documents gt 0' }}
      orderBy="created desc"
      columns={columns}
      empty={<Empty title="No documents">A document is attached to a value when a case is entered.</Empty>}
    />
  );
}
