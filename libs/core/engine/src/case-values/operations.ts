import { Decimal, Instant, Period } from '@wagewright/values';
import { fromTicks } from '../model';
import { Entry } from './entry';
import { splitIntoStretches, type Stretch } from './stretches';

/** Compares stored texts, of which `3000` and `3000.00` are the same. */
export function isSameValue(left: string | null, right: string | null): boolean {
  const [leftNumber, rightNumber] = [left, right].map((text) => Decimal.tryParse(text ?? ''));
  return leftNumber && rightNumber ? leftNumber.equals(rightNumber) : left === right;
}

/** Whether a stretch belongs to a value that was entered with a later start than this. */
export function startsAfter({ entry: { row } }: Stretch, start: Instant): boolean {
  return row.start !== null && fromTicks(row.start).isAfter(start);
}

/** An amount of 0 with an end, which is one way to enter unpaid leave. */
export function isUnpaidSpan({ entry: { row } }: Stretch): boolean {
  return row.end !== null && Decimal.tryParse(row.value ?? '')?.isZero() === true;
}

/** Cuts the older values off where the ending starts, which is the day after their last. */
function end(older: readonly Entry[], ending: Entry): Entry[] {
  const from = ending.span.start;
  return older.flatMap((entry) => {
    const { span } = entry;
    if (span.end.isBefore(from)) return entry;
    return span.start.isBefore(from) ? new Entry(entry.row, new Period(span.start, from.addTicks(-1n))) : [];
  });
}

/** The parts of a correction: it replaces the values that had started by its start, and keeps later values and ends. */
function correct(older: readonly Entry[], correction: Entry): Entry[] {
  const { span, row } = correction;
  const stretches = splitIntoStretches(older, span);
  const parts = stretches.filter((stretch) => !startsAfter(stretch, span.start)).map(({ period }) => period);
  // Where it starts before any value, it counts until the first one.
  const firstStart = stretches[0]?.period.start;
  if (!firstStart?.equals(span.start)) parts.unshift(new Period(span.start, firstStart?.addTicks(-1n) ?? span.end));
  return parts.map((part) => new Entry(row, part));
}

/** The parts of a value that takes the place of all older ones but later unpaid spans. */
function keepUnpaid(older: readonly Entry[], value: Entry): Entry[] {
  const { span, row } = value;
  const kept = splitIntoStretches(older, span)
    .filter((stretch) => startsAfter(stretch, span.start) && isUnpaidSpan(stretch))
    .map(({ entry, period }) => new Entry(entry.row, period));
  return splitIntoStretches([...kept, value], span)
    .filter(({ entry }) => entry === value)
    .map(({ period }) => new Entry(row, period));
}

/**
 * Turns a field's stored values, newest first, into plain ones of which the newest wins. Every reader goes through
 * this, so an ending, a correction or a withdrawal means the same to pay, forms and reports.
 */
export function applyOperations(entered: readonly Entry[]): readonly Entry[] {
  if (entered.every(({ row }) => !row.operation)) return entered;
  const withdrawn = new Set(entered.filter(({ row }) => row.operation === 'Withdraw').map(({ row }) => row.cancelsId));
  let plain: Entry[] = [];
  for (const entry of entered.toReversed()) {
    const { operation, id } = entry.row;
    if (operation === 'Withdraw' || withdrawn.has(id)) continue;
    if (operation === 'End') plain = end(plain, entry);
    else if (operation === 'Correct') plain.unshift(...correct(plain, entry));
    else if (operation === 'KeepUnpaid') plain.unshift(...keepUnpaid(plain, entry));
    else plain.unshift(entry);
  }
  return plain;
}
