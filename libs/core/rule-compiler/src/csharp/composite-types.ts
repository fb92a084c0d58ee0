import type { ApiMember, ApiType } from '@wagewright/rule-runtime';
import { named, type Type } from './types';

const TUPLE = 'ValueTuple';

function itemProperty(name: string, index: number): ApiMember {
  return {
    kind: 'property',
    name,
    modifiers: new Set(),
    typeParameters: [],
    parameters: [],
    type: named(`#item${index}`),
    implementation: `items[${index}]`,
    setter: null,
    signature: name,
    doc: '',
  };
}

function compositeType(kind: ApiType['kind'], name: string, itemTypes: readonly Type[], members: ApiMember[]): Type {
  const typeParameters = itemTypes.map((_, index) => `#item${index}`);
  const declared = {
    kind,
    name,
    typeParameters,
    members,
    modifiers: new Set([]),
    bases: [],
    enumValues: new Map(),
    doc: '',
  };
  return { name, arguments: itemTypes, declared };
}

/** Tuples that differ only in the names of their items are of one type. */
export function tupleType(itemTypes: readonly Type[], names: readonly (string | null)[] = []): Type {
  const members = itemTypes.flatMap((_, index) =>
    [names[index] ?? [], `Item${index + 1}`].flat().map((name) => itemProperty(name, index)),
  );
  return compositeType('struct', TUPLE, itemTypes, members);
}

export function anonymousType(itemTypes: readonly Type[], names: readonly string[]): Type {
  return compositeType('class', `new { ${names.join(', ')} }`, itemTypes, names.map(itemProperty));
}

export function isTuple({ name }: Type): boolean {
  return name === TUPLE;
}
