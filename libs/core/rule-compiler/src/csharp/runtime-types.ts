import { stringLiteral } from '../emitted-code';
import { asScriptType } from '../scripts/script-type';
import { scriptSupport } from './operands';
import { ancestorNamed, findDeclaration, isNullable, type Type, VOID, withoutNull } from './types';

const DELEGATES = ['Func', 'Action'];

export function isDelegate({ name }: Type): boolean {
  return DELEGATES.includes(name);
}

export function signatureOfDelegate({ name, arguments: types }: Type): { inputs: readonly Type[]; output: Type } {
  const inputs = name === 'Func' ? types.slice(0, -1) : types;
  return { inputs, output: types[inputs.length] ?? VOID };
}

/** The test for an instance of a class. Null if the type's values are not told by their class. */
function instanceTest(type: Type, code: string): string | null {
  const declaration = findDeclaration(type);
  if (asScriptType(type) && declaration?.kind !== 'enum') {
    const typeArguments = type.arguments.map((_, index) => `this.arguments[${index}]`);
    return scriptSupport('isInstance', code, stringLiteral(type.name), ...typeArguments);
  }
  if (declaration?.kind !== 'class' || type.declared || declaration.modifiers.has('native') || isDelegate(type))
    return null;
  if (ancestorNamed(type, 'Function')) return scriptSupport('isInstance', code, stringLiteral(type.name));
  return `${code} instanceof library.${type.name}`;
}

/** Whether the type contains a type parameter, and so is known only when the code runs. */
export function hasTypeParameter(type: Type): boolean {
  return type.variable !== undefined || type.arguments.some(hasTypeParameter);
}

/** The `TypeArgument` that stands for a type at run time. */
export function typeArgumentCode(type: Type): string {
  const plain = withoutNull(type);
  if (plain.variable) return isNullable(type) ? `({ ...${plain.variable}, nullable: true })` : plain.variable;
  const declaration = findDeclaration(plain);
  const test = instanceTest(plain, 'value');
  const properties = [
    `name: ${stringLiteral(plain.name)}`,
    `nullable: ${isNullable(type)}`,
    `arguments: [${plain.arguments.map(typeArgumentCode).join(', ')}]`,
  ];
  if (test) properties.push(`isInstance(value) { return ${test}; }`);
  if (declaration?.kind === 'enum') {
    properties.push(`enumValues: ${JSON.stringify(Object.fromEntries(declaration.enumValues))}`);
  }
  return `({ ${properties.join(', ')} })`;
}
