import type { Client } from '@wagewright/client';
import { ToolError } from './tool-error';

const MEGABYTE = 1024 * 1024;
const MAX_ANSWER_BYTES = 64 * MEGABYTE;

/** A header holds bytes, and no control characters or blanks at its ends. */
function toHeaderValue(identifier: string | null): string | null {
  return identifier === null || /\p{Cc}|^\s|\s$/u.test(identifier) ? null : Buffer.from(identifier).toString('latin1');
}

async function readWhole({ body, status }: Response): Promise<Response> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of (body ?? []) as AsyncIterable<Uint8Array>) {
    length += piece.length;
    if (length > MAX_ANSWER_BYTES)
      throw new ToolError(
        'HttpRequestException',
        `The answer is larger than ${MAX_ANSWER_BYTES / MEGABYTE} MB; ask for less`,
      );
    pieces.push(piece);
  }
  return new Response(length === 0 ? null : Buffer.concat(pieces), { status });
}

/** The client through which every tool goes. Whatever its key may do, the platform lets it store and send nothing. */
export function readOnlyClient(client: Client, tenantIdentifier: string | null, timeoutMs: number): Client {
  let claim = toHeaderValue(tenantIdentifier);

  async function send(url: string, request: RequestInit): Promise<Response> {
    const headers = new Headers(request.headers);
    headers.set('No-Effects', 'true');
    if (claim !== null) headers.set('Auth-Tenant', claim);
    const answer = await readWhole(await fetch(url, { ...request, headers, signal: AbortSignal.timeout(timeoutMs) }));
    // A platform at the isolation level Write refuses the header, and only its administrator may ask for the level.
    const refusesClaim =
      answer.status === 400 &&
      headers.has('Auth-Tenant') &&
      (await answer.clone().text()).includes('leave out the header Auth-Tenant');
    if (!refusesClaim) return answer;
    claim = null;
    return send(url, request);
  }

  return client.through((url, request) =>
    send(url, request).catch((error: unknown) => {
      if ((error as Error).name !== 'TimeoutError') throw error;
      throw new ToolError('HttpRequestException', `${client.url} did not answer within ${timeoutMs / 1000} s`);
    }),
  );
}
