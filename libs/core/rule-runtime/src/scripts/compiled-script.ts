import type { TypeArgument } from '../dotnet/type-argument';

/** A method, accessor, constructor, initialiser or default of a parameter. Instance members get their object first. */
export type ScriptMember = (...values: unknown[]) => unknown;

export interface ActionIssue {
  readonly name: string;
  readonly message: string;
  readonly parameterCount: number;
}

/** A public instance property. */
export interface ScriptProperty {
  readonly name: string;
  /** Null if JSON leaves it out. */
  readonly jsonName: string | null;
  /** The key of the property's declaration, then the keys of those that it overrides. */
  readonly keys: readonly string[];
  readonly type: TypeArgument;
  get(object: unknown): unknown;
  readonly set: ((object: unknown, value: unknown) => void) | null;
  readonly hasPublicSetter: boolean;
}

/** What JSON, case objects and reflection know of a class. */
export interface ClassShape {
  readonly properties: readonly ScriptProperty[];
  /** For JSON. Null if no constructor suits. `take` gives a property's value from the JSON, or else the default. */
  readonly create: ((take: (jsonName: string, defaultValue: unknown) => unknown) => object) | null;
}

/** The members of a record, by the keys of their getters. */
export interface RecordPart {
  readonly storedGetters: readonly string[];
  /** The type is null where it depends on a type parameter. */
  readonly shown: readonly { readonly name: string; readonly getter: string; readonly type: TypeArgument | null }[];
}

/** One declaration of a class. A partial class has several, which may lie in different scripts. */
export interface ClassPart {
  readonly name: string;
  /** Its own name, then those of its bases. */
  readonly lineage: readonly string[];
  /** The class of the library that it derives from, such as an exception. */
  readonly libraryBase: (new () => object) | null;
  /** The fields that have an initialiser, in the order of the text. */
  readonly instanceFields: readonly string[];
  readonly staticFields: readonly string[];
  readonly issues: readonly ActionIssue[];
  readonly shape: ((...typeArguments: readonly TypeArgument[]) => ClassShape) | null;
  readonly record: RecordPart | null;
  attributes(): object[];
}

/**
 * What the unit of a C# script gives. Scripts and rules call each other's members by key, so each is compiled on its
 * own. They are linked for each function, since a script's `functionTypes` decide where it takes part.
 */
export interface CompiledScript {
  readonly members: ReadonlyMap<string, ScriptMember>;
  readonly classes: readonly ClassPart[];
}

/** The keys that the compiler and the runtime must agree on. */
export const scriptKeys = {
  /** Before the full name of a script's type, so that none is taken for a type of the library. */
  typePrefix: 'global::',
  initializer: (field: string): string => `${field} initial`,
  attributes: (property: string): string => `${property} attributes`,
  /** A class's own version of a virtual member. */
  override: (className: string, slot: string): string => `${className}|${slot}`,
  /** A call of the constructor that needs no arguments. */
  plainCreation: (className: string): string => `${className}|create`,
  typeArguments: (className: string): string => `${className}|types`,
};
