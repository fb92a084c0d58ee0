import type { CommonFields, EntitySchema } from '../schema/common';
import { type AttributeOperations, attributeOperations } from './attributes';
import { type AuditGroup, type AuditOperations, auditOperations } from './audits';
import { type ListOperation, listOperation } from './list';
import { type Audience, type Operation, operation, type ServiceName } from './operation';

interface Declaration<Path extends string, IdName extends string, Item> {
  /** Also the name of its table. */
  readonly name: string;
  readonly service: ServiceName;
  readonly parent: Resource | null;
  /** Of the list, with the ids of all parents. */
  readonly path: Path;
  readonly idName: IdName;
  readonly schema: EntitySchema<Item>;
  /** The fields that tell it from the others of its parent. None, if any number may be alike. */
  readonly key: readonly (keyof NoInfer<Item> & string)[];
  /** The fields that an update never changes. */
  readonly fixed?: readonly (keyof NoInfer<Item> & string)[];
  /** Who may call its routes. By default the staff of its tenant. */
  readonly audiences?: Partial<Record<'list' | 'get' | 'create' | 'update' | 'remove', Audience>>;
  /** Query parameters of its list, beside those of every list. */
  readonly narrowing?: EntitySchema<object>;
  /** A log entry is never changed. */
  readonly isImmutable?: boolean;
  readonly hasRules?: boolean;
  readonly auditGroup?: AuditGroup;
}

/** A kind of stored object with the ordinary routes. */
export interface Resource<
  Item extends CommonFields = CommonFields,
  Path extends string = string,
  IdName extends string = string,
> {
  readonly name: string;
  /** For messages: `wage type`. */
  readonly label: string;
  readonly service: ServiceName;
  readonly parent: Resource | null;
  readonly idName: IdName;
  readonly schema: EntitySchema<Item>;
  readonly key: readonly string[];
  readonly fixed: readonly string[];
  readonly list: ListOperation<Path, Item>;
  readonly create: Operation<Path, object, Item, Item>;
  readonly get: Operation<`${Path}/{${IdName}}`, object, undefined, Item>;
  readonly update: Operation<`${Path}/{${IdName}}`, object, Item, Item>;
  readonly remove: Operation<`${Path}/{${IdName}}`, object, undefined, undefined>;
  readonly isImmutable: boolean;
  readonly rebuild: Operation | null;
  readonly attributes: AttributeOperations<`${Path}/{${IdName}}`> | null;
  readonly audits: AuditOperations<Item> | null;
}

export function resource<Item extends CommonFields, Path extends string, IdName extends string>(
  declaration: Declaration<Path, IdName, Item>,
): Resource<Item, Path, IdName> {
  const { name, service, path, idName, schema, narrowing, auditGroup, fixed = [], isImmutable = false } = declaration;
  const label = name.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
  const all = { service, path };
  const one = { service, path: `${path}/{${idName}}` as const };
  const usual: Audience = declaration.parent ? 'staff' : 'platform';
  const who = { list: usual, get: usual, create: usual, update: usual, remove: usual, ...declaration.audiences };
  const owner = { ...one, name, label, schema, readers: who.get, writers: who.update };
  return {
    ...declaration,
    label,
    fixed,
    isImmutable,
    list: listOperation({
      ...all,
      id: `Query${name}s`,
      summary: `List ${label}s`,
      audience: who.list,
      item: schema,
      narrowing,
    }),
    create: operation({
      ...all,
      id: `Create${name}`,
      summary: `Add one ${label}`,
      method: 'POST',
      audience: who.create,
      body: schema,
      reply: schema,
      status: 201,
    }),
    get: operation({
      ...one,
      id: `Get${name}`,
      summary: `Read one ${label}`,
      method: 'GET',
      audience: who.get,
      reply: schema,
    }),
    update: operation({
      ...one,
      id: `Update${name}`,
      summary: `Replace one ${label}`,
      method: 'PUT',
      audience: who.update,
      body: schema,
      reply: schema,
    }),
    remove: operation({
      ...one,
      id: `Delete${name}`,
      summary: `Delete one ${label}`,
      method: 'DELETE',
      audience: who.remove,
      isLongRunning: true,
    }),
    rebuild: declaration.hasRules ? rebuildOperation(name, label, service, one.path) : null,
    attributes: 'attributes' in schema.shape ? attributeOperations(owner) : null,
    audits: auditGroup ? auditOperations(auditGroup, owner) : null,
  };
}

function rebuildOperation(name: string, label: string, service: ServiceName, path: string): Operation {
  const summary = `Compile the rules of one ${label} again, and report their faults`;
  return operation({ id: `Rebuild${name}`, summary, service, method: 'PUT', path: `${path}/rebuild` });
}

export function operationsOf(resource: Resource): Operation[] {
  const { list, create, get, update, remove, rebuild, attributes, audits } = resource;
  return [
    list,
    create,
    get,
    ...(resource.isImmutable ? [] : [update]),
    remove,
    ...(rebuild ? [rebuild] : []),
    ...(attributes ? [attributes.get, attributes.set, attributes.remove] : []),
    ...(audits ? [audits.list, audits.get] : []),
  ];
}
