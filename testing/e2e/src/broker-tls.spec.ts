import { execFileSync } from 'node:child_process';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import { findFreePort, startNats, startPostgres, startRedis } from '@wagewright/local-servers';
import { canRunCluster, eventually, projectRoot, temporaryFolder } from '@wagewright/testing';
import { ServiceProcess } from '@wagewright/trial-cluster';

const started = [];
afterAll(async () => {
  for (const stop of started.reverse()) await stop();
});

((await canRunCluster()) ? it : it.skip)(
  'reaches NATS and Redis by TLS with a client certificate, and only if it trusts theirs',
  async () => {
    const folder = await temporaryFolder();
    started.push(() => rm(folder, { recursive: true, force: true }));
    const [cert, key] = ['cert.pem', 'key.pem'].map((name) => path.join(folder, name));
    const request =
      'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });

    const servers = [
      await startPostgres({ dataFolder: path.join(folder, 'data') }),
      await startNats({
        moreConfiguration: () => [
          `tls { cert_file: "${cert}", key_file: "${key}", ca_file: "${cert}", verify: true, timeout: 30 }`,
        ],
      }),
      await startRedis({
        moreConfiguration: (port) => [
          'port 0',
          `tls-port ${port}`,
          `tls-cert-file ${cert}`,
          `tls-key-file ${key}`,
          `tls-ca-cert-file ${cert}`,
        ],
      }),
    ];
    started.push(...servers.map((server) => () => server.stop()));
    const [postgres, nats, redis] = servers;

    const startWorker = async (files) => {
      const env = {
        DATABASE_URL: postgres.url,
        NATS_URL: nats.url.replace('nats:', 'tls:'),
        REDIS_URL: redis.url.replace('redis:', 'rediss:'),
        WAGEWRIGHT_OPERATIONS_PORT: `${await findFreePort()}`,
        ...Object.fromEntries(
          ['NATS', 'REDIS'].flatMap((name) =>
            Object.entries(files).map(([part, file]) => [`${name}_${part}_FILE`, file]),
          ),
        ),
      };
      const worker = new ServiceProcess({ args: ['dist/payrun-worker.js'], cwd: projectRoot, env });
      started.push(() => worker.kill());
      return worker;
    };
    const trusting = await startWorker({ CA: cert, CERT: cert, KEY: key });
    const doubting = await startWorker({ CERT: cert, KEY: key });
    await trusting.untilReady();
    await eventually(
      () => doubting.log.includes('NATS cannot be reached') && doubting.log.includes('Redis cannot be reached'),
    );
    expect(doubting.log).toMatch(/self.signed certificate/);
    expect(doubting.log).not.toContain(new URL(redis.url).password);
  },
);
