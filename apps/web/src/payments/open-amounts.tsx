import { type OpenAmount, payments } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCulture } from '../format/culture-context';
import { useWorkspace } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { Empty } from '../ui/empty';
import { PageLink } from '../ui/page-link';
import { PagedList } from '../ui/paged-list';

function describeState({ amount, isReturned, isCarriedOver }: OpenAmount): string {
  if (amount.isNegative())
    return `Owed by the employee. ${isCarriedOver ? 'Their next file' : 'The period’s next job'} takes it off`;
  if (isReturned) return 'A transfer came back. The employee’s next file pays it';
  return isCarriedOver ? 'The employee’s next file pays it' : 'Waits for a file of this job';
}

/** Who has an amount open from one job. */
export function OpenAmounts({ payrunJobId }: { payrunJobId: number }): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const columns: Column<OpenAmount>[] = [
    {
      title: 'Employee',
      cell: ({ employeeId, employeeIdentifier }) => (
        <span className="unbroken">
          <PageLink page={`payments/employees/${employeeId}`}>{employeeIdentifier}</PageLink>
        </span>
      ),
    },
    { title: 'Open', isNumber: true, cell: ({ amount, currency }) => culture.money(amount, currency) },
    { title: 'State', cell: (part) => <div className="wide-cell">{describeState(part)}</div> },
  ];
  return (
    <PagedList
      label="Open amounts"
      operation={payments.listOpenAmounts}
      ids={{ tenantId }}
      query={{ filter: `payrunJobId eq ${payrunJobId}` }}
      orderBy="employeeIdentifier"
      columns={columns}
      pageParameter="open"
      empty={<Empty title="Nothing is open from this job" />}
    />
  );
}
