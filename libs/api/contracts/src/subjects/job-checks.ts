import { Decimal, type Instant } from '@wagewright/values';
import { z } from 'zod';
import { operation } from '../api/operation';
import { names } from '../schema/common';
import {
  amount,
  count,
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
  optionalObject,
  required,
  text,
} from '../schema/fields';
import { JOB } from './payrun-jobs';

const explainedRule = object({
  regulation: optional(name),
  version: optional(count),
  level: optional(integer),
  language: required(name),
  source: required(text),
});
const explainedEntry = object({
  caseValueId: required(id),
  caseChangeId: required(id),
  userIdentifier: required(name),
  created: required(moment),
  reason: optional(text),
});
/** `base` ÷ `periodDays` × `days`. */
const explainedProration = object({ base: required(amount), days: required(amount), periodDays: required(amount) });

/** A figure and, as its children, all that went into it. */
export interface Explanation {
  kind: string;
  label: string;
  value: string | null;
  start: Instant | null;
  end: Instant | null;
  rule: z.output<typeof explainedRule> | null;
  /** Who entered the case value, when and why. */
  entry: z.output<typeof explainedEntry> | null;
  proration: z.output<typeof explainedProration> | null;
  children: Explanation[];
}

const explanationSchema: z.ZodType<Explanation> = object({
  kind: required(name),
  label: required(text),
  value: optional(text),
  start: optional(moment),
  end: optional(moment),
  rule: optionalObject(explainedRule),
  entry: optionalObject(explainedEntry),
  proration: optionalObject(explainedProration),
  children: list(z.lazy(() => explanationSchema)),
});

export const explainedFigureSchema = object({
  employeeIdentifier: required(name),
  periodName: required(name),
  storedValue: optional(amount),
  /** False if the calculation no longer gives the stored value, because an input was deleted. */
  matchesStored: required(flag),
  explanation: explanationSchema,
});
export type ExplainedFigure = z.output<typeof explainedFigureSchema>;

export const verificationSchema = object({
  totalEmployeeCount: required(count),
  checkedEmployeeCount: required(count),
  /** Where the next call goes on, or null after the last employee. */
  nextBatch: optional(count),
  differenceCount: required(count),
  /** The first thousand. */
  differences: list(
    object({
      employeeIdentifier: required(name),
      periodName: required(name),
      figure: required(text),
      stored: optional(text),
      recalculated: optional(text),
    }),
  ),
  /** Inputs of the job that have been deleted since. */
  deletedInputs: list(required(text)),
});
export type Verification = z.output<typeof verificationSchema>;

const comparedFigure = {
  kind: required(oneOf(['WageType', 'Collector'])),
  wageTypeNumber: optional(amount),
  name: required(name),
  before: optional(amount),
  after: optional(amount),
  difference: required(amount),
};

export const comparisonSchema = object({
  joiners: names,
  leavers: names,
  /** Over all compared employees, joiners and leavers included. */
  totals: list(object(comparedFigure)),
  changeCount: required(count),
  /** One page of the amounts past the thresholds, of employees who are in both jobs. */
  changes: list(object({ employeeIdentifier: required(name), ...comparedFigure })),
});
export type Comparison = z.output<typeof comparisonSchema>;

const service = 'payrun';

export const jobChecks = {
  explain: operation({
    id: 'ExplainPayrunResult',
    summary: 'Explain one wage type or collector of one employee',
    service,
    method: 'GET',
    path: `${JOB}/explanation`,
    query: object({
      employeeIdentifier: required(name),
      /** A number or a name. */
      wageType: optional(name),
      collector: optional(name),
    }),
    reply: explainedFigureSchema,
  }),
  verify: operation({
    id: 'VerifyPayrunJob',
    summary: 'Calculate a job again from its pinned inputs and list the differences',
    service,
    method: 'GET',
    path: `${JOB}/verification`,
    query: object({ batch: defaulted(count, 0) }),
    isLongRunning: true,
    reply: verificationSchema,
  }),
  compare: operation({
    id: 'ComparePayrunJobs',
    summary: 'List what changed from an earlier job to this one',
    service,
    method: 'GET',
    path: `${JOB}/comparison`,
    query: object({
      beforeJobId: required(id),
      /** A change is listed if it is greater than both thresholds. */
      threshold: defaulted(amount, Decimal.zero),
      thresholdPercent: defaulted(amount, Decimal.zero),
      skip: defaulted(count, 0),
      top: defaulted(count, 10_000),
    }),
    isLongRunning: true,
    reply: comparisonSchema,
  }),
};
