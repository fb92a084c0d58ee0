import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

interface Message {
  readonly id: number;
  readonly requestMessage: string;
}

/** Receives the webhook of finished jobs. */
export class FinishReceiver {
  private readonly messageIds = new Map<number, Set<number>>();
  private readonly server = createServer((request, response) => {
    json(request).then(
      (message) => {
        this.note(message as Message);
        response.end();
      },
      // Its sender was killed, and the message will come again.
      () => response.destroy(),
    );
  });

  /** Gives its address. */
  async listen(): Promise<string> {
    await once(this.server.listen(0, '127.0.0.1').unref(), 'listening');
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** A message that comes twice counts once. */
  countMessages(jobId: number): number {
    return this.messageIds.get(jobId)?.size ?? 0;
  }

  private note({ id, requestMessage }: Message): void {
    const job = JSON.parse(requestMessage) as { id: number };
    this.messageIds.set(job.id, (this.messageIds.get(job.id) ?? new Set<number>()).add(id));
  }
}
