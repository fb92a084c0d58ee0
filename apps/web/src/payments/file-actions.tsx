import { Alert, type ButtonProps, Checkbox, Text } from '@mantine/core';
import { type BankFile, payments } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useCulture } from '../format/culture-context';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import { DialogButton } from '../ui/dialog-button';
import { FileDialog } from './file-dialog';
import { describeCauses, describeFile } from './payment-words';
import { ReasonField } from './reason-field';

interface FileActionProps {
  readonly file: BankFile;
  readonly onClose: () => void;
}

function DownloadAgainDialog({ file, onClose }: FileActionProps): ReactNode {
  const { client } = useSession();
  const ids = { tenantId: useWorkspace().tenantId, bankFileId: file.id };
  return (
    <FileDialog
      title={`Download ${file.fileId} again`}
      action="Download"
      download={() => client.download(payments.getFile, ids)}
      onClose={onClose}
    >
      <Text size="sm">The file holds {describeFile(file, useCulture())}.</Text>
      <Alert color={file.isNeverSent ? 'red' : 'yellow'}>
        {file.isNeverSent
          ? 'It is marked as never sent, so another file pays its amounts. Do not send it.'
          : 'You get the very same file. If it has gone to the bank already, do not send it again.'}
      </Alert>
    </FileDialog>
  );
}

function NeverSentDialog({ file, onClose }: FileActionProps): ReactNode {
  const { client } = useSession();
  const { tenantId, user } = useWorkspace();
  const culture = useCulture();
  const [reason, setReason] = useState('');
  const [isConfirmed, setIsConfirmed] = useState(false);
  const body = { userIdentifier: user?.identifier, reason };
  return (
    <ActionDialog
      title={`Mark ${file.fileId} as never sent?`}
      action="Mark as never sent"
      done="The file no longer counts as paid. Delete your copy, so that nobody sends it."
      isDangerous
      isDisabled={!isConfirmed}
      describeError={describeCauses}
      run={() => client.call(payments.markNeverSent, { tenantId, bankFileId: file.id }, { body })}
      onClose={onClose}
    >
      <Text size="sm">The file holds {describeFile(file, culture)}.</Text>
      <Alert color="yellow">
        Its transfers will no longer count as paid, so the next bank file pays what is then open. If the bank executes
        this file too, {culture.money(file.total, file.currency)} is paid twice. This cannot be undone.
      </Alert>
      <ReasonField value={reason} onChange={setReason} />
      <Checkbox
        label="The bank has not executed this file, and never will"
        checked={isConfirmed}
        onChange={({ target }) => setIsConfirmed(target.checked)}
      />
    </ActionDialog>
  );
}

export function FileActions({ file, ...button }: ButtonProps & { file: BankFile }): ReactNode {
  return (
    <>
      <DialogButton
        {...button}
        aria-label={`Download ${file.fileId} again`}
        dialog={(close) => <DownloadAgainDialog file={file} onClose={close} />}
      >
        Download…
      </DialogButton>
      {!file.isNeverSent && !file.isPrenote && (
        <DialogButton
          {...button}
          aria-label={`Mark ${file.fileId} as never sent`}
          dialog={(close) => <NeverSentDialog file={file} onClose={close} />}
        >
          Never sent…
        </DialogButton>
      )}
    </>
  );
}
