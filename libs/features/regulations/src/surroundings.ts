import type { Payroll } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import { type Surroundings, toTicks } from '@wagewright/engine';
import { divisionStore, tenantStore, toJsonText } from '@wagewright/organisation';
import type { Instant } from '@wagewright/values';
import { calendarSettingsOf } from './definitions/calendar-settings';
import { calendarStore } from './definitions/payroll-stores';

export { calendarSettingsOf };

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
  return {
    tenant: {
      id: tenant.id,
      identifier: tenant.identifier,
      culture: tenant.culture,
      calendar: tenant.calendar,
      attributes: toJsonText(tenant.attributes),
    },
    division: { id: division.id, name: division.name, culture: division.culture, calendar: division.calendar },
    payroll: { id: payroll.id, name: payroll.name },
    calendars: calendars.map((calendar) => ({ name: calendar.name, settings: calendarSettingsOf(calendar) })),
    evaluationDate: toTicks(evaluationDate),
    now: toTicks(now),
  };
}
