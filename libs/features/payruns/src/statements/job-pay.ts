import { Details } from '@wagewright/banking';
import {
  ApiError,
  type Employee,
  type LinePart,
  type PayDefinitions,
  type PayrunJobHead,
  type ReleasedEmployer,
} from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { employeeStore } from '@wagewright/organisation';
import { isReleased, isVoid } from '@wagewright/payroll';
import { type Caller, ownEmployeeIdOf } from '@wagewright/platform';
import { unsaved } from '@wagewright/resources';
import { chunksOf } from '@wagewright/utilities';
import { Instant, quote } from '@wagewright/values';
import { readJob } from '../jobs/job-record';
import { readRelease, type Release } from '../releases/release-record';
import {
  readReleasedEmployees,
  readReleasedParts,
  type ReleasedEmployee,
  releasedEmployeeIds,
} from '../releases/released-employees';
import { type PaidResult, PaidResults, readCountedJobIds } from '../results/paid-results';
import { readPastJobs } from '../results/past-master-data';
import { Currencies } from './currencies';
import { readLineParts } from './line-parts';
import { Notices } from './notices';
import { PayItems } from './pay-items';
import { type PaySources, readDefinitions, readEmployer, readPaySources, withLaterAccounts } from './pay-sources';
import { doubtAbout, isRounding, type Payment, paymentsOf, type Totals, totalsOf } from './payments';

const EMPLOYEES_PER_PAGE = 100;

export interface JobPayRequest {
  readonly caller: Caller;
  readonly ids: { readonly tenantId: number; readonly payrunJobId: number };
}

/** How far back a report reads: the job's period, or its cycle and the periods that it has corrected. */
export type Reach = 'period' | 'cycle';

/** One employee's pay in the periods that a report covers. */
export interface Account {
  readonly employee: Employee;
  readonly details: Details;
  readonly results: readonly PaidResult[];
  readonly payments: readonly Payment[];
}

/** What the job pays one employee. Every report of the job is made from these, so that they agree. */
export interface Statement extends Account, Payment, Totals {
  readonly doubt: string | null;
}

function checkJob(job: PayrunJobHead, release: Release | null, caller: Caller): void {
  if (ownEmployeeIdOf(caller) !== null && !(isReleased(job) && job.jobEnd && job.parentJobId === null))
    throw new ApiError(400, `There is no payrun job with the id ${job.id}`);
  const name = `The job ${quote(job.name)}`;
  if (job.parentJobId !== null)
    throw new ApiError(400, `${name} is a retro job and pays nothing itself; use its parent, ${job.parentJobId}`);
  if (!job.jobEnd) throw new ApiError(409, `${name} has not ended yet`);
  if (isVoid(job.jobStatus) && !release)
    throw new ApiError(409, `${name} has the status ${job.jobStatus} and was never released, so it has no documents`);
}

/** The employee may have been changed or deleted since the release. */
function asReleased(id: number, today: Employee | undefined, frozen: ReleasedEmployee | undefined): Employee {
  const blank = {
    ...unsaved,
    id,
    identifier: '',
    firstName: '',
    lastName: '',
    divisions: [],
    culture: null,
    calendar: null,
    attributes: null,
  };
  if (!frozen) return today ?? blank;
  const { identifier, firstName, lastName, culture } = frozen;
  return { ...(today ?? blank), identifier, firstName, lastName, culture };
}

interface Parts extends PaySources {
  readonly results: PaidResults;
  readonly release: Release | null;
  readonly employer: ReleasedEmployer;
  readonly definitions: PayDefinitions;
  readonly items: PayItems;
  /** The start of the first period that is read. */
  readonly from: Instant;
  readonly currencies: Currencies;
}

/** A job, opened for its reports. Those of a job that has been released are made from what was frozen then. */
export class JobPay {
  readonly job: PayrunJobHead;
  readonly items: PayItems;
  readonly culture: string;
  readonly employer: ReleasedEmployer;
  readonly payDay: Instant | null;
  /** It was released, and has been aborted, cancelled or deleted since. */
  readonly isVoid: boolean;
  readonly notices = new Notices();

  private constructor(readonly parts: Parts) {
    const { results, items, employer, release } = parts;
    this.job = results.job;
    this.items = items;
    this.employer = employer;
    this.culture = employer.culture;
    this.payDay = release?.payDay ?? this.job.payDay;
    this.isVoid = release?.isVoid ?? false;
    if (this.isVoid)
      this.notices.add(
        'The job has been taken back. Its amounts are shown as they were released, and no longer count as pay',
      );
    else if (!isReleased(this.job))
      this.notices.add(this.job.forecast ? 'The job is a forecast' : 'The job has not been released');
    if (!items.areClassified)
      this.notices.add(
        'No wage type or collector has the attribute report.section, so there are no earnings, deductions or net pay',
      );
  }

  /** With `mayBeDeleted`, a job that was released is found after its deletion too. */
  static async open(
    session: Session,
    { caller, ids }: JobPayRequest,
    reach: Reach,
    mayBeDeleted = false,
  ): Promise<JobPay> {
    const { tenantId, payrunJobId } = ids;
    const release = await readRelease(session, tenantId, payrunJobId);
    const job = (mayBeDeleted && release?.deletedJob) || (await readJob(session, tenantId, payrunJobId));
    checkJob(job, release, caller);
    return JobPay.of(await readPaySources(session, tenantId, job), job, release, reach);
  }

  static async of(sources: PaySources, job: PayrunJobHead, release: Release | null, reach: Reach): Promise<JobPay> {
    const { session, tenant, division } = sources;
    const countedJobIds = release?.countedJobIds ?? (await readCountedJobIds(session, tenant.id, job));
    const results = new PaidResults(session, tenant.id, job, countedJobIds);
    const from = reach === 'period' ? job.periodStart : Instant.min(job.cycleStart, await results.earliestStart());
    const today = await readDefinitions(sources);
    const definitions = release?.definitions ? withLaterAccounts(release.definitions, today) : today;
    return new JobPay({
      ...{ ...sources, results, release, from, definitions },
      employer: release?.employer ?? (await readEmployer(sources)),
      items: new PayItems(await results.layouts(from), definitions.items),
      currencies: new Currencies(session, tenant, division, await readPastJobs(session, job, from)),
    });
  }

  /** Those in the job, by identifier. With a date, all who were paid since then, in no order. */
  async employeeIds(onlyId: number | null = null, from: Instant | null = null): Promise<number[]> {
    const { session, tenant, results, release } = this.parts;
    const ofJob = (): Promise<number[]> =>
      release ? releasedEmployeeIds(session, this.job.id, onlyId) : results.employeeIds(onlyId);
    const ids = await (from ? results.employeeIdsSince(from, onlyId) : ofJob());
    if (onlyId !== null && ids.length === 0) await employeeStore.get(session, { tenantId: tenant.id }, onlyId);
    return ids;
  }

  async *accounts(employeeIds: readonly number[]): AsyncGenerator<Account[]> {
    const { session, tenant, results, from, release, detailReader, currencies } = this.parts;
    for (const ids of chunksOf(employeeIds, EMPLOYEES_PER_PAGE)) {
      const today = await employeeStore.all(session, { tenantId: tenant.id }, sql`id = ANY(${ids})`);
      const todayById = new Map(today.map((employee) => [employee.id, employee]));
      const frozen = release && (await readReleasedEmployees(session, this.job.id, ids));
      const details = await detailReader.read(today);
      const resultsById = Map.groupBy(await results.read(ids, from), ({ employeeId }) => employeeId);
      const currencyOf = await currencies.read(today, details);
      yield ids.map((id) => {
        const released = frozen?.get(id);
        const employee = asReleased(id, todayById.get(id), released);
        const own = resultsById.get(id) ?? [];
        return {
          employee,
          details: released ? new Details(released.details, this.employer.details ?? {}) : details.of(employee),
          results: own,
          payments: paymentsOf(own, this.items, (result) => result.currency ?? currencyOf(employee, result)),
        };
      });
    }
  }

  async *statements(employeeIds: readonly number[]): AsyncGenerator<Statement[]> {
    for await (const accounts of this.accounts(employeeIds)) yield accounts.map((account) => this.statementOf(account));
  }

  /** By employee. */
  lineParts(employees: readonly Employee[]): Promise<Map<number, LinePart[]>> {
    const { session, results, release, definitions } = this.parts;
    if (!release?.definitions) return readLineParts(results, this.items, definitions.fields, employees);
    return readReleasedParts(
      session,
      this.job.id,
      employees.map(({ id }) => id),
    );
  }

  private statementOf(account: Account): Statement {
    const { employee, payments, results } = account;
    const payment = payments.find(({ result }) => result.jobId === this.job.id);
    if (!payment) throw new Error('An employee of the job has no result in it');
    const { places } = payment;
    const totals = totalsOf(payment.amounts, this.items, places);
    const doubt = doubtAbout(payment, results, this.items, places);
    if (doubt) this.notices.add(doubt, employee);
    if (payment.isRepeat)
      this.notices.add('The period was paid before, so the amounts are the differences that are still due', employee);
    if (!totals.other.isZero() && !isRounding(totals.other, payment.amounts, places))
      this.notices.add(
        'The net pay is not earnings less deductions; check the attribute report.section of the wage types',
        employee,
      );
    return { ...account, ...payment, ...totals, doubt };
  }
}
