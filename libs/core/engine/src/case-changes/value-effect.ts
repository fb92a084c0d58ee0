import { Decimal, Instant, Period, type TimeType } from '@wagewright/values';
import { Entry } from '../case-values/entry';
import { applyOperations, isSameValue, isUnpaidSpan, startsAfter } from '../case-values/operations';
import { splitIntoStretches, type Stretch } from '../case-values/stretches';
import { newestFirst } from '../case-values/timeline';
import type { CaseValueRow, NewCaseValue, Warning } from '../model';

const USE_CORRECT = 'use the operation Correct; if this change is stored already, cancel it first.';
const LONGEST_MOVE_DAYS = 45;
const day = (moment: Instant): string => moment.toDateString();

/** What a new value of a field that lasts over time does to the values that are there. */
export class ValueEffect {
  private readonly entry: Entry;
  private readonly entered: readonly Entry[];
  /** The stretches from the value's start to just after its end, without it. */
  private readonly before: readonly Stretch[];

  /** `rows` are the stored values of the same field, slot and owner that count beside it. */
  constructor(
    private readonly value: NewCaseValue,
    rows: readonly CaseValueRow[],
  ) {
    this.entry = new Entry({ ...value, id: Number.MAX_SAFE_INTEGER, revision: 0, forecast: null });
    this.entered = rows.map((row) => new Entry(row)).sort(newestFirst);
    this.before = splitIntoStretches(applyOperations(this.entered), this.window);
  }

  /** An ending changes nothing where no value lies beyond it. */
  get endsNothing(): boolean {
    return this.before.length === 0;
  }

  /** Whether it is a new amount without an end that would cover a later unpaid span. */
  get coversUnpaidSpan(): boolean {
    const { start } = this.entry.span;
    const [first] = this.before;
    const isNewAmount = !first || !isSameValue(first.entry.row.value, this.value.value);
    const isPaid = Decimal.tryParse(this.value.value ?? '')?.isZero() === false;
    const isOpen = this.value.end === null;
    return isOpen && isPaid && isNewAmount && this.before.some((own) => startsAfter(own, start) && isUnpaidSpan(own));
  }

  warnings(): Warning[] {
    const after = splitIntoStretches(applyOperations([this.entry, ...this.entered].sort(newestFirst)), this.window);
    const found = [this.olderReturns(after), this.laterHidden(after), this.endOverridden(after), this.unpaidKept()];
    return found.filter((warning) => warning !== null);
  }

  /** The same value with a later start moves nothing, which someone who is mending a date must be told. */
  warnOfUnmovedStart(timeType: TimeType): Warning[] {
    const { value, operation } = this.value;
    const { start } = this.entry.span;
    if (operation === 'End' || !value || value === 'false' || start.equals(Instant.minValue)) return [];
    const upToStart = splitIntoStretches(applyOperations(this.entered), new Period(Instant.minValue, start));
    let since = start.addTicks(1n);
    for (const { entry, period } of upToStart.toReversed()) {
      if (!period.end.addTicks(1n).equals(since) || !isSameValue(entry.row.value, value)) break;
      since = period.start;
    }
    // An amount that is restated long after it began, as in a monthly sheet, is no attempt to move its start.
    const isRecentAmount = timeType === 'CalendarPeriod' && start.dayNumber - since.dayNumber <= LONGEST_MOVE_DAYS;
    if (!since.isBefore(start) || !(isRecentAmount || value === 'true' || operation === 'Correct')) return [];
    const message = `${this.name} has had this value since ${day(since)}, and that start still counts. To move it to ${day(start)}, cancel the earlier change.`;
    return [{ code: 'earlier-start-stays', message }];
  }

  private get name(): string {
    const { fieldName, slot } = this.value;
    return slot ? `${fieldName}:${slot}` : fieldName;
  }

  private get window(): Period {
    const { start, end } = this.entry.span;
    return new Period(start, end.equals(Instant.maxValue) ? end : end.addTicks(1n));
  }

  private olderReturns(after: readonly Stretch[]): Warning | null {
    const { coversUntil } = this.entry;
    const last = after.at(-1);
    if (!coversUntil || !last?.period.end.isAfter(coversUntil) || startsAfter(last, coversUntil)) return null;
    // An empty value or an unticked box is what people expect to return.
    if (!last.entry.row.value || last.entry.row.value === 'false') return null;
    return {
      code: 'older-value-returns',
      message: `${this.name} does not end on ${day(coversUntil)}: from ${day(last.period.end)} the value that was entered earlier counts again. To stop it, end the value with the operation End.`,
    };
  }

  private laterHidden(after: readonly Stretch[]): Warning | null {
    const { start } = this.entry.span;
    const isStillThere = ({ entry, period }: Stretch): boolean =>
      after.some((own) => own.entry.row === entry.row && own.period.covers(period));
    const hidden = this.before.filter(
      (own) => startsAfter(own, start) && !isSameValue(own.entry.row.value, this.value.value) && !isStillThere(own),
    );
    const [first] = hidden;
    if (!first) return null;
    const which = `the later value from ${day(first.period.start)}${hidden.length > 1 ? ' and others after it' : ''}`;
    const message =
      this.value.operation === 'End'
        ? `Ending ${this.name} on ${day(start.addDays(-1))} also removes ${which}.`
        : `${this.name} from ${day(start)} takes the place of ${which}. To keep later changes, ${USE_CORRECT}`;
    return { code: 'later-value-hidden', message };
  }

  private endOverridden(after: readonly Stretch[]): Warning | null {
    const ends = this.before.map(({ period }) => period.end).filter((end) => end.isBefore(this.entry.span.end));
    const lifted = ends.find((end) => {
      const isCovered = ({ period }: Stretch): boolean => period.contains(end.addTicks(1n));
      return !this.before.some(isCovered) && after.some(isCovered);
    });
    if (!lifted || !this.value.value || isSameValue(this.value.value, '0')) return null;
    return {
      code: 'later-value-hidden',
      message: `${this.name} had an end on ${day(lifted)}, and now goes on after that day. To keep the end, ${USE_CORRECT}`,
    };
  }

  private unpaidKept(): Warning | null {
    const { start } = this.entry.span;
    const kept = this.before.find((own) => startsAfter(own, start) && isUnpaidSpan(own));
    if (this.value.operation !== 'KeepUnpaid' || !kept) return null;
    return {
      code: 'unpaid-span-kept',
      message: `${this.name} stays 0 from ${day(kept.period.start)} to ${day(kept.period.end)}, since that span is unpaid. To pay it, cancel the change that entered it.`,
    };
  }
}
