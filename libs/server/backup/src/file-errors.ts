import { getSystemErrorMap } from 'node:util';
import { messageOf } from '@wagewright/local-servers';

/** The system's reason alone, such as "permission denied", since the error's own message may name a draft. */
export function describeFileError(error: unknown): string {
  const errno = (error as NodeJS.ErrnoException | undefined)?.errno;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? messageOf(error);
}
