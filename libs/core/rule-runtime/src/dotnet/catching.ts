import { DivideByZeroError, OverflowError } from '@wagewright/values';
import {
  ArgumentOutOfRangeException,
  DivideByZeroException,
  Exception,
  NullReferenceException,
  OverflowException,
} from './exceptions';
import { isNullAccess } from './rule-failure';

/**
 * What a `catch` sees of an error, or null if it must pass. Only what .NET would throw can be caught. A limit, a refusal
 * of the engine or a failure of the host says that the calculation cannot be trusted, so no rule may go on after it.
 */
export function toCatchableException(error: unknown): Exception | null {
  if (error instanceof Exception) return error;
  if (error instanceof DivideByZeroError) return new DivideByZeroException(error.message);
  if (error instanceof OverflowError && error.message.startsWith('The date'))
    return new ArgumentOutOfRangeException(null, error.message);
  if (error instanceof OverflowError) return new OverflowException(error.message);
  return isNullAccess(error) ? new NullReferenceException() : null;
}
