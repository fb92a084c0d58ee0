import { Readable } from 'node:stream';
import type { DocumentHead } from '@wagewright/contracts';
import type { FastifyReply } from 'fastify';
import { sendNotices } from './notices-header';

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
  sendNotices(reply, head.notices);
  return reply.send(Readable.from(bytesOf(pieces), { objectMode: false }));
}
