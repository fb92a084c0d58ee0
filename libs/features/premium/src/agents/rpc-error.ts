import { rpcCodes } from '@wagewright/contracts';

/** A refusal that the agent gets as a JSON-RPC error. */
export class RpcError extends Error {
  override readonly name = 'RpcError';

  constructor(
    readonly code: number,
    message: string,
    readonly data?: unknown,
  ) {
    super(message);
  }
}

export function badArgument(field: string, message: string): RpcError {
  return new RpcError(rpcCodes.invalidArgument, message, { field });
}
