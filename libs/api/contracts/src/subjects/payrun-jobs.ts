import { jobResults, jobStatuses, logLevels, retroPayModes } from '@wagewright/values';
import type { z } from 'zod';
import { attributeOperations } from '../api/attributes';
import { listOperation } from '../api/list';
import { operation } from '../api/operation';
import { limits } from '../limits';
import { attributes, entity, names } from '../schema/common';
import {
  count,
  day,
  defaulted,
  flag,
  id,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  required,
  text,
} from '../schema/fields';
import { caseChangeSetupSchema } from './case-changes';
import {
  inputChangesSchema,
  jobFailureSchema,
  jobWarningSchema,
  missingFactSchema,
  openCorrectionSchema,
} from './job-findings';
import { TENANT } from './organisation';
import { payrollResultSetSchema } from './results';

const jobStatus = oneOf(jobStatuses);

const jobChoices = {
  name: required(name),
  owner: optional(name),
  tags: names,
  forecast: optional(name),
  retroPayMode: defaulted(oneOf(retroPayModes), 'ValueChange'),
  jobResult: defaulted(oneOf(jobResults), 'Full'),
  attributes,
};

/** A job that was calculated elsewhere has none of these. */
const calculationChoices = {
  /** Counts all that is dated in the period, also what starts after the evaluation date. */
  wholePeriod: defaulted(flag, false),
  /** Calculates all periods from this date again and pays the differences, also for periods that were never run. */
  retroFrom: optional(moment),
  /** What an off-cycle job pays, by name or number. By default the regulations' attribute `offCycle.wageTypes` says. */
  offCycleWageTypes: names,
};

export const invocationSchema = object({
  ...jobChoices,
  ...calculationChoices,
  payrunName: required(name),
  userIdentifier: required(name),
  completedJobStatus: optional(jobStatus),
  /** Any moment of the period. */
  periodStart: required(moment),
  evaluationDate: optional(moment),
  reason: required(text),
  storeEmptyResults: defaulted(flag, false),
  logLevel: defaulted(oneOf(logLevels), 'Information'),
  employeeIdentifiers: names,
  /** Moves the period's pay day, or gives an off-cycle job its own. */
  payDay: optional(day),
  /** Pays only some earnings, such as a bonus, before or after the period's regular job. */
  offCycle: optional(flag),
});
export type Invocation = z.output<typeof invocationSchema>;

export const payrunJobHeadSchema = entity({
  ...jobChoices,
  ...calculationChoices,
  payrunId: required(id),
  payrollId: required(id),
  divisionId: required(id),
  parentJobId: optional(id),
  /** The one employee of a retro job. */
  employeeId: optional(id),
  jobStatus: defaulted(jobStatus, 'Draft'),
  cycleName: required(name),
  cycleStart: required(moment),
  cycleEnd: required(moment),
  periodName: required(name),
  periodStart: required(moment),
  periodEnd: required(moment),
  /** Jobs of the first release have none. */
  payDay: optional(day),
  offCycle: defaulted(flag, false),
  evaluationDate: required(moment),
  createdUserId: required(id),
  createdReason: required(text),
  released: optional(moment),
  releasedUserId: optional(id),
  releasedReason: optional(text),
  processed: optional(moment),
  processedUserId: optional(id),
  processedReason: optional(text),
  finished: optional(moment),
  finishedUserId: optional(id),
  finishedReason: optional(text),
  totalEmployeeCount: defaulted(count, 0),
  processedEmployeeCount: defaulted(count, 0),
  jobStart: required(moment),
  /** Set once the calculation is over, whatever came of it. */
  jobEnd: optional(moment),
  message: optional(text),
  errorMessage: optional(text),
  warnings: list(jobWarningSchema),
  /** Of the OpenTelemetry trace that holds its calculation. */
  traceId: optional(name),
});
export type PayrunJobHead = z.output<typeof payrunJobHeadSchema>;

export const payrunJobSchema = payrunJobHeadSchema.extend({
  /** Only filled when one ended job is read by its id. */
  employees: list(object({ employeeId: required(id) })),
});
export type PayrunJob = z.output<typeof payrunJobSchema>;

export const jobStatusChangeSchema = object({
  id: defaulted(id, 0),
  created: required(moment),
  jobStatus: required(jobStatus),
  userId: optional(id),
  reason: optional(text),
});

/** A job that was calculated elsewhere. Dates that are left out follow from `periodStart` and the division's calendar. */
export const payrunJobSetSchema = payrunJobHeadSchema
  .pick({
    created: true,
    released: true,
    releasedReason: true,
    processed: true,
    processedReason: true,
    finished: true,
    finishedReason: true,
    jobEnd: true,
    message: true,
    jobStatus: true,
    periodStart: true,
    payDay: true,
  })
  .extend({
    ...jobChoices,
    payrunName: required(name),
    divisionName: required(name),
    userIdentifier: required(name),
    cycleName: optional(name),
    cycleStart: optional(moment),
    cycleEnd: optional(moment),
    periodName: optional(name),
    periodEnd: optional(moment),
    evaluationDate: optional(moment),
    createdReason: optional(text),
    jobStart: optional(moment),
    resultSets: list(payrollResultSetSchema),
  });
export type PayrunJobSet = z.output<typeof payrunJobSetSchema>;

export const previewSchema = object({
  totalEmployeeCount: required(count),
  /** Where the next page starts, or null after the last. */
  nextSkip: optional(count),
  resultSets: list(payrollResultSetSchema),
  /** What would be corrected in earlier periods. */
  retroResultSets: list(payrollResultSetSchema),
  warnings: list(jobWarningSchema),
  failures: list(jobFailureSchema),
  missingFacts: list(missingFactSchema),
  openCorrections: list(openCorrectionSchema),
});
export type Preview = z.output<typeof previewSchema>;

/** What keeps a job from paying, found without storing anything. */
export const payrunCheckSchema = previewSchema.omit({ resultSets: true, retroResultSets: true });
export type PayrunCheck = z.output<typeof payrunCheckSchema>;

export const recalculationSchema = object({
  userIdentifier: required(name),
  /** Why the draft is replaced. */
  reason: optional(text),
  /** By default now, or the draft's own if one was chosen and it leaves out none of the changes. */
  evaluationDate: optional(moment),
  /** By default as in the draft. */
  wholePeriod: optional(flag),
});
export type Recalculation = z.output<typeof recalculationSchema>;

const JOBS = `${TENANT}/payruns/jobs`;
export const JOB = `${JOBS}/{payrunJobId}`;
const service = 'payrun';
const previewPage = object({ skip: defaulted(count, 0), top: defaulted(count, limits.previewedEmployees) });

const paidJobChoice = {
  /** Whether a job that has payments may be taken back. By default it may, unless the tenant has `policy.confirmPaidVoids`. */
  allowPaid: optional(flag),
};

export const payrunJobs = {
  start: operation({
    id: 'StartPayrunJob',
    summary: 'Start a job; read it until its jobEnd is set',
    service,
    method: 'POST',
    path: JOBS,
    body: invocationSchema,
    reply: payrunJobSchema,
    status: 202,
  }),
  list: listOperation({
    id: 'QueryPayrunJobs',
    summary: 'List jobs, retro jobs included',
    service,
    path: JOBS,
    item: payrunJobSchema,
  }),
  listOfEmployee: listOperation({
    id: 'QueryEmployeePayrunJobs',
    summary: 'List the jobs of an employee',
    service,
    path: `${JOBS}/employees/{employeeId}`,
    item: payrunJobSchema,
  }),
  get: operation({
    id: 'GetPayrunJob',
    summary: 'Read a job, with its progress and warnings',
    service,
    method: 'GET',
    path: JOB,
    reply: payrunJobSchema,
  }),
  remove: operation({
    id: 'DeletePayrunJob',
    summary: 'Delete a job with its results and retro jobs',
    service,
    method: 'DELETE',
    path: JOB,
    query: object(paidJobChoice),
  }),
  getStatus: operation({
    id: 'GetPayrunJobStatus',
    summary: 'Read the status of a job',
    service,
    method: 'GET',
    path: `${JOB}/status`,
    reply: required(jobStatus),
  }),
  changeStatus: operation({
    id: 'ChangePayrunJobStatus',
    summary: 'Release, process, complete, abort or cancel a job',
    service,
    method: 'POST',
    path: `${JOB}/status`,
    query: object({
      userId: required(id),
      reason: required(text),
      patchMode: defaulted(flag, false),
      /** Whether a stale draft may be released. By default it may, unless the tenant has `policy.refuseStaleDrafts`. */
      allowStale: optional(flag),
      ...paidJobChoice,
    }),
    body: required(jobStatus),
  }),
  getInputChanges: operation({
    id: 'GetPayrunJobInputChanges',
    summary: 'Tell what has changed since a job was calculated',
    service,
    method: 'GET',
    path: `${JOB}/inputchanges`,
    reply: inputChangesSchema,
  }),
  recalculate: operation({
    id: 'RecalculatePayrunJob',
    summary: 'Abort a draft and start a job with the same choices in its place',
    service,
    method: 'POST',
    path: `${JOB}/recalculation`,
    body: recalculationSchema,
    reply: payrunJobSchema,
  }),
  listStatusChanges: listOperation({
    id: 'QueryPayrunJobStatusChanges',
    summary: 'List who changed the status of a job, and why',
    service,
    path: `${JOB}/status/changes`,
    item: jobStatusChangeSchema,
  }),
  listFailures: listOperation({
    id: 'QueryPayrunJobFailures',
    summary: 'List the employees that failed in a job',
    service,
    path: `${JOB}/failures`,
    item: jobFailureSchema,
  }),
  listOpenCorrections: listOperation({
    id: 'QueryPayrunJobOpenCorrections',
    summary: 'List the differences in earlier periods that a job has found and does not pay',
    service,
    path: `${JOB}/opencorrections`,
    item: openCorrectionSchema,
  }),
  import: operation({
    id: 'ImportPayrunJobSets',
    summary: 'Store finished jobs with their results, all or none',
    service,
    method: 'POST',
    path: `${JOBS}/import`,
    body: list(payrunJobSetSchema),
    maxBodyBytes: limits.bulkBodyBytes,
    isLongRunning: true,
    reply: required(count),
  }),
  previewChange: operation({
    id: 'PreviewCaseChangePay',
    summary: 'Calculate one employee without and with a case change, and store nothing',
    service,
    method: 'POST',
    path: `${JOBS}/previews/casechange`,
    isRead: true,
    body: invocationSchema.extend({ caseChange: caseChangeSetupSchema.omit({ userId: true }) }),
    reply: object({ before: previewSchema, after: previewSchema }),
  }),
  check: operation({
    id: 'CheckPayrunJob',
    summary: 'List the missing facts, failures and warnings that a job would have, page by page, and store nothing',
    service,
    method: 'POST',
    path: `${JOBS}/checks`,
    isRead: true,
    query: previewPage,
    body: invocationSchema,
    isLongRunning: true,
    reply: payrunCheckSchema,
  }),
  previewOne: operation({
    id: 'PreviewPayrunJob',
    summary: 'Calculate one employee and store nothing',
    service,
    method: 'POST',
    path: `${JOBS}/preview`,
    isRead: true,
    body: invocationSchema,
    reply: payrollResultSetSchema,
  }),
  preview: operation({
    id: 'PreviewPayrunJobEmployees',
    summary: 'Calculate any number of employees, page by page, and store nothing',
    service,
    method: 'POST',
    path: `${JOBS}/previews`,
    isRead: true,
    query: previewPage,
    body: invocationSchema,
    isLongRunning: true,
    reply: previewSchema,
  }),
};

export const jobAttributes = attributeOperations({
  name: 'PayrunJob',
  label: 'job',
  service,
  path: JOB,
  readers: 'staff',
  writers: 'staff',
});
