import { isolationLevels } from '@wagewright/values';
import { z } from 'zod';
import { operation } from '../api/operation';
import { count, flag, list, moment, object, oneOf, optional, required, text } from '../schema/fields';

const number = required(count);
const onOrOff = required(flag);

export const informationSchema = object({
  version: required(text),
  buildDate: required(moment),
  apiVersion: required(text),
  apiName: required(text),
  authentication: object({ mode: required(text), oAuthAuthority: optional(text), oAuthAudience: optional(text) }),
  database: object({ type: required(text), name: required(text), version: required(text), edition: optional(text) }),
  runtime: object({
    maxParallelEmployees: number,
    maxRetroPayrunPeriods: number,
    dbCommandTimeoutSeconds: number,
    dbTransactionTimeoutSeconds: number,
    assemblyCacheTimeoutSeconds: number,
    webhookTimeoutSeconds: number,
    scriptSafetyAnalysis: onOrOff,
    auditTrail: object({ script: onOrOff, lookup: onOrOff, input: onOrOff, payrun: onOrOff, report: onOrOff }),
    cors: object({ isActive: onOrOff, allowedOrigins: list(required(text)) }),
    rateLimiting: object({
      isActive: onOrOff,
      globalPermitLimit: number,
      globalWindowSeconds: number,
      payrunJobStartPermitLimit: number,
      payrunJobStartWindowSeconds: number,
    }),
    tenantIsolationLevel: required(oneOf(isolationLevels)),
  }),
});
export type Information = z.output<typeof informationSchema>;

export const administration = {
  getInformation: operation({
    id: 'GetBackendInformation',
    summary: 'Read the version and the settings in force',
    service: 'gateway',
    method: 'GET',
    path: '/api/admin/information',
    reply: informationSchema,
  }),
  stop: operation({
    id: 'StopApplication',
    summary: 'Stop this gateway and, if it is embedded, the platform',
    service: 'gateway',
    method: 'POST',
    path: '/api/admin/application/stop',
  }),
  clearCache: operation({
    id: 'ClearApplicationCache',
    summary: 'Forget the compiled rules that the regulation service keeps',
    service: 'regulation',
    method: 'POST',
    path: '/api/admin/application/clearcache',
  }),
};
