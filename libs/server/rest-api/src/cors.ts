import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { noticesHeader } from '@wagewright/contracts';
import type { CorsSettings } from '@wagewright/platform';

const EXPOSED_HEADERS = [
  'Location',
  'Retry-After',
  'X-Version',
  'Idempotent-Replayed',
  'Content-Disposition',
  noticesHeader,
];

export function enableCors(gateway: NestFastifyApplication, cors: CorsSettings): void {
  if (cors.origins.length === 0) return;
  const options = {
    origin: cors.origins.includes('*') ? '*' : [...cors.origins],
    methods: [...cors.methods],
    allowedHeaders: [...cors.headers],
    exposedHeaders: EXPOSED_HEADERS,
    credentials: cors.allowsCredentials,
    maxAge: cors.preflightSeconds,
  };
  gateway.enableCors({
    delegator({ method, headers }, answer) {
      // An OPTIONS request that is no preflight is an ordinary route, and needs a credential.
      const isOrdinaryOptions = method === 'OPTIONS' && !(headers.origin && headers['access-control-request-method']);
      answer(null, isOrdinaryOptions ? { origin: false } : options);
    },
  });
}
