import { tupleType } from './composite-types';
import type { Syntax } from './syntax';
import { BOOL, findDeclaration, INT, type Member, named, orNull, type Type } from './types';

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
    IDictionary: 'Dictionary',
    IReadOnlyDictionary: 'Dictionary',
    ISet: 'HashSet',
    IReadOnlySet: 'HashSet',
    IFormatProvider: 'CultureInfo',
  }),
);
/** Where the function classes are, and so the rules. */
export const FUNCTION_NAMESPACE = 'PayrollEngine.Client.Scripting.Function';
const LIBRARY_NAMESPACE =
  /^(System(\.Linq|\.Collections\.Generic|\.Data|\.Globalization|\.Reflection|\.Text|\.Text\.Json)?|PayrollEngine\.Client\.Scripting(\.Function|\.Report)?)$/;

/** What the names of types mean at one place of a rule or script. */
export interface TypeNames {
  typeNamed(name: string, typeArguments: Type[]): Type | undefined;
  /** `namespace` is as written, so it may be relative. */
  typeInNamespace(namespace: string, name: string, typeArguments: Type[]): Type | undefined;
  nestedType(owner: Type, name: string, typeArguments: Type[]): Type | undefined;
  /** The extension methods of scripts, in groups from the nearest namespace on. */
  scriptExtensionsNamed(name: string): Member[][];
  /** As seen from inside a class. */
  inType(type: Type): TypeNames;
  /** The enclosing classes from the innermost on. */
  readonly enclosingTypes: readonly Type[];
  /** Those of `using static`. */
  readonly importedTypes: readonly Type[];
}

/** For a rule without C# scripts. */
export const libraryNames: TypeNames = {
  typeNamed(name, typeArguments) {
    const [item, other] = typeArguments;
    if (item && other && name === 'ValueTuple') return tupleType(typeArguments);
    if (item && !other && name === 'Predicate') return named('Func', item, BOOL);
    if (item && !other && name === 'Comparison') return named('Func', item, item, INT);
    const type = named(ALIASES.get(name) ?? name, ...typeArguments);
    return findDeclaration(type) && type;
  },
  typeInNamespace: (namespace, name, typeArguments) =>
    isLibraryNamespace(namespace) ? libraryNames.typeNamed(name, typeArguments) : undefined,
  nestedType: () => undefined,
  scriptExtensionsNamed: () => [],
  inType: () => libraryNames,
  enclosingTypes: [],
  importedTypes: [],
};

export function isLibraryNamespace(namespace: string): boolean {
  return LIBRARY_NAMESPACE.test(namespace);
}

export function identifierName(identifier: Syntax): string {
  const node = identifier.type === 'generic_name' ? identifier.first : identifier;
  return node.text.replace(/^@/, '');
}

/** `A.B.C` without blanks and `global::`. */
export function dottedName(node: Syntax): string {
  return node.text.replace(/\s|@/g, '').replace(/^global::/, '');
}

export function bindTypeArguments(names: TypeNames, name: Syntax): Type[] {
  return name.type === 'generic_name' ? name.last.children.map((argument) => bindType(names, argument)) : [];
}

function findQualified(names: TypeNames, node: Syntax): Type | undefined {
  const [name, typeArguments] = [identifierName(node.last), bindTypeArguments(names, node.last)];
  const owner = findType(names, node.first);
  const nested = owner && names.nestedType(owner, name, typeArguments);
  return nested ?? names.typeInNamespace(dottedName(node.first), name, typeArguments);
}

/** Undefined if the syntax names no type. */
export function findType(names: TypeNames, node: Syntax): Type | undefined {
  switch (node.type) {
    case 'predefined_type':
      return libraryNames.typeNamed(node.text, []);
    case 'identifier':
    case 'generic_name':
      return names.typeNamed(identifierName(node), bindTypeArguments(names, node));
    case 'alias_qualified_name':
      return names.typeInNamespace('', identifierName(node.last), bindTypeArguments(names, node.last));
    case 'qualified_name':
    case 'member_access_expression':
      return findQualified(names, node);
    case 'tuple_type':
      return tupleType(
        node.children.map((item) => bindType(names, item.part('type'))),
        node.children.map((item) => item.optional('name')?.text ?? null),
      );
    case 'nullable_type':
      return orNull(bindType(names, node.first));
    case 'array_type':
      if (node.part('rank').find(',')) node.refuse('Arrays of several dimensions are not supported');
      return named('Array', bindType(names, node.first));
    default:
      return undefined;
  }
}

export function bindType(names: TypeNames, node: Syntax): Type {
  return findType(names, node) ?? node.refuse(`The type ${node.text} does not exist, or is not supported in rules`);
}

/** Null for `var`. */
export function bindDeclaredType(names: TypeNames, node: Syntax): Type | null {
  return node.type === 'implicit_type' ? null : bindType(names, node);
}
