import { ApiError, type Exchange } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import { tenantStore } from '@wagewright/organisation';
import type { Caller } from '@wagewright/platform';
import { quote } from '@wagewright/values';

/** A credential for one tenant imports into that tenant alone, and a signed-in user only in their own name. */
export async function checkReach(session: Session, { tenantId, user }: Caller, exchange: Exchange): Promise<void> {
  if (tenantId === null) return;
  const own = await tenantStore.get(session, {}, tenantId);
  if (
    exchange.regulationShares.length > 0 ||
    exchange.tenants.some(({ identifier }) => identifier !== own.identifier)
  ) {
    throw new ApiError(403, `This credential imports only into the tenant ${quote(own.identifier)}, and no shares`);
  }
  const acts = exchange.tenants.flatMap((tenant) => [
    ...tenant.payrunJobInvocations,
    ...tenant.payrolls.flatMap(({ cases }) => cases),
  ]);
  const authors = exchange.tenants.flatMap(({ history }) => [
    ...(history?.users ?? []).map(({ name }) => name),
    ...[...(history?.ledgerEntries ?? []), ...(history?.bankFiles ?? [])].map(({ createdBy }) => createdBy),
  ]);
  const named = [...acts.map(({ userIdentifier }) => userIdentifier), ...authors];
  if (user && named.some((identifier) => identifier !== user.identifier)) {
    throw new ApiError(403, 'A signed-in user cannot act in the name of another');
  }
}
