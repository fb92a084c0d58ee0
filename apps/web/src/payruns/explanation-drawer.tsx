import { Drawer, Group, Paper, Stack, Text } from '@mantine/core';
import { jobChecks } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCall } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { useWorkspace } from '../session/workspace';
import { ErrorAlert } from '../ui/error-alert';
import { Loaded } from '../ui/loaded';
import { useUrlParameters } from '../ui/url-parameters';
import { NO_QUESTION, type Question, questionIn } from './explained-amount';
import { ExplanationTree, formatValue } from './explanation-tree';

function Answer({ question: { jobId, employeeIdentifier, kind, name } }: { question: Question }): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const answer = useCall(
    jobChecks.explain,
    { tenantId, payrunJobId: jobId },
    { query: { employeeIdentifier, [kind]: name } },
  );
  return (
    <Loaded query={answer}>
      {({ explanation, periodName, matchesStored, storedValue }) => (
        <Stack>
          <Paper p="md" bg="var(--page)">
            <Group justify="space-between">
              <div>
                <Text fw={600}>{explanation.label}</Text>
                <Text size="sm" c="dimmed">
                  {employeeIdentifier} · {periodName}
                </Text>
              </div>
              <Text fz={26} fw={650} className="number">
                {formatValue(explanation, culture)}
              </Text>
            </Group>
          </Paper>
          {!matchesStored && (
            <ErrorAlert
              error={`The job has stored ${culture.amount(storedValue)}. Its calculation no longer gives that, because an input has been deleted since.`}
            />
          )}
          <div>
            <ExplanationTree nodes={explanation.children} />
          </div>
        </Stack>
      )}
    </Loaded>
  );
}

/** Open over any page whose address asks for an explanation. */
export function ExplanationDrawer(): ReactNode {
  const [parameters, change] = useUrlParameters();
  const question = questionIn(parameters);
  return (
    <Drawer
      opened={question !== null}
      position="right"
      size="lg"
      title="Why this amount?"
      overlayProps={{ backgroundOpacity: 0.15 }}
      onClose={() => change(NO_QUESTION)}
    >
      {question && <Answer key={JSON.stringify(question)} question={question} />}
    </Drawer>
  );
}
