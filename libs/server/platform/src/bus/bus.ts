import type { OnApplicationShutdown } from '@nestjs/common';
import type { ClientProxy } from '@nestjs/microservices';
import { ApiError, type Operation, subjectOf } from '@wagewright/contracts';
import { filter, firstValueFrom, merge, mergeMap, throwError, timeout, TimeoutError } from 'rxjs';
import { Dependencies } from '../health/dependencies';
import { currentTrace, currentTraceId, inSpan, SpanKind } from '../telemetry/tracing';
import type { BusReply, BusRequest, Packet, TracedPacket } from './messages';
import type { Parcels } from './parcels';

const TIMEOUT_MS = 2 * 60_000;
const LONG_TIMEOUT_MS = 30 * 60_000;

/** No answer came. Unless nothing was listening, the request may have taken effect. */
export class BusError extends ApiError {
  constructor(
    status: number,
    message: string,
    readonly mayHaveArrived: boolean,
  ) {
    super(status, message);
  }
}

/** Nest and the NATS client tell this only in their messages. */
function foundNoListener(error: unknown): boolean {
  return error instanceof Error && /no subscribers|no responders|nothing listens/i.test(error.message);
}

export class Bus implements OnApplicationShutdown {
  constructor(
    private readonly client: ClientProxy,
    private readonly parcels: Parcels,
    dependencies: Dependencies,
  ) {
    dependencies.watch('NATS', () => client.connect());
  }

  request(operation: Operation, request: Omit<BusRequest, 'operationId'>, timeoutMs?: number): Promise<BusReply> {
    const replyTimeoutMs = timeoutMs ?? (operation.isLongRunning ? LONG_TIMEOUT_MS : TIMEOUT_MS);
    const send = (): Promise<BusReply> =>
      this.send(operation, { ...request, operationId: operation.id }, replyTimeoutMs);
    // A readiness check belongs to no trace, and starts none.
    return currentTraceId() === null ? send() : inSpan(`send ${operation.id}`, { kind: SpanKind.CLIENT }, send);
  }

  private async send(operation: Operation, request: BusRequest, timeoutMs: number): Promise<BusReply> {
    const service = `The ${operation.service} service`;
    const unreachable = (mayHaveArrived: boolean): BusError =>
      new BusError(503, `${service} cannot be reached; try again`, mayHaveArrived);
    await this.client.connect().catch(() => Promise.reject(unreachable(false)));

    // Reported wages carry social security numbers, and imports of policies may carry keys.
    const isConfidential = operation.service === 'premium';
    const packet: TracedPacket = { ...(await this.parcels.pack(request, isConfidential)), trace: currentTrace() };
    // An answer that is sent while the connection is broken is lost, so waiting for it is no use.
    const breaks = this.client.status.pipe(
      filter((status) => status === 'disconnected'),
      mergeMap(() => throwError(() => new Error('The connection broke'))),
    );
    const replies = merge(this.client.send<Packet<BusReply>>(subjectOf(operation), packet), breaks).pipe(
      timeout(timeoutMs),
    );
    const reply = await firstValueFrom(replies).catch((error: unknown) => {
      if (error instanceof TimeoutError)
        throw new BusError(504, `${service} did not answer in time; the request may still take effect`, true);
      throw unreachable(!foundNoListener(error));
    });
    return this.parcels.unpack(reply);
  }

  async onApplicationShutdown(): Promise<void> {
    await this.client.close();
  }
}
