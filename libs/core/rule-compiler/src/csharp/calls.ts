import type { ApiParameter } from '@wagewright/rule-runtime';
import { stringLiteral } from '../emitted-code';
import type { Binder } from './binder';
import { boxed } from './conversions';
import { emitDefault } from './literals';
import { type Argument, describeOperand, scriptSupport, type Value } from './operands';
import { bestMatches, type CallSite, type Match } from './overloads';
import { defaultValueKey, emitScriptUse } from './script-calls';
import type { Syntax } from './syntax';
import { isEnum, type Member, withoutNull } from './types';

const SHOWN_OVERLOADS = 4;

export function bindArguments(binder: Binder, list: Syntax | undefined): Argument[] {
  return (list?.children ?? []).map((argument) => {
    if (argument.find('ref') ?? argument.find('in')) argument.refuse('ref and in arguments are not supported');
    const name = argument.optional('name')?.text.replace(/^@/, '') ?? null;
    const operand = argument.find('out') ? binder.outArgument(argument.last) : binder.expression(argument.last);
    return { name, operand };
  });
}

export function defaultArgument(binder: Binder, { script, isLocal }: Member, parameter: ApiParameter): string {
  const { name, type, defaultValue } = parameter;
  const plain = withoutNull(type);
  if (defaultValue === null || defaultValue === 'null' || defaultValue === 'default') return emitDefault(binder, type);
  if (isLocal) return defaultValue;
  if (script) return scriptSupport('callStatic', stringLiteral(defaultValueKey(script, name)));
  if (isEnum(plain)) return stringLiteral(defaultValue.slice(plain.name.length + 1));
  return plain.name === 'decimal' ? binder.decimal(defaultValue.replace(/m$/, '')) : defaultValue;
}

/** Calls the implementation of a method, indexer or property with values that are ready. */
export function emitUse(
  binder: Binder,
  member: Member,
  receiver: Value | null,
  values: readonly string[],
  node: Syntax,
): string {
  if (member.script) return emitScriptUse(binder, member, receiver, values, node);
  const { owner, implementation, modifiers } = member;
  if (member.isLocal) return `(${node.mark}${implementation}(${values.join(', ')}))`;
  const clock = binder.notation === 'script' ? scriptSupport('clock') : 'target.clock';
  const all = modifiers.has('clocked') ? [clock, ...values] : values;
  if (implementation === 'new') return `(${node.mark}new library.${owner.name}(${all.join(', ')}))`;
  const isStatic = modifiers.has('static') || receiver === null;
  if (!isStatic && modifiers.has('native')) {
    const first = owner.name === 'object' ? boxed(binder, receiver) : receiver.code;
    return `library.${owner.name}${node.mark}.${implementation}(${[first, ...all].join(', ')})`;
  }
  const path = `${isStatic ? `library.${owner.name}` : receiver.code}${node.mark}.${implementation}`;
  return member.kind === 'property' && all.length === 0 ? path : `${path}(${all.join(', ')})`;
}

/** One value for each parameter, from the values of the arguments as written. */
export function parameterValues(binder: Binder, match: Match, written: readonly string[]): string[] {
  return match.parameters.map((parameter, index) => {
    const values = written.filter((_, position) => match.passed[position]?.index === index);
    if (match.isExpanded && parameter.mode === 'params') return `[${values.join(', ')}]`;
    return values[0] ?? defaultArgument(binder, match.member, parameter);
  });
}

export function emitCall(binder: Binder, match: Match, receiver: Value | null, node: Syntax): Value {
  const { member, passed } = match;
  const types = member.modifiers.has('erased') ? [] : match.typeArguments.map((type) => binder.typeArgument(type));
  const call = (target: Value | null, values: readonly string[]): string =>
    emitUse(binder, member, target, [...types, ...parameterValues(binder, match, values)], node);
  const written = passed.map(({ conversion }) => conversion.emit());
  const isInOrder = passed.every(({ index }, position) => index >= (passed[position - 1]?.index ?? 0));
  if (isInOrder) return { type: match.resultType, code: call(receiver, written) };
  const code = binder.withValues([receiver?.code ?? 'null', ...written], (target, ...values) =>
    call(receiver && { ...receiver, code: target }, values),
  );
  return { type: match.resultType, code };
}

/** Null if no overload fits. */
export function chooseOverload(binder: Binder, members: readonly Member[], site: CallSite, node: Syntax): Match | null {
  const [best, ...rivals] = bestMatches(binder, members, site);
  const rival = rivals.find(({ member }) => member.implementation !== best?.member.implementation);
  if (best && rival) node.refuse(`This could mean ${best.member.signature} or ${rival.member.signature}; add a cast`);
  return best ?? null;
}

export function refuseArguments(
  name: string,
  members: readonly Member[],
  given: readonly Argument[],
  node: Syntax,
): never {
  const types = given.map(({ operand }) => describeOperand(operand)).join(', ');
  const forms = members.slice(0, SHOWN_OVERLOADS).map(({ signature }) => signature);
  return node.refuse(`${name} does not take (${types}). It has the forms: ${forms.join('; ')}`);
}

export function requireOverload(
  binder: Binder,
  name: string,
  members: Member[],
  given: Argument[],
  node: Syntax,
): Match {
  if (members.length === 0) node.refuse(`${name} does not exist`);
  return chooseOverload(binder, members, { given }, node) ?? refuseArguments(name, members, given, node);
}
