import type { Syntax } from '../csharp/syntax';
import { bindType, dottedName, identifierName } from '../csharp/type-names';
import { ancestorNamed, ancestorsOf, isTooLarge, sameType, type Type, typeText } from '../csharp/types';
import { MAX_INHERITANCE, MAX_SCRIPT_TYPES, TYPE_TOO_LARGE } from '../limits';
import type { Faults } from './faults';
import { checkModifiers, hasModifier } from './modifiers';
import { isInterface, type NameScope, nameWithArity, ScriptType, asScriptType, type TypePart } from './script-type';
import { constrain, declareTypeParameters, type TypeParameter } from './type-parameters';
import { qualifiedTypeName, type TypeTable } from './type-table';

const TYPE_DECLARATION = /^(class|enum|struct|interface|record|delegate)_declaration$/;
const OPEN_LIBRARY_CLASSES = ['Exception', 'Attribute', 'CaseObject'];
const KINDS: Partial<Record<string, ScriptType['kind']>> = {
  class_declaration: 'class',
  record_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
};
const MAX_INT = 2 ** 31 - 1;

export function isTypeDeclaration(node: Syntax): boolean {
  return TYPE_DECLARATION.test(node.type);
}

function checkBaseClass(part: TypePart, base: Type, node: Syntax): void {
  const declared = asScriptType(base);
  const isOpenLibraryClass = OPEN_LIBRARY_CLASSES.some((name) => ancestorNamed(base, name));
  const isAllowed = declared ? declared.kind === 'class' && !declared.isFunction : isOpenLibraryClass;
  if (!isAllowed || base.variable || part.owner.kind !== 'class' || node !== listBaseNodes(part)[0]) {
    node.refuse(
      `Deriving from ${typeText(base)} is not supported, only from ${OPEN_LIBRARY_CLASSES.join(', ')} or a script's own class and interfaces`,
    );
  }
}

function listBaseNodes({ node }: TypePart): Syntax[] {
  const written = node.find('base_list')?.children.filter(({ type }) => type !== 'argument_list') ?? [];
  return written.map((base) => (base.type === 'primary_constructor_base_type' ? base.first : base));
}

function basesOfPart(part: TypePart): Type[] {
  return listBaseNodes(part).flatMap((node, index) => {
    const base = bindType(part.outerNames, node);
    // A class derived from CaseObject has this interface already.
    if (base.name === 'object' || (base.name === 'ICaseObject' && index > 0)) return [];
    if (!isInterface(base)) checkBaseClass(part, base, node);
    if (ancestorNamed(base, part.owner.name)) node.refuse(`${typeText(part.owner.type)} cannot derive from itself`);
    if (ancestorsOf(base).some(isTooLarge)) node.refuse(TYPE_TOO_LARGE);
    return [base];
  });
}

function declareEnumValues({ owner, node }: TypePart): void {
  const base = node.find('base_list')?.first;
  if (base && base.text !== 'int') base.refuse('Only enums of int are supported');
  let value = -1;
  for (const member of node.part('body').children) {
    if (member.type !== 'enum_member_declaration') member.unsupported();
    const written = member.optional('value');
    value = written ? Number(written.text.replace(/[\s_]/g, '')) : value + 1;
    if (!Number.isInteger(value) || Math.abs(value) > MAX_INT) member.refuse('Write the value as a plain int');
    const name = identifierName(member.part('name'));
    if (owner.enumValues.has(name) || [...owner.enumValues.values()].includes(value)) {
      member.refuse('Two members of an enum with one name or value are not supported');
    }
    owner.enumValues.set(name, value);
  }
}

/** Finds the types of scripts and enters them into the table, so that members can name any of them. */
export class TypeCollector {
  readonly parts: TypePart[] = [];
  private readonly ownParameters = new Map<ScriptType, TypeParameter[]>();

  constructor(
    private readonly table: TypeTable,
    private readonly faults: Faults,
  ) {}

  collect(nodes: readonly Syntax[], outer: NameScope): void {
    let names = outer;
    for (const [index, node] of nodes.entries()) {
      if (node.type === 'file_scoped_namespace_declaration') {
        const usings = nodes.slice(index).filter(({ type }) => type === 'using_directive');
        names = outer.inNamespace(dottedName(node.part('name')), usings);
      } else if (node.type === 'namespace_declaration') {
        const body = node.part('body');
        this.collect(body.children, names.inNamespace(dottedName(node.part('name')), body.all('using_directive')));
      } else if (node.type !== 'using_directive' && node.type !== 'global_attribute') {
        this.faults.attempt(() => this.declare(node, names, null));
      }
    }
  }

  /** Call this once all types are collected. */
  complete(): void {
    for (const { owner, node, names } of this.parts) {
      this.faults.attempt(() => constrain(this.ownParameters.get(owner) ?? [], node, names));
    }
  }

  private declare(node: Syntax, names: NameScope, enclosing: ScriptType | null): void {
    if (node.type === 'global_statement') node.refuse('A script holds classes. Put this into a method of one');
    if (node.find('struct')) node.refuse('Structs are not supported; make this a class or a record');
    if (!Object.hasOwn(KINDS, node.type)) node.unsupported();
    if (this.parts.length >= MAX_SCRIPT_TYPES) node.refuse(`Scripts may declare at most ${MAX_SCRIPT_TYPES} types`);
    checkModifiers(node, ['partial', 'static', 'abstract', 'sealed', 'new']);
    const owner = this.resolveOwner(node, names, enclosing);
    const outerNames = names.withParameters(this.ownParameters.get(owner) ?? []);
    const part = { owner, node, outerNames, names: outerNames.inType(owner.type) };
    owner.parts.push(part);
    this.parts.push(part);
    if (owner.kind === 'enum') return declareEnumValues(part);
    for (const word of ['static', 'abstract'] as const) if (hasModifier(node, word)) owner.modifiers.add(word);
    for (const nested of node.optional('body')?.children.filter(isTypeDeclaration) ?? []) {
      this.faults.attempt(() => this.declare(nested, part.names, owner));
    }
  }

  private resolveOwner(node: Syntax, names: NameScope, enclosing: ScriptType | null): ScriptType {
    const name = identifierName(node.part('name'));
    const arity = node.find('type_parameter_list')?.children.length ?? 0;
    const isPartial = hasModifier(node, 'partial');
    if (isPartial && !enclosing && arity === 0) {
      const functionClass = this.table.functionClass(name);
      if (functionClass) return functionClass;
    }
    const ownName = nameWithArity(name, arity);
    const fullName = enclosing ? `${enclosing.name}.${ownName}` : qualifiedTypeName(names.namespace, name, arity);
    const known = enclosing ? enclosing.nested.get(ownName) : this.table.topType(fullName);
    const other = known?.parts.find((part) => !isPartial || !hasModifier(part.node, 'partial'));
    if (other) node.part('name').refuse(`${name} is already declared in script ${other.node.place.source}`);
    if (known) return known;

    const created = this.create(node, fullName, enclosing?.parameters ?? []);
    if (enclosing) enclosing.nested.set(ownName, created);
    else this.table.add(names.namespace, created);
    return created;
  }

  private create(node: Syntax, fullName: string, outerParameters: readonly Type[]): ScriptType {
    const parameters = declareTypeParameters(node, fullName, outerParameters.length);
    const kind = KINDS[node.type] ?? 'class';
    const created = new ScriptType(kind, fullName, [...outerParameters, ...parameters]);
    this.ownParameters.set(created, parameters);
    created.isRecord = node.type === 'record_declaration';
    if (kind !== 'enum') created.findBases = () => this.bindBases(created);
    return created;
  }

  /** The base class, if there is one, comes first. */
  private bindBases({ parts }: ScriptType): Type[] {
    let bases: Type[] = [];
    for (const part of parts) {
      this.faults.attempt(() => {
        const added = basesOfPart(part).filter((base) => !bases.some((known) => sameType(known, base)));
        const all = [...bases, ...added].toSorted(
          (left, right) => Number(isInterface(left)) - Number(isInterface(right)),
        );
        if (all.filter((base) => !isInterface(base)).length > 1)
          part.node.refuse('The parts of this class name different bases');
        if (all.flatMap(ancestorsOf).length >= MAX_INHERITANCE)
          part.node.refuse(`A class may have at most ${MAX_INHERITANCE} bases`);
        bases = all;
      });
    }
    return bases;
  }
}
