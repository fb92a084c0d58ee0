import {
  type Attributes,
  context,
  propagation,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
} from '@opentelemetry/api';

export { SpanKind };

/** The headers `traceparent` and `tracestate`. */
export type TraceCarrier = Readonly<Record<string, string | string[] | undefined>>;

export interface SpanDetails {
  readonly kind?: SpanKind;
  /** Ids and counts only: never a name, an amount or an error's message. */
  readonly attributes?: Attributes;
}

export function currentTraceId(): string | null {
  return trace.getActiveSpan()?.spanContext().traceId ?? null;
}

export function currentTrace(): TraceCarrier {
  const carrier = {};
  propagation.inject(context.active(), carrier);
  return carrier;
}

/** Without a trace in the carrier, the work belongs to none. */
export function continueTrace<Result>(carrier: TraceCarrier | undefined, work: () => Result): Result {
  return context.with(propagation.extract(ROOT_CONTEXT, carrier ?? {}), work);
}

/** For work whose end is not that of a promise. */
export function withOpenSpan<Result>(name: string, details: SpanDetails, work: (span: Span) => Result): Result {
  return trace.getTracer('wagewright').startActiveSpan(name, details, work);
}

export function markFailed(span: Span, type: string): void {
  span.setStatus({ code: SpanStatusCode.ERROR }).setAttribute('error.type', type);
}

export function inSpan<Result>(
  name: string,
  details: SpanDetails,
  work: (span: Span) => Promise<Result>,
): Promise<Result> {
  return withOpenSpan(name, details, async (span) => {
    try {
      return await work(span);
    } catch (error) {
      markFailed(span, error instanceof Error ? error.name : typeof error);
      throw error;
    } finally {
      span.end();
    }
  });
}
