import { collectModes } from '@wagewright/values';
import type { z } from 'zod';
import { named, names } from '../schema/common';
import {
  amount,
  count,
  day,
  defaulted,
  fileContent,
  flag,
  id,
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
  valueType,
} from '../schema/fields';
import { jobFailureSchema, openCorrectionSchema } from './job-findings';
import { linePartSchema, payDefinitionsSchema, releasedEmployerSchema } from './job-releases';
import { bankFormats, ledgerEntrySchema } from './payments';
import { jobStatusChangeSchema, payrunJobHeadSchema } from './payrun-jobs';

// A tenant's jobs and payments as an export carries them. Each list has the rows of one table, with the ids of the platform
// that wrote it. Files keep these forms: add to them, never change them.

const no = defaulted(flag, false);
const ids = list(required(id));
const ofJob = { jobId: required(id) };

const resultColumn = { ...named, valueType: required(valueType), culture: optional(text) };

const packedResult = {
  ...ofJob,
  employeeId: required(id),
  /** Null where the employee was calculated and there was nothing to store. */
  layoutId: optional(id),
  culture: optional(text),
  /** In the order of the layout, separated by commas. An empty place is no result. */
  amounts: defaulted(text, ''),
  /** Tags, attributes, custom and payrun results, as JSON. */
  details: optional(fileContent),
};

export const historyRowSchemas = {
  jobs: payrunJobHeadSchema.extend({
    /** It saw the case changes whose `stored.revision` is not higher. */
    caseRevision: required(count),
    /** Another system calculated it. */
    isImported: no,
  }),
  statusChanges: jobStatusChangeSchema.omit({ id: true }).extend({ ...ofJob, revision: required(count) }),
  failures: jobFailureSchema.omit({ id: true }).extend(ofJob),
  openCorrections: openCorrectionSchema.omit({ id: true }).extend(ofJob),
  layouts: object({
    id: required(id),
    wageTypes: list(object({ wageTypeNumber: required(amount), ...resultColumn })),
    collectors: list(object({ ...resultColumn, collectMode: required(oneOf(collectModes)), negated: no })),
  }),
  results: object({ ...packedResult, created: required(moment) }),
  releases: object({
    ...ofJob,
    payrollId: required(id),
    divisionId: required(id),
    name: required(name),
    periodName: required(name),
    periodStart: required(moment),
    payDay: required(moment),
    isImported: no,
    isBeforeLedger: no,
    isVoid: no,
    isPosted: no,
    countedJobIds: ids,
    employer: releasedEmployerSchema,
    definitions: optionalObject(payDefinitionsSchema),
    deletedJob: optionalObject(payrunJobHeadSchema),
  }),
  releasedEmployees: object({
    ...ofJob,
    employeeId: required(id),
    identifier: required(name),
    firstName: defaulted(text, ''),
    lastName: defaulted(text, ''),
    culture: optional(text),
    currency: optional(name),
    details: defaulted(jsonObject, {}),
    parts: list(linePartSchema),
    doubt: optional(text),
  }),
  /** The results of released jobs whose job or employee was deleted. */
  keptResults: object({
    ...packedResult,
    layoutId: required(id),
    payrunId: required(id),
    isRetro: no,
    isIncremental: no,
    isOffCycle: no,
    periodStart: required(moment),
    periodEnd: required(moment),
    periodName: required(name),
  }),
  ledgerEntries: ledgerEntrySchema,
  openAmounts: ledgerEntrySchema
    .pick({ payrunJobId: true, employeeId: true, employeeIdentifier: true, currency: true, amount: true })
    .extend({ isCarriedOver: no, isReturned: no }),
  bankFiles: object({
    fileId: required(name),
    jobId: optional(id),
    divisionId: optional(id),
    format: required(oneOf(bankFormats)),
    created: required(moment),
    createdBy: optional(name),
    /** The bank has not executed it. */
    isReplaced: no,
    isPrenote: no,
    employeeIds: ids,
    leaveOut: names,
    total: required(amount),
    currency: required(name),
    transferCount: required(count),
    executionDate: required(day),
    series: optional(text),
    notices: list(required(text)),
    /** Of the bytes, in hexadecimal. */
    sha256: required(name),
    /** The bytes in Base64. */
    content: required(fileContent),
  }),
};

export type HistoryList = keyof typeof historyRowSchemas;
export type HistoryRow<List extends HistoryList> = z.output<(typeof historyRowSchemas)[List]>;
export const historyLists = Object.keys(historyRowSchemas) as HistoryList[];

/** The kinds of objects that the rows name by id, and that the rest of the file has by name. */
export const referenceKinds = ['users', 'divisions', 'employees', 'payrolls', 'payruns'] as const;
export type ReferenceKind = (typeof referenceKinds)[number];

/** An object that has been deleted has no name. */
const references = list(object({ id: required(id), name: optional(name) }));

export const payHistorySchema = object({
  jobs: list(historyRowSchemas.jobs),
  statusChanges: list(historyRowSchemas.statusChanges),
  failures: list(historyRowSchemas.failures),
  openCorrections: list(historyRowSchemas.openCorrections),
  layouts: list(historyRowSchemas.layouts),
  results: list(historyRowSchemas.results),
  releases: list(historyRowSchemas.releases),
  releasedEmployees: list(historyRowSchemas.releasedEmployees),
  keptResults: list(historyRowSchemas.keptResults),
  ledgerEntries: list(historyRowSchemas.ledgerEntries),
  openAmounts: list(historyRowSchemas.openAmounts),
  bankFiles: list(historyRowSchemas.bankFiles),
  users: references,
  divisions: references,
  employees: references,
  payrolls: references,
  payruns: references,
});
export type PayHistory = z.output<typeof payHistorySchema>;
