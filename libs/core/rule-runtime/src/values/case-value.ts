import type { RawCaseValue } from '@wagewright/engine';
import type { Instant } from '@wagewright/values';
import { type Dictionary, type TypeArgument, WEEKDAY_NAMES } from '../dotnet';
import { keyedSequenceLibrary } from '../dotnet/keyed-sequences';
import { DatePeriod, totalDuration } from './date-period';
import { PayrollValue } from './payroll-value';
import { fromJsonObject } from './plain-values';

/** A case value as it was entered. */
export class CaseValue {
  readonly caseFieldName: string;
  readonly created: Instant;
  readonly start: Instant | null;
  readonly end: Instant | null;
  readonly value: PayrollValue;
  readonly cancellationDate: Instant | null;
  readonly tags: string[] | null;
  readonly attributes: Dictionary<string, unknown> | null;

  constructor(private readonly raw: RawCaseValue) {
    this.caseFieldName = raw.fieldName;
    this.created = raw.created;
    this.start = raw.start;
    this.end = raw.end;
    this.value = new PayrollValue(raw.value);
    this.cancellationDate = raw.cancellationDate;
    this.tags = raw.tags && [...raw.tags];
    this.attributes = fromJsonObject(raw.attributes);
  }

  period(): DatePeriod {
    return new DatePeriod(this.start, this.end);
  }

  /** Null if it lies outside the period. */
  cutTo(period: DatePeriod): CaseValue | null {
    const shared = this.period().intersect(period);
    return shared && new CaseValue({ ...this.raw, start: shared.start, end: shared.end });
  }
}

type Values = Iterable<CaseValue>;

function onWeekdays(side: 'start' | 'end', isWanted: boolean) {
  return (values: Values, weekdays: readonly string[]): CaseValue[] =>
    [...values].filter((value) => weekdays.includes(WEEKDAY_NAMES[value.period()[side].weekday] ?? '') === isWanted);
}

export const caseValueExtensions = {
  valueAs: (type: TypeArgument, held: CaseValue | null, defaultValue: unknown) =>
    held ? held.value.valueAs(type, defaultValue) : defaultValue,
  toInt: ({ value }: CaseValue) => value.toInt(),
  toNullableInt: ({ value }: CaseValue) => value.toNullableInt(),
  toDecimal: ({ value }: CaseValue) => value.toDecimal(),
  toNullableDecimal: ({ value }: CaseValue) => value.toNullableDecimal(),
  toDateTime: ({ value }: CaseValue) => value.toDateTime(),
  toNullableDateTime: ({ value }: CaseValue) => value.toNullableDateTime(),
  periods: (values: Values) => Array.from(values, (value) => value.period()),
  caseValueWithin: (values: Values, date: Instant) =>
    [...values].find((value) => value.period().isWithin(date)) ?? null,
  groupByValue: (values: Values) => keyedSequenceLibrary.groupBy(values, ({ value }) => value),
  totalDuration: (values: Values) => totalDuration(Array.from(values, (value) => value.period())),
  intersections: (values: Values, period: DatePeriod) => [...values].flatMap((value) => value.cutTo(period) ?? []),
  wherePeriod: (values: Values, test: (period: DatePeriod) => boolean) =>
    [...values].filter((value) => test(value.period())),
  whereStart: onWeekdays('start', true),
  whereStartNot: onWeekdays('start', false),
  whereEnd: onWeekdays('end', true),
  whereEndNot: onWeekdays('end', false),
};
