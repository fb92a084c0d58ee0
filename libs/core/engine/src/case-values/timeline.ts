import {
  type Instant,
  type Period,
  readValueText,
  type ValueContent,
  ValueError,
  type ValueType,
} from '@wagewright/values';
import { type CaseValueRow, fromTicks } from '../model';

/** A stored case value with its dates read. */
export class Entry {
  readonly created: Instant;
  readonly start: Instant | null;
  /** The last tick that it covers: an end always covers its whole day. */
  readonly coversUntil: Instant | null;
  private content: ValueContent = null;
  private contentType: ValueType | null = null;

  constructor(readonly row: CaseValueRow) {
    this.created = fromTicks(row.created);
    this.start = row.start === null ? null : fromTicks(row.start);
    this.coversUntil = row.end === null ? null : fromTicks(row.end).endOfDay();
  }

  contentAs(valueType: ValueType): ValueContent {
    if (this.contentType === valueType) return this.content;
    try {
      this.content = readValueText(this.row.value, valueType);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      const { fieldName, id } = this.row;
      throw new ValueError(`The stored value ${id} of case field ${fieldName} is not of the field's type ${valueType}`);
    }
    this.contentType = valueType;
    return this.content;
  }

  startsIn(period: Period): boolean {
    return this.start !== null && period.contains(this.start);
  }

  covers({ start, end }: Period): boolean {
    return !this.start?.isAfter(start) && !this.coversUntil?.isBefore(end);
  }

  overlaps({ start, end }: Period): boolean {
    return !this.start?.isAfter(end) && !this.coversUntil?.isBefore(start);
  }
}

/** The values of one field and slot. Each list has the newest first. */
export interface Timeline {
  readonly fieldName: string;
  readonly slot: string | null;
  /** Created before the evaluation date. */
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
  readonly known: Entry[];
  readonly effective: Entry[];
  readonly notStarted: Entry[];
  readonly enteredLater: Entry[];
}

function timelineKey(fieldName: string, slot: string | null): string {
  return slot ? `${fieldName}:${slot}` : fieldName;
}

function newestFirst(left: Entry, right: Entry): number {
  return right.created.compare(left.created) || right.row.id - left.row.id;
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
      if (!entry.created.isBefore(createdBefore)) {
        timeline.enteredLater.push(entry);
        continue;
      }
      timeline.known.push(entry);
      if (startedBy && entry.start?.isAfter(startedBy)) timeline.notStarted.push(entry);
      else timeline.effective.push(entry);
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
      timeline = { fieldName, slot: slot || null, known: [], effective: [], notStarted: [], enteredLater: [] };
      this.byKey.set(key, timeline);
    }
    return timeline;
  }
}
