import type { OnApplicationShutdown } from '@nestjs/common';
import type { ClientProxy } from '@nestjs/microservices';
import { ApiError, type Operation, subjectOf } from '@wagewright/contracts';
import { firstValueFrom, timeout, TimeoutError } from 'rxjs';
import type { BusReply, BusRequest, Packet } from './messages';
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
  ) {}

  async request(operation: Operation, request: Omit<BusRequest, 'operationId'>, timeoutMs?: number): Promise<BusReply> {
    const packet = await this.parcels.pack<BusRequest>({ ...request, operationId: operation.id });
    const patience = timeoutMs ?? (operation.isLongRunning ? LONG_TIMEOUT_MS : TIMEOUT_MS);
    const replies = this.client.send<Packet<BusReply>>(subjectOf(operation), packet).pipe(timeout(patience));
    const reply = await firstValueFrom(replies).catch((error: unknown) => {
      const service = `The ${operation.service} service`;
      if (error instanceof TimeoutError)
        throw new BusError(504, `${service} did not answer in time; the request may still take effect`, true);
      throw new BusError(503, `${service} cannot be reached; try again`, !foundNoListener(error));
    });
    return this.parcels.unpack(reply);
  }

  async onApplicationShutdown(): Promise<void> {
    await this.client.close();
  }
}
