import { quote } from '@wagewright/values';
import { FormatException } from './exceptions';
import { formatFraction } from './fraction-format';

/** What a format reads of a `TimeSpan`. */
interface Span {
  readonly ticks: bigint;
  readonly days: number;
  readonly hours: number;
  readonly minutes: number;
  readonly seconds: number;
  duration(): Span;
  toString(): string;
}

const SPAN_PART = /(d+|hh?|mm?|ss?|f+|F+)|'([^']*)'|"([^"]*)"|\\(.)|(%)|./gs;

/** As in .NET, a custom format leaves out the sign, and needs a backslash before each other character. */
export function formatTimeSpan(span: Span, format: string | null): string {
  if (!format || format === 'c') return span.toString();
  const length = span.duration();
  const units: Partial<Record<string, number>> = {
    d: length.days,
    h: length.hours,
    m: length.minutes,
    s: length.seconds,
  };
  return format.replace(
    SPAN_PART,
    (_, part?: string, singleQuoted?: string, doubleQuoted?: string, escaped?: string, percent?: string) => {
      const literal = singleQuoted ?? doubleQuoted ?? escaped ?? (percent && '');
      if (literal !== undefined) return literal;
      if (part === undefined || format.length === 1) {
        throw new FormatException(`${quote(format)} is no format for a TimeSpan; try hh\\:mm`);
      }
      return units[part.charAt(0)]?.toString().padStart(part.length, '0') ?? formatFraction(length.ticks, part);
    },
  );
}
