import { isCurrency } from '@wagewright/banking';
import { ApiError, type Division, type Employee, type Tenant } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import { currencyOfCulture, type Json, quote } from '@wagewright/values';
import type { PaidResult } from '../results/paid-results';
import { type PastJob, readPastAttributes } from '../results/past-master-data';
import type { ReadDetails } from './details';
import { describeEmployee } from './notices';

const DETAIL = 'pay.currency';

export type CurrencyOf = (employee: Employee, result: Pick<PaidResult, 'jobId' | 'period'>) => string | null;

function textOf(value: Json | undefined): string | null {
  return value === null || value === undefined ? null : String(value).trim() || null;
}

/** A mistyped code that was mended later is no currency of the past. */
function pastCode(value: Json | undefined): string | null {
  const code = textOf(value);
  return code !== null && isCurrency(code) ? code : null;
}

/** Finds the currency that each result was paid in, so that a change of currency does not relabel the past. */
export class Currencies {
  private readonly byCulture = new Map<string | null, string | null>();

  constructor(
    private readonly session: Session,
    private readonly tenant: Tenant,
    private readonly division: Division,
    private readonly pastJobs: ReadonlyMap<number, PastJob>,
  ) {}

  async read(employees: readonly Employee[], details: ReadDetails): Promise<CurrencyOf> {
    const { tenant, division, pastJobs } = this;
    const starts = Array.from(pastJobs.values(), ({ started }) => started);
    const edited = employees.filter(({ updated }) => starts.some((started) => updated?.isAfter(started)));
    const past = await readPastAttributes(
      this.session,
      [...pastJobs.keys()],
      edited.map(({ id }) => id),
    );
    const ownThen = new Map(
      past.map(({ jobId, employeeId, attributes }) => [`${jobId} ${employeeId}`, attributes?.[DETAIL]]),
    );

    return (employee, { jobId, period }) => {
      const job = pastJobs.get(jobId);
      const key = `${jobId} ${employee.id}`;
      const ofEmployer =
        textOf(details.dated(DETAIL, null, period.end)) ??
        textOf(division.attributes?.[DETAIL]) ??
        pastCode(job?.tenantAttributes?.[DETAIL]) ??
        textOf(tenant.attributes?.[DETAIL]);
      // An attribute that was added later names the past's currency too, unless the employer had named that.
      const today = ownThen.has(key) && ofEmployer !== null ? null : textOf(employee.attributes?.[DETAIL]);
      const currency =
        textOf(details.dated(DETAIL, employee, period.end)) ??
        pastCode(ownThen.get(key)) ??
        today ??
        ofEmployer ??
        this.ofCulture(job?.culture ?? null) ??
        this.ofCulture(division.culture ?? tenant.culture);
      if (currency === null || isCurrency(currency)) return currency;
      throw new ApiError(
        422,
        `The ${DETAIL} of ${describeEmployee(employee)} is ${quote(currency)}, which is no code such as EUR`,
      );
    };
  }

  private ofCulture(culture: string | null): string | null {
    if (!this.byCulture.has(culture)) this.byCulture.set(culture, currencyOfCulture(culture));
    return this.byCulture.get(culture) ?? null;
  }
}
