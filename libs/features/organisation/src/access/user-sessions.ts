import type { UserSession } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import type { Rights } from '@wagewright/platform';
import { now } from '@wagewright/utilities';
import { Instant } from '@wagewright/values';
import { employeeStore, userStore } from '../stores';
import { hashSecret } from './secrets';

/** Null once it has run out, or its user or tenant is no longer active. The user's type is always the current one. */
export async function readUserSession(session: Session, hash: string): Promise<UserSession | null> {
  const found = await session.prisma.userSession.findUnique({
    where: { hash, expires: { gt: now().ticks }, user: { status: 'Active', tenant: { status: 'Active' } } },
    select: { expires: true, user: { select: { id: true, tenantId: true } } },
  });
  if (!found) return null;
  const { tenantId } = found.user;
  const user = await userStore.get(session, { tenantId }, found.user.id);
  const employee = (await employeeStore.byNames(session, { tenantId }, [user.identifier])).get(user.identifier);
  return { tenantId, user, employeeId: employee?.id ?? null, expires: Instant.fromTicks(found.expires) };
}

export async function findSessionRights(session: Session, token: string): Promise<Rights | null> {
  const sessionHash = hashSecret(token);
  const found = await readUserSession(session, sessionHash);
  if (!found) return null;
  const { id, identifier, userType } = found.user;
  return {
    tenantId: found.tenantId,
    isReadOnly: false,
    user: { id, identifier, userType, employeeId: found.employeeId, sessionHash },
  };
}
