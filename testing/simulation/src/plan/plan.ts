// A plan is a company and what its clerk does. Any list of actions can be played: one that no longer applies is skipped.
import { z } from 'zod';

const MAX_ACTIONS = 5000;

const day = z.iso.date();
const amount = z.string().regex(/^\d{1,9}(\.\d{1,2})?$/, 'Give an amount such as "1250.50"');
const employee = z.string().regex(/^[\w-]{1,12}$/, 'Give an identifier such as "sample-1"');
const count = z.int().min(0).max(MAX_ACTIONS);

const companySchema = z.strictObject({
  country: z.enum(['UK', 'US']),
  taxYear: z.literal([2025, 2026]),
  frequency: z.enum(['CalendarMonth', 'SemiMonth', 'LunisolarMonth', 'BiWeek', 'Week']),
  /** The regular pay day of the first period, for periods that are made of weeks. */
  firstPayDay: day.optional(),
  payDayOffset: z.int().min(0).max(6),
  isSalaryYearly: z.boolean(),
  bankFormat: z.enum(['bacs', 'nacha', 'csv']),
});
export type Company = z.output<typeof companySchema>;

const fact = z.strictObject({
  field: z.enum(['Salary', 'HourlyRate', 'Hours', 'Bonus', 'UnpaidLeave', 'HasLeft']),
  value: z.union([amount, z.enum(['true', 'false'])]).nullable(),
  start: day,
  end: day.optional(),
  isCorrection: z.boolean().optional(),
});

const withholding = z.union([
  z.string().max(10),
  z.strictObject({
    status: z.enum(['Single', 'MarriedJointly', 'HeadOfHousehold']),
    hasMultipleJobs: z.boolean(),
    credits: amount,
    extraWithholding: amount,
  }),
]);

/** How a job's net pay is paid. By default one bank file pays all of it. */
const payment = z.union([
  z.enum(['noFile', 'twoRequestsAtOnce']),
  z.strictObject({ leaveOut: employee, then: z.enum(['furtherFile', 'cheque', 'nothing']) }),
]);
export type Payment = z.output<typeof payment>;

const status = z.enum(['Release', 'Process', 'Complete']);
export type ReleasedStatus = z.output<typeof status>;

/** An action happens in a period. Earlier periods that no action has paid are paid first, in the plain way. */
const period = z.int().min(1).max(53);
const ofJob = { period, status: status.optional(), payment: payment.optional() };

export const entryNames = [
  ...([
    'raise',
    'back-dated raise',
    'back-dated cut',
    'corrected pay',
    'end of salary',
    'hours',
    'late hours',
  ] as const),
  ...(['bonus', 'unpaid leave', 'leaver', 'late leaver', 'rehire', 'mistake'] as const),
] as const;

const actionSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('hire'),
    period,
    employee,
    fact,
    withholding,
    niCategory: z.string().length(1).optional(),
  }),
  z.strictObject({ type: z.enum(entryNames), period, employee, fact, label: count.optional() }),
  z.strictObject({ type: z.literal('cancel mistake'), period, label: count }),
  z.strictObject({ type: z.literal('new tax code or W-4'), period, employee, withholding }),
  z.strictObject({ type: z.enum(['split account', 'rename', 'delete employee', 'repay']), period, employee }),
  z.strictObject({
    type: z.literal('regular job'),
    ...ofJob,
    /** The job starts as a draft, and a fact comes in before its release. */
    draft: z.strictObject({ employee, fact, then: z.enum(['recalculate', 'abort', 'release stale']) }).optional(),
  }),
  z.strictObject({ type: z.literal('off-cycle bonus'), ...ofJob, employee, amount, payDay: day }),
  z.strictObject({ type: z.literal('run again'), ...ofJob, periodsBack: count, employee: employee.optional() }),
  z.strictObject({
    type: z.literal('take back'),
    ...ofJob,
    /** 0 is the latest standing job. */
    jobsBack: count,
    deletes: z.boolean(),
    /** Files that the bank has executed stay so. */
    neverSent: z.enum(['before', 'after']).optional(),
    correction: z.strictObject({ employee, fact }).optional(),
  }),
  z.strictObject({ type: z.literal('returned transfer'), period, employee, furtherFile: z.boolean() }),
  z.strictObject({ type: z.enum(['replace file', 'ask for file again', 'all-open file']), period }),
]);
export type Action = z.output<typeof actionSchema>;
export type ActionOf<Type extends Action['type']> = Action & { readonly type: Type };

export const planSchema = z.strictObject({
  seed: z.int().min(0),
  company: companySchema,
  actions: z.array(actionSchema).min(1).max(MAX_ACTIONS),
});
export type Plan = z.output<typeof planSchema>;
