import type { ApiMember } from '@wagewright/rule-runtime';
import type { Syntax } from '../csharp/syntax';
import { bindType, identifierName } from '../csharp/type-names';
import {
  type Access,
  ancestorsOf,
  type Member,
  membersOf,
  named,
  OBJECT,
  ownMembersOf,
  sameType,
  type ScriptTraits,
  substitute,
  type Type,
  typeKey,
  typeText,
  VOID,
} from '../csharp/types';
import { MAX_CLASS_MEMBERS } from '../limits';
import { type AttributeReader, parseAttributes } from './attributes';
import { listAccessors, type Definition, isAutomatic, type ScriptMember } from './definitions';
import { readAccess, checkModifiers, hasModifier } from './modifiers';
import { readParameters, type ScriptParameter } from './parameters';
import { isInterface, type NameScope, type TypePart } from './script-type';
import { constrain, declareTypeParameters } from './type-parameters';

const INHERITANCE_WORDS = ['static', 'new', 'virtual', 'override', 'abstract', 'sealed'];

/** What tells one kind of member from another. All else follows from the modifiers of `declaration`. */
interface Outline {
  readonly form: Definition['form'];
  readonly kind: ApiMember['kind'];
  readonly name: string;
  readonly type: Type;
  readonly declaration: Syntax;
  readonly node?: Syntax;
  readonly parameters?: readonly ScriptParameter[];
  readonly typeParameters?: readonly Type[];
  readonly names?: NameScope;
  readonly access?: Access;
  readonly writing?: ScriptTraits['writing'];
  readonly exposed?: ScriptTraits['exposed'];
}

/** Equal for two members of which one would hide or override the other. */
export function overloadKey({
  name,
  typeParameters,
  parameters,
}: Pick<ApiMember, 'name' | 'typeParameters' | 'parameters'>): string {
  const positions = new Map(typeParameters.map((parameter, index) => [parameter, named(`#${index}`)]));
  const types = parameters.map(
    ({ mode, type }) => (mode === 'out' ? 'out ' : '') + typeKey(substitute(type, positions)),
  );
  return `${name}/${typeParameters.length}(${types.join()})`;
}

function formatSignature({ kind, name, type, parameters = [], typeParameters = [] }: Outline): string {
  const list = parameters.map((parameter) => `${typeText(parameter.type)} ${parameter.name}`).join(', ');
  if (kind === 'constructor') return `new ${typeText(type)}(${list})`;
  const generic = typeParameters.length === 0 ? '' : `<${typeParameters.map(typeText).join(', ')}>`;
  return `${typeText(type)} ${name}${generic}${kind === 'method' ? `(${list})` : kind === 'indexer' ? `[${list}]` : ''}`;
}

function isBareSignature(member: Syntax): boolean {
  const isDeclaration = /^(method|property|indexer)_declaration$/.test(member.type) && !hasModifier(member, 'static');
  return (
    isDeclaration && !member.descendants().some(({ type }) => type === 'block' || type === 'arrow_expression_clause')
  );
}

function readSetterRules(property: Syntax, isInInterface: boolean): ScriptTraits['writing'] {
  const access = isInInterface ? 'public' : readAccess(property);
  const setter = listAccessors(property).find((accessor) => accessor.part('name').text !== 'get');
  if (setter) return { access: readAccess(setter, access), time: setter.find('init') ? 'creation' : 'any' };
  return isAutomatic(property) && !hasModifier(property, 'abstract') && !isInInterface
    ? { access, time: 'constructor' }
    : null;
}

/** Enters the members of one part of a class into its type. The members of its bases must be there already. */
export class MemberDeclarer {
  constructor(
    private readonly part: TypePart,
    private readonly attributes: AttributeReader,
    private readonly definitions: Definition[],
  ) {}

  declare(node: Syntax): void {
    node
      .find('explicit_interface_specifier')
      ?.refuse('Explicit interface members are not supported; make the member public');
    if (this.part.owner.kind === 'interface' && !isBareSignature(node))
      node.refuse('An interface may only have methods and properties without bodies');
    switch (node.type) {
      case 'field_declaration':
        return this.declareFields(node);
      case 'property_declaration':
      case 'indexer_declaration':
        return this.declareProperty(node);
      case 'method_declaration':
        return this.declareMethod(node);
      case 'constructor_declaration':
        checkModifiers(node, ['static']);
        if (identifierName(node.part('name')) !== identifierName(this.part.node.part('name')))
          node.refuse('A method needs a type');
        return this.declareConstructor(hasModifier(node, 'static') ? 'static constructor' : 'constructor', node);
      default:
        return node.unsupported();
    }
  }

  /** Each parameter in a record's head is a property, unless the record or its base has one of that name. */
  declarePositionalProperties(): void {
    const { owner, node, names } = this.part;
    for (const declaration of node.find('parameter_list')?.children ?? []) {
      const name = identifierName(declaration.part('name'));
      const inherited = owner.baseClass ? membersOf(owner.baseClass) : [];
      if ([...owner.members, ...inherited].some((member) => member.name === name)) continue;
      this.add({
        form: 'positional',
        kind: 'property',
        name,
        type: bindType(names, declaration.part('type')),
        declaration,
        access: 'public',
        writing: { access: 'public', time: 'creation' },
        exposed: this.readJsonName(declaration, name),
      });
    }
  }

  declareConstructor(form: Definition['form'], declaration: Syntax): void {
    const { owner, names } = this.part;
    if (owner.isFunction)
      declaration.refuse('A function class cannot have a constructor; initialise its fields instead');
    if (form === 'static constructor') {
      if (owner.parameters.length > 0) declaration.refuse('A static constructor of a generic class is not supported');
      return this.add({ form, kind: 'method', name: 'static constructor', type: VOID, declaration });
    }
    const parameters = form === 'implicit' ? [] : readParameters(declaration.find('parameter_list'), names);
    const access = form === 'constructor' ? readAccess(declaration) : 'public';
    this.add({ form, kind: 'constructor', name: 'new', type: owner.type, declaration, parameters, access });
  }

  private declareFields(declaration: Syntax): void {
    checkModifiers(declaration, ['static', 'new', 'readonly', 'const', 'required']);
    const type = bindType(this.part.names, declaration.last.part('type'));
    const isConstant = hasModifier(declaration, 'const');
    const time = hasModifier(declaration, 'readonly') ? 'constructor' : 'any';
    for (const node of declaration.last.all('variable_declarator')) {
      if (isConstant && !node.find('=')) node.refuse('A constant needs a value');
      this.add({
        form: isConstant ? 'constant' : 'field',
        kind: 'property',
        name: identifierName(node.part('name')),
        type,
        declaration,
        node,
        writing: isConstant ? null : { access: readAccess(declaration), time },
      });
    }
  }

  private declareProperty(declaration: Syntax): void {
    checkModifiers(declaration, [...INHERITANCE_WORDS, 'required']);
    const { names } = this.part;
    const isIndexer = declaration.type === 'indexer_declaration';
    const name = isIndexer ? 'this' : identifierName(declaration.part('name'));
    this.add({
      form: 'property',
      kind: isIndexer ? 'indexer' : 'property',
      name,
      type: bindType(names, declaration.part('type')),
      declaration,
      parameters: readParameters(declaration.optional('parameters'), names),
      writing: readSetterRules(declaration, this.part.owner.kind === 'interface'),
      exposed: isIndexer ? null : this.readExposure(declaration, name),
    });
  }

  private declareMethod(declaration: Syntax): void {
    checkModifiers(declaration, INHERITANCE_WORDS);
    const { owner } = this.part;
    const name = identifierName(declaration.part('name'));
    // Dictionaries find a script's objects by Equals alone, so nothing needs this one.
    if (name === 'GetHashCode' && hasModifier(declaration, 'override')) return;
    const typeParameters = declareTypeParameters(declaration, `${owner.name}.${name}`, owner.parameters.length);
    const names = this.part.names.withParameters(typeParameters);
    constrain(typeParameters, declaration, names);
    const type = bindType(names, declaration.part('returns'));
    const parameters = readParameters(declaration.part('parameters'), names);
    this.add({ form: 'method', kind: 'method', name, type, declaration, parameters, typeParameters, names });
  }

  private readExposure(property: Syntax, name: string): ScriptTraits['exposed'] {
    if (!hasModifier(property, 'public') || hasModifier(property, 'static')) return null;
    return this.readJsonName(property, name);
  }

  private readJsonName(property: Syntax, name: string): ScriptTraits['exposed'] {
    const attributes = parseAttributes(property);
    if (attributes.some((attribute) => attribute.name === 'JsonIgnore')) return { jsonName: null };
    const renaming = attributes.find((attribute) => attribute.name === 'JsonPropertyName');
    return { jsonName: renaming ? this.attributes.requiredText(renaming, 0, 'name') : name };
  }

  private overriddenBy({ name, kind, type, declaration }: Outline, shape: string): Member | undefined {
    if (!hasModifier(declaration, 'override')) return undefined;
    const classes = ancestorsOf(this.part.owner.type).filter((ancestor) => !isInterface(ancestor));
    const inherited = [...classes.slice(1), OBJECT].flatMap(ownMembersOf);
    const base = inherited.find((other) => other.script?.access !== 'private' && overloadKey(other) === shape);
    const isVirtual = base?.kind === kind && (base.script?.isVirtual ?? base.owner.name === 'object');
    if (!base || !isVirtual) return declaration.refuse(`No base class has a virtual ${name} of this form to override`);
    const mayDiffer = base.typeParameters.length > 0 || ancestorsOf(type).some((it) => sameType(it, base.type));
    if (!mayDiffer) declaration.refuse(`${name} must have the type ${typeText(base.type)}, as in its base class`);
    return base;
  }

  private add(outline: Outline): void {
    const { owner } = this.part;
    const { form, kind, name, type, declaration, parameters = [], typeParameters = [] } = outline;
    const node = outline.node ?? declaration;
    if (owner.members.length - owner.builtInCount >= MAX_CLASS_MEMBERS) {
      node.refuse(`A class may have at most ${MAX_CLASS_MEMBERS} members`);
    }
    const head = { name, parameters, typeParameters: typeParameters.map((parameter) => parameter.name) };
    const shape = overloadKey(head);
    const twin = owner.members.find(
      (other) => other.script && other.name === name && (other.kind !== kind || overloadKey(other) === shape),
    );
    if (twin) node.refuse(`${typeText(owner.type)} already has ${twin.signature}`);

    const isMember = kind !== 'constructor';
    const base = isMember ? this.overriddenBy(outline, shape) : undefined;
    const isInInterface = owner.kind === 'interface';
    const isAbstract = isInInterface || (isMember && hasModifier(declaration, 'abstract'));
    const key = `${owner.name}|${shape}:${typeKey(type)}`;
    const slot = base ? (base.script ? base.implementation : `object|${name}`) : key;
    const ownWriting = outline.writing ?? null;
    const inheritedWriting = base?.script?.writing?.time === 'constructor' ? null : base?.script?.writing;
    const writing = ownWriting ?? inheritedWriting ?? null;
    const member: ScriptMember = {
      ...head,
      kind,
      type,
      owner: owner.type,
      modifiers: new Set(!isMember || form === 'constant' || hasModifier(declaration, 'static') ? ['static'] : []),
      implementation: slot,
      setter: writing && (writing.time === 'constructor' ? `${key} store` : `${slot} set`),
      signature: formatSignature(outline),
      doc: '',
      script: {
        key,
        access: outline.access ?? readAccess(declaration, isInInterface ? 'public' : 'private'),
        isVirtual: isAbstract || base !== undefined || (isMember && hasModifier(declaration, 'virtual')),
        isAbstract,
        origin: base ? (base.script?.origin ?? base.owner.name) : null,
        writing,
        exposed: outline.exposed ?? null,
      },
    };
    owner.members.push(member);
    const names = outline.names ?? this.part.names;
    this.definitions.push({ form, member, node, part: this.part, names, typeParameters });
  }
}
