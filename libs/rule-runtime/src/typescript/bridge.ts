import { type RuleFunction, ValueError } from '@wagewright/values';
import { ActionValue } from '../values/action-value';
import { MISMATCH } from './marshalling';
import { describe } from './numbers';
import { surfaceOf, type TypeScriptMember, type TypeScriptParameter } from './surface';

/** The function object of the running rule. */
export interface Callee {
  readonly ruleFunction: RuleFunction;
  readonly target: object;
}

function defaultOf({ defaultValue, type }: TypeScriptParameter): unknown {
  if (defaultValue === null) return MISMATCH;
  if (defaultValue === 'null') return type.name === 'ActionValue' ? ActionValue.null : null;
  return defaultValue.startsWith(`${type.name}.`) ? defaultValue.slice(type.name.length + 1) : JSON.parse(defaultValue);
}

function readArguments({ parameters }: TypeScriptMember, values: readonly unknown[]): unknown[] | null {
  if (values.length > parameters.length && parameters.at(-1)?.mode !== 'params') return null;
  const read = parameters.map((parameter, index) => {
    const value = parameter.mode === 'params' ? values.slice(index) : values[index];
    const isLeftOut = value === undefined || (value === null && parameter.defaultValue === 'null');
    return isLeftOut ? defaultOf(parameter) : parameter.marshaller.read(value);
  });
  return read.includes(MISMATCH) ? null : read;
}

export function parameterList({ parameters }: TypeScriptMember): string {
  const texts = parameters.map(({ mode, name, defaultValue, marshaller }) =>
    mode === 'params'
      ? `...${name}: ${marshaller.declaration}`
      : `${name}${defaultValue === null ? '' : '?'}: ${marshaller.declaration}`,
  );
  return texts.join(', ');
}

function overloadsOf({ ruleFunction }: Callee, name: string): readonly TypeScriptMember[] {
  const overloads = surfaceOf(ruleFunction).get(name);
  if (!overloads) throw new ValueError(`${name} is not available in a ${ruleFunction} function`);
  return overloads;
}

export function readProperty(callee: Callee, name: string): unknown {
  const [property] = overloadsOf(callee, name);
  return property?.result.write(Reflect.get(callee.target, property.member.implementation));
}

/** Calls the first overload that takes these values. */
export function callMethod(callee: Callee, name: string, values: readonly unknown[]): unknown {
  const overloads = overloadsOf(callee, name);
  for (const overload of overloads) {
    const read = readArguments(overload, values);
    if (!read) continue;
    const method = Reflect.get(callee.target, overload.member.implementation) as (...values: unknown[]) => unknown;
    return overload.result.write(method.apply(callee.target, read));
  }
  const signatures = overloads.map((overload) => `(${parameterList(overload)})`).join(' or ');
  throw new ValueError(`${name} takes ${signatures}, and was given ${values.map(describe).join(', ') || 'nothing'}`);
}
