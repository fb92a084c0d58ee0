import { BankingDays, Instant } from '@wagewright/values';
import type { Company } from './plan';

export const PERIODS_PER_YEAR = { CalendarMonth: 12, SemiMonth: 24, LunisolarMonth: 13, BiWeek: 26, Week: 52 };
export const DAYS_PER_PERIOD: Partial<Record<Company['frequency'], number>> = {
  LunisolarMonth: 28,
  BiWeek: 14,
  Week: 7,
};

export interface PayPeriod {
  readonly start: Instant;
  readonly end: Instant;
  /** The days of the tax year after the last period's regular pay day, up to this one's. */
  readonly firstPayDay: Instant;
  readonly lastPayDay: Instant;
}

export function startOfTaxYear({ country, taxYear }: Pick<Company, 'country' | 'taxYear'>): Instant {
  return country === 'UK' ? Instant.of(taxYear, 4, 6) : Instant.of(taxYear, 1, 1);
}

/** The periods whose pay days fall in a company's tax year. */
export class PayCalendar {
  readonly periods: PayPeriod[] = [];
  readonly bankingDays: BankingDays;

  constructor(private readonly company: Company) {
    this.bankingDays = new BankingDays(company.country === 'UK' ? 'EnglandAndWales' : 'FederalReserve');
    const nextYear = startOfTaxYear(company).addYears(1);
    for (let index = 0, firstPayDay = startOfTaxYear(company); ; index++) {
      const end = this.startOf(index + 1).addDays(-1);
      const regularDay = end.addDays(company.payDayOffset);
      const lastPayDay = company.country === 'UK' ? regularDay : this.bankingDays.onOrBefore(regularDay);
      if (!lastPayDay.isBefore(nextYear)) break;
      this.periods.push({ start: this.startOf(index), end, firstPayDay, lastPayDay });
      firstPayDay = lastPayDay.addDays(1);
    }
  }

  /** Periods count from 1. */
  period(number: number): PayPeriod {
    const period = this.periods[number - 1];
    if (!period) throw new Error(`The year has ${this.periods.length} periods, and no period ${number}`);
    return period;
  }

  private startOf(index: number): Instant {
    const { frequency, firstPayDay, payDayOffset } = this.company;
    const yearStart = startOfTaxYear(this.company);
    const days = DAYS_PER_PERIOD[frequency];
    if (days)
      return (firstPayDay ? Instant.parse(firstPayDay) : yearStart).addDays((index - 1) * days + 1 - payDayOffset);
    const firstMonth = Instant.of(yearStart.year, yearStart.month, 1);
    if (frequency === 'CalendarMonth') return firstMonth.addMonths(index);
    return firstMonth.addMonths(Math.floor(index / 2)).addDays(15 * (index % 2));
  }
}
