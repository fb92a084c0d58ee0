import { ApiError, type Audience, audiences, type Operation } from '@wagewright/contracts';
import { isJsonObject } from '@wagewright/values';
import type { Rights } from './messages';

const REFUSALS: Record<Audience, string> = {
  platform: 'This needs a credential for all tenants',
  administrators: 'This is for administrators',
  staff: 'This is for payroll staff',
  employees: 'This needs a credential',
  anyone: '',
};

function audienceOf({ tenantId, user }: Rights): Audience {
  if (tenantId === null) return 'platform';
  if (user?.userType === 'Employee') return 'employees';
  // Even a system administrator's session stays in its tenant: whoever can add users could otherwise reach all.
  return user?.userType === 'User' ? 'staff' : 'administrators';
}

export function isAdministrator(rights: Rights): boolean {
  return audiences.indexOf(audienceOf(rights)) <= audiences.indexOf('administrators');
}

/** Whether the credential may call the operation at all. */
export function checkRights(rights: Rights, operation: Operation): void {
  if (operation.audience === 'anyone') return;
  if (audiences.indexOf(audienceOf(rights)) > audiences.indexOf(operation.audience)) {
    throw new ApiError(403, REFUSALS[operation.audience]);
  }
  if (rights.isReadOnly && !operation.isRead) throw new ApiError(403, 'This credential is read-only');
}

/** The only employee whom the caller may see, or null for all. It is 0 for an employee user without an employee. */
export function ownEmployeeIdOf({ user }: Rights): number | null {
  return user?.userType === 'Employee' ? (user.employeeId ?? 0) : null;
}

function namesOther(parts: readonly unknown[], property: string, own: unknown): boolean {
  return parts.some((part) => isJsonObject(part) && (part[property] ?? own) !== own);
}

/** A signed-in user acts under their own name, and an employee user asks only about themselves. */
export function checkOwnName(rights: Rights, { ids, query, body }: Record<'ids' | 'query' | 'body', unknown>): void {
  const { user } = rights;
  if (user === null) return;
  const parts = [query, body].flat();
  if (namesOther(parts, 'userId', user.id) || namesOther(parts, 'userIdentifier', user.identifier)) {
    throw new ApiError(403, 'A signed-in user cannot act in the name of another');
  }
  const employeeId = ownEmployeeIdOf(rights);
  if (employeeId === null) return;
  if (namesOther([ids, ...parts], 'employeeId', employeeId) || namesOther([ids], 'userId', user.id)) {
    throw new ApiError(403, 'An employee user sees only their own data');
  }
}
