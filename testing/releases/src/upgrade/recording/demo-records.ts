// What the demo company stores beside its pay. Each function gives the requests that show that it is still there.
import type { ApiRequest, Platform } from '../../platform';
import type { SignIn } from '../upgrade-record';
import { CLERK, DEMO } from './companies';

export const signIn: SignIn = { tenantIdentifier: DEMO, userIdentifier: CLERK, password: 'Sample-password-1' };

export async function storeCredentials(platform: Platform): Promise<ApiRequest[]> {
  const tenantId = await platform.findId('/api/tenants', 'identifier', DEMO);
  const demo = `/api/tenants/${tenantId}`;
  const createKey = (body: object): Promise<{ id: number; key: string }> =>
    platform.call('POST', '/api/admin/keys', body);
  const ofAll = await createKey({ name: 'All tenants' });
  const readOnly = await createKey({ name: 'Reads the demo', tenantId, readOnly: true });
  const revoked = await createKey({ name: 'Revoked' });
  await platform.call('DELETE', `/api/admin/keys/${revoked.id}`);

  const userId = await platform.findId(`${demo}/users`, 'identifier', CLERK);
  await platform.call('PUT', `${demo}/users/${userId}/password`, { newPassword: signIn.password });
  // A session lasts at most 7 days, so the test checks its row and never uses its token.
  await platform.call('POST', '/api/sessions', signIn);

  const credentials = [ofAll, readOnly, revoked].map(({ key }) => ({ 'Api-Key': key }));
  const routes = [`${demo}/divisions`, `${await platform.tenantRoute('Sample UK')}/divisions`];
  return [
    ...credentials.flatMap((credential) => routes.map((route) => ({ method: 'GET', route, credential }))),
    { method: 'POST', route: `${demo}/divisions`, credential: { 'Api-Key': readOnly.key }, body: { name: 'Refused' } },
  ];
}

export async function storeBankFiles(platform: Platform): Promise<ApiRequest[]> {
  const jobs = `${await platform.tenantRoute(DEMO)}/payruns/jobs`;
  const route = `${jobs}/${await platform.findId(jobs, 'name', '2026-01')}/bankfiles`;
  const formats = ['sepa', 'nacha'];
  for (const format of formats) await platform.text('POST', route, { format, executionDate: '2026-02-02' });
  // Without the date, a file that was made anew could not have the same bytes.
  return formats.map((format) => ({ method: 'POST', route, body: { format } }));
}

export async function storePremium(platform: Platform): Promise<ApiRequest[]> {
  const premium = `${await platform.tenantRoute(DEMO)}/premium`;
  await platform.run('premium', 'import', '--tenant', DEMO, 'examples/demo/premium.yaml');
  await platform.run('premium', 'submit', '--tenant', DEMO, '--job', '2026-01', '--policy', 'SAMPLE-DEMO');
  const agent = { name: 'Sample agent', payrollCompany: 'Sample Payroll' };
  const { key } = await platform.call<{ key: string }>('POST', `${premium}/keys`, agent);

  const policy = { employer_id: 'e00000000000000000000002', policy_id: 'a00000000000000000000002' };
  const toolCall = (name: string, values: object): ApiRequest => ({
    method: 'POST',
    route: '/mcp',
    credential: { Authorization: `Bearer ${key}` },
    body: { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name, arguments: values } },
  });
  // No social security number starts with 000.
  const row = { ssn: '000-00-0001', class_code: '8810', gross_wages: 2860, overtime: 460, check_date: '2026-01-16' };
  const submission = toolCall('submit_payroll_data', { ...policy, rows: [row] });
  await platform.send(submission);
  const status = (await platform.call<{ identifier: string }[]>('GET', `${premium}/submissions`)).map(
    ({ identifier }) => toolCall('get_submission_status', { submission_id: identifier }),
  );
  // The repeated submission is known only by a hash that is keyed with the data folder's secret.
  return [submission, ...status];
}
