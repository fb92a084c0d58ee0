import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { ApiError, limits, premiumAgentCall, rpcCodes, rpcFailure } from '@wagewright/contracts';
import { hashSecret } from '@wagewright/organisation';
import {
  Bus,
  type BusReply,
  INTERNAL_FAULT,
  Log,
  platformCaller,
  RateLimitError,
  Settings,
} from '@wagewright/platform';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Admission } from './admission';
import { logRequests, observeRequests } from './request-telemetry';

const PATH = '/mcp';
const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];
/** Past this, the key is checked first: a stranger's body is not worth its way through Postgres. */
const SMALL_BODY_LENGTH = 64 * 1024;

const utf8 = new TextDecoder('utf-8', { fatal: true });

function failureReply(status: number, code: number, message: string): BusReply {
  return { status, body: JSON.stringify(rpcFailure(null, code, message)) };
}

/** Null is what the service refuses as no JSON. */
function decodeBody(body: unknown): string | null {
  try {
    return body instanceof Uint8Array ? utf8.decode(body) : null;
  } catch {
    return null;
  }
}

/** So that the caller can tell which request has failed. */
function requestIdIn(body: unknown): unknown {
  try {
    const { id } = JSON.parse(decodeBody(body) ?? '') as { id?: unknown };
    return typeof id === 'string' || typeof id === 'number' ? id : null;
  } catch {
    return null;
  }
}

/** The HTTP side of the MCP server for workers' compensation. The premium service reads and answers the JSON-RPC. */
@Injectable()
export class PremiumEndpoint implements OnModuleInit {
  constructor(
    private readonly http: HttpAdapterHost,
    private readonly admission: Admission,
    private readonly bus: Bus,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.http.httpAdapter.getInstance<FastifyInstance>().register(async (api) => this.addRoutes(api));
  }

  private addRoutes(api: FastifyInstance): void {
    observeRequests(api);
    if (this.settings.logsRequests) logRequests(api, this.log);
    api.removeAllContentTypeParsers();
    api.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
    api.setErrorHandler((error: FastifyError, request, reply) =>
      this.send(reply.removeHeader('connection'), this.refusalOf(error, request)),
    );
    api.addHook('onRequest', async (request) => {
      if (!this.isKnownOrigin(request)) throw new ApiError(403, 'Requests from this origin are not allowed');
      if (request.method !== 'POST') throw new ApiError(405, 'This server keeps no sessions or streams; use POST');
      await this.admission.admitAddress(request);
    });
    api.all(PATH, { bodyLimit: limits.premiumBodyBytes }, async (request, reply) =>
      this.send(reply, await this.answer(request)),
    );
  }

  /** An origin that merely equals the header Host proves nothing: a page can point its own name at this machine. */
  private isKnownOrigin({ headers: { origin }, socket }: FastifyRequest): boolean {
    const { origins } = this.settings.cors;
    if (origin === undefined || origins.includes(origin) || origins.includes('*')) return true;
    const url = URL.parse(origin);
    return url !== null && LOOPBACK.includes(url.hostname) && Number(url.port || 80) === socket.localPort;
  }

  private async answer({ headers, body, ip }: FastifyRequest): Promise<BusReply> {
    const [, key] = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '') ?? [];
    const ask = (text: string | null): Promise<BusReply> =>
      this.bus.request(premiumAgentCall, {
        caller: { ...platformCaller, address: ip },
        ids: {},
        query: key ? { keyHash: hashSecret(key) } : {},
        body: text,
        bodyFormat: 'json',
      });
    const text = decodeBody(body);
    const check = text !== null && text.length > SMALL_BODY_LENGTH ? await ask(null) : null;
    const answer = check?.status === 401 ? check : await ask(text);
    if (answer.status >= 500) throw ApiError.fromBody(answer.status, JSON.parse(answer.body ?? 'null'));
    return answer;
  }

  private refusalOf(error: FastifyError | ApiError, request: FastifyRequest): BusReply {
    const status = error instanceof ApiError ? error.status : (error.statusCode ?? 500);
    if (error instanceof RateLimitError) {
      const { retryAfterSeconds, message } = error;
      return { ...failureReply(status, rpcCodes.tooManyRequests, message), retryAfterSeconds };
    }
    if (status === 413) {
      const megabytes = limits.premiumBodyBytes / 2 ** 20;
      return failureReply(status, rpcCodes.invalidRequest, `The body is larger than ${megabytes} MB`);
    }
    if (status < 500) return failureReply(status, rpcCodes.invalidRequest, error.message);
    if (!(error instanceof ApiError)) this.log.fault('A request failed', error, { route: PATH });
    const message = error instanceof ApiError ? error.message : INTERNAL_FAULT;
    return { status: 200, body: JSON.stringify(rpcFailure(requestIdIn(request.body), rpcCodes.serverFault, message)) };
  }

  private send(reply: FastifyReply, { status, body, retryAfterSeconds }: BusReply): FastifyReply {
    reply.status(status).headers({ 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' });
    if (status === 401) reply.header('WWW-Authenticate', 'Bearer');
    if (status === 405) reply.header('Allow', 'POST');
    if (retryAfterSeconds !== undefined) reply.header('Retry-After', retryAfterSeconds);
    return body === null ? reply.send() : reply.type('application/json; charset=utf-8').send(body);
  }
}
