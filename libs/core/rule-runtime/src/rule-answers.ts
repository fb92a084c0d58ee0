import { Decimal, ValueError } from '@wagewright/values';
import { toDecimal } from './dotnet';
import { localDecimalReader } from './dotnet/local-parsing';
import { warn } from './running-rule';
import { describe, isNumber, optionalDecimal } from './typescript/numbers';
import { ActionValue } from './values/action-value';
import { ValueHolder } from './values/plain-values';

/** The amount that a C# rule or an action has returned. */
export function csharpAmount(answer: unknown): Decimal | null {
  if (answer === null || answer === undefined) return null;
  if (typeof answer === 'string') return localDecimalReader.parse(answer);
  if (!(answer instanceof ValueHolder)) return toDecimal(answer);
  const content = answer instanceof ActionValue ? (answer.number ?? answer.value) : answer.value;
  if (content instanceof Decimal || typeof content === 'number') return toDecimal(content);
  if (content !== null) warn('not-an-amount', 'the rule gives a value that is no number, so there is no result.');
  return null;
}

export function typescriptAmount(answer: unknown): Decimal | null {
  if (answer === null || answer === undefined) return null;
  if (!isNumber(answer)) throw new ValueError(`The rule must give a number or null, and gave ${describe(answer)}`);
  return optionalDecimal(answer);
}

export function decision(answer: unknown): boolean | null {
  if (answer === null || answer === undefined) return null;
  if (typeof answer === 'boolean') return answer;
  throw new ValueError(`The rule must give true, false or null, and gave ${describe(answer)}`);
}
