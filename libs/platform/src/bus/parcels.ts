import { Injectable } from '@nestjs/common';
import { Database } from '@wagewright/database';
import { MAX_PACKET_BYTES, type Packet } from './messages';

const INLINE_BYTES = MAX_PACKET_BYTES / 2;
const UNCLAIMED_AFTER_MS = 60 * 60_000;

/** Passes large messages through Postgres, so that bulk data never crosses the bus. */
@Injectable()
export class Parcels {
  constructor(private readonly database: Database) {}

  async pack<Message>(message: Message): Promise<Packet<Message>> {
    const content = JSON.stringify(message);
    if (Buffer.byteLength(content) <= INLINE_BYTES) return { message };
    const { parcel } = this.database.prisma;
    await parcel.deleteMany({ where: { stored: { lt: new Date(Date.now() - UNCLAIMED_AFTER_MS) } } });
    const { id } = await parcel.create({ data: { content }, select: { id: true } });
    return { parcelId: id };
  }

  async unpack<Message>(packet: Packet<Message>): Promise<Message> {
    if ('message' in packet) return packet.message;
    const { content } = await this.database.prisma.parcel.delete({ where: { id: packet.parcelId } });
    return JSON.parse(content) as Message;
  }
}
