import type { ApiMember, ApiModifier, ApiType } from '@wagewright/rule-runtime';
import type { Syntax } from '../csharp/syntax';
import { identifierName, type TypeNames } from '../csharp/type-names';
import type { Member, Type } from '../csharp/types';
import type { TypeParameter } from './type-parameters';

/** The types that can be named at one place of a script. Each method gives the scope of a place further in. */
export interface NameScope extends TypeNames {
  readonly namespace: string;
  inNamespace(name: string, usings: readonly Syntax[]): NameScope;
  inType(type: Type): NameScope;
  withParameters(parameters: readonly TypeParameter[]): NameScope;
}

/** One declaration of a type. A partial class has several. */
export interface TypePart {
  readonly owner: ScriptType;
  readonly node: Syntax;
  /** As seen from inside it. */
  readonly names: NameScope;
  /** As seen from its list of bases. */
  readonly outerNames: NameScope;
}

/** A class or enum that scripts declare, or a function class with what they add to it. */
export class ScriptType implements ApiType {
  readonly modifiers = new Set<ApiModifier>();
  readonly members: (ApiMember & Pick<Member, 'script'>)[] = [];
  readonly enumValues = new Map<string, number>();
  readonly doc = '';
  readonly typeParameters: readonly string[];
  readonly parts: TypePart[] = [];
  /** By `nameWithArity`. */
  readonly nested = new Map<string, ScriptType>();
  /** The type as its own code sees it. */
  readonly type: Type;
  isFunction = false;
  isRecord = false;
  /** How many of its members come from the API table. */
  builtInCount = 0;
  /** A base may be nested in another class's base, so they are found in the order in which they are asked for. */
  findBases: (() => readonly Type[]) | null = null;
  private knownBases: readonly Type[] = [];

  constructor(
    readonly kind: 'class' | 'interface' | 'enum',
    readonly name: string,
    /** Those of the enclosing classes come first. */
    readonly parameters: readonly Type[] = [],
  ) {
    this.typeParameters = parameters.map((parameter) => parameter.name);
    this.type = this.with(parameters);
  }

  get bases(): readonly Type[] {
    const { findBases } = this;
    this.findBases = null;
    if (findBases) this.knownBases = findBases();
    return this.knownBases;
  }

  /** The other bases are interfaces. */
  get baseClass(): Type | undefined {
    return this.bases.find((base) => !isInterface(base));
  }

  with(typeArguments: readonly Type[]): Type {
    return { name: this.name, arguments: typeArguments, declared: this };
  }
}

/** Types that differ only in their number of type parameters are different types. */
export function nameWithArity(name: string, arity: number): string {
  return arity === 0 ? name : `${name}\`${arity}`;
}

export function asScriptType({ declared }: Type): ScriptType | undefined {
  return declared instanceof ScriptType ? declared : undefined;
}

export function isInterface(type: Type): boolean {
  return asScriptType(type)?.kind === 'interface';
}

/** The properties in the head of a record. */
export function positionalPropertyNames(type: Type): string[] {
  const record = asScriptType(type);
  const lists = record?.isRecord ? record.parts.flatMap(({ node }) => node.find('parameter_list') ?? []) : [];
  return lists.flatMap(({ children }) => children.map((parameter) => identifierName(parameter.part('name'))));
}
