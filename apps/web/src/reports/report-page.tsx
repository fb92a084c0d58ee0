import { Button, Group, Paper, SimpleGrid, Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { payrollReports, type ReportParameter, type ReportSet } from '@wagewright/contracts';
import { contentKinds } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { useCall } from '../api/queries';
import { EmployeeSelect } from '../employees/employee-select';
import { useCulture } from '../format/culture-context';
import { InputSettings, parseContent } from '../inputs/input-settings';
import { ValueInput } from '../inputs/value-input';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import { ErrorAlert } from '../ui/error-alert';
import { Form } from '../ui/form';
import { Loading } from '../ui/loaded';
import { Page } from '../ui/page';
import { TYPING_PAUSE_MS } from '../ui/search-field';
import { useUrlParameters } from '../ui/url-parameters';
import { FormatButtons } from './format-buttons';
import { ReportTables } from './report-tables';

type Values = Readonly<Record<string, string>>;

/** The server fills these. */
const FROM_CONTEXT: readonly ReportParameter['parameterType'][] = ['TenantId', 'UserId'];

interface ParameterInputProps {
  readonly parameter: ReportParameter;
  readonly text: string | null;
  readonly onChange: (text: string) => void;
}

function ParameterInput({ parameter, text, onChange }: ParameterInputProps): ReactNode {
  const culture = useCulture();
  const { parameterType, valueType } = parameter;
  const settings = new InputSettings(parameter.attributes, culture);
  const field = {
    label: settings.text('valueLabel') ?? culture.localized(parameter.name, parameter.nameLocalizations),
    description: culture.localized(parameter.description ?? '', parameter.descriptionLocalizations),
    required: parameter.mandatory,
  };
  if (parameterType === 'EmployeeId' && !settings.text('list'))
    return <EmployeeSelect {...field} value={text} onChange={(identifier) => onChange(identifier ?? '')} />;
  const value = contentKinds[valueType] === 'text' ? text : parseContent(text, valueType);
  return (
    <ValueInput
      {...field}
      valueType={valueType}
      settings={settings}
      error={settings.validate(value, valueType)}
      value={value}
      onChange={(content) => onChange(content?.toString() ?? '')}
    />
  );
}

function Report({ reportName }: { reportName: string }): ReactNode {
  const { client } = useSession();
  const { ids: payrollIds, user, link } = usePayroll();
  const culture = useCulture();
  const ids = { ...payrollIds, reportName };
  const [edits, setEdits] = useState<Values>({});
  const [settled] = useDebouncedValue(edits, TYPING_PAUSE_MS);
  const asker = { userId: user.id, culture: culture.name };
  const built = useCall(payrollReports.build, ids, { body: { ...asker, parameters: settled } }, { keepsLast: true });
  const [report, setReport] = useState<ReportSet | null>(null);
  if (built.data && built.data !== report) setReport(built.data);

  const isBuilt = settled === edits && built.isSuccess && !built.isPlaceholderData;
  // The server turns the name of an employee or a payroll into its id, which the form should not show.
  const parameterText = ({ name, value, parameterType }: ReportParameter): string | null =>
    (isBuilt && parameterType === 'Value' ? value : (edits[name] ?? value)) || null;
  const parameters = Object.fromEntries(
    (report?.parameters ?? []).flatMap(({ name, value }) => (value === null ? [] : [[name, value]])),
  );
  const body = { ...asker, parameters: { ...edits, ...parameters } };
  const running = useMutation({ mutationFn: () => client.call(payrollReports.execute, ids, { body }) });

  if (!report) return built.error ? <ErrorAlert error={built.error} /> : <Loading />;
  const inputSettings = ({ attributes }: Pick<ReportSet, 'attributes'>): InputSettings =>
    new InputSettings(attributes, culture);
  const shown = report.parameters.filter(
    (it) => !it.hidden && !inputSettings(it).isOn('hidden') && !FROM_CONTEXT.includes(it.parameterType),
  );
  const isFilled = (it: ReportParameter): boolean =>
    it.value ? !inputSettings(it).validate(parseContent(it.value, it.valueType), it.valueType) : !it.mandatory;
  const isReady = isBuilt && inputSettings(report).isValid && shown.every(isFilled);
  const edit = (name: string, text: string): void => {
    setEdits({ ...edits, [name]: text });
    running.reset();
  };

  return (
    <Page
      title={culture.localized(report.name, report.nameLocalizations)}
      subtitle={culture.localized(report.description ?? '', report.descriptionLocalizations)}
      back={{ to: link('reports/defined'), label: 'Reports' }}
    >
      <Paper p="md">
        <Form onSubmit={running.mutate}>
          <Stack>
            {shown.length > 0 && (
              <SimpleGrid cols={{ base: 1, sm: 2, lg: 3 }}>
                {shown.map((parameter) => (
                  <ParameterInput
                    key={parameter.name}
                    parameter={parameter}
                    text={parameterText(parameter)}
                    onChange={(text) => edit(parameter.name, text)}
                  />
                ))}
              </SimpleGrid>
            )}
            <ErrorAlert error={built.error ?? running.error} />
            <Group gap="xs">
              <Button type="submit" disabled={!isReady} loading={running.isPending}>
                Show
              </Button>
              <FormatButtons
                formats={['pdf', 'xlsx', 'csv', 'xml', 'json']}
                disabled={!isReady}
                download={(format) => client.download(payrollReports.render, ids, { query: { format }, body })}
              />
            </Group>
          </Stack>
        </Form>
      </Paper>
      {running.data && <ReportTables response={running.data} />}
    </Page>
  );
}

/** A report of the regulations, with the form that its parameters and its build function make. */
export function ReportPage(): ReactNode {
  const reportName = useUrlParameters()[0].get('report') ?? '';
  return <Report key={reportName} reportName={reportName} />;
}
