import { hasModifier } from '../scripts/modifiers';
import { type Binder, type Body, Scope } from './binder';
import { commonType } from './choices';
import { findConversion } from './conversions';
import { type Conversion, isValue, type OpenOperand, type Operand } from './operands';
import { returning } from './returns';
import { isDelegate, signatureOfDelegate } from './runtime-types';
import type { Syntax } from './syntax';
import { bindType } from './type-names';
import { named, sameType, type Type, typeKey, VOID } from './types';

interface BoundLambda {
  /** What its `return` statements, or its one expression, give. */
  readonly results: readonly Operand[];
  emit(resultType: Type): string;
}

/** A lambda has no type, so its body is bound for the parameter types that an overload offers. */
export function bindLambda(binder: Binder, node: Syntax): OpenOperand {
  if (hasModifier(node, 'async')) node.refuse('async is not supported');
  const list = node.part('parameters');
  const parameters = list.type === 'parameter_list' ? list.children : [list];
  const body = node.part('body');
  const outer = binder.scope;
  const bound = new Map<string, BoundLambda>();

  function bindWith<Result>(
    types: readonly Type[],
    emitReturn: Body['emitReturn'],
    bind: () => Result,
  ): [Result, (code: string) => string] {
    const scope = new Scope(outer);
    return binder.within(scope, { emitReturn, canBreak: false, canContinue: false }, () => {
      const names = parameters.map((parameter, index) => {
        const name = parameter.optional('name') ?? parameter;
        return binder.declare(name, types[index] ?? VOID, { code: binder.freshName() }).code;
      });
      return [bind(), (code) => `((${names.join(', ')}) => { ${scope.declaration}${code} })`];
    });
  }

  function bindExpressionBody(types: readonly Type[]): BoundLambda {
    const [result, wrap] = bindWith(
      types,
      () => '',
      () => binder.expression(body),
    );
    const emit = (type: Type): string =>
      wrap(type === VOID && isValue(result) ? `${result.code};` : returning(binder, type)(result, body));
    return { results: [result], emit };
  }

  function bindBlockBody(types: readonly Type[]): BoundLambda {
    const results: Operand[] = [];
    const collect: Body['emitReturn'] = (operand) => {
      if (operand) results.push(operand);
      return '';
    };
    bindWith(types, collect, () => binder.statement(body));
    const emit = (type: Type): string => {
      const [code, wrap] = bindWith(types, returning(binder, type), () => binder.statement(body));
      const noReturn = 'throw new library.InvalidOperationException("The lambda ended without a value");';
      return wrap(type === VOID ? code : `${code} ${noReturn}`);
    };
    return { results, emit };
  }

  function boundFor(types: readonly Type[]): BoundLambda | null {
    const fits = (type: Type, index: number): boolean => {
      const written = parameters[index]?.optional('type');
      return !written || sameType(bindType(binder.typeNames, written), type);
    };
    if (types.length !== parameters.length || !types.every(fits)) return null;
    const key = types.map(typeKey).join();
    const lambda = bound.get(key) ?? (body.type === 'block' ? bindBlockBody(types) : bindExpressionBody(types));
    bound.set(key, lambda);
    return lambda;
  }

  function convertTo(type: Type): Conversion | null {
    if (!isDelegate(type)) return null;
    const { inputs, output } = signatureOfDelegate(type);
    const lambda = boundFor(inputs);
    if (!lambda) return null;
    const costs =
      output === VOID ? [0] : lambda.results.map((result) => findConversion(binder, result, output)?.cost ?? Infinity);
    const cost = Math.max(0, ...costs);
    return Number.isFinite(cost) ? { cost, emit: () => lambda.emit(output) } : null;
  }

  function ownType(): Type | null {
    const written = parameters.flatMap((parameter) => parameter.optional('type') ?? []);
    const types = written.map((type) => bindType(binder.typeNames, type));
    const results = boundFor(types)?.results;
    if (!results) return null;
    if (results.every((result) => isValue(result) && result.type.name === 'void')) return named('Action', ...types);
    const result = commonType(binder, results);
    return result && named('Func', ...types, result);
  }

  return {
    description: 'a lambda',
    convertTo,
    ownType,
    resultFor: (types) => commonType(binder, boundFor(types)?.results ?? []),
  };
}
