import type { ResultQuery } from '@wagewright/engine';
import { Decimal, type Instant, type JobStatus } from '@wagewright/values';

type Keys = Decimal | string | Iterable<Decimal | string>;

/** Which stored results a rule wants. Numbers name wage types, and texts name collectors. */
export class Query {
  readonly keys: (Decimal | string)[];
  forecast: string | null = null;
  tags: string[] | null = null;
  noRetro = false;

  constructor(
    keys: Keys,
    public jobStatus: JobStatus | null,
  ) {
    this.keys = keys instanceof Decimal || typeof keys === 'string' ? [keys] : [...keys];
  }

  get tag(): string | null {
    return this.tags?.[0] ?? null;
  }

  set tag(tag: string | null) {
    this.tags = tag === null ? null : [tag];
  }

  of(kind: ResultQuery['kind']): ResultQuery {
    const { keys, forecast, jobStatus, tags, noRetro } = this;
    return { kind, keys, forecast, jobStatus, tags, noRetro };
  }
}

/** For the period or cycle that lies `count` back. */
export class CountQuery extends Query {
  constructor(
    keys: Keys,
    readonly count: number,
    jobStatus: JobStatus | null,
  ) {
    super(keys, jobStatus);
  }
}

export class RangeQuery extends Query {
  constructor(
    keys: Keys,
    readonly start: Instant,
    readonly end: Instant,
    jobStatus: JobStatus | null,
  ) {
    super(keys, jobStatus);
  }
}

export class ConsolidatedQuery extends Query {
  constructor(
    keys: Keys,
    readonly periodMoment: Instant,
    jobStatus: JobStatus | null,
  ) {
    super(keys, jobStatus);
  }
}
