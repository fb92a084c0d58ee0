import type { TypeArgument } from '../dotnet/type-argument';
import { type ActionIssue, type ClassPart, scriptKeys } from './compiled-script';
import type { LinkedScripts } from './linked-scripts';
import type { Fields } from './script-object';

interface ClassState {
  readonly fields: Fields;
  readonly startedParts: Set<ClassPart>;
}

/** The static fields of the classes, by class name. */
export type StaticState = Map<string, ClassState>;

export type ScriptExports = Readonly<Record<string, unknown>>;

/** The scripts as one call of a rule sees them. */
export class RuleScripts {
  private functionFields: Fields | undefined;

  constructor(
    readonly linked: LinkedScripts,
    private readonly statics: StaticState,
    /** Gives the exports of a TypeScript script. */
    readonly exportsOf: (scriptName: string) => ScriptExports,
  ) {}

  /** Runs the initialisers of a class's own instance fields. */
  initialize(className: string, target: unknown, fields: Fields): void {
    for (const part of this.linked.partsOf(className)) this.fill(fields, part.instanceFields, target);
  }

  /** What partial classes add to the function. It starts when it is first used. */
  fieldsOfFunction(target: unknown): Fields {
    if (this.functionFields) return this.functionFields;
    const fields: Fields = {};
    for (const className of this.linked.functionLineage) this.initialize(className, target, fields);
    return (this.functionFields = fields);
  }

  /** A class starts when one of its static fields is first used. Its initialisers see the fields so far. */
  staticsOf(className: string, typeArguments: readonly TypeArgument[]): Fields {
    // A generic class has its own for each set of type arguments.
    const key = typeArguments.length === 0 ? className : className + JSON.stringify(typeArguments);
    const state = this.statics.get(key) ?? { fields: {}, startedParts: new Set<ClassPart>() };
    const waiting = this.linked.partsOf(className).filter((part) => !state.startedParts.has(part));
    if (waiting.length === 0) return state.fields;
    this.statics.set(key, state);
    for (const part of waiting) state.startedParts.add(part);
    try {
      for (const part of waiting) this.fill(state.fields, part.staticFields, ...typeArguments);
    } catch (error) {
      // A rule that catches this must not go on to read half-started fields.
      this.statics.delete(key);
      throw error;
    }
    return state.fields;
  }

  issueNamed(name: string): ActionIssue | undefined {
    return this.linked.functionLineage
      .flatMap((className) => this.linked.partsOf(className))
      .flatMap(({ issues }) => issues)
      .find((issue) => issue.name === name);
  }

  private fill(fields: Fields, keys: readonly string[], ...values: unknown[]): void {
    for (const key of keys) fields[key] = this.linked.member(scriptKeys.initializer(key))(...values);
  }
}
