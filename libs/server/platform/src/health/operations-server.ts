import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { Settings } from '../settings/settings';
import type { Telemetry } from '../telemetry/telemetry';

function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
}

/** Serves probes and metrics, without a credential, on a port that is not meant to be public. */
export async function startOperationsServer(
  { host, operationsPort }: Settings,
  telemetry: Telemetry,
  waitingFor: () => readonly string[],
): Promise<Server | null> {
  if (operationsPort === null) return null;
  const server = createServer((request, response) => {
    const route = request.url?.split('?')[0];
    if (route === '/metrics') return telemetry.sendMetrics(request, response);
    if (route === '/health/live') return sendJson(response, 200, { status: 'live' });
    if (route !== '/health/ready')
      return sendJson(response, 404, { routes: ['/health/live', '/health/ready', '/metrics'] });
    const missing = waitingFor();
    sendJson(response, missing.length === 0 ? 200 : 503, {
      status: missing.length === 0 ? 'ready' : 'unready',
      waitingFor: missing,
    });
  });
  await once(server.listen(operationsPort, host), 'listening');
  return server;
}
