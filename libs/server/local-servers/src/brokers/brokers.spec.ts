import { connect } from '@nats-io/transport-node';
import { Redis } from 'ioredis';
import { ServerUnavailableError } from '../errors';
import { findBrokerProgram } from './broker-program';
import { startNats } from './nats';
import { startRedis } from './redis';

const servers = await Promise.allSettled([startNats(), startRedis()]);
const [nats, redis] = servers.map((server) => (server.status === 'fulfilled' ? server.value : null));
const stopAll = () => Promise.all([nats?.stop(), redis?.stop()]);

for (const { reason } of servers.filter((server) => server.status === 'rejected')) {
  if (!(reason instanceof ServerUnavailableError) || process.env['CI'] === 'true') {
    await stopAll();
    throw reason;
  }
  process.stderr.write(`\n*** SKIPPING A BROKER'S TESTS: ${reason.message} ***\n`);
}

afterAll(stopAll);

(nats ? it : it.skip)('NATS serves only those who have its password', async () => {
  const { host, hostname, username, password } = new URL(nats!.url);
  await expect(connect({ servers: host })).rejects.toThrow(/authorization/i);
  const connection = await connect({ servers: host, user: username, pass: password });
  connection.subscribe('echo', { callback: (_error, message) => void message.respond(message.data) });
  expect((await connection.request('echo', 'hello', { timeout: 60_000 })).string()).toBe('hello');
  expect([hostname, connection.info?.host]).toEqual(['127.0.0.1', '127.0.0.1']);
  await connection.close();
});

(redis ? it : it.skip)('Redis serves only those who have its password, and evicts nothing', async () => {
  const stranger = new Redis(redis!.url.replace(/\/\/.*@/, '//'), { lazyConnect: true, retryStrategy: null });
  const errors: string[] = [];
  stranger.on('error', (error) => errors.push(error.message));
  await stranger.ping().catch((error) => errors.push(error.message));
  stranger.disconnect();
  expect(errors.join()).toContain('NOAUTH');

  const client = new Redis(redis!.url);
  expect(JSON.stringify(await client.config('GET', 'maxmemory-policy'))).toContain('"noeviction"');
  expect(JSON.stringify(await client.config('GET', 'bind'))).toContain('"127.0.0.1"');
  await client.quit();
});

it('says which server cannot be had', async () => {
  const cache = process.env['WAGEWRIGHT_CACHE'];
  // A file cannot serve as the cache, so nothing is downloaded.
  process.env['WAGEWRIGHT_CACHE'] = process.execPath;
  const failure = await findBrokerProgram('absent-server', []).catch((error) => error);
  process.env['WAGEWRIGHT_CACHE'] = cache ?? '';
  expect(failure).toBeInstanceOf(ServerUnavailableError);
  expect(failure.message).toContain('Install absent-server');
});
