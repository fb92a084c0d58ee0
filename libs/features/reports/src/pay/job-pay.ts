import {
  ApiError,
  type CaseField,
  type Division,
  type Employee,
  type PayrunJobHead,
  type Tenant,
} from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { divisionStore, employeeStore, tenantStore } from '@wagewright/organisation';
import { type PaidResult, PaidResults, type PastJob, readPastJobs, releasedStatuses } from '@wagewright/payruns';
import { type Caller, ownEmployeeIdOf } from '@wagewright/platform';
import { derivedCaseFields, derivedPayItems, PayrollLayers } from '@wagewright/regulations';
import { DEFAULT_CULTURE, Instant, quote } from '@wagewright/values';
import { Currencies } from './currencies';
import { DetailReader, type Details } from './details';
import { Notices } from './notices';
import { PayItems } from './pay-items';
import { doubtAbout, isRounding, type Payment, paymentsOf, type Totals, totalsOf } from './payments';

const EMPLOYEES_PER_PAGE = 100;

export interface JobRequest {
  readonly caller: Caller;
  readonly ids: { readonly tenantId: number; readonly payrunJobId: number };
}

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

export function isReleased({ forecast, jobStatus }: PayrunJobHead): boolean {
  return forecast === null && releasedStatuses.includes(jobStatus);
}

function checkJob(job: PayrunJobHead, caller: Caller): void {
  if (ownEmployeeIdOf(caller) !== null && !(isReleased(job) && job.jobEnd && job.parentJobId === null))
    throw new ApiError(400, `There is no payrun job with the id ${job.id}`);
  const name = `The job ${quote(job.name)}`;
  if (job.parentJobId !== null)
    throw new ApiError(400, `${name} is a retro job and pays nothing itself; use its parent, ${job.parentJobId}`);
  if (!job.jobEnd) throw new ApiError(409, `${name} has not ended yet`);
  if (['Abort', 'Cancel'].includes(job.jobStatus))
    throw new ApiError(409, `${name} has the status ${job.jobStatus}, so its results do not count`);
}

interface Parts {
  readonly session: Session;
  readonly results: PaidResults;
  readonly tenant: Tenant;
  readonly division: Division;
  readonly layers: PayrollLayers;
  readonly fields: readonly CaseField[];
  readonly items: PayItems;
  /** The start of the first period that is read. */
  readonly from: Instant;
  readonly pastJobs: ReadonlyMap<number, PastJob>;
}

/** A job, opened for its reports. */
export class JobPay {
  readonly job: PayrunJobHead;
  readonly items: PayItems;
  readonly culture: string;
  readonly notices = new Notices();
  private readonly detailReader: DetailReader;
  private readonly currencies: Currencies;

  private constructor(readonly parts: Parts) {
    const { session, results, tenant, division, fields, items } = parts;
    this.job = results.job;
    this.items = items;
    this.culture = division.culture ?? tenant.culture ?? DEFAULT_CULTURE;
    this.currencies = new Currencies(session, tenant, division, parts.pastJobs);
    this.detailReader = new DetailReader(session, tenant, division, fields, this.job.periodEnd);
    if (!isReleased(this.job))
      this.notices.add(this.job.forecast ? 'The job is a forecast' : 'The job has not been released');
    if (!items.areClassified)
      this.notices.add(
        'No wage type or collector has the attribute report.section, so there are no earnings, deductions or net pay',
      );
  }

  /** `reach` is how far back it reads: the job's period, or its cycle and the periods that it has corrected. */
  static async open(session: Session, { caller, ids }: JobRequest, reach: 'period' | 'cycle'): Promise<JobPay> {
    const { tenantId, payrunJobId } = ids;
    const results = await PaidResults.open(session, tenantId, payrunJobId);
    const { job } = results;
    checkJob(job, caller);
    const from = reach === 'period' ? job.periodStart : Instant.min(job.cycleStart, await results.earliestStart());
    // Attributes count as they are today, so that they can be added after a job has run.
    const dates = { regulationDate: job.periodEnd, evaluationDate: null };
    const layers = await PayrollLayers.open(session, { tenantId, payrollId: job.payrollId }, dates);
    return new JobPay({
      session,
      results,
      layers,
      from,
      pastJobs: await readPastJobs(session, job, from),
      tenant: await tenantStore.get(session, {}, tenantId),
      division: await divisionStore.get(session, { tenantId }, job.divisionId),
      fields: (await derivedCaseFields(layers)).map(({ field }) => field),
      items: new PayItems(await results.layouts(from), await derivedPayItems(layers)),
    });
  }

  async employer(): Promise<{ name: string; details: Details }> {
    const { employer } = await this.detailReader.read([]);
    return { name: employer.text('employer.name') ?? this.parts.tenant.identifier, details: employer };
  }

  /** By identifier. With a date, also those who were paid since then and are not in the job. */
  async employeeIds(onlyId: number | null = null, from: Instant | null = null): Promise<number[]> {
    const { session, tenant, results } = this.parts;
    if (onlyId !== null) await employeeStore.get(session, { tenantId: tenant.id }, onlyId);
    return results.employeeIds(from, onlyId);
  }

  async *accounts(employeeIds: readonly number[]): AsyncGenerator<Account[]> {
    const { session, tenant, results, from } = this.parts;
    for (let first = 0; first < employeeIds.length; first += EMPLOYEES_PER_PAGE) {
      const ids = employeeIds.slice(first, first + EMPLOYEES_PER_PAGE);
      const employees = await employeeStore.all(session, { tenantId: tenant.id }, sql`id = ANY(${ids})`);
      const byId = new Map(employees.map((employee) => [employee.id, employee]));
      const details = await this.detailReader.read(employees);
      const resultsById = Map.groupBy(await results.read(ids, from), ({ employeeId }) => employeeId);
      const ordered = ids.flatMap((id) => byId.get(id) ?? []);
      const currencyOf = await this.currencies.read(employees, details);
      yield ordered.map((employee) => {
        const own = resultsById.get(employee.id) ?? [];
        const payments = paymentsOf(own, this.items, (result) => currencyOf(employee, result));
        return { employee, details: details.of(employee), results: own, payments };
      });
    }
  }

  async *statements(employeeIds: readonly number[]): AsyncGenerator<Statement[]> {
    for await (const accounts of this.accounts(employeeIds)) yield accounts.map((account) => this.statementOf(account));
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
