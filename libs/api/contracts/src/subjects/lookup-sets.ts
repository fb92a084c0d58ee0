import { z } from 'zod';
import { listOperation } from '../api/list';
import { operation } from '../api/operation';
import { limits } from '../limits';
import { amount, culture, list, lookupKey, object, optional, required, text } from '../schema/fields';
import { lookupSchema, lookupValueSchema, REGULATION } from './regulations';

export const lookupSetSchema = lookupSchema.extend({ values: list(lookupValueSchema) });
export type LookupSet = z.output<typeof lookupSetSchema>;

/** A lookup value in one culture. */
export const lookupValueDataSchema = object({
  key: required(lookupKey),
  value: optional(text),
  rangeValue: optional(amount),
});
export type LookupValueData = z.output<typeof lookupValueDataSchema>;

const service = 'regulation';
const SETS = `${REGULATION}/lookups/sets`;

export const lookupSets = {
  list: listOperation({
    id: 'QueryLookupSets',
    summary: 'List lookups with their values',
    service,
    path: SETS,
    item: lookupSetSchema,
  }),
  create: operation({
    id: 'CreateLookupSets',
    summary: 'Add lookups with their values, all or none. A set with an id adds its values to that lookup',
    service,
    method: 'POST',
    path: SETS,
    body: list(lookupSetSchema),
    maxBodyBytes: limits.bulkBodyBytes,
    isLongRunning: true,
  }),
  get: operation({
    id: 'GetLookupSet',
    summary: 'Read one lookup with its values',
    service,
    method: 'GET',
    path: `${SETS}/{lookupId}`,
    reply: lookupSetSchema,
  }),
  remove: operation({
    id: 'DeleteLookupSet',
    summary: 'Delete one lookup with its values',
    service,
    method: 'DELETE',
    path: `${SETS}/{lookupId}`,
    isLongRunning: true,
  }),
  getData: operation({
    id: 'GetLookupValuesData',
    summary: "Read a lookup's active values in one culture",
    service,
    method: 'GET',
    path: `${REGULATION}/lookups/{lookupId}/values/data`,
    query: object({ culture: optional(culture) }),
    reply: list(lookupValueDataSchema),
  }),
};
