import { type ClientProxy, ClientProxyFactory, type MicroserviceOptions, Transport } from '@nestjs/microservices';
import type { BrokerSettings } from '../settings/broker-settings';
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

/** A server that leaves three pings unanswered counts as gone. */
const RECONNECTION = {
  maxReconnectAttempts: -1,
  reconnectTimeWait: 500,
  timeout: 5000,
  pingInterval: 3000,
  maxPingOut: 3,
};

/** The client library ignores credentials in a URL, so they are passed apart. */
function connectionOptionsOf({ url, tls }: BrokerSettings): object {
  const { host, username, password } = new URL(url);
  const user = decodeURIComponent(username);
  const credentials = password ? { user, pass: decodeURIComponent(password) } : { token: user || undefined };
  return { servers: [host], tls: tls ?? undefined, ...RECONNECTION, ...credentials };
}

export function natsTransport(nats: BrokerSettings, drainTimeoutMs: number): BusTransport {
  const options = connectionOptionsOf(nats);
  const ofServer = { waitOnFirstConnect: true, gracefulShutdown: true, gracePeriod: drainTimeoutMs };
  return {
    createClient: () => ClientProxyFactory.create({ transport: Transport.NATS, options }),
    serverOptions: (queue) => ({ transport: Transport.NATS, options: { ...options, ...ofServer, queue } }),
  };
}
