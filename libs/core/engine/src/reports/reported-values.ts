import { Decimal, type Instant, type Period, type TimeType, type ValueType } from '@wagewright/values';
import { proratedAmount } from '../case-values/proration';
import { cutAtBoundaries, entryAt, splitIntoStretches } from '../case-values/stretches';
import { Timelines, type Visibility } from '../case-values/timeline';
import type { CaseValueRow } from '../model';
import type { Calendars } from '../running/calendars';

export interface ReportedField {
  readonly name: string;
  readonly timeType: TimeType;
  readonly valueType: ValueType;
}

/** A stretch of a period in which none of some fields changes. */
export interface FieldPart {
  readonly period: Period;
  /** As they were entered, in the order of the fields. */
  readonly values: readonly (Decimal | null)[];
  /** The product of the values, with amounts prorated. */
  readonly product: Decimal;
}

/** One owner's case values, read outside a calculation but by its rules. */
export class ReportedValues {
  private readonly timelines: Timelines;

  constructor(rows: readonly CaseValueRow[], visibility: Visibility) {
    this.timelines = new Timelines(rows, visibility);
  }

  /** The value in force in each slot. */
  inForce({ name, timeType }: ReportedField, moment: Instant): CaseValueRow[] {
    return [...this.timelines.all()]
      .filter(({ fieldName }) => fieldName === name)
      .flatMap(({ effective }) => entryAt(effective, timeType, moment)?.row ?? []);
  }

  /** The stretches in which the first field has a value. */
  partsOf(
    fields: readonly ReportedField[],
    period: Period,
    calendars: Calendars,
    calendar: string | null,
  ): FieldPart[] {
    const readings = fields.map((field) => {
      const entries = this.timelines.of(field.name, null)?.effective ?? [];
      return { field, entries, stretches: splitIntoStretches(entries, period) };
    });
    const { proration } = calendars.overriding(calendars.job, calendar);
    const boundaries = readings.flatMap(({ stretches }) => stretches.map((stretch) => stretch.period));

    const parts = cutAtBoundaries(period, boundaries).map((part) => {
      let product = Decimal.one;
      const values = readings.map(({ field, entries, stretches }) => {
        const value = stretches.find((stretch) => stretch.period.covers(part))?.entry.contentAs(field.valueType);
        const number = typeof value === 'number' ? Decimal.fromInteger(value) : value;
        if (!(number instanceof Decimal)) return null;
        const prorated = (piece: Period): Decimal =>
          proratedAmount(proration.shareOf(number, piece, entries)) ?? Decimal.zero;
        const isProrated = field.timeType === 'CalendarPeriod';
        product = product.times(isProrated ? Decimal.sum(proration.piecesOf(part).map(prorated)) : number);
        return number;
      });
      return { period: part, values, product };
    });
    return parts.filter(({ values }) => values[0]);
  }
}
