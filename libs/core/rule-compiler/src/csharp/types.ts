import {
  type ApiMember,
  type ApiType,
  type ApiTypeName,
  dotnetTypes,
  payrollTypes,
  shownName,
} from '@wagewright/rule-runtime';
import { MAX_TYPE_SIZE } from '../limits';

export interface Type extends ApiTypeName {
  /** A decimal that is a case value worked together with an int. It may be used as an int while it is whole. */
  readonly mayBeInt?: boolean;
  /** The declaration of a script's type. It is in no shared table, so no other regulation can see it. */
  readonly declared?: ApiType;
  /** For a type parameter: the JavaScript variable that holds its argument. */
  readonly variable?: string;
}

type TypeBindings = ReadonlyMap<string, Type>;

export function named(name: string, ...typeArguments: Type[]): Type {
  return { name, arguments: typeArguments };
}

export const INT = named('int');
export const LONG = named('long');
export const DOUBLE = named('double');
export const DECIMAL = named('decimal');
export const DECIMAL_OR_INT: Type = { ...DECIMAL, mayBeInt: true };
export const BOOL = named('bool');
export const CHAR = named('char');
export const STRING = named('string');
export const OBJECT = named('object');
export const VOID = named('void');
export const EXCEPTION = named('Exception');
export const ACTION_VALUE = named('ActionValue');

let declarations: ReadonlyMap<string, ApiType> | undefined;

function allDeclarations(): ReadonlyMap<string, ApiType> {
  declarations ??= new Map(
    [...dotnetTypes(), ...payrollTypes()]
      .filter(({ modifiers }) => !modifiers.has('typescript'))
      .map((type) => [`${type.name}<${type.typeParameters.length}>`, type]),
  );
  return declarations;
}

export function findDeclaration(type: Type): ApiType | undefined {
  return type.declared ?? allDeclarations().get(`${type.name}<${type.arguments.length}>`);
}

export function typeText(type: Type): string {
  const inner = type.arguments.map(typeText).join(', ');
  if (type.name === 'Nullable') return `${inner}?`;
  if (type.name === 'ValueTuple') return `(${inner})`;
  if (type.name.startsWith('new {')) return type.name;
  if (type.name === 'Array') return `${inner}[]`;
  const name = type.variable ? type.name.replace(/'.*/, '') : shownName(type.name);
  return inner ? `${name}<${inner}>` : name;
}

/** A key that is unique for each type, even where two types have the same name. */
export function typeKey({ name, arguments: typeArguments }: Type): string {
  return typeArguments.length === 0 ? name : `${name}<${typeArguments.map(typeKey).join()}>`;
}

export function isTooLarge(type: Type): boolean {
  const parts = [type];
  for (const part of parts) if (parts.push(...part.arguments) > MAX_TYPE_SIZE) return true;
  return false;
}

export function sameType(left: Type, right: Type): boolean {
  return typeKey(left) === typeKey(right);
}

export function isEnum(type: Type): boolean {
  return findDeclaration(type)?.kind === 'enum';
}

export function isValueType(type: Type): boolean {
  return isEnum(type) || findDeclaration(type)?.kind === 'struct';
}

export function isNullable(type: Type): boolean {
  return type.name === 'Nullable';
}

export function canBeNull(type: Type): boolean {
  return isNullable(type) || !isValueType(type);
}

export function orNull(type: Type): Type {
  return canBeNull(type) ? type : named('Nullable', type);
}

/** `decimal` for `decimal?`. */
export function withoutNull(type: Type): Type {
  return (isNullable(type) ? type.arguments[0] : undefined) ?? type;
}

export function substitute(type: Type, bindings: TypeBindings): Type {
  const typeArguments = type.arguments.map((argument) => substitute(argument, bindings));
  return bindings.get(type.name) ?? { ...type, arguments: typeArguments };
}

function typeBindings(type: Type): TypeBindings {
  const parameters = findDeclaration(type)?.typeParameters ?? [];
  return new Map(parameters.map((name, index) => [name, type.arguments[index] ?? OBJECT]));
}

/** The type itself, then its bases and interfaces, without `object`. */
export function ancestorsOf(type: Type): Type[] {
  const bases = findDeclaration(type)?.bases ?? [];
  return [type, ...bases.flatMap((base) => ancestorsOf(substitute(base, typeBindings(type))))];
}

export function ancestorNamed(type: Type, name: string): Type | undefined {
  return ancestorsOf(type).find((ancestor) => ancestor.name === name);
}

export function isPayrollValue(type: Type): boolean {
  return ancestorNamed(type, 'PayrollValue') !== undefined;
}

export function itemTypeOf(type: Type): Type | undefined {
  return ancestorNamed(type, 'IEnumerable')?.arguments[0];
}

export type Access = 'public' | 'protected' | 'private';

/** What a script's member has beyond those of the API table. Fields and constants count as properties. */
export interface ScriptTraits {
  /** Names the declaration. An override is called by the key of the member that it overrides. */
  readonly key: string;
  readonly access: Access;
  readonly isVirtual: boolean;
  readonly isAbstract: boolean;
  /** For an override: the class that first declares the member, where it counts when overloads are chosen. */
  readonly origin: string | null;
  /** `creation` is `init`; `constructor` is a read-only field or a property with only `get;`. */
  readonly writing: { readonly access: Access; readonly time: 'any' | 'creation' | 'constructor' } | null;
  /** Null unless it is a public instance property. JSON leaves out one without a `jsonName`. */
  readonly exposed: { readonly jsonName: string | null } | null;
}

/** A member with the type arguments of its owner filled in. */
export interface Member extends ApiMember {
  readonly owner: Type;
  readonly script?: ScriptTraits;
  /** A local function. Its implementation is a JavaScript name, and the defaults of its parameters are JavaScript. */
  readonly isLocal?: boolean;
}

const ownMembers = new WeakMap<ApiType, readonly Member[]>();

export function ownMembersOf(owner: Type): readonly Member[] {
  const declaration = findDeclaration(owner);
  if (!declaration) return [];
  const known = ownMembers.get(declaration);
  if (known) return known;
  const bindings = typeBindings(owner);
  const members = declaration.members
    .filter(({ modifiers }) => !modifiers.has('typescript'))
    .map((member) => ({
      ...member,
      owner,
      type: substitute(member.type, bindings),
      parameters: member.parameters.map((parameter) => ({ ...parameter, type: substitute(parameter.type, bindings) })),
    }));
  // Generic types are not cached, since rules can write any number of them.
  if (owner.arguments.length === 0) ownMembers.set(declaration, members);
  return members;
}

/** The type's own members, then the inherited ones. */
export function membersOf(type: Type): Member[] {
  return [...ancestorsOf(type), ...(type.name === 'object' ? [] : [OBJECT])].flatMap(ownMembersOf);
}

export function membersNamed(type: Type, name: string, kind: ApiMember['kind']): Member[] {
  return membersOf(type).filter((member) => member.name === name && member.kind === kind);
}

export function extensionsNamed(name: string): Member[] {
  return [...allDeclarations().values()]
    .filter(({ modifiers }) => modifiers.has('static'))
    .flatMap((holder) => ownMembersOf(named(holder.name)))
    .filter((member) => member.name === name && member.parameters[0]?.mode === 'this');
}
