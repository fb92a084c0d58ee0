import { ApiError, type Operation, TENANT } from '@wagewright/contracts';
import type { IsolationLevel } from '@wagewright/values';

const SHARES = '/api/shares/';

/** Payroll Engine's conditions on the header `Auth-Tenant`. They only add to what the credential allows. */
export function checkIsolationLevel(
  level: IsolationLevel | null,
  { path, isRead }: Operation,
  hasClaim: boolean,
): void {
  const isShare = path.startsWith(SHARES);
  if (level === null || !(isShare || path.startsWith(`${TENANT}/`))) return;
  if (level === 'Write' && hasClaim)
    throw new ApiError(400, 'At the isolation level Write, leave out the header Auth-Tenant');
  if (level === 'Write' || (level === 'Read' && isRead)) return;
  if (isShare) throw new ApiError(403, `The isolation level ${level} does not allow this for shares`);
  if (level === 'Read' && !hasClaim)
    throw new ApiError(403, 'At the isolation level Read, a change needs the header Auth-Tenant');
}
