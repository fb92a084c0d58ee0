import { z } from 'zod';
import type { EntitySchema } from '../schema/common';
import { id, object, required } from '../schema/fields';
import { type ListOperation, listOperation } from './list';
import { type Operation, operation, type ServiceName } from './operation';

/** Each has a switch among the settings. */
export const auditGroups = ['Script', 'Lookup', 'Input', 'Payrun', 'Report'] as const;
export type AuditGroup = (typeof auditGroups)[number];

/** The routes for the states that writes have left an object in. */
export interface AuditOperations<Item = unknown> {
  readonly group: AuditGroup;
  /** The field that leads back to the object, such as `wageTypeId`. */
  readonly reference: string;
  readonly schema: EntitySchema<Item>;
  readonly list: ListOperation<string, Item>;
  readonly get: Operation<string, object, undefined, Item>;
}

interface Audited<Item> {
  readonly name: string;
  readonly label: string;
  readonly service: ServiceName;
  readonly path: string;
  readonly schema: EntitySchema<Item>;
}

export function auditOperations<Item>(group: AuditGroup, audited: Audited<Item>): AuditOperations<Item> {
  const { name, label, service } = audited;
  const reference = `${name.charAt(0).toLowerCase()}${name.slice(1)}Id`;
  const schema = object({ ...audited.schema.shape, [reference]: required(id) }) as z.ZodType as EntitySchema<Item>;
  const path = `${audited.path}/audits`;
  return {
    group,
    reference,
    schema,
    list: listOperation({
      id: `Query${name}Audits`,
      summary: `List the saved states of one ${label}`,
      service,
      path,
      item: schema,
    }),
    get: operation({
      id: `Get${name}Audit`,
      summary: `Read a saved state of one ${label}`,
      service,
      method: 'GET',
      path: `${path}/{auditId}`,
      reply: schema,
    }),
  };
}
