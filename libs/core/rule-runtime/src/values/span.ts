interface Comparable<Point> {
  compare(other: Point): number;
}

/** What date periods and hour periods share. Both ends belong to it. */
export abstract class Span<Point extends Comparable<Point>> {
  readonly start: Point;
  readonly end: Point;

  constructor(start: Point, end: Point) {
    const isReversed = start.compare(end) > 0;
    this.start = isReversed ? end : start;
    this.end = isReversed ? start : end;
  }

  get isMoment(): boolean {
    return this.start.compare(this.end) === 0;
  }

  /** Whether the other lies before this one. */
  isBefore(other: Point | Span<Point>): boolean {
    return (other instanceof Span ? other.end : other).compare(this.start) < 0;
  }

  /** Whether the other lies after this one. */
  isAfter(other: Point | Span<Point>): boolean {
    return (other instanceof Span ? other.start : other).compare(this.end) > 0;
  }

  isWithin(other: Point | Span<Point>): boolean {
    if (other instanceof Span) return this.isWithin(other.start) && this.isWithin(other.end);
    return !this.isBefore(other) && !this.isAfter(other);
  }

  isWithinOrBefore(point: Point): boolean {
    return !this.isAfter(point);
  }

  isWithinOrAfter(point: Point): boolean {
    return !this.isBefore(point);
  }

  isOverlapping(other: Span<Point>): boolean {
    return other.start.compare(this.end) < 0 && this.start.compare(other.end) < 0;
  }

  intersect(other: Span<Point>): Span<Point> | null {
    if (!this.isOverlapping(other)) return null;
    const start = other.start.compare(this.start) > 0 ? other.start : this.start;
    return this.between(start, other.end.compare(this.end) < 0 ? other.end : this.end);
  }

  /** The shortest span that covers both. */
  hull(other: Span<Point>): Span<Point> {
    const start = other.start.compare(this.start) < 0 ? other.start : this.start;
    return this.between(start, other.end.compare(this.end) > 0 ? other.end : this.end);
  }

  equals(other: Span<Point>): boolean {
    return this.start.compare(other.start) === 0 && this.end.compare(other.end) === 0;
  }

  protected abstract between(start: Point, end: Point): Span<Point>;
}

export const spanSequences = {
  hasOverlapping<Point extends Comparable<Point>>(spans: Iterable<Span<Point>>): boolean {
    const all = [...spans];
    return all.some((span, index) => all.slice(index + 1).some((later) => span.isOverlapping(later)));
  },
  isWithinAny: <Point extends Comparable<Point>>(spans: Iterable<Span<Point>>, other: Point | Span<Point>) =>
    [...spans].some((span) => span.isWithin(other)),
  limits: <Point extends Comparable<Point>>(spans: Iterable<Span<Point>>) =>
    [...spans].reduce<Span<Point> | null>((all, span) => all?.hull(span) ?? span, null),
  intersections: <Point extends Comparable<Point>>(spans: Iterable<Span<Point>>, other: Span<Point>) =>
    [...spans].flatMap((span) => span.intersect(other) ?? []),
};
