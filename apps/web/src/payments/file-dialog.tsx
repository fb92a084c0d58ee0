import { Alert, List, Text } from '@mantine/core';
import type { Download } from '@wagewright/client';
import type { ReactNode } from 'react';
import { saveContent } from '../api/downloads';
import { IconAlertTriangle } from '../icons';
import { ActionDialog } from '../ui/action-dialog';
import { describeCauses, inDialogWords } from './payment-words';

interface FileDialogProps {
  readonly title: string;
  readonly action?: string;
  readonly isDisabled?: boolean;
  readonly download: () => Promise<Download>;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

function SavedFile({ fileName, notices }: Download): ReactNode {
  return (
    <>
      <Text size="sm">
        Your browser has saved the file <b>{fileName}</b>. Nothing has gone to the bank: you hand the file in yourself.
      </Text>
      {notices.length > 0 && (
        <Alert color="yellow" icon={<IconAlertTriangle />} title="Read this before you send the file">
          <List size="sm" spacing="xs">
            {notices.map((notice, index) => (
              <List.Item key={index}>{inDialogWords(notice)}</List.Item>
            ))}
          </List>
        </Alert>
      )}
    </>
  );
}

/** Saves a bank file, and then stays open with the file's notices until they have been read. */
export function FileDialog({ download, action = 'Make the file', ...dialog }: FileDialogProps): ReactNode {
  async function save(): Promise<Download> {
    const file = await download();
    await saveContent(file);
    return file;
  }
  return (
    <ActionDialog
      {...dialog}
      action={action}
      size="lg"
      run={save}
      describeError={describeCauses}
      renderResult={(file) => <SavedFile {...file} />}
    />
  );
}
