import { Alert, Button, Group, Text } from '@mantine/core';
import { describeFailures, type Draft, type Invocation, limits, payrunJobs } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useCall } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { useWorkspace } from '../session/workspace';
import { ErrorAlert } from '../ui/error-alert';
import { formatAffectedEmployees } from './job-notices';

/** So many are checked without being asked, which takes under a second. */
const FIRST_CHECKED = 500;

/** Says before a job is started what would make it fail, and whom an off-cycle job would not pay. */
export function MissingFacts({ invocation }: { invocation: Draft<Invocation> }): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const [top, setTop] = useState<number>(FIRST_CHECKED);
  const { data: check, error } = useCall(payrunJobs.check, { tenantId }, { query: { top }, body: invocation });
  if (!check) return <ErrorAlert title="This job would fail" error={error} />;
  const { failures, warnings, nextSkip, totalEmployeeCount } = check;
  return (
    <>
      <ErrorAlert title="This job would fail" error={describeFailures(failures).join('\n')} />
      {warnings
        .filter(({ code }) => code.startsWith('off-cycle'))
        .map((warning, index) => (
          <Alert key={index} color="yellow" p="xs">
            {warning.message} {warning.employeeCount > 0 && <i>({formatAffectedEmployees(warning)})</i>}
          </Alert>
        ))}
      {nextSkip !== null && (
        <Group justify="space-between">
          <Text size="sm" c="dimmed">
            {culture.count(nextSkip)} of {culture.count(totalEmployeeCount)} employees were checked for missing facts.
          </Text>
          {top < limits.previewedEmployees && (
            <Button variant="default" size="xs" onClick={() => setTop(limits.previewedEmployees)}>
              Check more
            </Button>
          )}
        </Group>
      )}
    </>
  );
}
