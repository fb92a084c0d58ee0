import { flag, required, text } from '../schema/fields';
import { type Audience, type Operation, operation, type ServiceName } from './operation';

type AttributePath<Path extends string> = `${Path}/attributes/{attributeName}`;

/** The routes for one attribute of an object. A value travels as a JSON string that holds JSON text. */
export interface AttributeOperations<Path extends string = string> {
  readonly get: Operation<AttributePath<Path>, object, undefined, string>;
  readonly set: Operation<AttributePath<Path>, object, string, string>;
  readonly remove: Operation<AttributePath<Path>, object, undefined, boolean>;
}

interface Owner<Path extends string> {
  readonly name: string;
  readonly label: string;
  readonly service: ServiceName;
  readonly path: Path;
  readonly readers: Audience;
  readonly writers: Audience;
}

export function attributeOperations<Path extends string>(owner: Owner<Path>): AttributeOperations<Path> {
  const { name, label, service, readers, writers } = owner;
  const route = { service, path: `${owner.path}/attributes/{attributeName}` as const };
  return {
    get: operation({
      ...route,
      id: `Get${name}Attribute`,
      summary: `Read an attribute of one ${label}`,
      method: 'GET',
      audience: readers,
      reply: required(text),
    }),
    set: operation({
      ...route,
      id: `Set${name}Attribute`,
      summary: `Set an attribute of one ${label}`,
      method: 'POST',
      audience: writers,
      body: required(text),
      reply: required(text),
      status: 201,
    }),
    remove: operation({
      ...route,
      id: `Delete${name}Attribute`,
      summary: `Delete an attribute of one ${label}`,
      method: 'DELETE',
      audience: writers,
      reply: required(flag),
    }),
  };
}
