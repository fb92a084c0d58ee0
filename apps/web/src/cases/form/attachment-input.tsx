import { Button, FileButton, Group, Input, Pill } from '@mantine/core';
import { limits } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { readAsBase64 } from '../../files/base64';
import { FORGETS_LAST_CHOICE } from '../../files/file-chooser';
import { IconPaperclip } from '../../icons';
import type { AttachedDocument } from './case-draft';

interface AttachmentInputProps {
  readonly fieldName: string;
  /** Such as `.jpg,.png`. */
  readonly extensions: string | null;
  readonly documents: readonly AttachedDocument[];
  readonly onChange: (documents: readonly AttachedDocument[]) => void;
  readonly error?: string;
}

async function readDocument(file: File, extensions: string | null): Promise<AttachedDocument> {
  const allowed = extensions?.split(',').map((extension) => extension.trim().toLowerCase());
  if (allowed && !allowed.some((extension) => file.name.toLowerCase().endsWith(extension)))
    throw new Error(`${file.name} is not one of ${allowed.join(', ')}`);

  return {
    name: file.name.slice(-limits.nameLength),
    contentType: file.type || 'application/octet-stream',
    content: await readAsBase64(file),
  };
}

export function AttachmentInput({
  fieldName,
  extensions,
  documents,
  onChange,
  error,
}: AttachmentInputProps): ReactNode {
  const [fault, setFault] = useState<string | null>(null);
  function attach(files: readonly File[]): void {
    setFault(null);
    Promise.all(files.map((file) => readDocument(file, extensions))).then(
      (added) => onChange([...documents, ...added]),
      (problem: Error) => setFault(problem.message),
    );
  }
  return (
    <Group gap="xs">
      <FileButton multiple inputProps={FORGETS_LAST_CHOICE} accept={extensions ?? undefined} onChange={attach}>
        {(button) => (
          <Button
            {...button}
            variant="subtle"
            size="compact-xs"
            leftSection={<IconPaperclip size={14} />}
            aria-label={`Attach a document to ${fieldName}`}
          >
            Attach a document
          </Button>
        )}
      </FileButton>
      {documents.map((document, index) => (
        <Pill
          key={index}
          withRemoveButton
          removeButtonProps={{ 'aria-label': `Remove ${document.name}`, 'aria-hidden': false, tabIndex: 0 }}
          onRemove={() => onChange(documents.toSpliced(index, 1))}
        >
          {document.name}
        </Pill>
      ))}
      {(fault ?? error) && <Input.Error role="alert">{fault ?? error}</Input.Error>}
    </Group>
  );
}
