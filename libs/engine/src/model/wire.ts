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
