import { availableParallelism, hostname, release, type } from 'node:os';
import { formatCsvRows } from '@wagewright/files/csv-writer';
import writeExcelFile, { type Cell } from 'write-excel-file/node';
import { findMedianRun, type LoadTest, medianBy, type Timing } from './timings';

type Row = (string | number)[];

const HEAD = [
  'Timestamp',
  'Run',
  'Period',
  'EmployeeCount',
  'ClientDuration_ms',
  'ServerJobDuration_ms',
  'ServerAvgMs_PerEmployee',
];
const OUTLIER_COLOUR = '#FFC7CE';
const COLUMN_WIDTH = 26;

function resultRows({ runs, employeeCount }: LoadTest, average: (milliseconds: number) => string | number): Row[] {
  return runs.flat().map(({ timestamp, run, period, clientMs, serverMs }) => {
    const time = timestamp.toString().slice(0, 19).replace('T', ' ');
    return [time, run, period, employeeCount, clientMs, serverMs, average(serverMs / employeeCount)];
  });
}

function toThousandths(milliseconds: number): number {
  return Number(milliseconds.toFixed(3));
}

function setupRows(test: LoadTest): Row[] {
  const median = findMedianRun(test);
  return [
    ['Machine', hostname()],
    ['OS', `${type()} ${release()}`],
    ['Processor count', availableParallelism()],
    ['MaxParallelEmployees', test.parallelSetting],
    ['Invocation file', test.invocationFile],
    ['Employees', test.employeeCount],
    ['Periods', test.runs[0]?.length ?? 0],
    ['Repetitions', test.runs.length],
    ['Median client ms', median.clientMs],
    ['Median server ms', median.serverMs],
    ['Median ms per employee', toThousandths(median.msPerEmployee)],
  ];
}

/** A row for each period and a column for each run. A time above twice the median stands out. */
function averageRows<Content>(
  { runs, employeeCount }: LoadTest,
  formatCell: (average: number, standsOut: boolean) => Content,
): (string | Content)[][] {
  const median = medianBy(runs.flat(), ({ serverMs }) => serverMs)?.serverMs ?? 0;
  const cell = ({ serverMs }: Timing): Content =>
    formatCell(toThousandths(serverMs / employeeCount), serverMs > 2 * median);
  return [
    ['Period', ...runs.map((_, index) => `Run ${index + 1}`)],
    ...(runs[0] ?? []).map(({ period }, index) => [
      period,
      ...runs.flatMap((run) => run.slice(index, index + 1)).map(cell),
    ]),
  ];
}

export function formatCsvReport(test: LoadTest): string {
  const rows = resultRows(test, (average) => average.toFixed(1)).map((row) =>
    row.map((cell) => ({ value: String(cell) })),
  );
  return formatCsvRows([HEAD, ...rows], { delimiter: ';', lineEnd: '\n' });
}

function markdownTable([head = [], ...rows]: readonly Row[]): string {
  const formatCell = (cell: string | number): string =>
    String(cell)
      .replace(/\s/g, ' ')
      .replace(/[\\|<>[\]`*&]/g, '\\$&');
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(formatCell).join(' | ')} |`).join('\n');
}

export function formatMarkdownReport(test: LoadTest): string {
  const averages = averageRows(test, (average, standsOut) => (standsOut ? `${average} (!)` : average));
  const parts = [
    '# Payrun load test',
    ...['## Setup', markdownTable([['Setting', 'Value'], ...setupRows(test)])],
    ...['## Results', markdownTable([HEAD, ...resultRows(test, toThousandths)])],
    ...['## Avg ms per Employee', markdownTable(averages), '(!) marks more than twice the median.'],
  ];
  return `${parts.join('\n\n')}\n`;
}

export function buildExcelReport(test: LoadTest): Promise<Buffer> {
  const averages = averageRows(test, (value, standsOut): Cell => ({
    value,
    backgroundColor: standsOut ? OUTLIER_COLOUR : undefined,
  }));
  const sheets = {
    Setup: setupRows(test),
    Results: [HEAD, ...resultRows(test, toThousandths)],
    'Avg ms per Employee': averages,
  };
  const columns = HEAD.map(() => ({ width: COLUMN_WIDTH }));
  return writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data, columns }))).toBuffer();
}
