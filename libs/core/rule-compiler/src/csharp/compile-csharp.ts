import type { RuleFunction } from '@wagewright/values';
import { returnKind } from '../answers';
import type { MappedText } from '../mapped-text';
import type { Binder, BindingContext } from './binder';
import { createBinder } from './create-binder';
import { isValue } from './operands';
import type { CSharpParser } from './parser';
import { returning } from './returns';
import { FUNCTION_NAMESPACE, type TypeNames } from './type-names';
import { BOOL, named, OBJECT, orNull } from './types';

export function binderFor(
  ruleFunction: RuleFunction,
  notation: BindingContext['notation'],
  typeNames: TypeNames,
): Binder {
  const answer = returnKind(ruleFunction);
  const className = `${ruleFunction}Function`;
  const ownType = typeNames.typeInNamespace(FUNCTION_NAMESPACE, className, []) ?? named(className);
  const binder: Binder = createBinder(
    { notation, typeNames: typeNames.inType(ownType), ownType },
    {
      canBreak: false,
      canContinue: false,
      emitReturn(operand, node) {
        const givesNothing = !operand || (isValue(operand) && operand.type.name === 'void');
        if (givesNothing && answer === 'nothing') return `${operand?.code ?? ''}; return;`;
        return returning(binder, answer === 'decision' ? orNull(BOOL) : OBJECT)(operand, node);
      },
    },
  );
  return binder;
}

export function compileCSharp(
  parser: CSharpParser,
  ruleFunction: RuleFunction,
  source: MappedText,
  typeNames: TypeNames,
): string {
  const binder = binderFor(ruleFunction, 'csharp', typeNames);
  const rule = parser.parseRule(source);
  if (Array.isArray(rule)) return binder.finish(binder.statements(rule));
  return binder.finish(rule.mark + binder.body.emitReturn(binder.expression(rule), rule));
}
