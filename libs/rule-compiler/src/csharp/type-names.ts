import type { Syntax } from './syntax';
import { declarationOf, named, orNull, type Type } from './types';

const ALIASES = new Map(
  Object.entries({
    Int32: 'int',
    Int64: 'long',
    Double: 'double',
    Decimal: 'decimal',
    Boolean: 'bool',
    Char: 'char',
    String: 'string',
    Object: 'object',
  }),
);
const NAMESPACE = /^(System(\.Linq|\.Collections\.Generic)?|PayrollEngine\.Client\.Scripting(\.Function)?)$/;

export function nameOf(identifier: Syntax): string {
  const node = identifier.type === 'generic_name' ? identifier.first : identifier;
  return node.text.replace(/^@/, '');
}

export function typeArgumentsOf(name: Syntax): Type[] {
  return name.type === 'generic_name' ? name.last.children.map(bindType) : [];
}

/** Undefined if the syntax names no type. */
export function findType(node: Syntax): Type | undefined {
  switch (node.type) {
    case 'predefined_type':
    case 'identifier':
    case 'generic_name': {
      const type = named(ALIASES.get(nameOf(node)) ?? nameOf(node), ...typeArgumentsOf(node));
      return declarationOf(type) && type;
    }
    case 'qualified_name':
    case 'member_access_expression':
      return NAMESPACE.test(node.first.text.replace(/\s/g, '')) ? findType(node.last) : undefined;
    case 'nullable_type':
      return orNull(bindType(node.first));
    case 'array_type':
      if (node.part('rank').find(',')) node.refuse('Arrays of several dimensions are not supported');
      return named('Array', bindType(node.first));
    default:
      return undefined;
  }
}

export function bindType(node: Syntax): Type {
  return findType(node) ?? node.refuse(`The type ${node.text} does not exist, or is not supported in rules`);
}

/** Null for `var`. */
export function bindDeclaredType(node: Syntax): Type | null {
  return node.type === 'implicit_type' ? null : bindType(node);
}
