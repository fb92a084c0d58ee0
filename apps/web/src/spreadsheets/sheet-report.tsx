import { Alert, Autocomplete, Text } from '@mantine/core';
import { derivedPayroll, type SheetFinding, type SheetReport } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCall } from '../api/queries';
import { ImportCounts } from '../files/import-counts';
import { counted, inWords } from '../format/words';
import { usePayroll } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { Section } from '../ui/page';
import { LongTable } from '../ui/pager';

export const LEFT_OUT = '(leave out)';
const OWN_HEADERS = [
  'Employee',
  'First name',
  'Last name',
  'Division',
  'Culture',
  'Calendar',
  'Start',
  'End',
  'Created',
  'Reason',
];

/** The server names the flags of the command line, for which this page has fields. */
const IN_WORDS_OF_THE_PAGE: readonly [RegExp, string][] = [
  [/add --decimal-mark (\w+)/, 'choose “Decimal mark: $1”'],
  [/--decimal-mark point or --decimal-mark comma/, '“Decimal mark”'],
  [/--date-order dmy or --date-order mdy/, '“Order of dates”'],
  [/(add )?--start/, 'fill in “Values count from”'],
  [/--sheet/, '“Sheet”'],
  [/--encoding/, '“Encoding”'],
  [/add --column "[^"]*"/, 'rename it in the file'],
  [/--(ignore-)?column/, '“Read as”'],
];

const FINDING_COLUMNS: readonly Column<SheetFinding>[] = [
  { title: 'Cell', cell: ({ column, row }) => (column ?? (row ? 'Row ' : '')) + (row ?? '') },
  { title: 'Column', cell: ({ header }) => header },
  {
    title: 'What is wrong',
    cell: ({ message }) => IN_WORDS_OF_THE_PAGE.reduce((text, [flag, words]) => text.replace(flag, words), message),
  },
];

interface SheetReportViewProps {
  readonly report: SheetReport;
  /** By header: what the user has said that a column is. */
  readonly meanings: Readonly<Record<string, string>>;
  readonly onMeaning: (header: string, meaning: string) => void;
}

export function SheetReportView({ report, meanings, onMeaning }: SheetReportViewProps): ReactNode {
  const { problems, problemCount, warnings, rowCount, isStored } = report;
  const fieldNames = useCall(derivedPayroll.caseFields, usePayroll().ids).data?.map(({ name }) => name) ?? [];
  const choices = [...new Set([LEFT_OUT, ...OWN_HEADERS, ...fieldNames])];
  const columns: Column<SheetReport['columns'][number]>[] = [
    { title: 'Column', cell: ({ column }) => column },
    { title: 'Header', cell: ({ header }) => header },
    {
      title: 'Read as',
      cell: ({ header, meaning }) => (
        <Autocomplete
          aria-label={`Read ${header} as`}
          size="xs"
          limit={50}
          data={choices}
          placeholder={meaning ? meaning.replace(/^[a-z][a-zA-Z]*$/, inWords) : LEFT_OUT}
          classNames={{ input: 'firm-placeholder' }}
          value={meanings[header] ?? ''}
          onChange={(text) => onMeaning(header, text)}
        />
      ),
    },
  ];
  const rows = counted(rowCount, 'row');
  return (
    <>
      {problemCount > 0 ? (
        <Section title={`${counted(problemCount, 'problem')}, so nothing can be imported yet`}>
          {problemCount > problems.length && <Text size="sm">These are the first {problems.length}.</Text>}
          <LongTable label="Problems" columns={FINDING_COLUMNS} items={problems} />
        </Section>
      ) : (
        <>
          <Alert color={isStored ? 'teal' : undefined} role="status">
            {isStored ? `${rows} imported.` : `${rows} checked, without a problem. Nothing is stored until you import.`}
          </Alert>
          <ImportCounts counts={report.counts} />
        </>
      )}
      {warnings.length > 0 && (
        <Section title={counted(warnings.length, 'warning')}>
          <LongTable label="Warnings" columns={FINDING_COLUMNS} items={warnings} />
        </Section>
      )}
      {!isStored && report.columns.length > 0 && (
        <Section title="How the columns are read">
          <LongTable label="Columns" columns={columns} items={report.columns} />
        </Section>
      )}
    </>
  );
}
