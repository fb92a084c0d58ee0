import type { Division, Employee, PayCalendar, Payroll, Tenant, User } from '@wagewright/contracts';
import {
  type CaseValueRow,
  type Employee as EmployeeFacts,
  type JsonText,
  type Surroundings,
  toTicks,
  type User as UserFacts,
} from '@wagewright/engine';
import type { Instant, JsonObject } from '@wagewright/values';
import { toCalendarSettings } from '../definitions/calendars';

// Stored objects in the form in which the engine takes them.

/** A value of a global, national or company case has no employee. */
export type OwnedValueRow = CaseValueRow & { readonly employeeId: number | null };

export function toJsonText(attributes: JsonObject | null): JsonText | null {
  return attributes === null ? null : JSON.stringify(attributes);
}

export function toUserFacts({ id, identifier, culture, userType, attributes }: User): UserFacts {
  return { id, identifier, culture, userType, attributes: toJsonText(attributes) };
}

export function toEmployeeFacts({ id, identifier, culture, calendar, attributes }: Employee): EmployeeFacts {
  return { id, identifier, culture, calendar, attributes: toJsonText(attributes) };
}

export interface PayrollPlace {
  readonly tenant: Tenant;
  readonly division: Division;
  readonly payroll: Payroll;
  readonly calendars: readonly PayCalendar[];
}

export function toSurroundings(
  { tenant, division, payroll, calendars }: PayrollPlace,
  evaluationDate: Instant,
  now: Instant,
): Surroundings {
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
    calendars: calendars.map((calendar) => ({ name: calendar.name, settings: toCalendarSettings(calendar) })),
    evaluationDate: toTicks(evaluationDate),
    now: toTicks(now),
  };
}
