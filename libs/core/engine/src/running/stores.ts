import { type Json, type JsonObject, parseJson, ValueError } from '@wagewright/values';
import type { Trace } from '../explain/trace';
import type { JsonText } from '../model';
import type { ValueStore } from '../scopes';
import type { Journal } from './journal';

const NOTHING: ReadonlyMap<string, string> = new Map();

/** Null is a removal. */
export type Writes = ReadonlyMap<string, string | null>;

/** Texts by key: private writes on top of a base that others share and that never changes. */
export class TextStore implements ValueStore<string> {
  private changes = new Map<string, string | null>();

  constructor(
    private readonly journal: Journal,
    private readonly base = NOTHING,
    private readonly tracing: { readonly trace: Trace; readonly label: string } | null = null,
  ) {}

  get writes(): Writes {
    return this.changes;
  }

  get(key: string): string | null {
    const written = this.changes.get(key);
    const value = written === undefined ? (this.base.get(key) ?? null) : written;
    this.tracing?.trace.valueRead(this, this.tracing.label, key, value);
    return value;
  }

  set(key: string, value: string | null): void {
    if (key.trim() === '') throw new ValueError('A runtime value or attribute needs a name');
    if (!this.changes.has(key)) {
      this.journal.limit('storeEntries', this.changes.size + 1);
      this.journal.admitText(key);
    }
    this.changes.set(key, value === null ? null : this.journal.admitText(value));
    this.tracing?.trace.valueWritten(this, key);
  }

  entries(): [string, string][] {
    return [...withWrites(this.base, this.changes)];
  }

  /** Returns a function that undoes all later writes. */
  checkpoint(): () => void {
    const kept = [...this.changes];
    return () => {
      this.changes = new Map(kept);
    };
  }
}

/** Keeps JSON as text, so that no two readers share an object. */
export class JsonStore implements ValueStore<Json> {
  constructor(readonly texts: TextStore) {}

  get(key: string): Json {
    const text = this.texts.get(key);
    return text === null ? null : parseJson(text);
  }

  set(key: string, value: Json): void {
    this.texts.set(key, value === null ? null : JSON.stringify(value));
  }

  entries(): [string, Json][] {
    return this.texts.entries().map(([key, text]) => [key, parseJson(text)]);
  }

  toJsonText(): JsonText | null {
    return joinMembers(new Map(this.texts.entries()));
  }
}

export function withWrites(
  base: Iterable<readonly [string, string]>,
  writes: Iterable<readonly [string, string | null]>,
): Map<string, string> {
  const values = new Map(base);
  for (const [key, value] of writes) {
    if (value === null) values.delete(key);
    else values.set(key, value);
  }
  return values;
}

/** The JSON text of each member. */
export function splitMembers(object: JsonObject | null): Map<string, string> {
  return new Map(Object.entries(object ?? {}).map(([key, value]) => [key, JSON.stringify(value)]));
}

export function joinMembers(members: ReadonlyMap<string, string>): JsonText | null {
  if (members.size === 0) return null;
  return `{${[...members].map(([key, json]) => `${JSON.stringify(key)}:${json}`).join(',')}}`;
}
