import type { ApiParameter } from '@wagewright/rule-runtime';
import { RuleCompileError } from '../diagnostics';
import type { Binder } from './binder';
import { findConversion, standardConversion } from './conversions';
import { type Argument, type Conversion, isValue, type Operand } from './operands';
import { ancestorNamed, isNullable, type Member, substitute, type Type, withoutNull } from './types';

/** An overload that takes the arguments. */
export interface Match {
  readonly member: Member;
  readonly typeArguments: readonly Type[];
  readonly parameters: readonly ApiParameter[];
  readonly resultType: Type;
  /** In the order in which they are written, each with the index of its parameter. */
  readonly passed: readonly { readonly index: number; readonly conversion: Conversion }[];
  /** The `params` array is written as single arguments. */
  readonly isExpanded: boolean;
  readonly cost: number;
}

interface Pairing {
  readonly index: number;
  readonly parameter: ApiParameter;
  readonly type: Type;
  readonly operand: Operand;
}

// Between overloads that fit equally well, C# prefers these, in this order.
const COST_OF_GENERIC = 0.004;
const COST_OF_EXPANDING = 0.002;
const COST_OF_DEFAULTS = 0.001;
const SAME_COST = 0.0001;
/** Payroll Engine has these names for parameters too. */
const PARAMETER_SPELLINGS = new Map([
  ['jobJobStatus', 'jobStatus'],
  ['attributeName', 'name'],
  ['left', 'values'],
  ['right', 'values'],
]);

function pair(member: Member, given: readonly Argument[], isExpanded: boolean): Pairing[] | null {
  const { parameters } = member;
  const last = parameters.length - 1;
  const pairings: Pairing[] = [];
  for (const [position, { name, operand }] of given.entries()) {
    const byPosition = isExpanded ? Math.min(position, last) : position;
    const spelling =
      member.script || parameters.some((parameter) => parameter.name === name)
        ? name
        : (PARAMETER_SPELLINGS.get(name ?? '') ?? name);
    const index = name === null ? byPosition : parameters.findIndex((parameter) => parameter.name === spelling);
    const parameter = parameters[index];
    const isItem = isExpanded && index === last;
    if (!parameter || (!isItem && pairings.some((pairing) => pairing.index === index))) return null;
    if ((parameter.mode === 'out') !== (!isValue(operand) && operand.isOut === true)) return null;
    const type = (isItem ? parameter.type.arguments[0] : undefined) ?? parameter.type;
    pairings.push({ index, parameter, type, operand });
  }
  const isSupplied = (parameter: ApiParameter, index: number): boolean =>
    parameter.defaultValue !== null || (isExpanded && index === last) || pairings.some((it) => it.index === index);
  return parameters.every(isSupplied) ? pairings : null;
}

function inferTypeArguments(binder: Binder, member: Member, pairings: readonly Pairing[]): Map<string, Type> {
  const bindings = new Map<string, Type>();

  function learn(pattern: Type, actual: Type): void {
    if (member.typeParameters.includes(pattern.name)) {
      const known = bindings.get(pattern.name);
      if (!known || standardConversion(binder, { type: known, code: '' }, actual)) bindings.set(pattern.name, actual);
      return;
    }
    const actuals = isNullable(pattern) ? [withoutNull(actual)] : ancestorNamed(actual, pattern.name)?.arguments;
    for (const [index, argument] of pattern.arguments.entries()) {
      if (actuals?.[index]) learn(argument, actuals[index]);
    }
  }

  const mentionsParameter = (type: Type): boolean =>
    member.typeParameters.includes(type.name) || type.arguments.some(mentionsParameter);
  const isOpen = (type: Type): boolean =>
    (member.typeParameters.includes(type.name) && !bindings.has(type.name)) || type.arguments.some(isOpen);
  for (const { type, operand } of pairings) {
    const actual = isValue(operand) ? operand.type : operand.isOut && operand.ownType?.();
    if (actual) learn(type, actual);
  }
  for (const { type, operand } of pairings) {
    const [inputs, output] = [type.arguments.slice(0, -1), type.arguments.at(-1)];
    if (isValue(operand) || type.name !== 'Func' || !output || inputs.some(isOpen) || !mentionsParameter(output))
      continue;
    const result = operand.resultFor?.(inputs.map((input) => substitute(input, bindings)));
    if (result) learn(output, result);
  }
  return bindings;
}

export interface CallSite {
  readonly given: readonly Argument[];
  readonly typeArguments?: readonly Type[];
  /** The first argument stands before the dot, where only the language's own conversions apply. */
  readonly isExtension?: boolean;
}

function matchForm(binder: Binder, member: Member, site: CallSite, isExpanded: boolean): Match | null {
  const written = site.typeArguments ?? [];
  const pairings = pair(member, site.given, isExpanded);
  if (!pairings || (written.length > 0 && written.length !== member.typeParameters.length)) return null;
  const bindings = written.length > 0 ? new Map<string, Type>() : inferTypeArguments(binder, member, pairings);
  for (const [index, name] of member.typeParameters.entries()) if (written[index]) bindings.set(name, written[index]);
  const typeArguments = member.typeParameters.flatMap((name) => bindings.get(name) ?? []);
  if (typeArguments.length < member.typeParameters.length) return null;

  const passed = [];
  for (const { index, type, operand } of pairings) {
    const isReceiver = site.isExtension && index === 0 && isValue(operand);
    const target = substitute(type, bindings);
    const conversion = isReceiver
      ? standardConversion(binder, operand, target)
      : findConversion(binder, operand, target);
    if (!conversion) return null;
    passed.push({ index, conversion });
  }
  const cost =
    passed.reduce((total, { conversion }) => total + conversion.cost, 0) +
    (typeArguments.length > 0 ? COST_OF_GENERIC : 0) +
    (isExpanded ? COST_OF_EXPANDING : 0) +
    (!isExpanded && passed.length < member.parameters.length ? COST_OF_DEFAULTS : 0);
  const parameters = member.parameters.map((it) => ({ ...it, type: substitute(it.type, bindings) }));
  return { member, typeArguments, parameters, resultType: substitute(member.type, bindings), passed, isExpanded, cost };
}

/** A lambda whose body has a fault for one overload's parameters may still fit another. */
function findMatches(binder: Binder, members: readonly Member[], site: CallSite): Match[] {
  const faults: RuleCompileError[] = [];
  const matches = members.flatMap((member) => {
    const canExpand = member.parameters.at(-1)?.mode === 'params';
    try {
      return matchForm(binder, member, site, false) ?? (canExpand ? matchForm(binder, member, site, true) : null) ?? [];
    } catch (error) {
      if (!(error instanceof RuleCompileError) || binder.isExhausted) throw error;
      faults.push(error);
      return [];
    }
  });
  if (matches.length === 0 && faults[0]) throw faults[0];
  return matches;
}

/** A script's own member wins over a built-in action, and over any other built-in member that fits no better. */
function withoutOutranked(matches: readonly Match[]): readonly Match[] {
  const scriptCost = Math.min(...matches.filter(({ member }) => member.script).map(({ cost }) => cost));
  if (scriptCost === Infinity) return matches;
  return matches.filter(
    ({ member, cost }) => member.script ?? (!member.modifiers.has('action') && scriptCost - cost > SAME_COST),
  );
}

function declaringClass({ member }: Match): string {
  return member.script?.origin ?? member.owner.name;
}

/** The best overloads: none if none fits, several if the call is ambiguous. A derived class hides its base. */
export function bestMatches(binder: Binder, members: readonly Member[], site: CallSite): Match[] {
  const matches = withoutOutranked(findMatches(binder, members, site));
  const nearest = matches.find(({ member }) => !member.script?.origin) ?? matches[0];
  const visible = matches.filter(
    (other) => site.isExtension || (nearest && declaringClass(other) === declaringClass(nearest)),
  );
  const least = Math.min(...visible.map(({ cost }) => cost));
  return visible.filter(({ cost }) => cost - least < SAME_COST);
}
