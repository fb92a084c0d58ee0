// A small tenant with what the sample companies lack, so that their tables are not empty in a record.
import type { Platform } from '../../platform';
import { CLERK } from './companies';

const TENANT = 'Sample extras';
const START = '2026-01-01';

function change(caseName: string, value: string, documents: object[] = []): object {
  return {
    userIdentifier: CLERK,
    divisionName: 'Office',
    employeeIdentifier: 'sample-01',
    case: { caseName, values: [{ caseFieldName: caseName, value, start: START, documents }] },
  };
}

function exchangeFile(receiverAddress: string): object {
  const regulation = {
    name: 'Extras',
    language: 'typescript',
    cases: [
      { name: 'Salary', caseType: 'Employee', fields: [{ name: 'Salary', valueType: 'Money', timeType: 'Period' }] },
      { name: 'Note', caseType: 'Employee', fields: [{ name: 'Note', valueType: 'String', timeType: 'Period' }] },
    ],
    caseRelations: [{ sourceCaseName: 'Salary', targetCaseName: 'Note' }],
    wageTypes: [
      { wageTypeNumber: 100, name: 'Salary', language: 'csharp', valueExpression: 'GetCaseValue<decimal>("Salary")' },
      { wageTypeNumber: 900, name: 'Asked', valueExpression: "invokeWebhook('Allowance')" },
    ],
  };
  const contract = { name: 'contract.txt', contentType: 'text/plain', content: btoa('A sample contract') };
  const tenant = {
    identifier: TENANT,
    users: [{ identifier: CLERK, firstName: 'Sample', lastName: 'Clerk', userType: 'TenantAdministrator' }],
    divisions: [{ name: 'Office' }],
    webhooks: [{ name: 'Rules', action: 'CaseFunctionRequest', receiverAddress }],
    regulations: [regulation],
    employees: [{ identifier: 'sample-01', firstName: 'Sample', lastName: 'Employee', divisions: ['Office'] }],
    payrolls: [
      {
        name: 'Office',
        divisionName: 'Office',
        layers: [{ level: 1, regulationName: regulation.name }],
        cases: [change('Note', 'To be deleted'), change('Salary', '1234.5678', [contract])],
      },
    ],
    payruns: [{ name: 'Monthly', payrollName: 'Office' }],
  };
  return { createdObjectDate: '2025-01-01', tenants: [tenant] };
}

export async function storeRareObjects(platform: Platform, receiverAddress: string): Promise<void> {
  await platform.import(JSON.stringify(exchangeFile(receiverAddress)));
  const tenant = await platform.tenantRoute(TENANT);
  const changes = `${tenant}/employees/${await platform.findId(`${tenant}/employees`, 'identifier', 'sample-01')}/cases/changes`;
  const [note] = await platform.call<{ id: number }[]>('GET', changes);
  await platform.call('DELETE', `${changes}/${note?.id}`);

  const scheduledUserId = await platform.findId(`${tenant}/users`, 'identifier', CLERK);
  const instruction = 'Text that COPY escapes: a tab\t, a line\n, a backslash \\N, and Višnja.';
  await platform.call('POST', `${tenant}/tasks`, { name: 'Check', instruction, scheduled: START, scheduledUserId });
  await platform.call('POST', `${tenant}/logs`, { level: 'Information', message: 'A sample entry', user: CLERK });
  await platform.call('POST', `${tenant}/reportlogs`, { reportName: 'Sample', reportDate: START, user: CLERK });
  const payrunId = await platform.findId(`${tenant}/payruns`, 'name', 'Monthly');
  await platform.call('POST', `${tenant}/payruns/${payrunId}/parameters`, { name: 'Remark', description: 'A sample' });

  // A change to a wage type leaves an audit entry.
  const wageTypes = `${tenant}/regulations/${await platform.findId(`${tenant}/regulations`, 'name', 'Extras')}/wagetypes`;
  const salary = `${wageTypes}/${await platform.findId(wageTypes, 'name', 'Salary')}`;
  await platform.call('PUT', salary, { ...(await platform.call('GET', salary)), description: 'The monthly salary' });

  const payrun = (period: string, ...flags: string[]): Promise<string> =>
    platform.run('payrun', '--tenant', TENANT, '--period', period, '--evaluation-date', `${period}-28`, ...flags);
  await payrun('2026-01', '--forecast', 'Plan', '--name', 'Deleted');
  await platform.call(
    'DELETE',
    `${tenant}/payruns/jobs/${await platform.findId(`${tenant}/payruns/jobs`, 'name', 'Deleted')}`,
  );
  await payrun('2026-01', '--complete');
  await payrun('2026-03', '--forecast', 'Plan');
  // This job stays a draft.
  await payrun('2026-02');
}
