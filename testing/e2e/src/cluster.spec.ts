// The services as the Kubernetes manifests start them, with two gateways, two payrun services and two workers.
import {
  API_KEY,
  apiAt,
  canRunCluster,
  eventually,
  fact,
  launchOf,
  manifestOf,
  openScenario,
  readManifests,
  startMockServer,
} from '@wagewright/testing';
import { serverNames, ServiceProcess, TrialServers } from '@wagewright/trial-cluster';

const canRun = process.platform === 'linux' && (await canRunCluster());
const DEPLOYED = readManifests().flatMap(({ kind, metadata }) => (kind === 'Deployment' ? [metadata.name] : []));
const NAMES = [...DEPLOYED, 'gateway', 'payrun-service', 'payrun-worker'];
const EMPLOYEES = ['Sample Ada', 'Sample Bo', 'Sample Cy', 'Sample Di', 'Sample Ed', 'Sample Flo'];

let servers, collector, receiver, api;
let pods = [];
/** While it is set, rules that call the webhook wait for it. */
let gate = null;

const podsOf = (name) => pods.filter((pod) => pod.name === name);
const allReady = () => Promise.all(pods.map((pod) => pod.untilReady()));
const metricsOf = async (pod) => (await fetch(`${pod.operationsUrl}/metrics`)).text();

function startPod(name) {
  const launch = launchOf(
    name,
    { ...servers.environment, WAGEWRIGHT_API_KEY: API_KEY },
    {
      OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
      OTEL_BSP_SCHEDULE_DELAY: '200',
      WAGEWRIGHT_BATCH_SIZE: '1',
      WAGEWRIGHT_LOG_TIMING: 'true',
      WAGEWRIGHT_WEBHOOK_NETWORKS: '127.0.0.1',
    },
  );
  return Object.assign(new ServiceProcess(launch), { name });
}

async function probe(pod, kind) {
  const [container] = manifestOf('Deployment', pod.name).spec.template.spec.containers;
  const { path, port } = container[kind].httpGet;
  const { containerPort } = container.ports.find(({ name }) => name === port);
  return (await fetch(`http://${pod.launch.env.WAGEWRIGHT_HOST}:${containerPort}${path}`).catch(() => null))?.status;
}

function openCompany() {
  const facts = EMPLOYEES.map((identifier) => fact(identifier, 'Salary', '4321.09', '2026-01-01'));
  const webhooks = [{ name: 'Gate', action: 'CaseFunctionRequest', receiverAddress: receiver.url }];
  const rules = { Salary: 'CaseValue["Salary"] + InvokeWebhook<decimal>("Wait")' };
  return openScenario(api, rules, { employees: EMPLOYEES, facts, tenant: { webhooks } });
}

/** Starts a job, and lets all four places of the two workers get stuck in it until `release`. */
async function holdJob(tenant, headers = {}) {
  gate = Promise.withResolvers();
  receiver.requests.length = 0;
  const { body: job } = await api.request(
    'POST',
    `${tenant.route}/payruns/jobs`,
    tenant.invocation('2026-01'),
    headers,
  );
  await eventually(() => receiver.requests.length >= 4);
  return job;
}

function release() {
  gate?.resolve();
  gate = null;
}

(canRun ? describe : describe.skip)('a cluster', () => {
  beforeAll(async () => {
    servers = await TrialServers.start();
    collector = await startMockServer(() => ({ body: {} }));
    receiver = await startMockServer(async () => (await gate?.promise) ?? { body: '0' });
  });
  afterEach(release);
  afterAll(async () => {
    await Promise.all(pods.map((pod) => pod.kill()));
    for (const server of [collector, receiver, servers]) await server?.stop();
  });

  it('starts before its servers, and migrates once', async () => {
    for (const name of serverNames) await servers.halt(name);
    const migration = startPod('migration');
    pods = NAMES.map(startPod);
    for (const pod of pods) {
      await eventually(async () => (await probe(pod, 'startupProbe')) === 200);
      expect([await probe(pod, 'livenessProbe'), await probe(pod, 'readinessProbe')]).toEqual([200, 503]);
    }
    for (const name of serverNames) await servers.bringBack(name);
    expect(await migration.exited).toMatchObject({ code: 0 });
    await allReady();
    for (const pod of pods) expect(await probe(pod, 'readinessProbe')).toBe(200);
    const applied = await servers.rows('SELECT migration_name FROM _prisma_migrations GROUP BY 1 HAVING count(*) <> 1');
    expect(applied).toEqual([]);
    api = apiAt(podsOf('gateway')[0].url);
  }, 240_000);

  it('makes one job of ten simultaneous starts through two gateways', async () => {
    const tenant = await openCompany();
    const gateways = podsOf('gateway').map(({ url }) => apiAt(url));
    const invocation = tenant.invocation('2026-01', { completedJobStatus: null });
    const answers = await Promise.all(
      Array.from({ length: 10 }, (_, index) =>
        gateways[index % 2].request('POST', `${tenant.route}/payruns/jobs`, invocation),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([202, ...Array(9).fill(400)]);
    const [job, ...others] = await tenant.call('GET', '/payruns/jobs');
    expect([others, (await tenant.waitFor(job.id)).processedEmployeeCount]).toEqual([[], 6]);
  });

  it("continues a caller's trace through gateway, payrun service and both workers, without pay or names", async () => {
    const [traceId, callerSpanId] = ['ab'.repeat(16), 'cd'.repeat(8)];
    const tenant = await openCompany();
    const job = await holdJob(tenant, { traceparent: `00-${traceId}-${callerSpanId}-01` });

    expect(await metricsOf(podsOf('payrun-service')[0])).toMatch(/^wagewright_batches_waiting(\{\})? 6$/m);
    const [{ metadata }] = manifestOf('ScaledObject', 'payrun-worker').spec.triggers;
    expect(await servers.rows(metadata.query)).toEqual([{ count: '6' }]);
    release();
    expect(await tenant.waitFor(job.id)).toMatchObject({ traceId, jobStatus: 'Complete' });
    await tenant.call('GET', `/employees?filter=identifier eq '${EMPLOYEES[0]}'`);

    const attributeOf = ({ attributes }, name) => attributes.find(({ key }) => key === name).value.stringValue;
    const readSpans = () =>
      collector.requests
        .flatMap(({ body }) => body.resourceSpans ?? [])
        .flatMap(({ resource, scopeSpans }) =>
          scopeSpans.flatMap(({ spans }) => spans).map((span) => ({ ...span, resource })),
        );
    const spans = await eventually(() => {
      const all = readSpans();
      const own = all.filter((span) => span.traceId === traceId);
      const count = (name) => own.filter((span) => span.name === name).length;
      const isWhole = own.every(
        ({ parentSpanId }) => parentSpanId === callerSpanId || own.some(({ spanId }) => spanId === parentSpanId),
      );
      return (
        isWhole &&
        count('write') === 6 &&
        count('payrun finish') > 0 &&
        all.some(({ name }) => /^GET.*employees$/.test(name)) &&
        own
      );
    });
    const namesBelow = ({ spanId }) => spans.filter((span) => span.parentSpanId === spanId).map(({ name }) => name);
    expect(namesBelow({ spanId: callerSpanId })).toEqual(['POST /api/tenants/:tenantId/payruns/jobs']);
    expect(namesBelow(spans.find(({ name }) => name === 'payrun batch'))).toEqual(
      expect.arrayContaining(['load', 'calculate', 'write']),
    );
    const services = new Map(
      spans.map(({ resource }) => [
        attributeOf(resource, 'service.instance.id'),
        attributeOf(resource, 'service.name'),
      ]),
    );
    expect([...new Set(services.values())].sort()).toEqual(['gateway', 'payrun-service', 'payrun-worker']);
    expect([...services.values()].filter((name) => name === 'payrun-worker')).toHaveLength(2);

    const logs = pods.flatMap(({ log }) => log.trim().split('\n')).map((line) => JSON.parse(line));
    expect(logs).toContainEqual(expect.objectContaining({ msg: 'A batch is done', trace_id: traceId }));
    const told = JSON.stringify([collector.requests, logs, await Promise.all(pods.map(metricsOf))]);
    expect(told).not.toMatch(
      new RegExp(`Sample|clerk|4321\\.09|${API_KEY}|${new URL(servers.environment.NATS_URL).password}`),
    );
    expect(await metricsOf(podsOf('payrun-worker')[0])).toMatch(/^wagewright_employees_calculated_total(\{\})? [1-9]/m);
  });

  it('cancels a running job, whose batches then store nothing', async () => {
    const tenant = await openCompany();
    const job = await holdJob(tenant);
    expect((await tenant.changeStatus(job, 'Release')).status).toBe(400);
    expect((await tenant.changeStatus(job, 'Cancel', { reason: 'Wrong month' })).status).toBe(200);
    release();
    expect((await tenant.pay('2026-01'))[EMPLOYEES[0]]).toMatchObject({ Salary: 4321.09 });
    expect(await tenant.waitFor(job.id)).toMatchObject({
      jobStatus: 'Cancel',
      message: expect.stringContaining('Wrong month'),
    });
    expect(await servers.rows('SELECT FROM payruns."PackedResult" WHERE "jobId" = $1', [job.id])).toEqual([]);
  });

  it('ends a job whose batch keeps losing its process, and says why', async () => {
    const tenant = await openCompany();
    const job = await holdJob(tenant);
    // Nine more deaths would take a minute.
    await servers.rows('UPDATE payruns."JobBatch" SET attempts = 10 WHERE "jobId" = $1 AND position = 0', [job.id]);
    for (const worker of podsOf('payrun-worker')) worker.killSandboxChildren();
    release();
    expect(await tenant.waitFor(job.id)).toMatchObject({
      jobStatus: 'Abort',
      errorMessage: expect.stringContaining('employees Sample Ada to Sample Ada was begun 10 times'),
    });
    expect(await servers.rows('SELECT FROM payruns."PackedResult" WHERE "jobId" = $1', [job.id])).toEqual([]);
  });

  it.each(serverNames)('answers 503 while %s is down, and pays again once it is back', async (name) => {
    const tenant = await openCompany();
    await servers.halt(name);
    for (const pod of podsOf('payrun-service'))
      await eventually(async () => (await probe(pod, 'readinessProbe')) === 503);
    expect((await tenant.start('2026-01')).status).toBe(503);
    await servers.bringBack(name);
    await allReady();
    await eventually(async () => (await api.request('GET', '/health/ready')).status === 200);
    const job = await eventually(async () => {
      const { status, body } = await tenant.start('2026-01');
      return status !== 503 && body;
    });
    expect(await tenant.waitFor(job.id)).toMatchObject({ jobStatus: 'Complete', processedEmployeeCount: 6 });
  });

  it('finishes the batches and requests that it has begun before it ends on SIGTERM', async () => {
    const tenant = await openCompany();
    const job = await holdJob(tenant);
    const rule = {
      name: 'Slow',
      caseType: 'Employee',
      fields: [{ name: 'Slow' }],
      validateExpression: 'InvokeWebhook<int>("Wait") == 0',
    };
    await tenant.add({
      regulations: [{ name: 'Pay', updateMode: 'NoUpdate', cases: [{ ...rule, language: 'csharp' }] }],
    });
    const entering = tenant.enter(fact(EMPLOYEES[0], 'Slow', 'x', '2026-01-01'));
    await eventually(() => receiver.requests.length === 5);

    for (const pod of pods) pod.signal('SIGTERM');
    for (const pod of podsOf('payrun-worker'))
      await eventually(async () => (await probe(pod, 'readinessProbe')) === 503);
    release();
    expect((await entering).counts).toContainEqual(expect.objectContaining({ kind: 'case change', created: 1 }));
    for (const pod of pods) expect(await pod.exited).toMatchObject({ code: 0 });
    const batches = await servers.rows(
      'SELECT summary IS NOT NULL AS "isDone", attempts FROM payruns."JobBatch" WHERE "jobId" = $1 ORDER BY position',
      [job.id],
    );
    expect(batches).toEqual([
      ...Array(4).fill({ isDone: true, attempts: 1 }),
      ...Array(2).fill({ isDone: false, attempts: 0 }),
    ]);
  });
});
