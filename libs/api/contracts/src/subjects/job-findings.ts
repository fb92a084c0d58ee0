// What a job or a preview finds beside its amounts: warnings, failures, open corrections and changed inputs.
import { openCorrectionCauses } from '@wagewright/values';
import type { z } from 'zod';
import { names } from '../schema/common';
import {
  amount,
  count,
  defaulted,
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

export const jobWarningSchema = object({
  code: required(name),
  message: required(text),
  /** 0 for a warning about the whole job. */
  employeeCount: required(count),
  /** The first few. */
  employeeIdentifiers: names,
});
export type JobWarning = z.output<typeof jobWarningSchema>;

export const jobFailureSchema = object({
  id: defaulted(id, 0),
  employeeIdentifier: required(name),
  message: required(text),
  /** Set if the employee has failed for lack of facts. The message is then these sentences. */
  missingFacts: list(required(text)),
});
export type JobFailure = z.output<typeof jobFailureSchema>;

/** A fact without which some employees cannot be paid. */
export const missingFactSchema = object({ message: required(text), employeeIdentifiers: names });
export type MissingFact = z.output<typeof missingFactSchema>;

/** A difference in an earlier period that a job has found and does not pay. */
export const openCorrectionSchema = object({
  id: defaulted(id, 0),
  employeeId: required(id),
  employeeIdentifier: required(name),
  periodStart: required(moment),
  periodEnd: required(moment),
  wageTypeNumber: required(amount),
  wageTypeName: required(name),
  /** What today's facts give, less what was paid. */
  amount: required(amount),
  cause: required(oneOf(openCorrectionCauses)),
});
export type OpenCorrection = z.output<typeof openCorrectionSchema>;

/** An input of a job that is no longer what the job was calculated with. */
export const inputChangeSchema = object({
  kind: required(oneOf(['CaseChange', 'Employee', 'Regulations', 'Organisation', 'EarlierJob'] as const)),
  description: required(text),
  employeeIdentifier: optional(name),
});
export type InputChange = z.output<typeof inputChangeSchema>;

export const inputChangesSchema = object({
  /** A draft with a count above 0 is stale. */
  count: required(count),
  /** Such as `2 changes since this was calculated`. */
  message: required(text),
  /** The first few of each kind. */
  changes: list(inputChangeSchema),
});
export type InputChanges = z.output<typeof inputChangesSchema>;
