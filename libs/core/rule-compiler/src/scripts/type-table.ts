import { payrollTypes, scriptKeys } from '@wagewright/rule-runtime';
import { libraryNames } from '../csharp/type-names';
import { ancestorNamed, type Member, named, ownMembersOf, type Type } from '../csharp/types';
import { nameWithArity, ScriptType } from './script-type';

/** The name of a type at the top of a namespace, in the compiler and at run time. */
export function qualifiedTypeName(namespace: string, name: string, arity: number): string {
  return scriptKeys.typePrefix + joinNames(namespace, nameWithArity(name, arity));
}

/** The types of one set of scripts. It has its own copy of each function class, to which partial classes add. */
export class TypeTable {
  private readonly topTypes = new Map<string, ScriptType>();
  private readonly typesByNamespace = new Map<string, ScriptType[]>();
  private readonly functions = new Map<string, ScriptType>();

  constructor() {
    for (const { name, members, modifiers, bases } of payrollTypes()) {
      if (!ancestorNamed(named(name), 'Function')) continue;
      const copy = new ScriptType('class', name);
      copy.isFunction = true;
      copy.builtInCount = copy.members.push(...members);
      if (modifiers.has('abstract')) copy.modifiers.add('abstract');
      copy.findBases = () => bases.flatMap((base) => this.functions.get(base.name)?.type ?? []);
      this.functions.set(name, copy);
    }
  }

  functionClass(name: string): ScriptType | undefined {
    return this.functions.get(name);
  }

  topType(fullName: string): ScriptType | undefined {
    return this.topTypes.get(fullName);
  }

  add(namespace: string, type: ScriptType): void {
    this.topTypes.set(type.name, type);
    this.typesByNamespace.set(namespace, [...(this.typesByNamespace.get(namespace) ?? []), type]);
  }

  scriptType(namespace: string, name: string, typeArguments: Type[]): Type | undefined {
    return this.topTypes.get(qualifiedTypeName(namespace, name, typeArguments.length))?.with(typeArguments);
  }

  libraryType(name: string, typeArguments: Type[]): Type | undefined {
    const type = libraryNames.typeNamed(name, typeArguments);
    return (type && this.functions.get(type.name)?.type) ?? type;
  }

  extensionsIn(namespace: string, name: string): Member[] {
    return (this.typesByNamespace.get(namespace) ?? [])
      .filter(({ modifiers }) => modifiers.has('static'))
      .flatMap(({ type }) => ownMembersOf(type))
      .filter((member) => member.name === name && member.parameters[0]?.mode === 'this');
  }
}

export function joinNames(...names: string[]): string {
  return names.filter(Boolean).join('.');
}
