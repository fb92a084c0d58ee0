import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  SetMetadata,
  UseInterceptors,
  UsePipes,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { MessagePattern } from '@nestjs/microservices';
import { ApiError, type Operation, subjectOf } from '@wagewright/contracts';
import { isTransientError, isUnstorableValue } from '@wagewright/database';
import { ValueError } from '@wagewright/values';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { Log } from '../log';
import { continueTrace, currentTraceId, inSpan, markFailed, SpanKind } from '../telemetry/tracing';
import { CommandPipe } from './command';
import type { BusReply, Packet, TracedPacket } from './messages';
import { Parcels } from './parcels';
import { refusalReply, replyOf } from './reply';

const OPERATION = Symbol('operation');

export const INTERNAL_FAULT = 'Internal server error; see the server log';

export const DATABASE_AWAY = 'The database is away or busy; try again';

/** Turns what a handler returns or throws into a reply. */
@Injectable()
class ReplyInterceptor implements NestInterceptor<unknown, Packet<BusReply>> {
  constructor(
    private readonly reflector: Reflector,
    private readonly parcels: Parcels,
    private readonly log: Log,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<Packet<BusReply>> {
    const operation = this.reflector.get<Operation>(OPERATION, context.getHandler());
    const { trace } = context.switchToRpc().getData<TracedPacket>();
    const replied = continueTrace(trace, () => this.answerInSpan(operation, next));
    return from(replied.then((reply) => this.parcels.pack(reply)));
  }

  private answerInSpan(operation: Operation, next: CallHandler<unknown>): Promise<BusReply> {
    if (currentTraceId() === null) return this.answer(operation, next);
    return inSpan(operation.id, { kind: SpanKind.SERVER }, async (span) => {
      const reply = await this.answer(operation, next);
      if (reply.status >= 500) markFailed(span, `${reply.status}`);
      return reply;
    });
  }

  private async answer(operation: Operation, next: CallHandler<unknown>): Promise<BusReply> {
    try {
      return await replyOf(operation, await lastValueFrom(next.handle()), this.parcels);
    } catch (error) {
      if (error instanceof ApiError) return refusalReply(error);
      // Such as a date that an offset takes past the year 9999.
      if (error instanceof ValueError) return refusalReply(new ApiError(400, error.message));
      if (isUnstorableValue(error))
        return refusalReply(new ApiError(422, 'A value is beyond what the database can hold'));
      this.log.fault('A request failed', error, { operation: operation.id });
      if (isTransientError(error)) return { ...refusalReply(new ApiError(503, DATABASE_AWAY)), isUncertain: true };
      return refusalReply(new ApiError(500, INTERNAL_FAULT));
    }
  }
}

/** Makes a controller's method answer an operation. Its one parameter is the `Command`. */
export function Handles(operation: Operation): MethodDecorator {
  return applyDecorators(
    MessagePattern(subjectOf(operation)),
    SetMetadata(OPERATION, operation),
    UsePipes(CommandPipe),
    UseInterceptors(ReplyInterceptor),
  );
}
