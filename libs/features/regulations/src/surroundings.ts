import type { Payroll } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import type { Surroundings } from '@wagewright/engine';
import { divisionStore, tenantStore } from '@wagewright/organisation';
import { toSurroundings } from '@wagewright/payroll';
import type { Instant } from '@wagewright/values';
import { calendarStore } from './definitions/payroll-stores';

/** Where a payroll's rules run: its tenant, division and calendars. */
export async function loadSurroundings(
  session: Session,
  tenantId: number,
  payroll: Payroll,
  evaluationDate: Instant,
  now: Instant,
): Promise<Surroundings> {
  const tenant = await tenantStore.get(session, {}, tenantId);
  const division = await divisionStore.get(session, { tenantId }, payroll.divisionId);
  const calendars = await calendarStore.all(session, { tenantId });
  return toSurroundings({ tenant, division, payroll, calendars }, evaluationDate, now);
}
