import type { RuleSupportName, ScriptSupportName } from '@wagewright/rule-runtime';
import { type Type, typeText } from './types';

/** An expression with a type of its own. */
export interface Value {
  readonly type: Type;
  /** Safe to use as an operand or target without further brackets. */
  readonly code: string;
  /** The digits, if it is a literal int. */
  readonly digits?: string;
  /** It is `base`, whose members are called without regard to overrides. */
  readonly isBase?: boolean;
  /** It is the object of an initialiser, which may set `init` properties. */
  readonly isBeingCreated?: boolean;
}

/** A conversion of an operand to a type. Overloads are chosen by the cost, and only the chosen one emits. */
export interface Conversion {
  readonly cost: number;
  emit(): string;
}

/** An expression that takes its type from where it is used: `null`, `default`, `new(…)`, `[…]`, a lambda, `out`. */
export interface OpenOperand {
  readonly description: string;
  readonly isOut?: boolean;
  /** For `out`, and for a lambda with typed parameters: the type that it has where nothing asks for another. */
  ownType?(): Type | null;
  convertTo(type: Type): Conversion | null;
  /** For a lambda: what it gives for these parameters. */
  resultFor?(parameterTypes: readonly Type[]): Type | null;
}

export type Operand = Value | OpenOperand;

export function isValue(operand: Operand): operand is Value {
  return 'code' in operand;
}

export function isNullLiteral(operand: Operand): boolean {
  return !isValue(operand) && operand.description === 'null';
}

export function describeOperand(operand: Operand): string {
  return isValue(operand) ? typeText(operand.type) : operand.description;
}

export function support(name: RuleSupportName, ...values: string[]): string {
  return `library.Rule.${name}(${values.join(', ')})`;
}

export function scriptSupport(name: ScriptSupportName, ...values: string[]): string {
  return `library.Scripts.${name}(${values.join(', ')})`;
}

export interface Argument {
  readonly name: string | null;
  readonly operand: Operand;
}
