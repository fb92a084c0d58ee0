import { calendars, divisions, type Employee, employees } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { EMPLOYEE_DETAILS } from '../accounts/account-hints';
import { useList } from '../api/queries';
import { toNameOptions } from '../resources/properties';
import { ResourceDialog } from '../resources/resource-dialog';
import { useWorkspace } from '../session/workspace';
import { Loaded } from '../ui/loaded';

interface EmployeeDialogProps {
  /** Without one, a new employee of the payroll's division. */
  readonly employee?: Employee;
  readonly onSaved?: (employee: Employee) => void;
  readonly onClose: () => void;
}

export function EmployeeDialog({ employee, ...dialog }: EmployeeDialogProps): ReactNode {
  const { tenantId, payroll } = useWorkspace();
  const allDivisions = useList(divisions.list, { tenantId });
  const allCalendars = useList(calendars.list, { tenantId });
  return (
    <Loaded query={allDivisions} keepsData>
      {(known) => (
        <ResourceDialog
          {...dialog}
          resource={employees}
          ids={{ tenantId }}
          item={employee ?? { divisions: known.filter(({ id }) => id === payroll?.divisionId).map(({ name }) => name) }}
          hints={{
            identifier: { description: 'Such as the personnel number.', isWide: true },
            divisions: { options: toNameOptions(known) },
            calendar: allCalendars.data?.length ? { options: toNameOptions(allCalendars.data) } : {},
            culture: { description: 'Of the payslip, such as en-GB.' },
            attributes: EMPLOYEE_DETAILS,
            status: { isHidden: !employee, description: 'No payrun pays an inactive employee.' },
          }}
        />
      )}
    </Loaded>
  );
}
