import type { ReactNode } from 'react';
import { Navigate, Route, Routes } from 'react-router';
import { AdministrationPage } from './administration/administration-page';
import { CaseFormPage } from './cases/form/case-form-page';
import { SharedCasesPage } from './cases/shared-cases-page';
import { EmployeePage } from './employees/employee-page';
import { EmployeesPage } from './employees/employees-page';
import { EmployeePaymentsPage } from './payments/employee-payments';
import { FilePage } from './payments/file-page';
import { PaymentsPage } from './payments/payments-page';
import { ExplanationDrawer } from './payruns/explanation-drawer';
import { JobPage } from './payruns/job-page';
import { JobsPage } from './payruns/jobs-page';
import { PayPage } from './payruns/pay-page';
import { DefinitionPage } from './regulations/definition-page';
import { RegulationsPage } from './regulations/regulations-page';
import { ReportPage } from './reports/report-page';
import { ReportsPage } from './reports/reports-page';
import { NeedsPayroll } from './session/needs-payroll';
import { useSession } from './session/session';
import { StartPage } from './session/start-page';
import { useWorkspace } from './session/workspace';
import { WorkspaceProvider } from './session/workspace-provider';
import { visibleAreas } from './shell/navigation';
import { Shell } from './shell/shell';
import { SpreadsheetPage } from './spreadsheets/spreadsheet-page';
import { TasksPage } from './tasks/tasks-page';
import { Empty } from './ui/empty';
import { PageLink } from './ui/page-link';

function FirstPage(): ReactNode {
  const { audience, signedIn } = useSession();
  const { link } = useWorkspace();
  const own = signedIn?.employeeId && `employees/${signedIn.employeeId}`;
  const page = audience === 'employees' ? own : visibleAreas(signedIn?.user)[0]?.page;
  if (page) return <Navigate replace to={link(page)} />;
  return (
    <Empty title="There is nothing for you here yet">
      {audience === 'employees' ? 'No employee has the identifier of your user.' : 'Your user has no features.'} Ask
      your administrator.
    </Empty>
  );
}

function NoSuchPage(): ReactNode {
  return (
    <Empty title="There is no such page, or it is not for you">
      <PageLink page="">Go to the start</PageLink>
    </Empty>
  );
}

function WorkspaceRoutes(): ReactNode {
  const isStaff = useSession().audience !== 'employees';
  return (
    <>
      <Routes>
        <Route index element={<FirstPage />} />
        <Route path="employees/:employeeId/:tab?" element={<EmployeePage />} />
        <Route path="payruns/results/:resultId" element={<PayPage />} />
        {isStaff && (
          <>
            <Route path="employees" element={<EmployeesPage />} />
            <Route path="tasks" element={<TasksPage />} />
            <Route path="regulations/:tab?" element={<RegulationsPage />} />
            <Route path="administration/:tab?" element={<AdministrationPage />} />
            <Route element={<NeedsPayroll />}>
              <Route path="employees/:employeeId/enter" element={<CaseFormPage />} />
              <Route path="shared-cases/enter" element={<CaseFormPage />} />
              <Route path="shared-cases/:caseType?/:tab?" element={<SharedCasesPage />} />
              <Route path="spreadsheets" element={<SpreadsheetPage />} />
              <Route path="payruns" element={<JobsPage />} />
              <Route path="payruns/:jobId/:tab?" element={<JobPage />} />
              <Route path="payments/:tab?" element={<PaymentsPage />} />
              <Route path="payments/files/:bankFileId" element={<FilePage />} />
              <Route path="payments/employees/:employeeId" element={<EmployeePaymentsPage />} />
              <Route path="regulations/:tab/definition" element={<DefinitionPage />} />
              <Route path="reports/run" element={<ReportPage />} />
              <Route path="reports/:tab?" element={<ReportsPage />} />
            </Route>
          </>
        )}
        <Route path="*" element={<NoSuchPage />} />
      </Routes>
      {isStaff && <ExplanationDrawer />}
    </>
  );
}

/** The gateway answers these two kinds of address with the app. */
export function AppRoutes(): ReactNode {
  const workspace = (
    <WorkspaceProvider>
      <Shell>
        <WorkspaceRoutes />
      </Shell>
    </WorkspaceProvider>
  );
  return (
    <Routes>
      <Route path="/t/:tenantId/:payrollId/*" element={workspace} />
      <Route path="*" element={<StartPage />} />
    </Routes>
  );
}
