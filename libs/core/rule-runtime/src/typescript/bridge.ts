import { type RuleFunction, ValueError } from '@wagewright/values';
import { MISMATCH } from './marshalling';
import { describe } from './numbers';
import { surfaceOf, type TypeScriptMember } from './surface';

/** The function object of the running rule. */
export interface Callee {
  readonly ruleFunction: RuleFunction;
  readonly target: object;
}

type Method = (...values: unknown[]) => unknown;
type Methods = Readonly<Record<string, Method>>;

function readArguments({ parameters }: TypeScriptMember, values: readonly unknown[]): unknown[] | null {
  if (values.length > parameters.length && parameters.at(-1)?.mode !== 'params') return null;
  const read: unknown[] = [];
  for (const { mode, defaultValue, defaultArgument, marshaller } of parameters) {
    const value = mode === 'params' ? values.slice(read.length) : values[read.length];
    const isLeftOut = value === undefined || (value === null && defaultValue === 'null');
    const argument = isLeftOut ? defaultArgument : marshaller.read(value);
    if (argument === MISMATCH) return null;
    read.push(argument);
  }
  return read;
}

export function parameterList({ parameters }: TypeScriptMember): string {
  const texts = parameters.map(({ mode, name, defaultValue, marshaller }) =>
    mode === 'params'
      ? `...${name}: ${marshaller.declaration}`
      : `${name}${defaultValue === null ? '' : '?'}: ${marshaller.declaration}`,
  );
  return texts.join(', ');
}

function requireOverloads({ ruleFunction }: Callee, name: string): readonly TypeScriptMember[] {
  const overloads = surfaceOf(ruleFunction).get(name);
  if (!overloads) throw new ValueError(`${name} is not available in a ${ruleFunction} function`);
  return overloads;
}

export function readProperty(callee: Callee, name: string): unknown {
  const [property] = requireOverloads(callee, name);
  return property?.result.write(Reflect.get(callee.target, property.member.implementation));
}

/** Calls the first overload that takes these values. */
export function callMethod(callee: Callee, name: string, values: readonly unknown[]): unknown {
  const overloads = requireOverloads(callee, name);
  for (const overload of overloads) {
    const read = readArguments(overload, values);
    if (!read) continue;
    const method = (callee.target as Methods)[overload.member.implementation] as Method;
    return overload.result.write(method.apply(callee.target, read));
  }
  const signatures = overloads.map((overload) => `(${parameterList(overload)})`).join(' or ');
  throw new ValueError(`${name} takes ${signatures}, and was given ${values.map(describe).join(', ') || 'nothing'}`);
}
