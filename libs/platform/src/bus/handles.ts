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
import { from, lastValueFrom, type Observable } from 'rxjs';
import { Log } from '../log';
import { CommandPipe } from './command';
import type { BusReply, Packet } from './messages';
import { Parcels } from './parcels';

const OPERATION = Symbol('operation');

/** A handler's answer with another status than the operation's usual one. */
export class Answer<Body> {
  constructor(
    readonly status: number,
    readonly body: Body,
  ) {}
}

export const INTERNAL_FAULT = 'The server met a fault of its own; its log has the details';

function replyOf({ status, body }: Answer<unknown>): BusReply {
  const createdId = status === 201 || status === 202 ? (body as { id: number }).id : undefined;
  return { status, body: body === undefined ? null : JSON.stringify(body), createdId };
}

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
    return from(this.answer(operation, next).then((reply) => this.parcels.pack(reply)));
  }

  private async answer(operation: Operation, next: CallHandler<unknown>): Promise<BusReply> {
    try {
      const result = await lastValueFrom(next.handle());
      return replyOf(result instanceof Answer ? result : new Answer(operation.status, result));
    } catch (error) {
      if (error instanceof ApiError) return replyOf(new Answer(error.status, error.toBody()));
      this.log.fault('A request failed', error, { operation: operation.id });
      return replyOf(new Answer(500, INTERNAL_FAULT));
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
