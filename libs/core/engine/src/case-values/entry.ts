import { Instant, Period, readValueText, type ValueContent, ValueError, type ValueType } from '@wagewright/values';
import { type CaseValueRow, fromTicks } from '../model';

/** A stored case value with its dates read. */
export class Entry {
  readonly created: Instant;
  readonly start: Instant | null;
  /** The last tick that it covers: an end always covers its whole day. */
  readonly coversUntil: Instant | null;
  private content: ValueContent = null;
  private contentType: ValueType | null = null;

  /** With a `part`, it is the piece of the value that later operations have left. */
  constructor(
    readonly row: CaseValueRow,
    private readonly part?: Period,
  ) {
    this.created = fromTicks(row.created);
    if (part) {
      this.start = part.start.equals(Instant.minValue) ? null : part.start;
      this.coversUntil = part.end.equals(Instant.maxValue) ? null : part.end;
    } else {
      this.start = row.start === null ? null : fromTicks(row.start);
      this.coversUntil = row.end === null ? null : fromTicks(row.end).endOfDay();
    }
  }

  /** All the time that it covers. */
  get span(): Period {
    const start = this.start ?? Instant.minValue;
    return new Period(start, Instant.max(start, this.coversUntil ?? Instant.maxValue));
  }

  /** The end as people enter it: a last day, unless it has a time of day. */
  get end(): Instant | null {
    const { coversUntil, row } = this;
    if (coversUntil === null) return null;
    const entered = row.end === null ? null : fromTicks(row.end);
    if (entered && (!this.part || entered.endOfDay().equals(coversUntil))) return entered;
    return coversUntil.equals(coversUntil.endOfDay()) ? coversUntil.startOfDay() : coversUntil;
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
