import { Instant } from '@wagewright/values';

const MAX_MARKS = 7;
const MONTHS_BETWEEN_MARKS = [1, 2, 3, 6, 12, 24, 60, 120, 600, 6000];

function toMonthNumber({ year, month }: Instant): number {
  return year * 12 + month - 1;
}

function startOfMonth(monthNumber: number): Instant {
  const year = Math.floor(monthNumber / 12);
  if (year < 1) return Instant.minValue;
  return year > Instant.maxValue.year ? Instant.maxValue : Instant.of(year, (monthNumber % 12) + 1, 1);
}

/** Whole months around some dates, with room on both sides for what goes on beyond them. */
export class TimeAxis {
  readonly marks: readonly Instant[];
  private readonly firstDay: number;
  private readonly lastDay: number;

  constructor(dates: readonly Instant[]) {
    const months = dates.map(toMonthNumber).sort((left, right) => left - right);
    const [earliest = 0, latest = 0] = [months[0], months.at(-1)];
    const room = Math.ceil((latest - earliest + 1) / 8);
    const [first, last] = [earliest - Math.ceil(room / 3), latest + 1 + room];
    const step = MONTHS_BETWEEN_MARKS.find((count) => (last - first) / count <= MAX_MARKS) ?? last - first;
    const marks: Instant[] = [];
    for (let month = (Math.floor(first / step) + 1) * step; month < last; month += step)
      marks.push(startOfMonth(month));
    this.marks = marks;
    this.firstDay = startOfMonth(first).dayNumber;
    this.lastDay = startOfMonth(last).dayNumber;
  }

  /** From 0 to 100. */
  percentAt(moment: Instant, daysLater = 0): number {
    const share = (moment.dayNumber + daysLater - this.firstDay) / (this.lastDay - this.firstDay);
    return Math.min(Math.max(share, 0), 1) * 100;
  }
}
