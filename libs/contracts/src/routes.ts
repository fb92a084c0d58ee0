import { type Operation, operation, type ServiceName } from './api/operation';
import { operationsOf, type Resource } from './api/resource';
import { caseChanges } from './subjects/case-changes';
import { caseFields, caseRelations, cases } from './subjects/case-definitions';
import { imports } from './subjects/imports';
import { jobChecks } from './subjects/job-checks';
import { divisions, employees, logs, tasks, tenants, users, webhooks } from './subjects/organisation';
import { calendars, payrollLayers, payrolls, regulationShares } from './subjects/payrolls';
import { payrunJobs } from './subjects/payrun-jobs';
import { payrunParameters, payruns } from './subjects/payruns';
import { collectors, lookups, lookupValues, regulations, scripts, wageTypes } from './subjects/regulations';
import { reportParameters, reports, reportTemplates } from './subjects/report-definitions';
import { payrollResults } from './subjects/results';

export const allResources: readonly Resource[] = [
  tenants,
  users,
  divisions,
  employees,
  tasks,
  logs,
  calendars,
  regulations,
  scripts,
  cases,
  caseFields,
  caseRelations,
  collectors,
  wageTypes,
  lookups,
  lookupValues,
  reports,
  reportParameters,
  reportTemplates,
  regulationShares,
  payrolls,
  payrollLayers,
  payruns,
  payrunParameters,
  webhooks,
];

function pingOf(service: ServiceName): Operation {
  return operation({ id: `Ping-${service}`, summary: 'Answer if ready', service, method: 'GET', path: '' });
}

/** Asked by the gateway's readiness check. They are no routes. */
export const pings = { case: pingOf('case'), regulation: pingOf('regulation'), payrun: pingOf('payrun') };

export interface RouteGroup {
  readonly name: string;
  readonly operations: readonly Operation[];
}

/** The route table: all that the gateway serves and describes. */
export const routeGroups: readonly RouteGroup[] = [
  { name: 'Exchange', operations: Object.values(imports) },
  { name: 'PayrunJob', operations: [...Object.values(payrunJobs), ...Object.values(jobChecks)] },
  { name: 'PayrollResult', operations: Object.values(payrollResults) },
  { name: 'CaseChange', operations: Object.values(caseChanges) },
  ...allResources.map((resource) => ({
    name: resource.name,
    // A log entry is never changed.
    operations: operationsOf(resource).filter((route) => route !== logs.update),
  })),
];

export const routes: readonly Operation[] = routeGroups.flatMap(({ operations }) => operations);
