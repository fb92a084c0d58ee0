import { noticesHeader } from '@wagewright/contracts';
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

export function sendNotices(reply: FastifyReply, notices: readonly string[] = []): void {
  if (notices.length > 0) reply.header(noticesHeader, fitting(notices));
}
