import { caseCancellationTypes, caseTypes, jobStatuses } from '@wagewright/values';
import type { z } from 'zod';
import {
  amount,
  anyJson,
  count,
  defaulted,
  id,
  integer,
  jsonObject,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  optionalObject,
  required,
  text,
} from '../schema/fields';
import { caseChangeSetupSchema, caseDocumentSchema, caseSetupOf, caseValueSchema } from './case-changes';
import { caseFieldSchema, caseRelationSchema, caseSchema } from './case-definitions';
import { divisionSchema, employeeSchema, taskSchema, tenantSchema, userSchema } from './organisation';
import { payHistorySchema } from './pay-history';
import {
  calendarSchema,
  clusterSetNameFields,
  payrollLayerSchema,
  payrollSchema,
  regulationShareSchema,
} from './payrolls';
import { invocationSchema } from './payrun-jobs';
import { payrunParameterSchema, payrunSchema } from './payruns';
import {
  premiumChargeSchema,
  premiumEmployerSchema,
  premiumPolicySchema,
  premiumRateSchema,
  premiumStateRuleSchema,
} from './premium-policies';
import {
  collectorSchema,
  lookupSchema,
  lookupValueSchema,
  regulationSchema,
  scriptSchema,
  wageTypeSchema,
} from './regulations';
import { reportParameterSchema, reportSchema, reportTemplateSchema } from './report-definitions';
import {
  collectorCustomResultSchema,
  collectorResultSchema,
  payrollResultSchema,
  payrunResultSchema,
  wageTypeCustomResultSchema,
  wageTypeResultSchema,
} from './results';
import { webhookSchema } from './webhooks';

// An exchange file once its file properties (`valueFile`, `valueExpressionFile`, …) have been read in.

const mode = { updateMode: defaulted(oneOf(['Update', 'NoUpdate']), 'Update') };
/** A property that files may carry and an import has no use for. */
const unused = optional(anyJson);

const lookupValueSet = lookupValueSchema.extend({
  ...mode,
  key: optional(text),
  keyValues: list(optional(anyJson)),
  valueObject: optional(anyJson),
  valueObjectLocalizations: optional(jsonObject),
});

const regulationSet = regulationSchema.extend({
  ...mode,
  scripts: list(scriptSchema.extend(mode)),
  cases: list(caseSchema.extend({ ...mode, fields: list(caseFieldSchema.extend(mode)) })),
  caseRelations: list(caseRelationSchema.extend(mode)),
  collectors: list(collectorSchema.extend(mode)),
  wageTypes: list(wageTypeSchema.extend(mode)),
  lookups: list(lookupSchema.extend({ ...mode, values: list(lookupValueSet) })),
  reports: list(
    reportSchema.extend({
      ...mode,
      parameters: list(reportParameterSchema.extend(mode)),
      templates: list(reportTemplateSchema.extend(mode)),
    }),
  ),
});

const caseValueSet = caseValueSchema.extend({
  ...mode,
  divisionName: optional(name),
  documents: list(caseDocumentSchema),
});

export const caseChangeSet = caseChangeSetupSchema.extend({
  ...mode,
  userId: optional(id),
  userIdentifier: required(name),
  employeeIdentifier: optional(name),
  divisionName: optional(name),
  /** Cancels the first change with this `created`. */
  cancellationCreated: optional(moment),
  /** An export sets it. The change has passed its rules once, and is stored as it is. */
  stored: optionalObject(
    object({
      caseType: required(oneOf(caseTypes)),
      cancellationType: defaulted(oneOf(caseCancellationTypes), 'None'),
      /** Its place among the changes of all payrolls. Of two values with one `created`, the later wins. */
      position: defaulted(count, 0),
      /** Tells which jobs of `history` have seen it. */
      revision: optional(count),
    }),
  ),
  case: caseSetupOf(caseValueSet),
});

const payrollSet = payrollSchema.extend({
  ...mode,
  divisionId: optional(id),
  divisionName: optional(name),
  clusterSet: optionalObject(
    object({
      ...clusterSetNameFields,
      clusterSetWageTypeCycle: unused,
      clusterSetWageTypeCons: unused,
      clusterSetWageTypeConsolidated: unused,
    }),
  ),
  layers: list(payrollLayerSchema.extend(mode)),
  cases: list(caseChangeSet),
});

const payrunSet = payrunSchema.extend({
  ...mode,
  payrollId: optional(id),
  payrollName: required(name),
  retroBackCycles: optional(integer),
  /** The older form of `retroBackCycles`. */
  retroTimeType: optional(oneOf(['Anytime', 'Cycle'])),
  payrunParameters: list(payrunParameterSchema.extend(mode)),
});

const invocationSet = invocationSchema.extend({
  /** Stands in for an empty `completedJobStatus`. */
  jobStatus: optional(oneOf(jobStatuses)),
  payrollName: unused,
  retroJobs: unused,
});

/** Without a value it expects that there is no result. */
const expected = { value: optional(amount) };

const expectedResults = payrollResultSchema.extend({
  retroPeriodStart: optional(moment),
  wageTypeResults: list(
    wageTypeResultSchema.extend({ ...expected, customResults: list(wageTypeCustomResultSchema.extend(expected)) }),
  ),
  collectorResults: list(
    collectorResultSchema.extend({ ...expected, customResults: list(collectorCustomResultSchema.extend(expected)) }),
  ),
  payrunResults: list(payrunResultSchema),
});

const premiumEmployerSet = premiumEmployerSchema.extend({
  ...mode,
  policies: list(
    premiumPolicySchema.extend({
      ...mode,
      rates: list(premiumRateSchema.extend(mode)),
      charges: list(premiumChargeSchema.extend(mode)),
    }),
  ),
});

/** Lists that an export writes and an import does not read. */
const exported = list(optional(anyJson));

const tenantSet = tenantSchema.extend({
  ...mode,
  users: list(userSchema.extend(mode)),
  calendars: list(calendarSchema.extend(mode)),
  divisions: list(divisionSchema.extend(mode)),
  employees: list(employeeSchema.extend({ ...mode, cases: exported, values: exported })),
  tasks: list(
    taskSchema.extend({ ...mode, scheduledUserIdentifier: optional(name), completedUserIdentifier: optional(name) }),
  ),
  webhooks: list(webhookSchema.extend({ ...mode, messages: exported })),
  regulations: list(regulationSet),
  payrolls: list(payrollSet),
  payruns: list(payrunSet),
  premiumEmployers: list(premiumEmployerSet),
  premiumStateRules: list(premiumStateRuleSchema.extend(mode)),
  history: optionalObject(payHistorySchema),
  payrunJobInvocations: list(invocationSet),
  payrollResults: list(expectedResults),
  payrunJobs: exported,
  globalCases: exported,
  globalValues: exported,
  nationalCases: exported,
  nationalValues: exported,
  companyCases: exported,
  companyValues: exported,
});

const shareSet = regulationShareSchema.extend({
  ...mode,
  providerTenantId: optional(id),
  providerRegulationId: optional(id),
  consumerTenantId: optional(id),
  providerTenantIdentifier: required(name),
  providerRegulationName: required(name),
  consumerTenantIdentifier: required(name),
  consumerDivisionName: optional(name),
});

export const exchangeSchema = object({
  $schema: unused,
  schema: unused,
  createdObjectDate: optional(moment),
  tenants: list(tenantSet),
  regulationShares: list(shareSet),
});

export type Exchange = z.output<typeof exchangeSchema>;
export type ExchangeTenant = z.output<typeof tenantSet>;
export type ExchangeRegulation = z.output<typeof regulationSet>;
export type ExchangeLookupValue = z.output<typeof lookupValueSet>;
export type ExchangePayroll = z.output<typeof payrollSet>;
export type ExchangeCaseChange = z.output<typeof caseChangeSet>;
export type ExchangeInvocation = z.output<typeof invocationSet>;
export type ExchangeShare = z.output<typeof shareSet>;
export type ExpectedResults = z.output<typeof expectedResults>;

/** Only an export has case changes and jobs as they were stored. */
export function isExport({ history, payrolls }: ExchangeTenant): boolean {
  return history !== null || payrolls.some(({ cases }) => cases.some(({ stored }) => stored));
}
