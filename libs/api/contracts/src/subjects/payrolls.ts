import {
  calendarTimeMaps,
  calendarTimeUnits,
  calendarWeekModes,
  calendarWeekRules,
  isolationLevels,
  monthNames,
  weekdayNames,
} from '@wagewright/values';
import type { z } from 'zod';
import { operation } from '../api/operation';
import { resource } from '../api/resource';
import { attributes, described, entity, named, names } from '../schema/common';
import {
  amount,
  culture,
  defaulted,
  flag,
  id,
  integer,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  required,
  sparse,
} from '../schema/fields';
import { TENANT, tenants } from './organisation';

export const calendarSchema = entity({
  ...named,
  cycleTimeUnit: defaulted(oneOf(calendarTimeUnits), 'Year'),
  periodTimeUnit: defaulted(oneOf(calendarTimeUnits), 'CalendarMonth'),
  timeMap: defaulted(oneOf(calendarTimeMaps), 'Period'),
  firstMonthOfYear: defaulted(
    oneOf(monthNames, (_, index) => index + 1),
    'January',
  ),
  periodDayCount: optional(amount),
  yearWeekRule: sparse(oneOf(calendarWeekRules)),
  firstDayOfWeek: sparse(oneOf(weekdayNames)),
  weekMode: defaulted(oneOf(calendarWeekModes), 'Week'),
  workMonday: defaulted(flag, true),
  workTuesday: defaulted(flag, true),
  workWednesday: defaulted(flag, true),
  workThursday: defaulted(flag, true),
  workFriday: defaulted(flag, true),
  workSaturday: defaulted(flag, false),
  workSunday: defaulted(flag, false),
  attributes,
});
export type PayCalendar = z.output<typeof calendarSchema>;
export const calendars = resource({
  name: 'Calendar',
  service: 'regulation',
  parent: tenants,
  path: `${TENANT}/calendars`,
  idName: 'calendarId',
  schema: calendarSchema,
  key: ['name'],
});

const calendarChoice = { calendarName: optional(name), cultureName: optional(culture) };
const datePeriodSchema = object({ start: required(moment), end: required(moment) });
const ofCalendars = { service: 'regulation', method: 'GET' } as const;

/** Without a name they use the tenant's calendar, and without a moment now. */
export const calendarQueries = {
  getPeriod: operation({
    ...ofCalendars,
    id: 'GetCalendarPeriod',
    summary: 'Find the pay period that holds a moment',
    path: `${TENANT}/calendars/period`,
    query: object({ ...calendarChoice, periodMoment: optional(moment), offset: defaulted(integer, 0) }),
    reply: datePeriodSchema,
  }),
  getCycle: operation({
    ...ofCalendars,
    id: 'GetCalendarCycle',
    summary: 'Find the cycle that holds a moment',
    path: `${TENANT}/calendars/cycle`,
    query: object({ ...calendarChoice, cycleMoment: optional(moment), offset: defaulted(integer, 0) }),
    reply: datePeriodSchema,
  }),
  getValue: operation({
    ...ofCalendars,
    id: 'CalculateCalendarValue',
    summary: 'Find what an amount comes to in one whole pay period',
    path: `${TENANT}/calendars/value`,
    query: object({
      ...calendarChoice,
      value: required(amount),
      evaluationDate: optional(moment),
      evaluationPeriodDate: optional(moment),
    }),
    reply: required(amount),
  }),
};

export const clusterSetNameFields = {
  clusterSetCase: optional(name),
  clusterSetCaseField: optional(name),
  clusterSetCollector: optional(name),
  clusterSetCollectorRetro: optional(name),
  clusterSetWageType: optional(name),
  clusterSetWageTypeRetro: optional(name),
  clusterSetCaseValue: optional(name),
  clusterSetWageTypePeriod: optional(name),
};

export const payrollSchema = entity({
  ...named,
  ...described,
  divisionId: required(id),
  ...clusterSetNameFields,
  clusterSets: list(object({ name: required(name), includeClusters: names, excludeClusters: names })),
  attributes,
});
export type Payroll = z.output<typeof payrollSchema>;
export const payrolls = resource({
  name: 'Payroll',
  service: 'regulation',
  parent: tenants,
  path: `${TENANT}/payrolls`,
  idName: 'payrollId',
  schema: payrollSchema,
  key: ['name'],
  fixed: ['divisionId'],
});

export const PAYROLL = `${TENANT}/payrolls/{payrollId}`;

export const payrollLayerSchema = entity({
  regulationName: required(name),
  level: required(integer),
  priority: defaulted(integer, 1),
  attributes,
});
export type PayrollLayer = z.output<typeof payrollLayerSchema>;
export const payrollLayers = resource({
  name: 'PayrollLayer',
  service: 'regulation',
  parent: payrolls,
  path: `${PAYROLL}/layers`,
  idName: 'layerId',
  schema: payrollLayerSchema,
  key: ['regulationName'],
});

export const regulationShareSchema = entity({
  providerTenantId: required(id),
  providerRegulationId: required(id),
  consumerTenantId: required(id),
  /** Null is every division. */
  consumerDivisionId: optional(id),
  isolationLevel: defaulted(oneOf(isolationLevels), 'Write'),
  attributes,
});
export type RegulationShare = z.output<typeof regulationShareSchema>;
export const regulationShares = resource({
  name: 'RegulationShare',
  service: 'regulation',
  parent: null,
  path: '/api/shares/regulations',
  idName: 'shareId',
  schema: regulationShareSchema,
  key: ['providerRegulationId', 'consumerTenantId', 'consumerDivisionId'],
});
