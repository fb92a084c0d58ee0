// The clerk's own record of a year. Nothing in it is read back from the product, except ids and the amounts of cheques.
// Days are written as 2026-04-30, and amounts as 1250.50. Periods count from 1. A step is a tick of the clerk's clock.

export interface Period {
  readonly start: string;
  readonly end: string;
}

export interface Fact {
  readonly field: 'Salary' | 'HourlyRate' | 'Hours' | 'Bonus' | 'UnpaidLeave' | 'HasLeft';
  /** An amount, `true` or `false`. Null ends the field, and `start` is then the first day without it. */
  readonly value: string | null;
  readonly start: string;
  readonly end?: string;
  /** It replaces the value in force on its first day, and keeps those that start later. */
  readonly isCorrection?: boolean;
}

export interface RecordedFact extends Fact {
  readonly enteredStep: number;
  cancelledStep?: number;
}

export interface FormW4 {
  readonly status: 'Single' | 'MarriedJointly' | 'HeadOfHousehold';
  readonly hasMultipleJobs: boolean;
  readonly credits: string;
  readonly extraWithholding: string;
}

/** A UK tax code, or a US Form W-4. */
export type Withholding = string | FormW4;

/** Without an amount or a percentage, it gets the rest of the pay. */
export interface Account {
  readonly number: string;
  readonly amount?: string;
  readonly percent?: number;
}

export interface EmployeeRecord {
  /** Every identifier that the employee has had, oldest first. */
  readonly identifiers: string[];
  /** Every set of accounts that the employee has had, oldest first. */
  readonly accounts: Account[][];
  readonly facts: RecordedFact[];
  readonly withholding: { readonly value: Withholding; readonly fromPeriod: number; readonly enteredStep: number }[];
  readonly niCategory?: string;
  /** Set for a deleted employee, who earns nothing after this period. */
  lastPeriod?: number;
}

export type YearEvent =
  | {
      readonly type: 'released';
      readonly job: number;
      readonly period: number;
      readonly isOffCycle: boolean;
      readonly calculatedStep: number;
    }
  | { readonly type: 'takenBack'; readonly job: number; readonly isDeleted: boolean }
  | { readonly type: 'fileMade' | 'fileExecuted' | 'fileNeverSent'; readonly file: string }
  | { readonly type: 'transferReturned'; readonly file: string; readonly account: string }
  /** The amount is negative for money that the employee has paid back. */
  | { readonly type: 'paidByHand'; readonly employee: string; readonly amount: string }
  /** `isSettled` says that the clerk has just asked for a file of all that is open. */
  | { readonly type: 'balances'; readonly document: string; readonly isSettled: boolean };

export interface Records {
  readonly country: 'UK' | 'US';
  /** The calendar year in which the tax year starts. */
  readonly taxYear: number;
  readonly periodsPerYear: number;
  readonly isSalaryYearly: boolean;
  /** The periods that were paid. */
  readonly periods: readonly Period[];
  readonly employees: readonly EmployeeRecord[];
  readonly events: readonly YearEvent[];
}

export function nameOf({ identifiers }: EmployeeRecord): string {
  return identifiers[0] ?? '';
}

export function employeeNamed({ employees }: Records, identifier: string): EmployeeRecord {
  const employee = employees.find(({ identifiers }) => identifiers.includes(identifier));
  if (!employee) throw new Error(`A document names "${identifier}", whom the clerk has never hired`);
  return employee;
}
