import { ApiError, limits, type Operation, writeAnswer } from '@wagewright/contracts';
import { RateLimitError } from '../rate-windows';
import { DocumentAnswer } from './document-answer';
import type { BusReply } from './messages';
import { PagedAnswer } from './paged-answer';
import { Parcels } from './parcels';

/** A handler's answer with another status than the operation's usual one, or with notices that its body has no place for. */
export class Answer<Body> {
  constructor(
    readonly status: number,
    readonly body: Body,
    readonly notices?: readonly string[],
  ) {}
}

const PIECE_LENGTH = 4 * 1024 * 1024;

export function refusalReply(error: ApiError): BusReply {
  const retryAfterSeconds = error instanceof RateLimitError ? error.retryAfterSeconds : undefined;
  return { status: error.status, body: JSON.stringify(error.toBody()), retryAfterSeconds };
}

async function pagedReply(operation: Operation, answer: PagedAnswer<unknown>, parcels: Parcels): Promise<BusReply> {
  const pieceIds: string[] = [];
  let piece = answer.count === null ? '[' : `{"count":${answer.count},"items":[`;
  let separator = '';
  let length = 0;
  try {
    await answer.produce(async (page) => {
      if (page.length === 0) return;
      piece += separator + writeAnswer(operation, page).slice(1, -1);
      separator = ',';
      if (piece.length < PIECE_LENGTH) return;
      length += piece.length;
      if (length > limits.answerBytes)
        throw new ApiError(400, 'The answer would be larger than 2 GB; ask for less at a time');
      pieceIds.push(await parcels.store(piece));
      piece = '';
    });
  } catch (error) {
    await parcels.discard(pieceIds);
    throw error;
  }
  piece += answer.count === null ? ']' : ']}';
  if (pieceIds.length === 0) return { status: operation.status, body: piece };
  return { status: operation.status, body: null, pieceIds: [...pieceIds, await parcels.store(piece)] };
}

/** Turns what a handler has returned into a reply. */
export async function replyOf(operation: Operation, result: unknown, parcels: Parcels): Promise<BusReply> {
  if (result instanceof DocumentAnswer) return result.toReply(operation.status, parcels);
  if (result instanceof PagedAnswer) return pagedReply(operation, result, parcels);
  const { status, body, notices } =
    result instanceof Answer ? (result as Answer<unknown>) : new Answer(operation.status, result);
  const createdId = status === 201 || status === 202 ? (body as { id?: number } | undefined)?.id : undefined;
  return { status, body: body === undefined ? null : writeAnswer(operation, body), createdId, notices };
}
