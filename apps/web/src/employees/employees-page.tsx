import { Badge, Group, NativeSelect } from '@mantine/core';
import { type Employee, employees } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { fullName } from '../format/words';
import { IconPlus } from '../icons';
import { useWorkspace } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { DialogButton } from '../ui/dialog-button';
import { Empty } from '../ui/empty';
import { Page } from '../ui/page';
import { PageLink } from '../ui/page-link';
import { PagedList } from '../ui/paged-list';
import { SearchField, useSearch } from '../ui/search-field';
import { useUrlParameters } from '../ui/url-parameters';
import { EmployeeDialog } from './employee-dialog';

const COLUMNS: readonly Column<Employee>[] = [
  {
    title: 'Name',
    sortsBy: 'lastName',
    cell: (employee) => (
      <>
        <PageLink page={`employees/${employee.id}`}>{fullName(employee)}</PageLink>{' '}
        {employee.status === 'Inactive' && <Badge color="gray">Inactive</Badge>}
      </>
    ),
  },
  { title: 'Identifier', sortsBy: 'identifier', cell: ({ identifier }) => identifier },
  { title: 'Divisions', cell: ({ divisions }) => divisions.join(', ') },
];

export function EmployeesPage(): ReactNode {
  const { tenantId, payroll, link } = useWorkspace();
  const navigate = useNavigate();
  const search = useSearch();
  const [parameters, change] = useUrlParameters();
  const showsAll = parameters.has('all');
  const query = {
    matching: search || null,
    ...(!showsAll && { status: 'Active' as const, divisionId: payroll?.divisionId }),
  };

  return (
    <Page
      title="Employees"
      actions={
        <DialogButton
          leftSection={<IconPlus size={16} />}
          dialog={(close) => (
            <EmployeeDialog onClose={close} onSaved={({ id }) => void navigate(link(`employees/${id}`))} />
          )}
        >
          New employee
        </DialogButton>
      }
    >
      <Group>
        <SearchField label="Search by name or identifier" />
        <NativeSelect
          aria-label="Which employees"
          data={[
            { value: '', label: payroll ? 'Active, in this payroll' : 'Active' },
            { value: 'yes', label: 'All of the tenant' },
          ]}
          value={showsAll ? 'yes' : ''}
          onChange={({ target }) => change({ all: target.value, page: null })}
        />
      </Group>
      <PagedList
        label="Employees"
        operation={employees.list}
        ids={{ tenantId }}
        query={query}
        orderBy="identifier"
        columns={COLUMNS}
        empty={
          <Empty title={search ? 'No employee matches' : 'No employees yet'}>
            {!showsAll && 'Inactive employees and those of other divisions are under “All of the tenant”.'}
          </Empty>
        }
      />
    </Page>
  );
}
