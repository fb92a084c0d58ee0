import { type RuleFunction, ValueError } from '@wagewright/values';
import { payrollTypes } from '../api';
import { type ClassPart, type CompiledScript, scriptKeys, type ScriptMember } from './compiled-script';
import { shownName } from './script-object';

function lineageOfClass(name: string): string[] {
  const base = payrollTypes().find((type) => type.name === name)?.bases[0];
  return [name, ...(base ? lineageOfClass(base.name) : [])];
}

/** The C# scripts of one regulation that serve one function. They hold no state. */
export class LinkedScripts {
  private readonly members: ReadonlyMap<string, ScriptMember>;
  private readonly classes: ReadonlyMap<string, readonly ClassPart[]>;
  private knownLineage: readonly string[] | undefined;

  constructor(
    private readonly ruleFunction: RuleFunction,
    scripts: readonly CompiledScript[],
  ) {
    this.members = new Map(scripts.flatMap(({ members }) => [...members]));
    this.classes = Map.groupBy(
      scripts.flatMap(({ classes }) => classes),
      ({ name }) => name,
    );
  }

  /** The function's class, then its bases. */
  get functionLineage(): readonly string[] {
    return (this.knownLineage ??= lineageOfClass(`${this.ruleFunction}Function`));
  }

  find(key: string): ScriptMember | undefined {
    return this.members.get(key);
  }

  member(key: string): ScriptMember {
    return this.members.get(key) ?? this.refuseMissing(key);
  }

  findOverride(lineage: readonly string[], slot: string): ScriptMember | undefined {
    for (const className of lineage) {
      const member = this.members.get(scriptKeys.override(className, slot));
      if (member) return member;
    }
    return undefined;
  }

  override(lineage: readonly string[], slot: string): ScriptMember {
    return this.findOverride(lineage, slot) ?? this.refuseMissing(slot);
  }

  partsOf(className: string): readonly ClassPart[] {
    return this.classes.get(className) ?? [];
  }

  classNamed(className: string): ClassPart {
    return this.partsOf(className)[0] ?? this.refuseMissing(className);
  }

  private refuseMissing(key: string): never {
    const name = shownName(key).replace(/\|(\w*).*/, '.$1');
    throw new ValueError(
      `${name} has no code in the scripts that serve ${this.ruleFunction}; check their functionTypes`,
    );
  }
}
