import { Button, FileButton, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { counted } from '../format/words';

/** React's types lack it. */
const WHOLE_FOLDER: object = { webkitdirectory: '' };
/** Without this, choosing a file again after correcting it would do nothing. */
export const FORGETS_LAST_CHOICE = {
  onClick: ({ currentTarget }: { currentTarget: HTMLInputElement }) => (currentTarget.value = ''),
};

export function FileChooser({
  files,
  onChange,
}: {
  files: readonly File[];
  onChange: (files: File[]) => void;
}): ReactNode {
  return (
    <Group gap="xs">
      <FileButton multiple inputProps={{ ...FORGETS_LAST_CHOICE, 'aria-label': 'Files' }} onChange={onChange}>
        {(button) => (
          <Button {...button} variant="default">
            Choose files
          </Button>
        )}
      </FileButton>
      <FileButton
        multiple
        inputProps={{ ...FORGETS_LAST_CHOICE, ...WHOLE_FOLDER, 'aria-label': 'Folder' }}
        onChange={onChange}
      >
        {(button) => (
          <Button {...button} variant="default">
            Choose a folder
          </Button>
        )}
      </FileButton>
      <Text size="sm" c="dimmed">
        {files.length > 0
          ? `${counted(files.length, 'file')} chosen.`
          : 'Include the files that they name, such as scripts and templates.'}
      </Text>
    </Group>
  );
}
