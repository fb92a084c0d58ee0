import { scriptKeys } from '@wagewright/rule-runtime';
import { emitDefault } from '../csharp/literals';
import { scriptSupport } from '../csharp/operands';
import { defaultValueKey, definitionKey } from '../csharp/script-calls';
import type { Syntax } from '../csharp/syntax';
import { stringLiteral } from '../emitted-code';
import { listAccessors, type Definition, findInitializer, isAutomatic } from './definitions';
import { classBinder, emitAttributes } from './emit-attributes';
import { emitConstructor } from './emit-constructor';
import { capturedParameter, type Emission, MemberCode, typeVariableNames } from './member-code';

/** The JavaScript for the value of a field or automatic property. */
function emitStorage({ member, part: { owner } }: Definition): string {
  const key = stringLiteral(member.script.key);
  if (member.modifiers.has('static')) {
    return `${scriptSupport('staticsOf', stringLiteral(owner.name), ...typeVariableNames(owner.parameters))}[${key}]`;
  }
  return `${owner.isFunction ? scriptSupport('fieldsOfFunction', 'target') : 'target'}[${key}]`;
}

function setterKey({ member }: Definition): string {
  const key = member.setter ?? '';
  return member.script.writing?.time === 'constructor' ? key : definitionKey(member, key);
}

function emitStored(emission: Emission, definition: Definition): void {
  const { member } = definition;
  const storage = emitStorage(definition);
  const getter = new MemberCode(emission, definition);
  const value = `${storage} ?? ${emitDefault(getter.binder, member.type)}`;
  emission.define(definitionKey(member, member.implementation), getter.finish(`return ${value};`));
  const setter = new MemberCode(emission, definition);
  emission.define(setterKey(definition), setter.finish(`${storage} = ${setter.declareValue(member.type)};`));

  if (definition.form === 'positional') {
    const parameter = capturedParameter(definition.part.owner.name, member.name);
    return emission.define(scriptKeys.initializer(member.script.key), `(target) => ${parameter}`);
  }
  const initializer = findInitializer(definition);
  if (!initializer) return;
  const code = new MemberCode(emission, definition, { result: member.type, isInitializer: true });
  emission.define(scriptKeys.initializer(member.script.key), code.finish(code.bindResult(initializer)));
}

/** A method, or the getter of a property. */
function emitCallable(emission: Emission, definition: Definition, body: Syntax): void {
  const { member } = definition;
  const code = new MemberCode(emission, definition, { result: member.type }).declareParameters(member.parameters);
  emission.define(definitionKey(member, member.implementation), code.finish(code.bindBody(body)));
}

function emitAccessor(emission: Emission, definition: Definition, accessor: Syntax): void {
  const { member } = definition;
  const body = accessor.optional('body') ?? accessor.refuse('Give all accessors of a property a body, or none');
  if (accessor.find('get')) return emitCallable(emission, definition, body);
  const code = new MemberCode(emission, definition, { isConstructing: accessor.find('init') !== undefined });
  code.declareParameters(member.parameters).declareValue(member.type);
  emission.define(setterKey(definition), code.finish(code.bindBody(body)));
}

function emitProperty(emission: Emission, definition: Definition): void {
  const { node, member } = definition;
  if (member.kind === 'property' && isAutomatic(node)) return emitStored(emission, definition);
  findInitializer(definition)?.refuse('Only a property without bodies can have an initial value');
  const arrow = node.find('arrow_expression_clause');
  if (arrow) emitCallable(emission, definition, arrow);
  for (const accessor of listAccessors(node)) emitAccessor(emission, definition, accessor);
}

/** Worked out on each use, like a constant, so that neither depends on the order of the text. */
function emitValue(emission: Emission, definition: Definition, key: string, value: Syntax): void {
  const member = { ...definition.member, kind: 'property' as const, modifiers: new Set(['static' as const]) };
  const code = new MemberCode(emission, { ...definition, member }, { result: member.type });
  emission.define(key, code.finish(code.bindResult(value)));
}

export function emitMember(emission: Emission, definition: Definition): void {
  const { form, member, node } = definition;
  for (const { name, type, defaultNode } of member.parameters) {
    const ofParameter = { ...definition, member: { ...member, type } };
    if (defaultNode) emitValue(emission, ofParameter, defaultValueKey(member.script, name), defaultNode);
  }
  const attributes = member.script.exposed ? emitAttributes(classBinder(definition.part, emission.unit), node) : [];
  if (attributes.length > 0)
    emission.define(scriptKeys.attributes(member.script.key), `() => [${attributes.join(', ')}]`);
  if (member.script.isAbstract) return;
  switch (form) {
    case 'constant':
      return emitValue(emission, definition, member.implementation, node.last);
    case 'field':
    case 'positional':
      return emitStored(emission, definition);
    case 'property':
      return emitProperty(emission, definition);
    case 'method':
      return emitCallable(emission, definition, node.optional('body') ?? node.refuse(`${member.name} needs a body`));
    case 'static constructor': {
      const code = new MemberCode(emission, definition, { isConstructing: true });
      return emission.define(scriptKeys.initializer(member.script.key), code.finish(code.bindBody(node.part('body'))));
    }
    default:
      return emitConstructor(emission, definition);
  }
}
