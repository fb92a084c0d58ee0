import { ConnectionError } from '@wagewright/client';
import { ApiError } from '@wagewright/contracts';
import { quote } from '@wagewright/values';

/** The names of .NET's exceptions, which clients of Payroll Engine's server know. */
type FailureType = 'InvalidOperationException' | 'FormatException' | 'ArgumentException' | 'HttpRequestException';

export class ToolError extends Error {
  override readonly name = 'ToolError';

  constructor(
    readonly type: FailureType,
    message: string,
  ) {
    super(message);
  }
}

export function notFound(kind: string, name: string): ToolError {
  return new ToolError('InvalidOperationException', `The ${kind} ${quote(name)} was not found`);
}

/** The message does not name the object, so it does not reveal whether the object exists. */
export function denied(kind: string): ToolError {
  return new ToolError('InvalidOperationException', `Access denied: this server's scope has no such ${kind}`);
}

/** Null for an internal error, whose message is not safe to show. */
export function toToolError(error: unknown): ToolError | null {
  if (error instanceof ToolError) return error;
  if (error instanceof ConnectionError) return new ToolError('HttpRequestException', error.message);
  if (!(error instanceof ApiError)) return null;
  const message = error.message.replace(/\r?\n\s+at .*/g, '');
  return new ToolError(error.status === 404 ? 'InvalidOperationException' : 'HttpRequestException', message);
}
