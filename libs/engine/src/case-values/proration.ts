import { type Calendar, Decimal, type Instant, Period, ValueError } from '@wagewright/values';
import { engineLimits } from '../limits';
import { splitIntoStretches } from './stretches';
import type { Entry } from './timeline';

const SHARE_DECIMALS = 6;

/** `base` ÷ `periodDays` × `days`. */
export interface Share {
  readonly base: Decimal;
  readonly days: number;
  readonly periodDays: Decimal;
}

interface PayPeriod {
  readonly period: Period;
  readonly workDays: number;
  readonly fullPayDays: Decimal;
}

/** Null for a stretch without a day to pay. */
export function amountOf({ base, days, periodDays }: Share): Decimal | null {
  if (days === 0) return null;
  const dayCount = Decimal.fromInteger(days);
  const amount = dayCount.equals(periodDays) ? base : base.dividedBy(periodDays).times(dayCount);
  return amount.round(SHARE_DECIMALS, 'halfAwayFromZero');
}

/** Spreads amounts over the days of a calendar's pay periods. */
export class Proration {
  private readonly fixedDayCount: Decimal | null;
  private readonly periodsPerAmount: Decimal | null;
  private lastPayPeriod: PayPeriod | null = null;

  constructor(private readonly calendar: Calendar) {
    const { periodDayCount, timeMap } = calendar.settings;
    this.fixedDayCount = periodDayCount === null ? null : Decimal.parse(periodDayCount);
    this.periodsPerAmount = timeMap === 'Cycle' ? Decimal.fromInteger(calendar.periodsPerCycle) : null;
  }

  /** Cuts a stretch so that each piece lies in one pay period. */
  piecesOf(stretch: Period): Period[] {
    const pieces: Period[] = [];
    let rest = stretch;
    for (;;) {
      const { end } = this.payPeriodAt(rest.start).period;
      if (!end.isBefore(rest.end)) break;
      if (pieces.length === engineLimits.proratedPeriods) {
        throw new ValueError(`An amount cannot be prorated over more than ${engineLimits.proratedPeriods} pay periods`);
      }
      pieces.push(new Period(rest.start, end));
      rest = new Period(end.addTicks(1n), rest.end);
    }
    pieces.push(rest);
    return pieces;
  }

  /** `entries` are all values of the field, which tell how much of the pay period is paid at all. */
  shareOf(amount: Decimal, piece: Period, entries: readonly Entry[]): Share {
    const payPeriod = this.payPeriodAt(piece.start);
    return {
      base: this.periodsPerAmount ? amount.dividedBy(this.periodsPerAmount) : amount,
      days: piece.equals(payPeriod.period) ? payPeriod.workDays : this.paidDays(piece),
      periodDays: this.divisor(payPeriod, entries),
    };
  }

  /** A fixed day count is for joiners and leavers: a full period pays the full amount, and a part never more. */
  private divisor({ period, workDays, fullPayDays }: PayPeriod, entries: readonly Entry[]): Decimal {
    if (this.fixedDayCount === null) return fullPayDays;
    const paid = splitIntoStretches(entries, period).reduce((days, part) => days + this.paidDays(part.period), 0);
    return paid === workDays ? fullPayDays : Decimal.max(this.fixedDayCount, Decimal.fromInteger(paid));
  }

  /** A day that two values share belongs to the one in force at its end, so that it is paid once. */
  private paidDays({ start, end }: Period): number {
    const lastDay = end.equals(end.endOfDay()) ? end.dayNumber : end.dayNumber - 1;
    return lastDay < start.dayNumber ? 0 : this.calendar.workDayCount(Period.ofDays(start.dayNumber, lastDay));
  }

  private payPeriodAt(moment: Instant): PayPeriod {
    if (this.lastPayPeriod?.period.contains(moment)) return this.lastPayPeriod;
    const period = this.calendar.periodAt(moment);
    const fullPayDays = Decimal.fromInteger(this.calendar.fullPayDayCount(period));
    this.lastPayPeriod = { period, workDays: this.calendar.workDayCount(period), fullPayDays };
    return this.lastPayPeriod;
  }
}
