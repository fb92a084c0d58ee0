import type { Syntax } from '../csharp/syntax';
import { dottedName, findType, isLibraryNamespace, identifierName } from '../csharp/type-names';
import { ancestorsOf, type Member, type Type } from '../csharp/types';
import { type NameScope, nameWithArity, asScriptType } from './script-type';
import type { TypeParameter } from './type-parameters';
import { joinNames, type TypeTable } from './type-table';

/** One of the namespaces around a place, with the `using` lines that stand in it. */
interface Level {
  readonly namespace: string;
  readonly usings: readonly Syntax[];
}

function isImportOfNamespace(using: Syntax): boolean {
  return !using.find('static') && !using.find('=');
}

/** Finds types as C# does, from the inside out. The library's types come last, and need no `using`. */
export class ScriptNames implements NameScope {
  private knownImports: readonly Type[] | undefined;

  private constructor(
    private readonly table: TypeTable,
    /** The innermost comes first. */
    private readonly levels: readonly Level[],
    readonly enclosingTypes: readonly Type[] = [],
    private readonly parameters: readonly TypeParameter[] = [],
  ) {}

  static atTop(table: TypeTable, usings: readonly Syntax[]): ScriptNames {
    return new ScriptNames(table, [{ namespace: '', usings }]);
  }

  get namespace(): string {
    return this.levels[0]?.namespace ?? '';
  }

  get importedTypes(): readonly Type[] {
    return (this.knownImports ??= this.levels.flatMap(({ usings }, depth) =>
      usings.filter((using) => using.find('static')).flatMap((using) => this.typeOfUsing(using, depth) ?? []),
    ));
  }

  inNamespace(name: string, usings: readonly Syntax[]): ScriptNames {
    const words = name.split('.');
    const levels = words.map((_, index) => ({
      namespace: joinNames(this.namespace, ...words.slice(0, words.length - index)),
      usings: index === 0 ? usings : [],
    }));
    return new ScriptNames(this.table, [...levels, ...this.levels]);
  }

  inType(type: Type): ScriptNames {
    return new ScriptNames(this.table, this.levels, [type, ...this.enclosingTypes], this.parameters);
  }

  withParameters(parameters: readonly TypeParameter[]): ScriptNames {
    if (parameters.length === 0) return this;
    return new ScriptNames(this.table, this.levels, this.enclosingTypes, [...parameters, ...this.parameters]);
  }

  typeNamed(name: string, typeArguments: Type[]): Type | undefined {
    let found: Type | undefined = this.parameters.find(({ written }) => written === name && typeArguments.length === 0);
    for (const owner of this.enclosingTypes) found ??= this.nestedType(owner, name, typeArguments);
    for (const depth of this.levels.keys()) found ??= this.typeAtLevel(depth, name, typeArguments);
    return found ?? this.table.libraryType(name, typeArguments);
  }

  typeInNamespace(written: string, name: string, typeArguments: Type[]): Type | undefined {
    const namespaces = written === '' ? [''] : this.candidateNamespaces(written, 0);
    const [own] = namespaces.flatMap((namespace) => this.table.scriptType(namespace, name, typeArguments) ?? []);
    return own ?? (namespaces.some(isLibraryNamespace) ? this.table.libraryType(name, typeArguments) : undefined);
  }

  nestedType(owner: Type, name: string, typeArguments: Type[]): Type | undefined {
    for (const ancestor of ancestorsOf(owner)) {
      const nested = asScriptType(ancestor)?.nested.get(nameWithArity(name, typeArguments.length));
      if (nested) return nested.with([...ancestor.arguments, ...typeArguments]);
    }
    return undefined;
  }

  scriptExtensionsNamed(name: string): Member[][] {
    const extensionsIn = (namespace: string): Member[] => this.table.extensionsIn(namespace, name);
    return this.levels.flatMap(({ namespace }, depth) => [
      extensionsIn(namespace),
      this.importsAt(depth).flatMap(extensionsIn),
    ]);
  }

  /** A written namespace may lie inside any of those around. */
  private candidateNamespaces(written: string, depth: number): string[] {
    return this.levels.slice(depth).map(({ namespace }) => joinNames(namespace, written));
  }

  private importsAt(depth: number): string[] {
    const usings = this.levels[depth]?.usings.filter(isImportOfNamespace) ?? [];
    return [...new Set(usings.flatMap((using) => this.candidateNamespaces(dottedName(using.last), depth)))];
  }

  /** A `using` does not see those beside it. */
  private typeOfUsing(using: Syntax, depth: number): Type | undefined {
    const levels = this.levels.slice(depth).map((level, index) => (index === 0 ? { ...level, usings: [] } : level));
    return findType(new ScriptNames(this.table, levels), using.last);
  }

  private typeAtLevel(depth: number, name: string, typeArguments: Type[]): Type | undefined {
    const { namespace = '', usings = [] } = this.levels[depth] ?? {};
    const own = this.table.scriptType(namespace, name, typeArguments);
    if (own) return own;
    const alias = usings.find((using) => using.find('=') && identifierName(using.part('name')) === name);
    if (alias && typeArguments.length === 0) {
      return this.typeOfUsing(alias, depth) ?? alias.refuse(`${alias.last.text} is not a type that rules can use`);
    }
    const imported = this.importsAt(depth).flatMap((other) => this.table.scriptType(other, name, typeArguments) ?? []);
    if (imported.length > 1) usings[0]?.refuse(`Several of these namespaces have a type ${name}; write its full name`);
    return imported[0];
  }
}
