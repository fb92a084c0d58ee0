import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Platform } from '../platform';

export interface WebhookReceiver {
  readonly url: string;
  readonly messages: readonly { readonly headers: IncomingHttpHeaders; readonly body: string }[];
  stop(): void;
}

/** Listens on loopback, and answers every message with the number 42, which a rule can use as an amount. */
export async function startWebhookReceiver(): Promise<WebhookReceiver> {
  const messages: WebhookReceiver['messages'][number][] = [];
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      messages.push({ headers: request.headers, body });
      response.writeHead(200, { 'Content-Type': 'application/json', Connection: 'close' }).end('42');
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, messages, stop: () => server.close() };
}

/** The stored address has the port of the recording's receiver, where anything may be listening by now. */
export async function redirectWebhook(platform: Platform, route: string, receiver: WebhookReceiver): Promise<void> {
  await platform.call('PUT', route, { ...(await platform.call('GET', route)), receiverAddress: receiver.url });
}
