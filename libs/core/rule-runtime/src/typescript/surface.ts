import type { RuleFunction } from '@wagewright/values';
import { payrollTypes } from '../api';
import type { ApiMember, ApiParameter } from '../api-table/format';
import { camelCase } from '../api/notation';
import { ActionValue } from '../values/action-value';
import { type Marshaller, marshallerOf, membersOf, MISMATCH, typeNamed } from './marshalling';

interface TypeScriptParameter extends ApiParameter {
  readonly marshaller: Marshaller;
  /** The value that is passed when the argument is left out. `MISMATCH` if the argument is required. */
  readonly defaultArgument: unknown;
}

/** A member of the API table whose types TypeScript rules have. */
export interface TypeScriptMember {
  readonly name: string;
  readonly member: ApiMember;
  readonly parameters: readonly TypeScriptParameter[];
  readonly result: Marshaller;
}

function parseDefaultArgument({ defaultValue, type }: ApiParameter): unknown {
  if (defaultValue === null) return MISMATCH;
  if (defaultValue === 'null') return type.name === 'ActionValue' ? ActionValue.null : null;
  return defaultValue.startsWith(`${type.name}.`) ? defaultValue.slice(type.name.length + 1) : JSON.parse(defaultValue);
}

export function asTypeScript(member: ApiMember): TypeScriptMember | null {
  const isPlain = (member.kind === 'method' || member.kind === 'property') && member.typeParameters.length === 0;
  const result = isPlain && !member.modifiers.has('csharp') ? marshallerOf(member.type) : null;
  const parameters = member.parameters.flatMap((parameter) => {
    const marshaller = result && marshallerOf(parameter.type);
    return marshaller ? [{ ...parameter, marshaller, defaultArgument: parseDefaultArgument(parameter) }] : [];
  });
  if (!result || parameters.length < member.parameters.length) return null;
  return { name: camelCase(member.name), member, parameters, result };
}

const surfaces = new Map<RuleFunction, ReadonlyMap<string, readonly TypeScriptMember[]>>();

/** What a function's rules can name, with the overloads of each. */
export function surfaceOf(ruleFunction: RuleFunction): ReadonlyMap<string, readonly TypeScriptMember[]> {
  let surface = surfaces.get(ruleFunction);
  if (!surface) {
    const members = membersOf(typeNamed(`${ruleFunction}Function`)).flatMap((member) => asTypeScript(member) ?? []);
    surface = Map.groupBy(members, ({ name }) => name);
    surfaces.set(ruleFunction, surface);
  }
  return surface;
}

/** The members of all function types, since a script may serve any of them. */
export function allTypeScriptMembers(): TypeScriptMember[] {
  return payrollTypes()
    .filter(({ name }) => name.endsWith('Function'))
    .flatMap(({ members }) => members.flatMap((member) => asTypeScript(member) ?? []));
}
