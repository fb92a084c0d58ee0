import { createPayrollServer, type ServerParts } from './server';

/** Serves until the client closes standard input, and has been given all the answers that it asked for. */
export async function serveOnStdio(parts: ServerParts): Promise<void> {
  const { StdioServerTransport } = await import('@modelcontextprotocol/sdk/server/stdio.js');
  const server = await createPayrollServer(parts);
  const transport = new StdioServerTransport();
  const finished = Promise.withResolvers<undefined>();
  const unanswered = new Set<unknown>();
  const settle = (requestId?: unknown): void => {
    unanswered.delete(requestId);
    if (process.stdin.readableEnded && unanswered.size === 0) finished.resolve(undefined);
  };

  transport.onmessage = (message) => {
    if (!('method' in message)) return;
    if ('id' in message) unanswered.add(message.id);
    else if (message.method === 'notifications/cancelled') settle(message.params?.['requestId']);
  };
  const send = transport.send.bind(transport);
  transport.send = async (message) => {
    await send(message);
    if ('id' in message) settle(message.id);
  };
  server.onclose = () => finished.resolve(undefined);
  process.stdin.once('end', () => settle());
  process.stdout.once('error', () => finished.resolve(undefined));

  parts.log({ message: 'Started', isolationLevel: parts.settings.isolationLevel });
  await server.connect(transport);
  await finished.promise;
  await server.close();
}
