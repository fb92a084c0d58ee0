import { ApiError, type DocumentHead, limits } from '@wagewright/contracts';
import type { BusReply } from './messages';
import type { Parcels } from './parcels';

const PIECE_BYTES = 384 * 1024;

export type WriteDocument = (part: string | Uint8Array) => Promise<void>;

/** A file as an answer. It is written part by part, and the gateway streams it once it is whole. */
export class DocumentAnswer {
  constructor(private readonly produce: (write: WriteDocument) => Promise<DocumentHead>) {}

  async toReply(status: number, parcels: Parcels): Promise<BusReply> {
    const pieceIds: string[] = [];
    let waiting: Uint8Array[] = [];
    let waitingBytes = 0;
    const write: WriteDocument = async (part) => {
      const bytes = typeof part === 'string' ? Buffer.from(part) : part;
      waiting.push(bytes);
      waitingBytes += bytes.length;
      if (waitingBytes < PIECE_BYTES) return;
      let rest = Buffer.concat(waiting);
      for (; rest.length >= PIECE_BYTES; rest = rest.subarray(PIECE_BYTES)) {
        if (pieceIds.length * PIECE_BYTES > limits.documentBytes)
          throw new ApiError(400, 'The document would be larger than 1 GB; ask for less at a time');
        pieceIds.push(await parcels.store(rest.toString('base64', 0, PIECE_BYTES)));
      }
      [waiting, waitingBytes] = [[rest], rest.length];
    };
    try {
      const document = await this.produce(write);
      const last = Buffer.concat(waiting).toString('base64');
      if (pieceIds.length === 0) return { status, document, body: last };
      return { status, document, body: null, pieceIds: [...pieceIds, await parcels.store(last)] };
    } catch (error) {
      await parcels.discard(pieceIds);
      throw error;
    }
  }
}
