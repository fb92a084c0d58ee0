import { once } from 'node:events';
import { createServer } from 'node:http';

/** An HTTP server on loopback. `answer` gives `{ status, body, headers }` for each request, all of which are kept. */
export async function startMockServer(answer) {
  const requests = [];
  const server = createServer(async (incoming, outgoing) => {
    const text = Buffer.concat(await Array.fromAsync(incoming)).toString();
    const request = { url: incoming.url, headers: incoming.headers, text, body: text && JSON.parse(text) };
    requests.push(request);
    const { status = 200, body = '', headers = {} } = (await answer(request)) ?? {};
    outgoing.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, requests, stop };
}
