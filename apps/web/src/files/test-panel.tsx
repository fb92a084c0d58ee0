import { Alert, Button, Checkbox, Group, NativeSelect, Paper, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useChange } from '../api/queries';
import { counted } from '../format/words';
import { useSession } from '../session/session';
import type { Column } from '../ui/data-table';
import { ErrorAlert } from '../ui/error-alert';
import { LongTable } from '../ui/pager';
import { FileChooser } from './file-chooser';
import { guessRoles, isTest, type Role, type Roles, runTests, tenantsAtRisk, type TestResult } from './test-run';

const ROLES: readonly { value: Role; label: string }[] = [
  { value: 'none', label: 'Only if another file names it' },
  { value: 'setup', label: 'Import before each test' },
  { value: 'payrun', label: 'Payrun test' },
  { value: 'employee', label: 'Employee test' },
  { value: 'preview', label: 'Preview test' },
  { value: 'case', label: 'Case test' },
  { value: 'report', label: 'Report test' },
];

function Results({ results }: { results: readonly TestResult[] }): ReactNode {
  const failedCount = results.filter(({ failures }) => failures.length > 0).length;
  return (
    <>
      <Text fw={600} role="status">
        {results.length - failedCount} passed, {failedCount} failed
      </Text>
      {results.map(({ file, failures, notes, comparedCount }) => (
        <Alert
          key={file}
          color={failures.length > 0 ? 'red' : 'teal'}
          title={`${file} ${failures.length > 0 ? 'failed' : 'passed'}`}
          classNames={{ message: 'text-as-typed' }}
        >
          {[...(failures.length > 0 ? failures : [`${counted(comparedCount, 'expectation')} met.`]), ...notes].join(
            '\n',
          )}
        </Alert>
      ))}
    </>
  );
}

/** Runs test files as the command line would, against this platform and with the user's own rights. */
export function TestPanel(): ReactNode {
  const { client, audience } = useSession();
  const [files, setFiles] = useState<File[]>([]);
  const [roles, setRoles] = useState<Roles>(new Map());
  const [isExact, setIsExact] = useState(false);

  const running = useChange(async (allowed: readonly string[]) => {
    const atRisk = await tenantsAtRisk(client, files, roles);
    if (atRisk.some((tenant) => !allowed.includes(tenant))) return { atRisk };
    return { results: await runTests(client, files, roles, isExact) };
  });
  const changeRoles = (next: Roles): void => {
    setRoles(next);
    running.reset();
  };
  const choosing = useMutation({
    mutationFn: guessRoles,
    onMutate: (next) => setFiles([...next]),
    onSuccess: changeRoles,
  });
  const { atRisk, results } = running.data ?? {};
  const columns: Column<[string, Role]>[] = [
    { title: 'File', cell: ([file]) => file },
    {
      title: 'Use',
      cell: ([file, role]) => (
        <NativeSelect
          aria-label={`Use of ${file}`}
          size="xs"
          data={ROLES}
          value={role}
          onChange={({ target }) => changeRoles(new Map(roles).set(file, target.value as Role))}
        />
      ),
    },
  ];

  return (
    <Stack>
      <Paper p="md">
        <Stack>
          <Text size="sm">
            A payrun test makes a tenant of its own and removes it afterwards
            {audience !== 'platform' && ', for which you must sign in with the administrator’s key'}. The other kinds
            run in the tenant that they name.
          </Text>
          <FileChooser files={files} onChange={choosing.mutate} />
          {roles.size > 0 && <LongTable label="Files" columns={columns} items={[...roles]} />}
          <Group>
            <Button
              disabled={![...roles.values()].some(isTest)}
              loading={running.isPending || choosing.isPending}
              onClick={() => running.mutate([])}
            >
              Run the tests
            </Button>
            <Checkbox
              label="Compare all digits, not only two places"
              checked={isExact}
              onChange={({ target }) => setIsExact(target.checked)}
            />
          </Group>
        </Stack>
      </Paper>
      <ErrorAlert error={choosing.error ?? running.error} />
      {atRisk && (
        <Alert color="yellow" title={`These files write to the existing tenant ${atRisk.join(', ')}`}>
          What a setup file imports and what a case test enters stays there, and counts for pay.
          <Button display="block" mt="sm" color="red" onClick={() => running.mutate(atRisk)}>
            Run them all the same
          </Button>
        </Alert>
      )}
      {results && <Results results={results} />}
    </Stack>
  );
}
