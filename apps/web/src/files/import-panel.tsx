import { Alert, Button, Group, NativeSelect, Paper, Stack, Text } from '@mantine/core';
import { importExchange, waitForJobSequence } from '@wagewright/client';
import { type ReactNode, useState } from 'react';
import { useChange } from '../api/queries';
import { useSession } from '../session/session';
import { ErrorAlert } from '../ui/error-alert';
import { chosenFilePath, isDataFile, loadFileTools } from './chosen-files';
import { FileChooser } from './file-chooser';
import { ImportCounts } from './import-counts';

export function ImportPanel(): ReactNode {
  const { client } = useSession();
  const [files, setFiles] = useState<File[]>([]);
  const [chosen, setChosen] = useState('');
  const names = files.filter(isDataFile).map(chosenFilePath).sort();
  const name = names.length === 1 ? names[0] : names.find((candidate) => candidate === chosen);

  const importing = useChange(async () => {
    const { chosenFileSource, loadExchangeFile } = await loadFileTools();
    const { source, warnings } = await loadExchangeFile(chosenFileSource(files), name ?? '');
    const report = await source.locating(() => importExchange(client, source.document.content, false));
    const failed = (await waitForJobSequence(client, report)).find(({ state }) => state === 'Failed');
    return {
      ...report,
      failed,
      notes: [...warnings, ...report.warnings.map(({ path, message }) => `${path}: ${message}`)],
    };
  });
  const outcome = importing.data;

  return (
    <Stack>
      <Paper p="md">
        <Stack>
          <Text size="sm">
            An exchange file, in JSON or YAML, adds and changes tenants, regulations, employees and values. It is stored
            whole or not at all, and then its jobs run.
          </Text>
          <FileChooser
            files={files}
            onChange={(next) => {
              setFiles(next);
              importing.reset();
            }}
          />
          {names.length > 1 && (
            <NativeSelect
              label="The file to import"
              data={['', ...names]}
              value={name ?? ''}
              onChange={({ target }) => setChosen(target.value)}
            />
          )}
          <Group>
            <Button disabled={!name} loading={importing.isPending} onClick={() => importing.mutate()}>
              Import {name}
            </Button>
          </Group>
        </Stack>
      </Paper>
      <ErrorAlert error={importing.error} />
      {outcome && (
        <>
          <Alert color="teal" role="status">
            The file is imported.
          </Alert>
          {outcome.failed && (
            <ErrorAlert
              title={`The job ${outcome.failed.name} failed, and those after it were skipped`}
              error={outcome.failed.error}
            />
          )}
          {outcome.notes.length > 0 && (
            <Alert color="yellow" classNames={{ message: 'text-as-typed' }}>
              {outcome.notes.join('\n')}
            </Alert>
          )}
          <ImportCounts counts={outcome.counts} />
        </>
      )}
    </Stack>
  );
}
