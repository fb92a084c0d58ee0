import type { Syntax } from '../csharp/syntax';
import type { Member, ScriptTraits, Type } from '../csharp/types';
import type { ScriptParameter } from './parameters';
import type { NameScope, TypePart } from './script-type';

export interface ScriptMember extends Member {
  readonly script: ScriptTraits;
  readonly parameters: readonly ScriptParameter[];
}

/** A member with what it takes to emit its code. */
export interface Definition {
  /** `primary` is a constructor in the class's head, and `implicit` the one of a class that declares none. `positional` is a property in a record's head. */
  readonly form:
    | 'field'
    | 'constant'
    | 'property'
    | 'positional'
    | 'method'
    | 'constructor'
    | 'primary'
    | 'implicit'
    | 'static constructor';
  readonly member: ScriptMember;
  /** For a field, its declarator. */
  readonly node: Syntax;
  readonly part: TypePart;
  /** With the type parameters of a method. */
  readonly names: NameScope;
  readonly typeParameters: readonly Type[];
}

export function listAccessors(property: Syntax): Syntax[] {
  return property.optional('accessors')?.all('accessor_declaration') ?? [];
}

/** Whether the compiler keeps the property's value. */
export function isAutomatic(property: Syntax): boolean {
  const accessors = listAccessors(property);
  return accessors.length > 0 && accessors.every((accessor) => !accessor.optional('body'));
}

/** The value after `=` of a field or property. */
export function findInitializer({ form, node }: Definition): Syntax | undefined {
  return (form === 'field' || form === 'property') && node.find('=') ? node.last : undefined;
}
