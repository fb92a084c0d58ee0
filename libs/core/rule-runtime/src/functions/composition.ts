import type { RuleScope } from '@wagewright/engine';
import type { FunctionObject } from './function-object';

declare const NEEDS: unique symbol;

/** What `this` is in a part, beside the part's own members and its needs. */
interface Part<Scope extends RuleScope = RuleScope, Needs = unknown> extends FunctionObject<Scope> {
  /** Exists only for the type checker. */
  readonly [NEEDS]: Needs;
}

type PartClass<Instance = Part> = (new () => Instance) & {
  /** The members of the base class that the part replaces. */
  readonly overrides?: readonly string[];
};

/** The scope, the needs and the members of all of a list of parts. */
type Combined<Parts> = Parts extends readonly [PartClass<infer First extends Part>, ...infer Others]
  ? Combined<Others> & {
      scope: First['scope'];
      needs: First[typeof NEEDS];
      members: Omit<First, keyof Part | keyof First[typeof NEEDS]>;
    }
  : { scope: unknown; needs: unknown; members: unknown };

/** If a need is not met, this is no class, and the type checker's error lists what is missing. */
type Composed<Scope, Members, Needs> = Members extends Needs
  ? new (scope: Scope) => Members
  : { missing: Exclude<keyof Needs, keyof Members> };

/**
 * The base of a part: a group of methods and getters that `compose` puts into a function class. `Scope` says where
 * the part can run, and `Needs` which members of other parts it calls. A part is never instantiated for a rule.
 */
export function functionPart<Scope extends RuleScope = RuleScope, Needs = object>(): new () => Part<Scope, Needs> &
  Needs {
  return Object as unknown as new () => Part<Scope, Needs> & Needs;
}

/** A part whose members are made from a table. */
export function generatedPart<Scope extends RuleScope, Needs = object>(
  members: PropertyDescriptorMap,
): new () => Part<Scope, Needs> & Needs {
  const Generated = class extends functionPart<Scope>() {};
  Object.defineProperties(Generated.prototype, members);
  return Generated as unknown as new () => Part<Scope, Needs> & Needs;
}

/**
 * A new subclass of `Base` with the members of the parts. They are copied to its prototype once, so creating a
 * function object and calling it cost the same as with a class that was written out.
 */
export function compose<Scope extends RuleScope, Inherited extends FunctionObject, Parts extends readonly PartClass[]>(
  Base: new (scope: Scope) => Inherited,
  ...parts: Parts
): Composed<Scope & Combined<Parts>['scope'], Inherited & Combined<Parts>['members'], Combined<Parts>['needs']>;
export function compose(Base: typeof FunctionObject<RuleScope>, ...parts: readonly PartClass[]): unknown {
  const Composite = class extends Base {};
  const { prototype } = Composite;
  for (const part of parts) {
    const [field] = Object.keys(new part());
    if (field) throw new Error(`The part ${part.name} has the field ${field}, which no function object would get`);
    const { constructor, ...members } = Object.getOwnPropertyDescriptors(part.prototype as object);
    const taken = Object.keys(members).find((name) =>
      part.overrides?.includes(name) ? Object.hasOwn(prototype, name) : name in prototype,
    );
    if (taken) throw new Error(`The part ${part.name} has the member ${taken}, which the function already has`);
    Object.defineProperties(prototype, members);
  }
  return Composite;
}
