import { type Calendar, Decimal, type Instant, Period, TICKS_PER_DAY, ValueError } from '@wagewright/values';
import { engineLimits } from '../limits';
import type { Entry } from './entry';
import { splitIntoStretches } from './stretches';

const SHARE_DECIMALS = 6;
/** Finer than a tick, and short enough for parts of a day to add up exactly. */
const DAY_DECIMALS = 14;

/** `base` ÷ `periodDays` × `days`. */
export interface Share {
  readonly base: Decimal;
  readonly days: Decimal;
  readonly periodDays: Decimal;
}

interface PayPeriod {
  readonly period: Period;
  readonly workDays: number;
  readonly fullPayDays: Decimal;
}

function tickBefore(moment: Instant): Period {
  const before = moment.addTicks(-1n);
  return new Period(before, before);
}

/** Null for a stretch without a day to pay. */
export function proratedAmount({ base, days, periodDays }: Share): Decimal | null {
  if (days.isZero()) return null;
  const amount = days.equals(periodDays) ? base : base.dividedBy(periodDays).times(days);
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
      days: piece.equals(payPeriod.period) ? Decimal.fromInteger(payPeriod.workDays) : this.paidDays(piece, entries),
      periodDays: this.divisor(payPeriod, entries),
    };
  }

  /** A fixed day count is for joiners and leavers: a full period pays the full amount, and a part never more. */
  private divisor({ period, workDays, fullPayDays }: PayPeriod, entries: readonly Entry[]): Decimal {
    if (this.fixedDayCount === null) return fullPayDays;
    const paid = Decimal.sum(splitIntoStretches(entries, period).map((part) => this.paidDays(part.period, entries)));
    return paid.equals(Decimal.fromInteger(workDays)) ? fullPayDays : Decimal.max(this.fixedDayCount, paid);
  }

  /** A day on which one value follows another is split at that instant. Any other first day is paid in full. */
  private paidDays({ start, end }: Period, entries: readonly Entry[]): Decimal {
    const days = Decimal.fromInteger(this.calendar.workDayCount(Period.ofDays(start.dayNumber, end.dayNumber)));
    const follows = start.ticksOfDay > 0n && entries.some((entry) => entry.overlaps(tickBefore(start)));
    const before = follows ? this.partOfDay(start, start.ticksOfDay) : Decimal.zero;
    return days.minus(before).minus(this.partOfDay(end, TICKS_PER_DAY - 1n - end.ticksOfDay));
  }

  private partOfDay({ dayNumber }: Instant, ticks: bigint): Decimal {
    if (ticks === 0n || this.calendar.workDayCount(Period.ofDays(dayNumber, dayNumber)) === 0) return Decimal.zero;
    return Decimal.fromInteger(ticks)
      .dividedBy(Decimal.fromInteger(TICKS_PER_DAY))
      .round(DAY_DECIMALS, 'halfEven')
      .normalized();
  }

  private payPeriodAt(moment: Instant): PayPeriod {
    if (this.lastPayPeriod?.period.contains(moment)) return this.lastPayPeriod;
    const period = this.calendar.periodAt(moment);
    const fullPayDays = Decimal.fromInteger(this.calendar.fullPayDayCount(period));
    this.lastPayPeriod = { period, workDays: this.calendar.workDayCount(period), fullPayDays };
    return this.lastPayPeriod;
  }
}
