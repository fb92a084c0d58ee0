import { createHmac } from 'node:crypto';
import {
  company,
  eventually,
  fact,
  openScenario,
  payOf,
  startMockServer,
  sharedPlatform,
  startPlatform,
  TenantDriver,
} from '@wagewright/testing';

let platform, receiver, answer;
beforeAll(async () => {
  receiver = await startMockServer((request) => answer(request));
  platform = await startPlatform({
    env: {
      WAGEWRIGHT_WEBHOOK_NETWORKS: '127.0.0.1/32',
      WAGEWRIGHT_WEBHOOK_RETRY: '00:00:00.1',
      WAGEWRIGHT_WEBHOOK_TIMEOUT: '00:00:02',
    },
  });
});
afterAll(async () => {
  receiver?.stop();
  await platform?.stop();
});
beforeEach(() => {
  receiver.requests.length = 0;
  answer = () => ({ body: 'Thanks' });
});

function openWith(actions, rules = { Salary: 'CaseValue["Salary"]' }, parts = {}) {
  const webhooks = actions.map((action) => ({ name: action, action, receiverAddress: `${receiver.url}/${action}` }));
  return openScenario(platform, rules, { tenant: { webhooks }, ...parts });
}

/** Once none is pending. */
async function messagesOf(tenant, action) {
  const [{ id }] = await tenant.call('GET', `/webhooks?filter=name eq '${action}'`);
  return eventually(async () => {
    const messages = await tenant.call('GET', `/webhooks/${id}/messages`);
    return (
      messages.every(({ delivery }) => delivery !== 'Pending') &&
      messages.map((message) => ({ ...message, route: `/webhooks/${id}` }))
    );
  });
}

it('signs and tracks a stored case change, and sends none that was rolled back', async () => {
  const tenant = await openWith(['CaseChangeAdded']);
  await expect(
    tenant.enter(fact('A', 'Salary', '1', '2026-01-01'), fact('A', 'Level', 'no number', '2026-01-01')),
  ).rejects.toThrow('400');
  await tenant.enter(fact('A', 'Salary', '3000', '2026-01-01'));
  const messages = await messagesOf(tenant, 'CaseChangeAdded');
  expect(messages).toMatchObject([
    { delivery: 'Delivered', attemptCount: 1, responseStatus: 200, responseMessage: 'Thanks' },
  ]);

  const [{ headers, text, body }] = receiver.requests;
  expect(body).toMatchObject({ tenant: tenant.identifier, user: 'clerk', actionName: 'CaseChangeAdded' });
  expect(JSON.parse(body.requestMessage).values).toMatchObject([{ caseFieldName: 'Salary', value: '3000' }]);
  const secret = await tenant.call('GET', `${messages[0].route}/secret`);
  const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${text}`;
  expect(headers['webhook-signature']).toBe(
    `v1,${createHmac('sha256', Buffer.from(secret.replace('whsec_', ''), 'base64'))
      .update(signed)
      .digest('base64')}`,
  );
  expect(await tenant.call('POST', `${messages[0].route}/secret`)).not.toBe(secret);
});

it('tries again under the same id, follows no redirect, and can send again', async () => {
  const replies = [{ status: 500 }, { status: 307, headers: { Location: `${receiver.url}/elsewhere` } }];
  answer = () => replies.shift();
  const tenant = await openWith(['TaskChange']);
  await tenant.call('POST', '/tasks', { name: 'Check', instruction: 'Check it', scheduled: '2026-01-01' });
  const [message] = await messagesOf(tenant, 'TaskChange');
  expect(message).toMatchObject({ delivery: 'Delivered', attemptCount: 3, nextAttempt: null });
  await tenant.call('POST', `${message.route}/messages/${message.id}/resend`);
  await messagesOf(tenant, 'TaskChange');
  expect(receiver.requests.map(({ url, headers }) => `${url} ${headers['webhook-id']}`)).toEqual(
    Array(4).fill(`/TaskChange msg_${message.id}`),
  );
});

it("tells of a task's dates only, and of each end and move of a job", async () => {
  const tenant = await openWith(['TaskChange', 'PayrunJobProcess', 'PayrunJobFinish']);
  const task = await tenant.call('POST', '/tasks', { name: 'Check', instruction: 'Check it', scheduled: '2026-01-01' });
  await tenant.call('PUT', `/tasks/${task.id}`, { ...task, category: 'Other' });
  await tenant.call('PUT', `/tasks/${task.id}`, { ...task, completed: '2026-01-02' });
  const contents = async (action, field) =>
    (await messagesOf(tenant, action)).map(({ requestMessage }) => JSON.parse(requestMessage)[field]);
  expect(await contents('TaskChange', 'completed')).toEqual([null, '2026-01-02T00:00:00Z']);

  const job = await tenant.run('2026-01', { completedJobStatus: 'Draft' });
  for (const status of ['Release', 'Process', 'Complete']) await tenant.changeStatus(job, status);
  await tenant.changeStatus(job, 'Cancel', { patchMode: true });
  await tenant.run('2026-02', { employeeIdentifiers: ['Unknown'] });
  await tenant.run('2026-02');
  expect(await contents('PayrunJobProcess', 'jobStatus')).toEqual(['Draft', 'Process', 'Abort']);
  expect(await contents('PayrunJobFinish', 'jobStatus')).toEqual(['Complete', 'Cancel', 'Complete']);
});

it('keeps the reply to a rule with its job, and calls nobody in a preview', async () => {
  answer = ({ body }) => ({ body: `{"rate": 0.10000000000000000001, "of": ${body.requestMessage}}` });
  const tenant = await openWith(['CaseFunctionRequest'], {
    Rated: {
      language: 'typescript',
      valueExpression:
        "const reply = invokeWebhook('Rate', { grade: 7 }); return reply ? (reply.rate - 0.1) * 1e20 + reply.of.grade : 0;",
    },
  });
  const job = await tenant.run('2026-01');
  expect(payOf(await tenant.resultSets())).toMatchObject({ A: { Rated: 8 } });
  expect(receiver.requests.map(({ body }) => body)).toMatchObject([
    { requestOperation: 'Rate', requestMessage: '{"grade":7}', user: 'clerk' },
  ]);

  answer = () => ({ body: '{"rate": 5}' });
  expect((await tenant.call('GET', `/payruns/jobs/${job.id}/verification`)).differenceCount).toBe(0);
  const preview = await tenant.call('POST', '/payruns/jobs/previews', tenant.invocation('2026-02'));
  expect(preview.warnings[0].message).toContain('A preview calls no webhook');
  expect(receiver.requests).toHaveLength(1);
});

it.each([
  ['fails', () => ({ status: 500, body: '99' }), 'status 500'],
  ['is silent', () => new Promise(() => {}), 'did not answer in time'],
])('gives a rule the default, with a warning, if the receiver %s', async (_, reply, cause) => {
  answer = reply;
  const tenant = await openWith(['CaseFunctionRequest'], { Rated: 'InvokeWebhook<decimal>("Rate") + 1' });
  const job = await tenant.run('2026-01');
  expect(job.warnings).toMatchObject([{ message: expect.stringContaining(cause) }]);
  expect(payOf(await tenant.resultSets())).toMatchObject({ A: { Rated: 1 } });
});

it('neither takes nor calls a private receiver unless it is allowed', async () => {
  const strict = await sharedPlatform();
  const webhook = { name: 'Inside', action: 'TaskChange', receiverAddress: receiver.url };
  const report = await strict.call('POST', '/api/exchange/imports', company({ tenant: { webhooks: [webhook] } }));
  expect(report.warnings).toMatchObject([{ message: expect.stringContaining('private address') }]);
  const tenant = new TenantDriver(strict, report.tenants[0]);
  expect((await tenant.request('POST', '/webhooks', { ...webhook, name: 'Second' })).status).toBe(400);

  await tenant.call('POST', '/tasks', { name: 'Check', instruction: 'Check it', scheduled: '2026-01-01' });
  const [{ id }] = await tenant.call('GET', '/webhooks');
  const message = await eventually(
    async () => (await tenant.call('GET', `/webhooks/${id}/messages?filter=attemptCount gt 0`))[0],
  );
  expect(message).toMatchObject({ responseStatus: 0, responseMessage: expect.stringContaining('private address') });
  expect(receiver.requests).toEqual([]);
});
