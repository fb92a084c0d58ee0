import type { FastifyInstance } from 'fastify';
import { continueTrace, durationHistogram, type Log, markFailed, SpanKind, withOpenSpan } from '@wagewright/platform';

/** Gives each request a span and times it. Both go by its route: the address may hold a filter with names or amounts. */
export function observeRequests(api: FastifyInstance): void {
  const durations = durationHistogram('http.server.request.duration', 'Requests to the API');
  api.addHook('onRequest', ({ method, routeOptions, headers }, { raw: response }, goOn) => {
    const start = performance.now();
    const attributes = { 'http.request.method': method, 'http.route': routeOptions.url };
    continueTrace(headers, () =>
      withOpenSpan(`${method} ${routeOptions.url}`, { kind: SpanKind.SERVER, attributes }, (span) => {
        response.once('close', () => {
          const outcome = { 'http.response.status_code': response.statusCode };
          if (response.statusCode >= 500) markFailed(span, `${response.statusCode}`);
          span.setAttributes(outcome).end();
          durations.record((performance.now() - start) / 1000, { ...attributes, ...outcome });
        });
        goOn();
      }),
    );
  });
}

export function logRequests(api: FastifyInstance, log: Log): void {
  api.addHook('onResponse', async ({ method, routeOptions }, { statusCode, elapsedTime }) =>
    log.requested('Request', { method, route: routeOptions.url, status: statusCode, ms: Math.round(elapsedTime) }),
  );
}
