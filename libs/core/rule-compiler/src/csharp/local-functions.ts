import { checkModifiers } from '../scripts/modifiers';
import { readParameters } from '../scripts/parameters';
import { type Binder, type LocalFunction, Scope } from './binder';
import { convert } from './conversions';
import { FunctionCode } from './function-code';
import { returning } from './returns';
import { Syntax } from './syntax';
import { bindType, identifierName } from './type-names';
import { typeText, VOID } from './types';

function declareLocalFunction(binder: Binder, node: Syntax): LocalFunction {
  checkModifiers(node, ['static']);
  node.find('type_parameter_list')?.refuse('Generic local functions are not supported');
  const name = identifierName(node.part('name'));
  if (binder.scope.functions.has(name)) node.refuse(`The local function ${name} is already declared`);
  const parameters = readParameters(node.part('parameters'), binder.typeNames).map((parameter) => {
    const { type, defaultNode } = parameter;
    if (!defaultNode) return parameter;
    return { ...parameter, defaultValue: convert(binder, binder.expression(defaultNode), type, defaultNode) };
  });
  const type = bindType(binder.typeNames, node.part('type'));
  const list = parameters.map((parameter) => `${typeText(parameter.type)} ${parameter.name}`).join(', ');
  const declared: LocalFunction = {
    kind: 'method',
    name,
    modifiers: new Set(),
    typeParameters: [],
    parameters,
    type,
    owner: binder.ownType,
    implementation: binder.freshName(),
    setter: null,
    signature: `${typeText(type)} ${name}(${list})`,
    doc: '',
    isLocal: true,
  };
  binder.scope.functions.set(name, declared);
  return declared;
}

/** A local function can be called from anywhere in its block, also from above it. */
export function declareLocalFunctions(binder: Binder, statements: readonly Syntax[]): void {
  for (const node of statements) if (node.type === 'local_function_statement') declareLocalFunction(binder, node);
}

/** A JavaScript function declaration, which is hoisted in the same way. */
export function bindLocalFunction(binder: Binder, node: Syntax): string {
  const name = identifierName(node.part('name'));
  const declared = binder.scope.functions.get(name) ?? node.refuse('A local function must stand in a block');
  const result = declared.type.name === 'void' ? VOID : declared.type;
  const body = { emitReturn: returning(binder, result), canBreak: false, canContinue: false };
  return binder.within(new Scope(binder.scope), body, () => {
    const code = new FunctionCode(binder, name, result).declareParameters(declared.parameters);
    const statements = code.withDeclarations(code.bindBody(node.part('body')));
    return `function ${declared.implementation}(${code.parameterNames.join(', ')}) { ${statements} }`;
  });
}
