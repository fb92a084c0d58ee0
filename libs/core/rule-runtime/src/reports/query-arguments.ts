import type { Instant } from '@wagewright/values';
import { Dictionary } from '../dotnet';
import { cellText } from './cells';
import type { RowObject } from './row-objects';

export type Names = Iterable<string>;
/** The regulation date and the evaluation date. */
export type Dates = [Instant | null, Instant | null];

export function dateArguments([regulationDate, evaluationDate]: Dates): object {
  return { regulationDate, evaluationDate };
}

/** The arguments of a named query. Null is left out. */
export type Arguments = Dictionary<string, unknown> | object | null;

export function toQueryParameters(values: Arguments): Record<string, string> {
  const entries = values instanceof Dictionary ? (values as RowObject).entries() : Object.entries(values ?? {});
  return Object.fromEntries(
    entries.flatMap(([name, value]) => {
      const text = cellText(value);
      return text === null ? [] : [[name, text]];
    }),
  );
}
