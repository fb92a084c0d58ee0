import { findOwnersOfChangesIn } from '@wagewright/cases';
import { ApiError, type Employee, type PayrunJobHead } from '@wagewright/contracts';
import { sql, type Transaction } from '@wagewright/database';
import { jobCalendarOf } from '@wagewright/engine';
import { employeeStore } from '@wagewright/organisation';
import { chunksOf } from '@wagewright/utilities';
import { Period } from '@wagewright/values';
import { PaidResults, readCountedJobIds } from '../results/paid-results';
import { readPastJobs } from '../results/past-master-data';
import { Currencies } from '../statements/currencies';
import { detailsToFreeze } from '../statements/details';
import type { JobPay } from '../statements/job-pay';
import { readLineParts } from '../statements/line-parts';
import { type PaySources, readEmployer } from '../statements/pay-sources';
import { RELEASED_EMPLOYEES } from '../tables';
import { type Release, storeRelease } from './release-record';
import {
  completeReleasedEmployees,
  type ReleasedEmployee,
  releasedEmployeeIds,
  storeReleasedEmployees,
} from './released-employees';

export const EMPLOYEES_PER_WRITE = 2000;

/** A fault in a definition or a detail must not stop a release. The documents and the bank file name it. */
export async function unlessRefused<Result>(work: () => Result | Promise<Result>): Promise<Result | ApiError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ApiError) return error;
    throw error;
  }
}

function readEmployees({ session, tenant }: PaySources, ids: readonly number[]): Promise<Employee[]> {
  return employeeStore.all(session, { tenantId: tenant.id }, sql`id = ANY(${ids})`);
}

async function* asTheyAreToday(
  sources: PaySources,
  job: PayrunJobHead,
  employeeIds: readonly number[],
): AsyncGenerator<ReleasedEmployee[]> {
  const { session, tenant, division, detailReader } = sources;
  const currencies = new Currencies(session, tenant, division, await readPastJobs(session, job, job.periodStart));
  const result = { jobId: job.id, period: new Period(job.periodStart, job.periodEnd) };
  for (const ids of chunksOf(employeeIds, EMPLOYEES_PER_WRITE)) {
    const employees = await readEmployees(sources, ids);
    const details = await detailReader.read(employees);
    const currencyOf = await currencies.read(employees, details);
    yield await Array.fromAsync(employees, async (employee) => {
      const currency = await unlessRefused(() => currencyOf(employee, result));
      const own = detailsToFreeze(details.of(employee).own);
      return { ...employee, currency: currency instanceof ApiError ? null : currency, details: own, doubt: null };
    });
  }
}

export interface FreezeOptions {
  readonly isBeforeLedger: boolean;
  /** For a job that is void already: the result revision at which it was released. */
  readonly revision: number | null;
}

/** Freezes the pay day, the names and details of the employer and the employees, and which jobs this one builds on. */
export async function freezeJob(
  transaction: Transaction,
  sources: PaySources,
  job: PayrunJobHead,
  { isBeforeLedger, revision }: FreezeOptions,
): Promise<Release> {
  const { id: jobId, payrollId, divisionId, name, periodName, periodStart, periodEnd } = job;
  const tenantId = sources.tenant.id;
  const countedJobIds = await readCountedJobIds(transaction, tenantId, job, revision);
  const results = new PaidResults(transaction, tenantId, job, countedJobIds);
  const { facts } = await results.pins();
  const release: Release = {
    ...{ jobId, tenantId, payrollId, divisionId, name, periodName, periodStart, countedJobIds, isBeforeLedger },
    payDay:
      job.payDay ??
      (facts ? jobCalendarOf(facts).payDayOf(new Period(periodStart, periodEnd)) : periodEnd.startOfDay()),
    isImported: facts === null,
    isVoid: false,
    employer: await readEmployer(sources),
    definitions: null,
    isPosted: false,
    deletedJob: null,
  };
  await storeRelease(transaction, release);
  for await (const employees of asTheyAreToday(sources, job, await results.employeeIds(null)))
    await storeReleasedEmployees(transaction, jobId, employees);
  return release;
}

/** Gives a currency to the employees who had none at the release and have one now. It tells who got one, and who lacks one still. */
export async function freezeMissingCurrencies(
  sources: PaySources,
  job: PayrunJobHead,
): Promise<{ foundIds: number[]; areAllKnown: boolean }> {
  const { session } = sources;
  const missing = await session.rows<{ id: number }>(
    sql`SELECT "employeeId" AS id FROM ${RELEASED_EMPLOYEES} WHERE "jobId" = ${job.id} AND currency IS NULL`,
  );
  const found = new Map<number, string>();
  if (missing.length > 0) {
    for await (const employees of asTheyAreToday(
      sources,
      job,
      missing.map(({ id }) => id),
    ))
      for (const { id, currency } of employees) if (currency !== null) found.set(id, currency);
  }
  await completeReleasedEmployees(session, job.id, 'currency', found);
  return { foundIds: [...found.keys()], areAllKnown: found.size === missing.length };
}

/** The parts of a payslip's lines come from case values, which can be deleted. Few employees have any. */
export async function freezeLineParts({ job, items, parts }: JobPay): Promise<void> {
  const { session, tenant, results, definitions } = parts;
  const fieldNames = definitions.fields.map(({ name }) => name);
  if (fieldNames.length === 0) return;
  const owners = await findOwnersOfChangesIn(
    session,
    tenant.id,
    fieldNames,
    new Period(job.periodStart, job.periodEnd),
  );
  const employeeIds = owners.includes(null)
    ? await releasedEmployeeIds(session, job.id)
    : owners.flatMap((id) => id ?? []);
  for (const ids of chunksOf(employeeIds, EMPLOYEES_PER_WRITE)) {
    const found = await unlessRefused(async () =>
      readLineParts(results, items, definitions.fields, await readEmployees(parts, ids)),
    );
    if (found instanceof ApiError) return;
    const texts = [...found].flatMap(([id, own]) => (own.length > 0 ? [[id, JSON.stringify(own)] as const] : []));
    await completeReleasedEmployees(session, job.id, 'parts', new Map(texts));
  }
}
