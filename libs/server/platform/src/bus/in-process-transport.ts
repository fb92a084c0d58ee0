import {
  ClientProxy,
  type CustomTransportStrategy,
  type ReadPacket,
  Server,
  type WritePacket,
} from '@nestjs/microservices';
import { MAX_PACKET_BYTES } from './messages';

/** Copies a value as the wire would, so that nothing works here that would fail on NATS. */
function overTheWire(value: unknown): unknown {
  const text = JSON.stringify(value);
  if (Buffer.byteLength(text) > MAX_PACKET_BYTES) throw new Error('The message is too large for the bus');
  return JSON.parse(text);
}

export class InProcessServer extends Server implements CustomTransportStrategy {
  private isListening = false;

  listen(ready: () => void): void {
    this.isListening = true;
    ready();
  }

  close(): void {
    this.isListening = false;
  }

  /** It has no connection, and so no events. */
  on(): void {}

  unwrap<Connection>(): Connection {
    throw new Error('The in-process bus has no connection');
  }

  async deliver(subject: string, data: unknown, respond: (packet: WritePacket) => void): Promise<void> {
    const handler = this.isListening ? this.getHandlerByPattern(subject) : null;
    if (!handler) throw new Error(`Nothing listens on ${subject}`);
    const replies = this.transformToObservable(await handler(overTheWire(data)));
    this.send(replies, (packet) => respond(overTheWire(packet) as WritePacket));
  }
}

export class InProcessClient extends ClientProxy {
  constructor(private readonly server: InProcessServer) {
    super();
  }

  connect(): Promise<void> {
    return Promise.resolve();
  }

  close(): void {}

  unwrap<Connection>(): Connection {
    return this.server.unwrap();
  }

  protected publish({ pattern, data }: ReadPacket<unknown>, respond: (packet: WritePacket) => void): () => void {
    this.server.deliver(String(pattern), data, respond).catch((err: unknown) => respond({ err }));
    return () => undefined;
  }

  protected dispatchEvent<Result>(): Promise<Result> {
    return Promise.reject(new Error('The bus carries requests only'));
  }
}
