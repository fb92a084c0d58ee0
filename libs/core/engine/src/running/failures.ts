import { ValueError } from '@wagewright/values';
import { engineLimits } from '../limits';

/** Ends the work for one employee, case change or job. Its message is for the user. */
export class Failure extends Error {
  override readonly name = 'Failure';
}

export function shortened(text: string, length: number = engineLimits.messageLength): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** The message of an error that the data or the rules caused. Any other error is ours, and is thrown on. */
export function failureMessage(error: unknown): string {
  if (error instanceof Failure || error instanceof ValueError) return error.message;
  throw error;
}
