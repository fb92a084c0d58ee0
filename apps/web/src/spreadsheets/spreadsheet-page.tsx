import {
  Button,
  Code,
  FileButton,
  Group,
  NativeSelect,
  Paper,
  SimpleGrid,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { importEmployeeSheet, type SheetReport, type SheetUpload } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useChange } from '../api/queries';
import { readAsBase64 } from '../files/base64';
import { FORGETS_LAST_CHOICE } from '../files/file-chooser';
import { DateField } from '../inputs/date-field';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import { ErrorAlert } from '../ui/error-alert';
import { Form } from '../ui/form';
import { Page } from '../ui/page';
import { LEFT_OUT, SheetReportView } from './sheet-report';

/** A file and how to read it. */
interface Upload extends Partial<
  Pick<SheetUpload, 'start' | 'reason' | 'sheet' | 'decimalMark' | 'dateOrder' | 'encoding'>
> {
  readonly file: File | null;
  readonly meanings: Readonly<Record<string, string>>;
}

const DECIMAL_MARKS = [
  { value: '', label: 'As the file shows' },
  { value: 'point', label: 'Point: 1,234.56' },
  { value: 'comma', label: 'Comma: 1.234,56' },
];
const DATE_ORDERS = [
  { value: '', label: 'As the file shows' },
  { value: 'dmy', label: 'Day first: 31/01/2026' },
  { value: 'mdy', label: 'Month first: 01/31/2026' },
];

export function SpreadsheetPage(): ReactNode {
  const { client } = useSession();
  const { ids, user } = usePayroll();
  const [upload, setUpload] = useState<Upload>({ file: null, meanings: {} });
  const [answer, setAnswer] = useState<{ upload: Upload; report: SheetReport } | null>(null);

  async function send(sent: Upload, dryRun: boolean): Promise<void> {
    const { file, meanings, ...options } = sent;
    if (!file) throw new Error('Choose a file');
    const said = Object.entries(meanings).filter(([, meaning]) => meaning.trim() !== '');
    const columns = Object.fromEntries(said.map(([header, meaning]) => [header, meaning === LEFT_OUT ? '' : meaning]));
    const body = {
      ...options,
      columns,
      reason: options.reason || `Spreadsheet ${file.name}`,
      userId: user.id,
      content: await readAsBase64(file),
    };
    setAnswer({ upload: sent, report: await client.call(importEmployeeSheet, ids, { query: { dryRun }, body }) });
  }
  const importing = useChange(() => send(upload, false));
  const checking = useMutation({ mutationFn: (sent: Upload) => send(sent, true), onMutate: () => importing.reset() });
  const change = (parts: Partial<Upload>): void => setUpload({ ...upload, ...parts });
  const choose = (file: File | null): void => {
    if (!file) return;
    const next = { ...upload, file, meanings: file.name === upload.file?.name ? upload.meanings : {} };
    setUpload(next);
    setAnswer(null);
    checking.mutate(next);
  };
  // Only what has been checked, exactly as it was checked, can be imported.
  const isChecked = answer?.upload === upload;
  const mayImport = isChecked && answer.report.problemCount === 0 && !answer.report.isStored;

  return (
    <Page
      title="Spreadsheets"
      subtitle="Add employees and enter their values from a CSV or Excel file, all or nothing."
    >
      <Paper p="md">
        <Form onSubmit={() => checking.mutate(upload)}>
          <Stack>
            <Group>
              <FileButton
                accept=".csv,.tsv,.txt,.xlsx"
                inputProps={{ ...FORGETS_LAST_CHOICE, 'aria-label': 'Spreadsheet' }}
                onChange={choose}
              >
                {(button) => (
                  <Button {...button} variant={upload.file ? 'default' : 'filled'}>
                    Choose a file
                  </Button>
                )}
              </FileButton>
              <Text fw={500}>{upload.file?.name}</Text>
            </Group>
            {!upload.file && (
              <div>
                <Text size="sm" mb={4}>
                  One row for each employee, and a column for each case field. A blank cell changes nothing.
                </Text>
                <Code block>
                  {'Employee,First name,Last name,Salary,Start\nsample-30,Sample,Thirty,4200.00,2026-02-01'}
                </Code>
              </div>
            )}
            <SimpleGrid cols={{ base: 1, xs: 2, md: 3 }} verticalSpacing="sm">
              <DateField
                label="Values count from"
                description="For rows without a start of their own."
                value={upload.start ?? null}
                onChange={(start) => change({ start })}
              />
              <TextInput
                label="Reason"
                value={upload.reason ?? ''}
                onChange={({ target }) => change({ reason: target.value })}
              />
              <TextInput
                label="Sheet"
                description="If several list employees."
                value={upload.sheet ?? ''}
                onChange={({ target }) => change({ sheet: target.value })}
              />
              <NativeSelect
                label="Decimal mark"
                data={DECIMAL_MARKS}
                value={upload.decimalMark ?? ''}
                onChange={({ target }) => change({ decimalMark: (target.value || null) as SheetUpload['decimalMark'] })}
              />
              <NativeSelect
                label="Order of dates"
                data={DATE_ORDERS}
                value={upload.dateOrder ?? ''}
                onChange={({ target }) => change({ dateOrder: (target.value || null) as SheetUpload['dateOrder'] })}
              />
              <TextInput
                label="Encoding"
                placeholder="Such as windows-1250"
                value={upload.encoding ?? ''}
                onChange={({ target }) => change({ encoding: target.value })}
              />
            </SimpleGrid>
            <ErrorAlert error={checking.error ?? importing.error} />
            <Group gap="xs">
              <Button
                type="submit"
                variant={answer && !isChecked ? 'filled' : 'default'}
                disabled={!upload.file}
                loading={checking.isPending}
              >
                {answer ? 'Check again' : 'Check'}
              </Button>
              <Button disabled={!mayImport} loading={importing.isPending} onClick={() => importing.mutate()}>
                Import
              </Button>
            </Group>
          </Stack>
        </Form>
      </Paper>
      {answer && (
        <SheetReportView
          report={answer.report}
          meanings={upload.meanings}
          onMeaning={(header, meaning) => change({ meanings: { ...upload.meanings, [header]: meaning } })}
        />
      )}
    </Page>
  );
}
