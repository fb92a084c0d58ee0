import { documentChoice } from '../api/documents';
import { operation } from '../api/operation';
import {
  amount,
  count,
  culture,
  defaulted,
  flag,
  id,
  list,
  moment,
  name,
  object,
  optional,
  repeated,
  text,
} from '../schema/fields';
import { bankFileChoices } from './payments';
import { PAYROLL } from './payrolls';
import { JOB } from './payrun-jobs';

const document = { service: 'report', method: 'GET', sendsDocument: true, isLongRunning: true } as const;
const choice = { ...documentChoice, culture: optional(culture) };

/** The columns that every register has in JSON. The others depend on the regulation. */
export const registerSchema = object({
  Register: list(
    object({
      /** Null in a currency's total. */
      Employee: optional(text),
      FirstName: optional(text),
      LastName: optional(text),
      Currency: optional(text),
      TotalEarnings: optional(amount),
      TotalDeductions: optional(amount),
      NetPay: optional(amount),
    }),
  ),
});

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
      ...bankFileChoices,
      /** The id of a file that the bank has not executed, and that a new one takes the place of. */
      replaces: optional(name),
      /** Makes another file for what the job's earlier files have left open, and never gives one of those. */
      further: defaulted(flag, false),
    }),
  }),
};
