import type { RuleSupportName } from '@wagewright/rule-runtime';
import type { Binder } from './binder';
import { callOperator, findConversion, distanceToBase } from './conversions';
import { describeOperand, isValue, support, type Value } from './operands';
import type { Syntax } from './syntax';
import { bindType } from './type-names';
import { mayImplement, typeTest } from './type-tests';
import {
  canBeNull,
  INT,
  isEnum,
  isNullable,
  isValueType,
  membersNamed,
  sameType,
  type Type,
  typeText,
  withoutNull,
} from './types';
import { bindValue } from './values';

const NARROWINGS: Partial<Record<string, RuleSupportName>> = {
  'decimal int': 'decimalToInt',
  'decimal long': 'decimalToLong',
  'decimal double': 'decimalToDouble',
  'double decimal': 'doubleToDecimal',
  'double int': 'doubleToInt',
  'double long': 'doubleToLong',
  'long int': 'longToInt',
  'int char': 'intToChar',
};

function castNullable(binder: Binder, value: Value, target: Type): string | null {
  const from = withoutNull(value.type);
  const cast = (code: string): string | null => castValue(binder, { type: from, code }, withoutNull(target));
  if (!isNullable(value.type)) return cast(value.code);
  if (!isNullable(target)) return cast(`library.Nullable.value(${value.code})`);
  return cast(value.code) && binder.unlessNull(value.code, (name) => cast(name) ?? name);
}

export function castValue(binder: Binder, value: Value, target: Type): string | null {
  const { type, code } = value;
  const narrowing = NARROWINGS[`${type.name} ${target.name}`];
  if (narrowing) return support(narrowing, code);
  if (target.name === 'char' && ['long', 'double', 'decimal'].includes(type.name)) {
    return support('intToChar', castValue(binder, value, INT) ?? code);
  }
  const operator = membersNamed(type, 'explicit', 'explicit').find((member) => sameType(member.type, target));
  if (operator) return callOperator(operator, code);
  const implicit = findConversion(binder, value, target);
  if (implicit) return implicit.emit();
  const isDowncast =
    type.name === 'object' || (!isValueType(type) && (distanceToBase(target, type) > 0 || mayImplement(type, target)));
  if (isDowncast) return support('unbox', binder.typeArgument(target), code);
  if (isNullable(type) || isNullable(target)) return castNullable(binder, value, target);
  if (isEnum(type)) {
    return castValue(binder, { type: INT, code: support('enumToNumber', binder.typeArgument(type), code) }, target);
  }
  const number = isEnum(target) ? castValue(binder, value, INT) : null;
  return number && support('enumFromNumber', binder.typeArgument(target), number);
}

export function bindCast(binder: Binder, node: Syntax): Value {
  const type = bindType(binder.typeNames, node.part('type'));
  const operand = binder.expression(node.part('value'));
  const code = isValue(operand) ? castValue(binder, operand, type) : operand.convertTo(type)?.emit();
  return { type, code: code ?? node.refuse(`${describeOperand(operand)} cannot be cast to ${typeText(type)}`) };
}

export function bindAs(binder: Binder, node: Syntax): Value {
  const type = bindType(binder.typeNames, node.part('right'));
  if (!canBeNull(type)) node.refuse(`"as" needs a type that can be null, such as ${typeText(type)}?`);
  const value = bindValue(binder, node.part('left'));
  const code = binder.withValues([value.code], (name) => {
    const { test, narrowed } = typeTest(binder, { ...value, code: name }, withoutNull(type), node);
    return `${test} ? ${narrowed.code} : null`;
  });
  return { type, code };
}
