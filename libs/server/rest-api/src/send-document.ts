import { Readable } from 'node:stream';
import { type DocumentHead, noticesHeader } from '@wagewright/contracts';
import type { FastifyReply } from 'fastify';

/** Proxies commonly refuse headers above 4 kB in all. */
const MAX_NOTICES_LENGTH = 3000;

function encoded(notices: readonly string[]): string {
  return encodeURIComponent(JSON.stringify(notices)).replaceAll('%20', ' ').replaceAll('%2C', ',');
}

function fitting(notices: readonly string[]): string {
  for (let count = notices.length; ; count -= 1) {
    const left = notices.length - count;
    const text = encoded([...notices.slice(0, count), ...(left > 0 ? [`${left} more notices do not fit here`] : [])]);
    if (text.length <= MAX_NOTICES_LENGTH) return text;
  }
}

async function* bytesOf(pieces: AsyncIterable<string>): AsyncGenerator<Buffer> {
  for await (const piece of pieces) yield Buffer.from(piece, 'base64');
}

export function sendDocument(reply: FastifyReply, head: DocumentHead, pieces: AsyncIterable<string>): FastifyReply {
  const fileName = head.fileName
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.-]+/g, '-');
  reply.type(head.contentType).headers({
    'Content-Disposition': `attachment; filename="${fileName}"`,
    // A tenant's stylesheet can write any markup, which must not act as a page of ours.
    'Content-Security-Policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:",
  });
  if (head.notices.length > 0) reply.header(noticesHeader, fitting(head.notices));
  return reply.send(Readable.from(bytesOf(pieces), { objectMode: false }));
}
