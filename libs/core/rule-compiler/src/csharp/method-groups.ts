import { RuleCompileError } from '../diagnostics';
import type { Binder } from './binder';
import { findConversion } from './conversions';
import type { Argument, Conversion, OpenOperand, Value } from './operands';
import { isDelegate, signatureOfDelegate } from './runtime-types';
import { Syntax } from './syntax';
import { type Type, VOID } from './types';

type Call = (receiver: Value | null, given: readonly Argument[]) => Value;

/** A method without brackets, as in `Select(Round)`. It becomes a lambda that hands on its values. */
export function methodGroup(binder: Binder, receiver: Value | null, name: Syntax, call: Call): OpenOperand {
  // `this` stays as it is, since it also finds static members.
  const holder = receiver && receiver.code !== 'target' ? { ...receiver, code: binder.freshName() } : receiver;

  function callWith(types: readonly Type[]): { names: string[]; result: Value } | null {
    const given = types.map((type) => ({ name: null, operand: { type, code: binder.freshName() } }));
    try {
      return { names: given.map(({ operand }) => operand.code), result: call(holder, given) };
    } catch (error) {
      if (error instanceof RuleCompileError) return null;
      throw error;
    }
  }

  function convertTo(type: Type): Conversion | null {
    if (!isDelegate(type)) return null;
    const { inputs, output } = signatureOfDelegate(type);
    const called = callWith(inputs);
    if (!called) return null;
    const { names, result } = called;
    const conversion = output === VOID ? { cost: 0, emit: () => result.code } : findConversion(binder, result, output);
    if (!conversion) return null;
    const emit = (): string => {
      const lambda = `((${names.join(', ')}) => (${conversion.emit()}))`;
      return holder && holder !== receiver ? `((${holder.code}) => ${lambda})(${receiver?.code})` : lambda;
    };
    return { cost: conversion.cost, emit };
  }

  return {
    description: `the method ${name.text}, without the brackets that call it`,
    convertTo,
    resultFor: (types) => callWith(types)?.result.type ?? null,
  };
}
