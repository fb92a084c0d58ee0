import { ApiError } from '@wagewright/contracts';
import { BankingDays, Instant } from '@wagewright/values';
import { DetailFault, type Details } from './details';
import type { Clearing } from './formats/bank-format';

const UNIX_EPOCH = Instant.fromUnixMilliseconds(0);

/** What the employer's clock shows at a moment. */
export function localTimeOf(moment: Instant, employer: Details, clearing: Clearing): Instant {
  const timeZone = employer.text('employer.timeZone') ?? clearing.timeZone;
  try {
    const format = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
    return Instant.parse(format.format(Number((moment.ticks - UNIX_EPOCH.ticks) / 10_000n)).replace(' ', 'T'));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new DetailFault('employer.timeZone must name a time zone, such as America/Chicago');
  }
}

export interface ExecutionDate {
  readonly day: Instant;
  /** Why it is not the pay day. */
  readonly notice: string | null;
}

function earliestDay({ bankingDays, leadDays }: Clearing, today: Instant): Instant {
  const days = new BankingDays(bankingDays);
  return days.add(days.onOrAfter(today), leadDays);
}

/** Refuses a date that the bank cannot meet, and names the nearest that it can. */
export function checkExecutionDate(day: Instant, payDay: Instant | null, clearing: Clearing, today: Instant): void {
  const days = new BankingDays(clearing.bankingDays);
  const earliest = earliestDay(clearing, today);
  const latest = days.onOrBefore(Instant.max(today.addYears(1), payDay?.addMonths(1) ?? today));
  const refuse = (cause: string, good: string): never => {
    throw ApiError.of(400, [{ path: ['executionDate'], message: `${day.toDateString()} ${cause}. The ${good}` }]);
  };
  if (day.isBefore(earliest))
    refuse(
      day.isBefore(today.startOfDay()) ? 'has passed' : 'is too soon for the bank',
      `earliest day is ${earliest.toDateString()}`,
    );
  if (day.isAfter(latest) && day.isAfter(today.addYears(1)))
    refuse('is more than a year away', `latest day is ${latest.toDateString()}`);
  if (!days.includes(day))
    refuse(
      'is no banking day',
      `nearest are ${days.onOrBefore(day).toDateString()} and ${days.onOrAfter(day).toDateString()}`,
    );
}

/** The last banking day up to the pay day or, if the bank cannot meet that any more, the next that it can. */
export function usualExecutionDate(payDay: Instant | null, clearing: Clearing, today: Instant): ExecutionDate {
  const days = new BankingDays(clearing.bankingDays);
  const earliest = earliestDay(clearing, today);
  const wanted = payDay && days.onOrBefore(payDay);
  if (payDay && wanted && !wanted.isBefore(earliest)) {
    const notice = `Banks are closed on the pay day, ${payDay.toDateString()}, so the file pays on the banking day before.`;
    return { day: wanted, notice: wanted.equals(payDay) ? null : notice };
  }
  // The bank's last time for today's files may have passed.
  const day = Instant.max(earliest, days.onOrAfter(today.addDays(1)));
  const notice = payDay && `The bank cannot pay by the pay day, ${payDay.toDateString()}, any more.`;
  return { day, notice };
}
