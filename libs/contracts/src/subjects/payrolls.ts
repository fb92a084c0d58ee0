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
import { resource } from '../api/resource';
import { attributes, described, entity, named, names } from '../schema/common';
import { amount, defaulted, flag, id, integer, list, name, object, oneOf, optional, required } from '../schema/fields';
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
  yearWeekRule: optional(oneOf(calendarWeekRules)),
  firstDayOfWeek: optional(oneOf(weekdayNames)),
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
