import type { ScriptSource } from '@wagewright/engine';
import type { Binder } from '../csharp/binder';
import { convert } from '../csharp/conversions';
import { type Argument, scriptSupport, type Value } from '../csharp/operands';
import type { Syntax } from '../csharp/syntax';
import { identifierName } from '../csharp/type-names';
import { ACTION_VALUE, isPayrollValue, membersNamed, OBJECT } from '../csharp/types';
import { stringLiteral } from '../emitted-code';
import { Faults } from '../scripts/faults';
import { type ExportedFunction, findExportedFunctions } from '../typescript/exported-functions';

function argumentsFor(
  binder: Binder,
  { parameters }: ExportedFunction,
  given: readonly Argument[],
  name: Syntax,
): string[] {
  const last = parameters.at(-1);
  const least = parameters.filter(({ isOptional }) => !isOptional).length;
  const refuse = (): never => {
    const list = parameters.map((parameter) => parameter.name + (parameter.isOptional ? '?' : ''));
    return name.refuse(`${name.text} takes (${list.join(', ')}), in this order and without names`);
  };
  if (given.length < least) refuse();
  return given.map(({ name: argumentName, operand }, index) => {
    const parameter = parameters[index] ?? (last?.isRest ? last : refuse());
    if (argumentName !== null) refuse();
    const value = convert(binder, operand, OBJECT, name);
    // A field is its total, whether or not it is read together with others.
    const held = 'type' in operand && isPayrollValue(operand.type) ? `library.ActionValue.from(${value})` : value;
    return `[${stringLiteral(parameter.name)}, ${stringLiteral(parameter.kind)}, ${held}]`;
  });
}

/** An action's call of a function that one of these TypeScript scripts exports. Null if none has the name. */
export function callExported(
  binder: Binder,
  scripts: readonly ScriptSource[],
  name: Syntax,
  given: readonly Argument[],
): Value | null {
  // A script's own faults are reported when it is compiled.
  const faults = new Faults();
  const [found, rival] = scripts.flatMap((script) => {
    const exported = faults
      .attempt(() => findExportedFunctions(script))
      ?.find((it) => it.name === identifierName(name));
    return exported ? [{ script, exported }] : [];
  });
  if (!found) return null;
  if (rival ?? membersNamed(binder.ownType, identifierName(name), 'method').some(({ script }) => script)) {
    name.refuse(`${name.text} is declared by script ${found.script.name} and by another; rename one`);
  }
  const values = argumentsFor(binder, found.exported, given, name).join(', ');
  const code = scriptSupport(
    'callExported',
    stringLiteral(found.script.name),
    stringLiteral(identifierName(name)),
    `[${values}]`,
  );
  return { type: ACTION_VALUE, code };
}
