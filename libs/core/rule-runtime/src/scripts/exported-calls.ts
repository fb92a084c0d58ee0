import { ValueError } from '@wagewright/values';
import { readAnything, writeAnything } from '../typescript/marshalling';
import { describe } from '../typescript/numbers';
import { ActionValue } from '../values/action-value';
import { runningScripts } from './running-scripts';

/** What the parameter of a TypeScript function is declared as. */
export type ParameterKind = 'number' | 'string' | 'boolean' | 'DateTime' | 'unknown';

type ExportedArgument = readonly [parameterName: string, kind: ParameterKind, value: unknown];

/** Lookups and runtime values are text, which in an action acts as the number that it spells. */
function contentFor(kind: ParameterKind, held: unknown): unknown {
  const value = ActionValue.from(held);
  switch (kind) {
    case 'number':
      return value.number;
    case 'string':
      return value.asString;
    case 'boolean':
      return value.truth;
    case 'DateTime':
      return value.date;
    case 'unknown':
      return (held instanceof ActionValue ? value.number : null) ?? value.value;
  }
}

/** An action's call of a function that a TypeScript script exports. */
export function callExported(scriptName: string, name: string, given: readonly ExportedArgument[]): ActionValue {
  const values = given.map(([parameterName, kind, held]) => {
    const content = contentFor(kind, held);
    const { value } = ActionValue.from(held);
    if (content === null && value !== null) {
      throw new ValueError(`${name} needs a ${kind} for ${parameterName}, and was given ${describe(value)}`);
    }
    return writeAnything(content);
  });
  const exported = runningScripts().exportsOf(scriptName)[name] as (...values: unknown[]) => unknown;
  return new ActionValue(readAnything(exported(...values)));
}
