import { type ClientProxy, ClientProxyFactory, type MicroserviceOptions, Transport } from '@nestjs/microservices';
import { InProcessClient, InProcessServer } from './in-process-transport';

/** Both ends of a bus. Handlers cannot tell which kind they are on. */
export interface BusTransport {
  createClient(): ClientProxy;
  /** Servers with the same name share the requests between them. */
  serverOptions(serviceName: string): MicroserviceOptions;
}

export function inProcessTransport(): BusTransport {
  const strategy = new InProcessServer();
  return { createClient: () => new InProcessClient(strategy), serverOptions: () => ({ strategy }) };
}

/** The client library ignores credentials in a URL, so they are passed apart. */
function connectionOptionsOf(natsUrl: string): object {
  const { host, protocol, username, password } = new URL(natsUrl);
  const user = decodeURIComponent(username);
  const credentials = password ? { user, pass: decodeURIComponent(password) } : { token: user || undefined };
  return { servers: [host], tls: protocol === 'tls:' ? {} : undefined, maxReconnectAttempts: -1, ...credentials };
}

export function natsTransport(natsUrl: string): BusTransport {
  const options = connectionOptionsOf(natsUrl);
  return {
    createClient: () => ClientProxyFactory.create({ transport: Transport.NATS, options }),
    serverOptions: (queue) => ({ transport: Transport.NATS, options: { ...options, queue } }),
  };
}
