/** Of Node's sockets, and Prisma's for a connection or transaction that is gone. */
const TRANSIENT_CODES =
  /^(ECONN(REFUSED|RESET|ABORTED)|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|P10(01|02|08|17)|P20(24|28|34|37))$/;
/** Postgres's: the connection, a lack of resources, a shutdown, a deadlock, a timed-out transaction, a standby. */
const TRANSIENT_STATES = /^(08[0P]\d\d|53\d{3}|57P0[1-3]|40001|40P01|25P0[34]|25006)$/;
/** The driver gives these no code. */
const TRANSIENT_MESSAGES = /Connection terminated|is not queryable|timeout exceeded when trying to connect/;
const DEEPEST_CAUSE = 4;

interface Fault {
  readonly code?: unknown;
  readonly originalCode?: unknown;
  readonly message?: unknown;
  readonly cause?: unknown;
  readonly meta?: { readonly driverAdapterError?: unknown };
}

/** Whether the database was away or busy, so that the same work may succeed later. */
export function isTransientError(error: unknown, depth = 0): boolean {
  if (typeof error !== 'object' || error === null || depth > DEEPEST_CAUSE) return false;
  const { code, originalCode, message, cause, meta } = error as Fault;
  const codes = [code, originalCode].map(String);
  if (codes.some((text) => TRANSIENT_CODES.test(text) || TRANSIENT_STATES.test(text))) return true;
  if (code === undefined && TRANSIENT_MESSAGES.test(String(message))) return true;
  return isTransientError(cause ?? meta?.driverAdapterError, depth + 1);
}
