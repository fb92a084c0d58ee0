import type { OnApplicationShutdown } from '@nestjs/common';
import type { ClientProxy } from '@nestjs/microservices';
import { ApiError, type Operation, subjectOf } from '@wagewright/contracts';
import { firstValueFrom, timeout, TimeoutError } from 'rxjs';
import type { BusReply, BusRequest, Packet } from './messages';
import type { Parcels } from './parcels';

const TIMEOUT_MS = 2 * 60_000;
const LONG_TIMEOUT_MS = 30 * 60_000;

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
        throw new ApiError(504, `${service} did not answer in time; the request may still take effect`);
      throw new ApiError(503, `${service} cannot be reached; try again`);
    });
    return this.parcels.unpack(reply);
  }

  async onApplicationShutdown(): Promise<void> {
    await this.client.close();
  }
}
