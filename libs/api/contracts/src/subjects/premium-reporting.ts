import type { z } from 'zod';
import { listOperation } from '../api/list';
import { operation } from '../api/operation';
import { limits } from '../limits';
import { entity } from '../schema/common';
import {
  amount,
  count,
  defaulted,
  flag,
  id,
  list,
  longId,
  moment,
  name,
  object,
  oneOf,
  optional,
  required,
  text,
} from '../schema/fields';
import { importReportSchema } from './imports';
import { JOB } from './payrun-jobs';
import {
  chargeBases,
  PREMIUM,
  premiumChargeSchema,
  premiumEmployerSchema,
  premiumPolicySchema,
  premiumRateSchema,
  premiumStateRuleSchema,
  trimmedName,
  wholeDay,
} from './premium-policies';

const service = 'premium';
const most = limits.premiumListLength;

const keyChoices = {
  /** The agent's. */
  name: required(trimmedName),
  /** The identifiers of the employers that it reaches. */
  employers: list(required(trimmedName), most),
  /** It also reaches all employers of this payroll company. */
  payrollCompany: optional(trimmedName),
  /** It makes dry runs only. */
  sandbox: defaulted(flag, false),
};

/** A revoked key is `Inactive`. */
export const premiumKeySchema = entity({ ...keyChoices, prefix: required(name) });
export type PremiumKey = z.output<typeof premiumKeySchema>;

/** The only answer that holds the key itself. */
export const newPremiumKeySchema = premiumKeySchema.extend({ key: required(text) });
export type NewPremiumKey = z.output<typeof newPremiumKeySchema>;

const KEYS = `${PREMIUM}/keys`;
const audience = 'administrators';

export const premiumKeys = {
  list: listOperation({
    id: 'QueryPremiumKeys',
    summary: "List agents' keys for POST /mcp",
    service,
    audience,
    path: KEYS,
    item: premiumKeySchema,
  }),
  create: operation({
    id: 'CreatePremiumKey',
    summary: "Make an agent's key, for some employers or a payroll company",
    service,
    audience,
    method: 'POST',
    path: KEYS,
    // A misspelt `sandbox` would make a key that files real payroll.
    body: object(keyChoices).strict(),
    reply: newPremiumKeySchema,
    status: 201,
  }),
  revoke: operation({
    id: 'RevokePremiumKey',
    summary: "Revoke an agent's key",
    service,
    audience,
    method: 'DELETE',
    path: `${KEYS}/{premiumKeyId}`,
  }),
};

const ownFields = { id: true, created: true, updated: true } as const;
const policyInFile = premiumPolicySchema.omit(ownFields).extend({
  rates: list(premiumRateSchema.omit(ownFields), most),
  charges: list(premiumChargeSchema.omit(ownFields), most),
});

export const premiumFileSchema = object({
  stateRules: list(premiumStateRuleSchema.omit(ownFields), most),
  employers: list(premiumEmployerSchema.omit(ownFields).extend({ policies: list(policyInFile, most) }), most),
  /** `key` keeps one that an agent already has. */
  keys: list(object({ ...keyChoices, key: optional(name) }), 1000),
});
export type PremiumFile = z.output<typeof premiumFileSchema>;

export const premiumImportReportSchema = object({
  counts: importReportSchema.shape.counts,
  /** Rates and charges that the file's policies no longer list. */
  removedCount: required(count),
  /** The keys that the server has made. */
  newKeys: list(newPremiumKeySchema),
});
export type PremiumImportReport = z.output<typeof premiumImportReportSchema>;

export const premiumSubmissionSchema = object({
  id: required(id),
  created: required(moment),
  employerId: required(id),
  policyId: required(id),
  identifier: required(name),
  fileIdentifier: required(name),
  /** Of the key that has sent it. */
  keyPrefix: optional(name),
  payrunJobId: optional(id),
  greenRows: required(count),
  redRows: required(count),
  auditableWages: required(amount),
  premium: required(amount),
});
export type PremiumSubmission = z.output<typeof premiumSubmissionSchema>;

const findingSchema = object({ field: required(text), message: required(text), suggestion: required(text) });
export type PremiumFinding = z.output<typeof findingSchema>;

/** A row with the rates that were used for it. A red one has reasons instead. */
export const premiumRowSchema = object({
  id: defaulted(longId, 0),
  submissionId: defaulted(id, 0),
  rowNumber: required(count),
  isGreen: required(flag),
  employeeName: defaulted(text, ''),
  /** For a row that comes from a payrun job. */
  employeeId: optional(id),
  ssnLastFour: optional(name),
  date: optional(moment),
  classCode: optional(name),
  state: optional(name),
  isOfficer: required(flag),
  grossWages: optional(amount),
  auditableWages: optional(amount),
  rate: optional(amount),
  experienceMod: optional(amount),
  scheduleFactor: optional(amount),
  manualPremium: optional(amount),
  modifiedPremium: optional(amount),
  charges: list(
    object({
      name: required(name),
      basis: required(oneOf(chargeBases)),
      rate: required(amount),
      amount: required(amount),
    }),
  ),
  premium: optional(amount),
  reasons: list(findingSchema),
});
export type PremiumRow = z.output<typeof premiumRowSchema>;

export const jobSubmissionSchema = object({
  outcome: required(oneOf(['Submitted', 'Duplicate', 'DryRun', 'NoRows'])),
  /** Null unless it is stored. */
  submissionIdentifier: optional(name),
  greenRows: required(count),
  redRows: required(count),
  auditableWages: required(amount),
  premium: required(amount),
  rows: list(premiumRowSchema),
  /** What a person should look at, such as who was left out. */
  notices: list(required(text)),
});
export type JobSubmission = z.output<typeof jobSubmissionSchema>;

export const premiumReporting = {
  import: operation({
    id: 'ImportPremiumFile',
    summary: 'Import state rules, employers, policies and keys in JSON or YAML, all or nothing',
    service,
    audience,
    method: 'POST',
    path: `${PREMIUM}/imports`,
    body: premiumFileSchema,
    takesFile: true,
    isLongRunning: true,
    reply: premiumImportReportSchema,
  }),
  listSubmissions: listOperation({
    id: 'QueryPremiumSubmissions',
    summary: 'List reported payrolls with their premium',
    service,
    path: `${PREMIUM}/submissions`,
    item: premiumSubmissionSchema,
  }),
  listRows: listOperation({
    id: 'QueryPremiumRows',
    summary: 'List reported rows, with the rates that were used or the reasons why they are red',
    service,
    path: `${PREMIUM}/rows`,
    item: premiumRowSchema,
  }),
  submitJob: operation({
    id: 'SubmitPayrunJobPremium',
    summary: "Report a released job's wages on a workers' compensation policy",
    service,
    method: 'POST',
    path: `${JOB}/premiumsubmissions`,
    // A misspelt `dryRun` would bill the job.
    body: object({
      policyId: required(id),
      /** By default the last day of the job's period. */
      checkDate: optional(wholeDay),
      /** In place of the case fields that have the attribute `premium.field`. */
      classCodeField: optional(name),
      stateField: optional(name),
      dryRun: defaulted(flag, false),
    }).strict(),
    isLongRunning: true,
    reply: jobSubmissionSchema,
  }),
};

/** What the gateway sends for `POST /mcp`: the body as it came, and the hash of the bearer key. It is no REST route. */
export const premiumAgentCall = operation({
  id: 'AnswerPremiumAgent',
  summary: 'Answer JSON-RPC',
  service,
  method: 'POST',
  path: '',
  audience: 'anyone',
  query: object({ keyHash: optional(name) }),
  takesFile: true,
});

export const rpcCodes = {
  notJson: -32700,
  invalidRequest: -32600,
  unknownMethod: -32601,
  invalidArgument: -32602,
  serverFault: -32603,
  tooManyRequests: -32000,
  badKey: -32001,
  outOfScope: -32002,
  sandboxKey: -32003,
} as const;

export function rpcFailure(requestId: unknown, code: number, message: string, data?: unknown): object {
  return { jsonrpc: '2.0', error: { code, message, data }, id: requestId };
}
