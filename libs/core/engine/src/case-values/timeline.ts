import type { Instant } from '@wagewright/values';
import type { CaseValueRow } from '../model';
import { Entry } from './entry';
import { applyOperations } from './operations';

/** The values of one field and slot. Each list has the newest first. */
export interface Timeline {
  readonly fieldName: string;
  readonly slot: string | null;
  /** The values that were created before the evaluation date, as they were stored. */
  readonly entered: readonly Entry[];
  /** What is left of them after endings, corrections and withdrawals. */
  readonly known: readonly Entry[];
  /** The known ones that period reads use. */
  readonly effective: readonly Entry[];
  /** The known ones that they leave out, for starting after the evaluation date. */
  readonly notStarted: readonly Entry[];
  readonly enteredLater: readonly Entry[];
}

export interface Visibility {
  readonly divisionId: number;
  readonly forecast: string | null;
  readonly createdBefore: Instant;
  /** Null in a forecast, which sees future starts. */
  readonly startedBy: Instant | null;
}

interface GrowingTimeline extends Timeline {
  readonly entered: Entry[];
  known: readonly Entry[];
  effective: readonly Entry[];
  notStarted: readonly Entry[];
  readonly enteredLater: Entry[];
}

function timelineKey(fieldName: string, slot: string | null): string {
  return slot ? `${fieldName}:${slot}` : fieldName;
}

export function newestFirst(left: Entry, right: Entry): number {
  return right.created.compare(left.created) || right.row.id - left.row.id;
}

/** An ending counts from the moment it is entered, as the end date of a value does. */
function leaveOutLaterStarts(timeline: GrowingTimeline, startedBy: Instant): void {
  const startsLater = ({ row, start }: Entry): boolean =>
    start !== null && start.isAfter(startedBy) && row.operation !== 'End';
  if (!timeline.entered.some(startsLater)) return;
  const later = new Set(timeline.entered.filter(startsLater).map(({ row }) => row));
  timeline.notStarted = timeline.known.filter(({ row }) => later.has(row));
  timeline.effective = applyOperations(
    timeline.entered.filter(({ row }) => !later.has(row) || row.operation === 'Withdraw'),
  );
}

/** The case values of one owner, as a job or a case change may see them. */
export class Timelines {
  private readonly byKey = new Map<string, GrowingTimeline>();

  constructor(rows: readonly CaseValueRow[], { divisionId, forecast, createdBefore, startedBy }: Visibility) {
    const entries = rows
      .filter((row) => (row.divisionId ?? divisionId) === divisionId && (row.forecast ?? forecast) === forecast)
      .map((row) => new Entry(row))
      .sort(newestFirst);
    for (const entry of entries) {
      const timeline = this.timelineFor(entry.row);
      // A withdrawal is dated a second after its value, and must count even within that second.
      const isKnown = entry.created.isBefore(createdBefore) || entry.row.operation === 'Withdraw';
      (isKnown ? timeline.entered : timeline.enteredLater).push(entry);
    }
    for (const timeline of this.byKey.values()) {
      timeline.known = timeline.effective = applyOperations(timeline.entered);
      if (startedBy) leaveOutLaterStarts(timeline, startedBy);
    }
  }

  of(fieldName: string, slot: string | null): Timeline | undefined {
    return this.byKey.get(timelineKey(fieldName, slot));
  }

  all(): Iterable<Timeline> {
    return this.byKey.values();
  }

  private timelineFor({ fieldName, slot }: CaseValueRow): GrowingTimeline {
    const key = timelineKey(fieldName, slot);
    let timeline = this.byKey.get(key);
    if (!timeline) {
      timeline = {
        fieldName,
        slot: slot || null,
        entered: [],
        known: [],
        effective: [],
        notStarted: [],
        enteredLater: [],
      };
      this.byKey.set(key, timeline);
    }
    return timeline;
  }
}
