import { createHmac } from 'node:crypto';
import { lookup } from 'node:dns';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { limits } from '@wagewright/contracts';
import { type Network, Settings } from '@wagewright/platform';
import { addressProblemOf, mayConnectTo, PRIVATE_RECEIVER } from './receivers';

export interface Letter {
  /** The same for every attempt, so that a receiver can drop repeats. */
  readonly id: string;
  readonly receiverAddress: string;
  /** In base64. */
  readonly secret: string;
  readonly payload: object;
}

export interface Receipt {
  /** 0 if no answer came. */
  readonly status: number;
  readonly isSuccess: boolean;
  /** The body of a success, else what went wrong. */
  readonly text: string;
}

type PostSettings = Pick<Settings, 'webhookNetworks' | 'webhookTimeoutMs'>;

class Undeliverable extends Error {}

/** The connection uses the very addresses that are checked here, so a name cannot change in between. */
function guardedLookup(allowed: readonly Network[]): LookupFunction {
  return (hostname, options, answer) =>
    lookup(hostname, { ...options, all: true }, (error, found) => {
      if (error) return answer(error, []);
      const addresses = found.filter(({ address }) => mayConnectTo(address, allowed));
      const [first] = addresses;
      if (!first) return answer(new Undeliverable(PRIVATE_RECEIVER), []);
      return options.all ? answer(null, addresses) : answer(null, first.address, first.family);
    });
}

/** As the Standard Webhooks specification has it. */
function signatureHeaders({ id, secret }: Letter, body: string): Record<string, string> {
  const timestamp = Math.floor(Date.now() / 1000).toString();
  const signature = createHmac('sha256', Buffer.from(secret, 'base64'))
    .update(`${id}.${timestamp}.${body}`)
    .digest('base64');
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
}

async function readReply(response: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length > limits.webhookReplyBytes) throw new Undeliverable('The reply is larger than 1 MB');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString('utf8').replaceAll('\0', '\uFFFD');
}

async function exchange(letter: Letter, allowed: readonly Network[], signal: AbortSignal): Promise<Receipt> {
  const problem = addressProblemOf(letter.receiverAddress, allowed);
  if (problem !== null) throw new Undeliverable(problem);
  const url = new URL(letter.receiverAddress);
  const body = JSON.stringify(letter.payload, (_key, value: unknown) => value ?? undefined);
  const headers = { 'Content-Type': 'application/json', 'User-Agent': 'Wagewright', ...signatureHeaders(letter, body) };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const options = { method: 'POST', headers, signal, agent: false, lookup: guardedLookup(allowed) };
    (url.protocol === 'https:' ? https : http).request(url, options, resolve).on('error', reject).end(body);
  });
  const status = response.statusCode ?? 0;
  if (status >= 200 && status < 300) return { status, isSuccess: true, text: await readReply(response) };
  response.destroy();
  return { status, isSuccess: false, text: `The receiver answered with status ${status}` };
}

/** Sends one signed POST. It follows no redirect, and never throws. */
export async function post(letter: Letter, settings: PostSettings, stop?: AbortSignal): Promise<Receipt> {
  const timeout = AbortSignal.timeout(settings.webhookTimeoutMs);
  try {
    return await exchange(letter, settings.webhookNetworks, AbortSignal.any(stop ? [timeout, stop] : [timeout]));
  } catch (error) {
    const { code = 'an unknown fault', message } = error as NodeJS.ErrnoException;
    if (timeout.aborted) return { status: 0, isSuccess: false, text: 'The receiver did not answer in time' };
    return {
      status: 0,
      isSuccess: false,
      text: error instanceof Undeliverable ? message : `The receiver cannot be reached: ${code}`,
    };
  }
}
