import { type Operation, operation, type ServiceName } from './api/operation';
import { operationsOf, type Resource } from './api/resource';
import { apiKeys, passwords, sessions } from './subjects/access';
import { administration } from './subjects/administration';
import { caseChanges } from './subjects/case-changes';
import { caseFields, caseRelations, cases } from './subjects/case-definitions';
import { caseHistories } from './subjects/case-history';
import { derivedPayroll } from './subjects/derived-payroll';
import { exportTenant } from './subjects/exports';
import { imports } from './subjects/imports';
import { jobChecks } from './subjects/job-checks';
import { lookupSets } from './subjects/lookup-sets';
import { createEmployees, divisions, employees, logs, tasks, tenants, users } from './subjects/organisation';
import { payDocuments } from './subjects/pay-documents';
import { payments } from './subjects/payments';
import { payrollCases } from './subjects/payroll-cases';
import { calendarQueries, calendars, payrollLayers, payrolls, regulationShares } from './subjects/payrolls';
import { jobAttributes, payrunJobs } from './subjects/payrun-jobs';
import { payrunParameters, payruns } from './subjects/payruns';
import { premiumResources } from './subjects/premium-policies';
import { premiumKeys, premiumReporting } from './subjects/premium-reporting';
import { regulationQueries } from './subjects/regulation-queries';
import { collectors, lookups, lookupValues, regulations, scripts, wageTypes } from './subjects/regulations';
import { reportLogs, reportParameters, reports, reportTemplates } from './subjects/report-definitions';
import { namedQueries, payrollReports, reportSets } from './subjects/reports';
import { resultQueries } from './subjects/result-queries';
import { payrollResults } from './subjects/results';
import { importEmployeeSheet } from './subjects/sheet-imports';
import { webhookDelivery, webhookMessages, webhooks } from './subjects/webhooks';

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
  reportLogs,
  regulationShares,
  payrolls,
  payrollLayers,
  payruns,
  payrunParameters,
  webhooks,
  webhookMessages,
  ...premiumResources,
];

function pingOf(service: ServiceName): Operation {
  return operation({ id: `Ping-${service}`, summary: 'Answer if ready', service, method: 'GET', path: '' });
}

/** Asked by the gateway's readiness check. They are no routes. */
export const pings = {
  case: pingOf('case'),
  regulation: pingOf('regulation'),
  payrun: pingOf('payrun'),
  report: pingOf('report'),
  premium: pingOf('premium'),
};

export interface RouteGroup {
  readonly name: string;
  readonly operations: readonly Operation[];
}

/** The operations that a resource has beyond the ordinary ones, by its name. */
const furtherOperations: Partial<Record<string, readonly Operation[]>> = {
  User: Object.values(passwords),
  Employee: [createEmployees],
  Calendar: Object.values(calendarQueries),
  Regulation: Object.values(regulationQueries),
  Lookup: Object.values(lookupSets),
  Report: [...Object.values(reportSets), ...Object.values(namedQueries)],
  Webhook: Object.values(webhookDelivery),
};

/** The route table: all that the gateway serves and describes. */
export const routeGroups: readonly RouteGroup[] = [
  { name: 'Exchange', operations: [...Object.values(imports), importEmployeeSheet, exportTenant] },
  {
    name: 'PayrunJob',
    operations: [
      ...Object.values(payrunJobs),
      ...Object.values(jobChecks),
      ...Object.values<Operation>({ ...jobAttributes }),
    ],
  },
  { name: 'PayrollResult', operations: [...Object.values(payrollResults), ...Object.values(resultQueries)] },
  { name: 'CaseChange', operations: [...Object.values(caseChanges), ...Object.values(payrollCases)] },
  ...Object.values(caseHistories).map(({ caseType, ...operations }) => ({
    name: `${caseType}CaseValue`,
    operations: Object.values<Operation>(operations),
  })),
  { name: 'DerivedPayroll', operations: [...Object.values(derivedPayroll), ...Object.values(payrollReports)] },
  { name: 'PayDocument', operations: Object.values(payDocuments) },
  { name: 'Payment', operations: Object.values(payments) },
  ...allResources.map((resource) => ({
    name: resource.name,
    operations: [...operationsOf(resource), ...(furtherOperations[resource.name] ?? [])],
  })),
  { name: 'PremiumReporting', operations: [...Object.values(premiumKeys), ...Object.values(premiumReporting)] },
  { name: 'Session', operations: Object.values(sessions) },
  { name: 'Administration', operations: [...Object.values(apiKeys), ...Object.values(administration)] },
];

export const routes: readonly Operation[] = routeGroups.flatMap(({ operations }) => operations);
