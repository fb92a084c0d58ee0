import type { LoggerService } from '@nestjs/common';
import { trace } from '@opentelemetry/api';
import pino from 'pino';

/**
 * An error's message may quote a query's values or a rule's amounts, so only its kind, its code and the frames of
 * its stack are kept. At the level `debug`, which is for development, the message is there too.
 */
function describeFault(error: unknown, withMessage: boolean): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const frames = error.stack?.split('\n').filter((line) => line.startsWith('    at '));
  const { code } = error as { code?: unknown };
  return { type: error.name, code, frames, message: withMessage ? error.message : undefined };
}

function traceFields(): object {
  const span = trace.getActiveSpan()?.spanContext();
  return span ? { trace_id: span.traceId, span_id: span.spanId } : {};
}

/** The server's own log: JSON lines on standard error, without secrets or pay. */
export class Log {
  private readonly logger: pino.Logger;
  private readonly unfiltered: pino.Logger;

  constructor(service: string, level: string) {
    this.logger = pino({ level, base: { service }, mixin: traceFields }, pino.destination({ fd: 2, sync: true }));
    this.unfiltered = this.logger.child({}, { level: 'info' });
  }

  info(message: string, context: object = {}): void {
    this.logger.info(context, message);
  }

  warn(message: string, context: object = {}): void {
    this.logger.warn(context, message);
  }

  /** For what a setting of its own has asked for, whatever the level. */
  requested(message: string, context: object): void {
    this.unfiltered.info(context, message);
  }

  fault(message: string, error: unknown, context: object = {}): void {
    this.logger.error({ ...context, error: describeFault(error, this.logger.isLevelEnabled('debug')) }, message);
  }

  forNest(): LoggerService {
    return {
      log: (message: unknown) => this.logger.debug(String(message)),
      warn: (message: unknown) => this.logger.warn(String(message)),
      error: (error: unknown) =>
        typeof error === 'string' ? this.logger.error(error) : this.fault('Nest reported an error', error),
    };
  }
}
