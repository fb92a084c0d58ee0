import { Group, SegmentedControl, Stack, Text } from '@mantine/core';
import { payrollResults, type PayrollResultSet } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { usePage } from '../api/queries';
import { useEmployeeNames } from '../employees/use-employee-names';
import { NO_VALUE } from '../format/culture';
import { useCulture } from '../format/culture-context';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { type Column, DataTable } from '../ui/data-table';
import { inRow } from '../ui/dialog-button';
import { Loaded } from '../ui/loaded';
import { PAGE_SIZE, Pager, usePaging } from '../ui/pager';
import { useUrlParameters } from '../ui/url-parameters';
import { useCollectorOrder } from './collector-order';
import { ExplainedAmount } from './explained-amount';
import { distinctFigures, type Figure, figureCollectorName, isSameFigure, listFigures } from './figures';
import { PayslipButton } from './payslip-button';

export function FigureAmount({ result, figure }: { result: PayrollResultSet; figure: Figure | undefined }): ReactNode {
  const culture = useCulture();
  if (!figure) return NO_VALUE;
  const { kind, name, value, valueType } = figure;
  return (
    <ExplainedAmount
      question={{ jobId: result.payrunJobId ?? 0, employeeIdentifier: result.employeeIdentifier, kind, name }}
    >
      {culture.content(value, valueType)}
    </ExplainedAmount>
  );
}

interface ResultListProps {
  readonly filter: string;
  readonly orderBy: string;
  /** The columns that come before the amounts. */
  readonly columnsFor: (employeeName: (result: PayrollResultSet) => string) => readonly Column<PayrollResultSet>[];
  readonly toolbar?: ReactNode;
  readonly hasPayslips?: boolean;
  readonly empty: ReactNode;
}

/** Results in rows, with a column for each wage type or each collector. */
export function ResultList({
  filter,
  orderBy,
  columnsFor,
  toolbar,
  hasPayslips = true,
  empty,
}: ResultListProps): ReactNode {
  const { tenantId } = useWorkspace();
  const isStaff = useSession().audience !== 'employees';
  const culture = useCulture();
  const paging = usePaging();
  const [parameters, change] = useUrlParameters();
  const page = usePage(
    payrollResults.listSets,
    { tenantId },
    { filter, orderBy, skip: paging.skip, top: PAGE_SIZE },
    { keepsLast: true },
  );
  const results = page.data?.items ?? [];
  const employeeName = useEmployeeNames(results);

  const figures = new Map(results.map((result) => [result, listFigures(result, culture)]));
  const inOrder = useCollectorOrder();
  const all = inOrder(distinctFigures([...figures.values()].flat()), figureCollectorName);
  const kind =
    parameters.get('figures') ?? (all.some((figure) => figure.kind === 'collector') ? 'collector' : 'wageType');
  const amountColumns = all
    .filter((figure) => figure.kind === kind)
    .map((column): Column<PayrollResultSet> => ({
      title: column.label,
      isNumber: true,
      cell: (result) => (
        <FigureAmount result={result} figure={figures.get(result)?.find((figure) => isSameFigure(figure, column))} />
      ),
    }));
  const payslipColumn: Column<PayrollResultSet> = {
    title: '',
    cell: (result) => <PayslipButton {...inRow} result={result} />,
  };
  const kinds = [
    { value: 'collector', label: 'Collectors' },
    { value: 'wageType', label: 'Wage types' },
  ];

  return (
    <Stack gap="sm">
      <Group>
        {toolbar}
        <SegmentedControl
          aria-label="Figures"
          data={kinds}
          value={kind}
          onChange={(chosen) => change({ figures: chosen })}
        />
        {isStaff && (
          <Text size="sm" c="dimmed">
            Click an amount to see where it comes from.
          </Text>
        )}
      </Group>
      <Loaded query={page}>
        {({ count }) =>
          count === 0 ? (
            empty
          ) : (
            <div aria-busy={page.isPlaceholderData} style={{ opacity: page.isPlaceholderData ? 0.6 : 1 }}>
              <DataTable
                label="Results"
                columns={[...columnsFor(employeeName), ...amountColumns, ...(hasPayslips ? [payslipColumn] : [])]}
                items={results}
              />
              <Pager count={count} {...paging} />
            </div>
          )
        }
      </Loaded>
    </Stack>
  );
}
