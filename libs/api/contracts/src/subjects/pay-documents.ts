import { documentChoice } from '../api/documents';
import { operation } from '../api/operation';
import {
  count,
  culture,
  defaulted,
  id,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  repeated,
  required,
} from '../schema/fields';
import { PAYROLL } from './payrolls';
import { JOB } from './payrun-jobs';

export const bankFormats = ['sepa', 'nacha'] as const;
export type BankFormat = (typeof bankFormats)[number];

const document = { service: 'report', method: 'GET', sendsDocument: true, isLongRunning: true } as const;
const choice = { ...documentChoice, culture: optional(culture) };

/** The reports that every payroll has. */
export const payDocuments = {
  payslips: operation({
    ...document,
    id: 'GetPayslips',
    summary: "Make a job's payslips, or one employee's",
    path: `${JOB}/payslips`,
    audience: 'employees',
    query: object({ ...choice, employeeId: optional(id), skip: defaulted(count, 0), top: optional(count) }),
  }),
  register: operation({
    ...document,
    id: 'GetPayrollRegister',
    summary: 'List what a job pays, with a row for each employee',
    path: `${JOB}/register`,
    query: object(choice),
  }),
  cumulativeJournal: operation({
    ...document,
    id: 'GetCumulativeJournal',
    summary: "Total each wage type by period, from the cycle's start to this job",
    path: `${JOB}/cumulativejournal`,
    query: object({ ...choice, employeeId: optional(id) }),
  }),
  ledgerJournal: operation({
    ...document,
    id: 'GetLedgerJournal',
    summary: "Make a job's entry for the general ledger, by account and cost centre",
    path: `${JOB}/ledgerjournal`,
    query: object(choice),
  }),
  caseValues: operation({
    ...document,
    id: 'GetEmployeeCaseValueReport',
    summary: "List the case values of a payroll's employees that are in force on a date",
    path: `${PAYROLL}/employeecasevalues`,
    query: object({ ...choice, employeeId: optional(id), valueDate: optional(moment), caseFieldNames: repeated(name) }),
  }),
  bankFile: operation({
    ...document,
    id: 'MakeBankFile',
    summary: "Make a released job's bank file, or give the one that was made before",
    method: 'POST',
    path: `${JOB}/bankfiles`,
    body: object({
      format: required(oneOf(bankFormats)),
      executionDate: optional(moment),
      /** The identifiers of employees who are paid in another way. */
      leaveOut: list(required(name)),
      /** The id of a file that the bank has not executed, and that a new one takes the place of. */
      replaces: optional(name),
    }),
  }),
};
