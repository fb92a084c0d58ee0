import { Alert, Badge } from '@mantine/core';
import { divisions, type Employee, employees } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useCall, useList } from '../api/queries';
import { buildCaseTabs } from '../cases/case-tabs';
import { fullName } from '../format/words';
import { EmployeePayments } from '../payments/employee-payments';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { DialogButton } from '../ui/dialog-button';
import { Loaded } from '../ui/loaded';
import { Page } from '../ui/page';
import { PageTabs } from '../ui/page-tabs';
import { EmployeeDialog } from './employee-dialog';
import { EmployeePay } from './employee-pay';

function EmployeeDetails({ employee }: { employee: Employee }): ReactNode {
  const { tenantId, payroll, link } = useWorkspace();
  const isStaff = useSession().audience !== 'employees';
  const known = useList(divisions.list, { tenantId }, '', { enabled: isStaff });
  const division = known.data?.find(({ id }) => id === payroll?.divisionId);
  const isElsewhere = division !== undefined && !employee.divisions.includes(division.name);
  const tabs = buildCaseTabs({ caseType: 'Employee', employee }, isStaff && !isElsewhere);
  tabs.splice(1, 0, { name: 'pay', label: 'Pay and payslips', content: <EmployeePay employee={employee} /> });
  if (isStaff) {
    const content = <EmployeePayments employeeId={employee.id} employeeName={fullName(employee)} />;
    tabs.splice(2, 0, { name: 'payments', label: 'Payments', content });
  }

  return (
    <Page
      title={fullName(employee)}
      badge={employee.status === 'Inactive' && <Badge color="gray">Inactive</Badge>}
      subtitle={[employee.identifier, ...employee.divisions].join(' · ')}
      back={isStaff ? { to: link('employees'), label: 'Employees' } : undefined}
      actions={
        isStaff && (
          <DialogButton variant="default" dialog={(close) => <EmployeeDialog employee={employee} onClose={close} />}>
            Edit name and details
          </DialogButton>
        )
      }
    >
      {isElsewhere && (
        <Alert color="yellow">
          This employee is not in the division {division.name}, so the payroll {payroll?.name} does not pay them. Choose
          another payroll, or add the division to their details.
        </Alert>
      )}
      <PageTabs page={`employees/${employee.id}`} tabs={tabs} />
    </Page>
  );
}

export function EmployeePage(): ReactNode {
  const { tenantId } = useWorkspace();
  const employee = useCall(employees.get, { tenantId, employeeId: Number(useParams()['employeeId']) });
  return <Loaded query={employee}>{(found) => <EmployeeDetails key={found.id} employee={found} />}</Loaded>;
}
