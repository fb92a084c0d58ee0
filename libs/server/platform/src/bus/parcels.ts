import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Database } from '@wagewright/database';
import { type BusReply, MAX_PACKET_BYTES, type Packet } from './messages';
import { sealed, unsealed } from '../sealing';

const INLINE_BYTES = MAX_PACKET_BYTES / 2;
const UNCLAIMED_AFTER_MS = 60 * 60_000;

/** Passes large messages through Postgres, so that bulk data never crosses the bus. */
@Injectable()
export class Parcels {
  constructor(private readonly database: Database) {}

  /** A confidential message is stored encrypted, with a key that only travels in its packet. */
  async pack<Message>(message: Message, isConfidential = false): Promise<Packet<Message>> {
    const content = JSON.stringify(message);
    if (Buffer.byteLength(content) <= INLINE_BYTES) return { message };
    if (!isConfidential) return { parcelId: await this.store(content) };
    const key = randomBytes(32);
    return { parcelId: await this.store(sealed(key, content).toString('base64')), seal: key.toString('base64') };
  }

  async unpack<Message>(packet: Packet<Message>): Promise<Message> {
    if ('message' in packet) return packet.message;
    const stored = await this.claim(packet.parcelId);
    const content = packet.seal ? unsealed(Buffer.from(packet.seal, 'base64'), Buffer.from(stored, 'base64')) : stored;
    return JSON.parse(content) as Message;
  }

  /** Gives the id by which it can be claimed, once. */
  async store(content: string): Promise<string> {
    const { parcel } = this.database.prisma;
    await parcel.deleteMany({ where: { stored: { lt: new Date(Date.now() - UNCLAIMED_AFTER_MS) } } });
    return (await parcel.create({ data: { content }, select: { id: true } })).id;
  }

  async claim(id: string): Promise<string> {
    return (await this.database.prisma.parcel.delete({ where: { id } })).content;
  }

  async discard(ids: readonly string[]): Promise<void> {
    await this.database.prisma.parcel.deleteMany({ where: { id: { in: [...ids] } } });
  }

  /** The body of a reply, piece by piece. */
  async *piecesOf({ body, pieceIds }: BusReply): AsyncGenerator<string> {
    if (body !== null) yield body;
    for (const id of pieceIds ?? []) yield await this.claim(id);
  }
}
