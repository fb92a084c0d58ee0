import type { RuleSupportName } from '@wagewright/rule-runtime';
import { asScriptType } from '../scripts/script-type';
import type { Binder } from './binder';
import { castValue } from './casts';
import { isTuple } from './composite-types';
import { boxed, callOperator, findConversion, convert } from './conversions';
import { intLiteral } from './literals';
import { describeOperand, isNullLiteral, isValue, type Operand, support, type Value } from './operands';
import { bestMatches } from './overloads';
import type { Syntax } from './syntax';
import { itemsOfTuple } from './tuples';
import {
  ACTION_VALUE,
  ancestorNamed,
  BOOL,
  DECIMAL,
  DECIMAL_OR_INT,
  INT,
  isEnum,
  isNullable,
  isPayrollValue,
  isValueType,
  membersNamed,
  orNull,
  sameType,
  STRING,
  type Type,
  withoutNull,
} from './types';

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];
const DECIMAL_METHODS: Partial<Record<string, string>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'dividedBy',
  '%': 'remainder',
};
const INTEGER_FUNCTIONS: Partial<Record<string, RuleSupportName>> = {
  'int *': 'multiplyInts',
  'int /': 'divideInts',
  'int %': 'remainderOfInts',
  'long /': 'divideLongs',
  'long %': 'remainderOfLongs',
};
const BITWISE = ['&', '|', '^'];
const LONG_SHIFTS: Partial<Record<string, RuleSupportName>> = { '<<': 'shiftLongLeft', '>>': 'shiftLongRight' };
const NUMBERS = ['char', 'int', 'long', 'double', 'decimal'];

function native(operator: string, left: string, right: string): string {
  return `(${left} ${operator === '==' || operator === '!=' ? `${operator}=` : operator} ${right})`;
}

function promoted(left: Type, right: Type): Type | null {
  const [narrow, wide] = NUMBERS.indexOf(left.name) < NUMBERS.indexOf(right.name) ? [left, right] : [right, left];
  if (!NUMBERS.includes(narrow.name)) return null;
  if (narrow.name === 'double' && wide.name === 'decimal') return wide.mayBeInt ? narrow : null;
  if (narrow.name === 'decimal') return narrow.mayBeInt ? wide : narrow;
  return wide.name === 'char' ? INT : wide;
}

function calculate(operator: string, type: Type, left: string, right: string): string | null {
  const method = DECIMAL_METHODS[operator];
  if (type.name === 'decimal') return method ? `${left}.${method}(${right})` : null;
  const integerFunction = INTEGER_FUNCTIONS[`${type.name} ${operator}`];
  if (integerFunction) return support(integerFunction, left, right);
  if (type.name === 'int') return `(${native(operator, left, right)} | 0)`;
  if (type.name === 'long' && BITWISE.includes(operator)) return native(operator, left, right);
  if (!method) return null;
  return type.name === 'long' ? support('wrapLong', native(operator, left, right)) : native(operator, left, right);
}

function compare(operator: string, type: Type, left: string, right: string): Value {
  const isObject = ['decimal', 'DateTime', 'TimeSpan'].includes(type.name);
  const code = isObject ? native(operator, `${left}.compare(${right})`, '0') : native(operator, left, right);
  return { type: BOOL, code };
}

function declaredOperator(binder: Binder, operator: string, operands: readonly Value[]): Value | null {
  const given = operands.map((operand) => ({ name: null, operand }));
  const members = operands.flatMap(({ type }) => membersNamed(type, operator, 'operator'));
  const [match] = bestMatches(binder, members, { given });
  if (!match) return null;
  const values = match.passed.map(({ conversion }) => conversion.emit());
  return { type: match.resultType, code: callOperator(match.member, ...values) };
}

/** Enums count and compare by their numbers. */
function enumOperation(binder: Binder, operator: string, left: Value, right: Value, node: Syntax): Value | null {
  const type = isEnum(left.type) ? left.type : right.type;
  const areBoth = sameType(left.type, right.type);
  if (areBoth && (operator === '==' || operator === '!=')) return compare(operator, type, left.code, right.code);
  const other = type === left.type ? right : left;
  const isComparison = COMPARISONS.includes(operator);
  const isAllowed = areBoth
    ? isComparison || operator === '-' || BITWISE.includes(operator)
    : other.type.name === 'int' && (isComparison ? other.digits === '0' : operator === '+' || operator === '-');
  const numberOf = (value: Value): Value => ({ type: INT, code: castValue(binder, value, INT) ?? value.code });
  const result = isAllowed ? plainOperation(binder, operator, numberOf(left), numberOf(right), node) : null;
  if (!result || isComparison || (areBoth && operator === '-')) return result;
  return { type, code: support('enumFromNumber', binder.typeArgument(type), result.code) };
}

function tupleEquality(binder: Binder, operator: string, left: Value, right: Value, node: Syntax): Value | null {
  if (left.type.arguments.length !== right.type.arguments.length) return null;
  const code = binder.withValues([left.code, right.code], (leftName, rightName) => {
    const others = itemsOfTuple({ type: right.type, code: rightName });
    return itemsOfTuple({ type: left.type, code: leftName })
      .map((item, index) => binaryOperation(binder, operator, item, others[index] ?? item, node).code)
      .join(operator === '==' ? ' && ' : ' || ');
  });
  return { type: BOOL, code };
}

/** For operands that are not nullable. */
function plainOperation(binder: Binder, operator: string, left: Value, right: Value, node: Syntax): Value | null {
  const isComparison = COMPARISONS.includes(operator);
  const isEquality = operator === '==' || operator === '!=';
  if (isEnum(left.type) || isEnum(right.type)) return enumOperation(binder, operator, left, right, node);
  if (isEquality && isTuple(left.type) && isTuple(right.type))
    return tupleEquality(binder, operator, left, right, node);
  if (isEquality && [left, right].every(({ type }) => asScriptType(type)?.isRecord)) {
    return { type: BOOL, code: `(${operator === '!=' ? '!' : ''}${support('areEqual', left.code, right.code)})` };
  }
  const shift = left.type.name === 'long' && right.type.name === 'int' ? LONG_SHIFTS[operator] : undefined;
  if (shift) return { type: left.type, code: support(shift, left.code, right.code) };
  const number = promoted(left.type, right.type);
  if (number) {
    const [leftCode, rightCode] = [convert(binder, left, number, node), convert(binder, right, number, node)];
    if (isComparison) return compare(operator, number, leftCode, rightCode);
    const code = calculate(operator, number, leftCode, rightCode);
    return code === null ? null : { type: number, code };
  }
  const declared = declaredOperator(binder, operator, [left, right]);
  if (declared) return declared;
  const { type } = left;
  if (!sameType(type, right.type)) {
    const isRelated = findConversion(binder, left, right.type) ?? findConversion(binder, right, type);
    const areReferences = isRelated && !isValueType(type) && !isValueType(right.type);
    return isEquality && areReferences ? compare(operator, type, left.code, right.code) : null;
  }
  if (type.name === 'bool' && BITWISE.includes(operator)) {
    return { type, code: `(${native(operator, left.code, right.code)} === 1)` };
  }
  if (isEquality || (isComparison && (type.name === 'DateTime' || type.name === 'TimeSpan'))) {
    return compare(operator, type, left.code, right.code);
  }
  return null;
}

/** With a null side, arithmetic gives null, an ordering is false, and only null equals null. */
function liftedOperation(binder: Binder, operator: string, left: Value, right: Value, node: Syntax): Value | null {
  if (!isNullable(left.type) && !isNullable(right.type)) return plainOperation(binder, operator, left, right, node);
  if ((operator === '&' || operator === '|') && [left, right].every(({ type }) => withoutNull(type).name === 'bool')) {
    return { type: orNull(BOOL), code: support(operator === '&' ? 'andOrNull' : 'orOrNull', left.code, right.code) };
  }
  const [leftName, rightName] = [binder.freshName(), binder.freshName()];
  const leftValue = { ...left, type: withoutNull(left.type), code: leftName };
  const plain = plainOperation(
    binder,
    operator,
    leftValue,
    { ...right, type: withoutNull(right.type), code: rightName },
    node,
  );
  if (!plain) return null;
  const isComparison = COMPARISONS.includes(operator);
  const isEquality = operator === '==' || operator === '!=';
  const withNull = isEquality ? native(operator, leftName, rightName) : isComparison ? 'false' : 'null';
  const body = `${leftName} === null || ${rightName} === null ? ${withNull} : ${plain.code}`;
  const code = `((${leftName}, ${rightName}) => (${body}))(${left.code}, ${right.code})`;
  return { type: isComparison ? BOOL : orNull(plain.type), code };
}

/** The type that a case value takes beside a plain value. An int would lose its cents. */
export function typeBeside(other: Type): Type {
  const plain = withoutNull(other);
  if (plain.name !== 'int' && plain.name !== 'long') return other;
  return isNullable(other) ? orNull(DECIMAL_OR_INT) : DECIMAL_OR_INT;
}

/** Takes a case value, a result or a key to the type on which the operator works. */
function unwrapped(binder: Binder, value: Value, other: Type, node: Syntax): Value {
  const as = (type: Type): Value => ({ type, code: convert(binder, value, type, node) });
  if (other.name === 'ActionValue') {
    if (!isPayrollValue(value.type)) return as(ACTION_VALUE);
    return { type: ACTION_VALUE, code: `library.ActionValue.fromTotal(${value.code})` };
  }
  if (ancestorNamed(value.type, 'StoredResult')) return as(DECIMAL);
  if (value.type.name === 'Key' && other.name === 'string') return as(STRING);
  if (!isPayrollValue(value.type) || isPayrollValue(other) || other.name === 'object') return value;
  return as(ancestorNamed(other, 'StoredResult') ? DECIMAL : typeBeside(other));
}

function nullTest(operator: string, { type, code }: Value): Value {
  return compare(operator, BOOL, type.name === 'ActionValue' ? `${code}.value` : code, 'null');
}

function typedLike(operand: Operand, other: Operand): Value | null {
  if (isValue(operand)) return operand;
  if (!isValue(other)) return null;
  const type = isNullLiteral(operand) ? orNull(other.type) : other.type;
  const conversion = operand.convertTo(type);
  return conversion && { type, code: conversion.emit() };
}

function operation(binder: Binder, operator: string, left: Value, right: Value, node: Syntax): Value | null {
  const names = [left.type.name, right.type.name];
  if (names.includes('void')) return null;
  if (operator === '+' && names.includes('string') && !names.includes('ActionValue')) {
    const [leftText, rightText] = [binder.toText(boxed(binder, left)), binder.toText(boxed(binder, right))];
    return { type: STRING, code: native('+', leftText, rightText) };
  }
  const leftValue = unwrapped(binder, left, right.type, node);
  return liftedOperation(binder, operator, leftValue, unwrapped(binder, right, left.type, node), node);
}

export function binaryOperation(binder: Binder, operator: string, left: Operand, right: Operand, node: Syntax): Value {
  const isLogical = (operand: Operand): boolean =>
    isValue(operand) && (operand.type.name === 'ActionValue' || isPayrollValue(operand.type));
  const isEager = (operator === '&' || operator === '|') && (isLogical(left) || isLogical(right));
  if (operator === '&&' || operator === '||' || isEager) {
    const code = native(operator, convert(binder, left, BOOL, node), convert(binder, right, BOOL, node));
    return { type: BOOL, code: isEager ? `(${code} === 1)` : code };
  }
  const [leftValue, rightValue] = [typedLike(left, right), typedLike(right, left)];
  if (leftValue && rightValue && (operator === '==' || operator === '!=')) {
    if (isNullLiteral(right)) return nullTest(operator, leftValue);
    if (isNullLiteral(left)) return nullTest(operator, rightValue);
  }
  const result = leftValue && rightValue && operation(binder, operator, leftValue, rightValue, node);
  if (result) return { type: result.type, code: `(${node.mark}${result.code})` };
  const types = [describeOperand(left), describeOperand(right)];
  const cure = types.includes('double') ? '; write m after a number to make it a decimal' : '';
  return node.refuse(`The operator ${operator} does not work on ${types.join(' and ')}${cure}`);
}

function negation({ type, code }: Value): string | null {
  if (type.name === 'decimal') return `${code}.negated()`;
  if (type.name === 'double') return `(-${code})`;
  return type.name === 'int' || type.name === 'long'
    ? calculate('-', type, type.name === 'int' ? '0' : '0n', code)
    : null;
}

export function unaryOperation(binder: Binder, operator: string, value: Value, node: Syntax): Value {
  const { type, code, digits } = value;
  if (isNullable(type)) {
    const operate = (name: string): Value =>
      unaryOperation(binder, operator, { type: withoutNull(type), code: name }, node);
    return { type, code: binder.unlessNull(code, (name) => operate(name).code) };
  }
  if (operator === '-' && digits) return intLiteral(String(0 - Number(digits)));
  if (type.name === 'char')
    return unaryOperation(binder, operator, { type: INT, code: support('charToInt', code) }, node);
  if (operator === '~' && (type.name === 'int' || type.name === 'long')) return { type, code: `(~${code})` };
  if (operator === '!' && type.name === 'bool') return { type, code: `(!${code})` };
  if (operator === '+' && (NUMBERS.includes(type.name) || isPayrollValue(type) || type.name === 'ActionValue'))
    return value;
  const number = ancestorNamed(type, 'StoredResult') ? unwrapped(binder, value, DECIMAL, node) : value;
  const negated = operator === '-' ? negation(number) : null;
  if (negated) return { type: number.type, code: negated };
  const declared = declaredOperator(binder, operator, [value]);
  return declared ?? node.refuse(`The operator ${operator} does not work on ${describeOperand(value)}`);
}
