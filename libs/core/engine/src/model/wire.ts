import { Instant, type JsonObject, parseJson, Period } from '@wagewright/values';

// All that enters or leaves the engine is plain JSON, in which no amount or date is a JavaScript number.

export type DecimalText = string;
/** The ticks of an `Instant`, as digits. */
export type Ticks = string;
/** The text of a JSON object, such as attributes. It stays text so that its numbers stay exact. */
export type JsonText = string;

export interface TickPeriod {
  readonly start: Ticks;
  readonly end: Ticks;
}

export function toTicks(moment: Instant): Ticks {
  return moment.ticks.toString();
}

export function fromTicks(ticks: Ticks): Instant {
  return Instant.fromTicks(BigInt(ticks));
}

export function toTickPeriod({ start, end }: Period): TickPeriod {
  return { start: toTicks(start), end: toTicks(end) };
}

export function fromTickPeriod({ start, end }: TickPeriod): Period {
  return new Period(fromTicks(start), fromTicks(end));
}

export function fromJsonText(text: JsonText | null): JsonObject | null {
  return text === null ? null : (parseJson(text) as JsonObject);
}

/** Rows as one list for each property, which Postgres writes and the engine reads much faster. A list of nothing but nulls is null. */
export type Columns<Row> = { readonly [Name in keyof Row]: readonly Row[Name][] | null };

export function cellOf<Value>(column: readonly Value[] | null, index: number): Value {
  return (column ? column[index] : null) as Value;
}

/** The indexes of the rows that have each value in a column. */
export function rowsByValue<Value>(
  { id }: Columns<{ id: number }>,
  column: readonly Value[] | null,
): Map<Value, number[]> {
  return Map.groupBy(id?.keys() ?? [], (index) => cellOf(column, index));
}
