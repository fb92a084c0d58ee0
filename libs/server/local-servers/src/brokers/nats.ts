import { type LocalServer, LOOPBACK } from '../local-server';
import { type BrokerOptions, startBroker } from './start-broker';

const USER = 'wagewright';

/** The NATS client ignores credentials in a url: pass them as its `user` and `pass` options. */
export function startNats(options: BrokerOptions = {}): Promise<LocalServer> {
  return startBroker(
    {
      program: 'nats-server',
      debianPackages: ['nats-server'],
      scheme: 'nats',
      user: USER,
      readyMessage: /Server is ready/,
      configuration: (port, password) => [
        `listen: "${LOOPBACK}:${port}"`,
        `authorization { user: "${USER}", password: "${password}", timeout: 30 }`,
      ],
      arguments: (configurationFile) => ['--config', configurationFile],
    },
    options,
  );
}
