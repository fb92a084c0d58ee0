import type { Binder } from '../csharp/binder';
import { bindArguments, emitCall, requireOverload } from '../csharp/calls';
import { visibleConstructors } from '../csharp/creation';
import { scriptSupport } from '../csharp/operands';
import type { Syntax } from '../csharp/syntax';
import { type Type, typeText } from '../csharp/types';
import { stringLiteral } from '../emitted-code';
import type { Definition } from './definitions';
import { capturedParameter, type Emission, MemberCode, typeArgumentsOfTarget, typeVariableNames } from './member-code';

function callConstructor(binder: Binder, type: Type, list: Syntax | undefined, node: Syntax): string {
  const given = bindArguments(binder, list);
  const match = requireOverload(
    binder,
    `The constructor of ${typeText(type)}`,
    visibleConstructors(binder, type),
    given,
    node,
  );
  if (match.member.script) return `${emitCall(binder, match, { type, code: 'target' }, node).code};`;
  return `${scriptSupport('adoptBase', 'target', emitCall(binder, match, null, node).code)};`;
}

function findBaseArguments({ form, node }: Definition): Syntax | undefined {
  if (form === 'constructor') return node.find('constructor_initializer')?.find('argument_list');
  const bases = form === 'primary' ? node.find('base_list') : undefined;
  return (bases?.find('primary_constructor_base_type') ?? bases)?.find('argument_list');
}

/** As in C#: the class's own initialisers, then the constructor of its base. */
function startOfObject(code: MemberCode, definition: Definition): string {
  const { form, member, node, part } = definition;
  const { name, parameters, baseClass } = part.owner;
  const steps: string[] = [];
  if (parameters.length > 0)
    steps.push(`${typeArgumentsOfTarget(name)} = [${typeVariableNames(parameters).join(', ')}];`);
  for (const [index, parameter] of form === 'primary' ? member.parameters.entries() : []) {
    steps.push(`${capturedParameter(name, parameter.name)} = ${code.parameterNames[index]};`);
  }
  steps.push(`${scriptSupport('initialize', stringLiteral(name), 'target')};`);

  const list = findBaseArguments(definition);
  if (baseClass) steps.push(callConstructor(code.binder, baseClass, list, list ?? node));
  else if (list?.children.length) list.refuse('The class has no base that takes arguments');
  return steps.join(' ');
}

export function emitConstructor(emission: Emission, definition: Definition): void {
  const { form, member, node, part } = definition;
  const code = new MemberCode(emission, definition, { isConstructing: true }).declareParameters(member.parameters);
  const initializer = form === 'constructor' ? node.find('constructor_initializer') : undefined;
  const callsOwn = initializer?.find('this') !== undefined;
  if (form === 'constructor' && !callsOwn && emission.primaries.has(part.owner.name)) {
    node.refuse('Beside a primary constructor, each other one must call it with : this(…)');
  }
  const start = callsOwn
    ? callConstructor(code.binder, part.owner.type, initializer?.find('argument_list'), node)
    : startOfObject(code, definition);
  const body = form === 'constructor' ? code.bindBody(node.part('body')) : '';
  // The body has a function of its own, so that a bare return still gives the object.
  emission.define(member.implementation, code.finish(`${node.mark}${start} (() => { ${body} })(); return target;`));
}
