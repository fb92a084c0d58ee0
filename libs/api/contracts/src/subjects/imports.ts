import type { z } from 'zod';
import { operation } from '../api/operation';
import { limits } from '../limits';
import { count, defaulted, flag, id, list, name, object, oneOf, optional, required, text } from '../schema/fields';
import { exchangeSchema } from './exchange-file';

export const importReportSchema = object({
  tenants: list(object({ id: required(id), identifier: required(name) })),
  counts: list(
    object({ kind: required(name), created: required(count), updated: required(count), unchanged: required(count) }),
  ),
  /** `path` is a place in the file, such as `tenants[0].reports`. */
  warnings: list(object({ path: defaulted(text, ''), message: required(text) })),
  /** The file's jobs run after the import, one by one. Null if it has none. */
  jobSequenceId: optional(id),
});
export type ImportReport = z.output<typeof importReportSchema>;

export const jobSequenceSchema = object({
  id: required(id),
  isFinished: required(flag),
  /** In the order of the file's invocations. The first that fails makes the rest `Skipped`. */
  jobs: list(
    object({
      tenantId: required(id),
      name: required(name),
      state: required(oneOf(['Waiting', 'Running', 'Ended', 'Failed', 'Skipped'])),
      payrunJobId: optional(id),
      error: optional(text),
    }),
  ),
});
export type JobSequence = z.output<typeof jobSequenceSchema>;

export const imports = {
  importExchange: operation({
    id: 'ImportExchange',
    summary: 'Import an exchange file in JSON or YAML, all or nothing, then run its jobs',
    service: 'regulation',
    method: 'POST',
    path: '/api/exchange/imports',
    audience: 'administrators',
    query: object({
      /** Replaces each lookup with all its values, instead of matching value by value. */
      bulk: defaulted(flag, false),
      /** Checks all and stores nothing. No job runs. */
      dryRun: defaulted(flag, false),
    }),
    body: exchangeSchema,
    takesFile: true,
    maxBodyBytes: limits.bulkBodyBytes,
    isLongRunning: true,
    reply: importReportSchema,
  }),
  getJobSequence: operation({
    id: 'GetJobSequence',
    summary: "Read how far an import's jobs have come",
    service: 'payrun',
    method: 'GET',
    path: '/api/exchange/jobs/{jobSequenceId}',
    audience: 'administrators',
    reply: jobSequenceSchema,
  }),
};
