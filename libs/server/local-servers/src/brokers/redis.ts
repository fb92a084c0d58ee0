import { type LocalServer, LOOPBACK } from '../local-server';
import { type BrokerOptions, startBroker } from './start-broker';

/** Nothing is saved to disk: Postgres is the truth, and the queue is refilled from it. */
export function startRedis(options: BrokerOptions = {}): Promise<LocalServer> {
  return startBroker(
    {
      program: 'redis-server',
      debianPackages: ['redis-server', 'redis-tools', 'libjemalloc2', 'liblzf1', 'libatomic1'],
      scheme: 'redis',
      user: 'default',
      readyMessage: /ready to accept connections/i,
      configuration: (port, password) => [
        `bind ${LOOPBACK}`,
        `port ${port}`,
        `requirepass ${password}`,
        'maxmemory-policy noeviction',
        'save ""',
        'appendonly no',
      ],
      arguments: (configurationFile) => [configurationFile],
    },
    options,
  );
}
