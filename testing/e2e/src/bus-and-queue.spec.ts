import { rm } from 'node:fs/promises';
import path from 'node:path';
import { Controller, Module } from '@nestjs/common';
import { ApiError, payrunJobs, tenants } from '@wagewright/contracts';
import { startNats, startPostgres, startRedis } from '@wagewright/local-servers';
import {
  Bus,
  Handles,
  inProcessTransport,
  INTERNAL_FAULT,
  Log,
  natsTransport,
  Dependencies,
  migrateDatabase,
  platformCaller,
  Settings,
  startService,
  WorkQueue,
} from '@wagewright/platform';
import { canRunCluster, eventually, projectRoot, temporaryFolder } from '@wagewright/testing';

const hasCluster = await canRunCluster();
const log = new Log('test', 'silent');
const servers = {};
let dataFolder;

beforeAll(async () => {
  dataFolder = await temporaryFolder();
  servers.postgres = await startPostgres({ dataFolder });
  if (hasCluster) Object.assign(servers, { nats: await startNats(), redis: await startRedis() });
});

afterAll(async () => {
  for (const server of Object.values(servers)) await server.stop();
  await rm(dataFolder, { recursive: true, force: true });
});

@Controller()
class EchoController {
  @Handles(tenants.create)
  async echo({ body }) {
    if (body.identifier === 'refused') throw new ApiError(409, 'Not now');
    if (body.identifier === 'faulty') throw new Error('A secret');
    if (body.identifier === 'silent') await new Promise(() => undefined);
    return { ...body, id: 7 };
  }
}

@Module({ controllers: [EchoController] })
class EchoModule {}

describe.each(hasCluster ? ['in-process', 'NATS'] : ['in-process'])('the %s bus', (kind) => {
  let service;
  beforeAll(async () => {
    const settings = new Settings({ DATABASE_URL: servers.postgres.url }, path.join(projectRoot, 'dist'));
    const transport = kind === 'NATS' ? natsTransport({ url: servers.nats.url, tls: null }, 100) : inProcessTransport();
    await migrateDatabase(settings);
    service = await startService({ name: 'echo', settings, transport, log, dependencies: new Dependencies() }, [
      EchoModule,
    ]);
  });
  afterAll(() => service.close());

  const send = (body, { operation = tenants.create, tenantId = null, timeoutMs = undefined } = {}) =>
    service
      .get(Bus)
      .request(
        operation,
        { caller: { ...platformCaller, isReadOnly: false, tenantId }, ids: {}, query: {}, body, bodyFormat: 'json' },
        timeoutMs,
      );

  it('carries exact numbers both ways', async () => {
    const reply = await send('{"identifier":"A","attributes":{"pay":0.10000000000000000001}}');
    expect(reply).toMatchObject({
      status: 201,
      createdId: 7,
      body: expect.stringContaining('"pay":0.10000000000000000001'),
    });
  });

  it('carries messages past its size limit', async () => {
    const note = 'ü"'.repeat(1_000_000);
    expect(
      JSON.parse((await send(JSON.stringify({ identifier: 'A', attributes: { note } }))).body).attributes.note === note,
    ).toBe(true);
  });

  it('passes on refusals, and hides faults', async () => {
    expect(await send('{"identifier":"refused"}')).toMatchObject({ status: 409, body: '"Not now"' });
    expect(await send('{"identifier":"faulty"}')).toMatchObject({ status: 500, body: JSON.stringify(INTERNAL_FAULT) });
    expect((await send('{}')).status).toBe(400);
  });

  it('checks the caller where the handler is', async () => {
    expect((await send('{"identifier":"A"}', { tenantId: 1 })).status).toBe(403);
  });

  it('gives up on a silent service, and on an absent one', async () => {
    await expect(send('{"identifier":"silent"}', { timeoutMs: 100 })).rejects.toMatchObject({
      status: 504,
      mayHaveArrived: true,
    });
    await expect(send('{}', { operation: payrunJobs.start })).rejects.toMatchObject({
      status: 503,
      mayHaveArrived: false,
    });
  });
});

describe.each(hasCluster ? ['Postgres', 'Redis'] : ['Postgres'])('the queue on %s', (kind) => {
  let queue;
  let queues = 0;
  beforeEach(
    () =>
      (queue = new WorkQueue(
        `test-${++queues}`,
        { databaseUrl: servers.postgres.url, redis: kind === 'Redis' ? { url: servers.redis.url, tls: null } : null },
        log,
        new Dependencies(),
      )),
  );
  afterEach(() => queue.onModuleDestroy());

  const item = (key, priority = 1) => ({ key, work: key, priority });

  it('hands out work by priority, once for each key', async () => {
    const done = [];
    await queue.add([item('late', 9), item('early', 2)]);
    await queue.add([item('early', 2), item('last', 10)]);
    queue.consume(1, async (work) => void done.push(work));
    await eventually(() => done.includes('last'));
    expect(done).toEqual(['early', 'late', 'last']);
  });

  it('tries failed work again, and takes its key again once it is done', async () => {
    let attempts = 0;
    queue.consume(1, async () => {
      if (++attempts < 3) throw new Error('Passing fault');
    });
    await queue.add([item('flaky')]);
    await eventually(() => attempts === 3);
    await eventually(async () => {
      await queue.add([item('flaky')]);
      return attempts > 3;
    });
    expect(attempts).toBeGreaterThan(3);
  });
});
