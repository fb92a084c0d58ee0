/** A server's programs are neither installed nor obtainable here. */
export class ServerUnavailableError extends Error {
  override readonly name = 'ServerUnavailableError';
}

export class DataFolderBusyError extends Error {
  override readonly name = 'DataFolderBusyError';

  constructor(
    readonly dataFolder: string,
    readonly pid: number,
  ) {
    super(`The data folder ${dataFolder} is in use by process ${pid}. Stop that process, or choose another folder.`);
  }
}

/** Node's own errors are not always instances of this realm's `Error`, so these two go by shape. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return typeof error === 'object' && error !== null && 'code' in error && codes.includes(String(error.code));
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}
