import { Readable } from 'node:stream';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { ApiError, type Operation, routes } from '@wagewright/contracts';
import { isTransientError } from '@wagewright/database';
import {
  Bus,
  type BusReply,
  type BusRequest,
  DATABASE_AWAY,
  INTERNAL_FAULT,
  Log,
  Parcels,
  refusalReply,
  Settings,
} from '@wagewright/platform';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Admission, type Admitted } from './admission';
import { Idempotency } from './idempotency';
import { sendNotices } from './notices-header';
import { API_VERSION, OwnOperations } from './own-operations';
import { decodeBody } from './request-body';
import { logRequests, observeRequests } from './request-telemetry';
import { sendDocument } from './send-document';

const MEGABYTE = 1024 * 1024;

function urlOf(path: string): string {
  return path.replace(/\{(\w+)\}/g, ':$1');
}

/** Serves the route table: admits each request, and passes it as it is to the service that answers it. */
@Injectable()
export class RouteForwarder implements OnModuleInit {
  private readonly admitted = new WeakMap<FastifyRequest, Admitted>();

  constructor(
    private readonly http: HttpAdapterHost,
    private readonly admission: Admission,
    private readonly idempotency: Idempotency,
    private readonly own: OwnOperations,
    private readonly bus: Bus,
    private readonly parcels: Parcels,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.http.httpAdapter.getInstance<FastifyInstance>().register(async (api) => this.addRoutes(api));
  }

  private addRoutes(api: FastifyInstance): void {
    observeRequests(api);
    // Bodies stay text here: parsing them would turn amounts into floats.
    api.removeAllContentTypeParsers();
    api.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
    api.setErrorHandler((error: FastifyError, request, reply) => {
      // Closing on a client that is still sending would lose it the answer.
      reply.removeHeader('connection');
      return this.send(reply, refusalReply(this.refusalOf(error, request)));
    });
    if (this.settings.logsRequests) logRequests(api, this.log);

    const admit = (operation: Operation | null) => async (request: FastifyRequest) => {
      this.admitted.set(request, await this.admission.admit(request, operation));
    };
    for (const operation of routes) {
      api.route({
        method: operation.method,
        url: urlOf(operation.path),
        bodyLimit: operation.maxBodyBytes,
        onRequest: admit(operation),
        handler: (request, reply) => this.forward(operation, request, reply),
      });
    }
    const operationsByPath = new Map([['/api/admin', []], ...Map.groupBy(routes, ({ path }) => path)]);
    for (const [path, operations] of operationsByPath) {
      const allowed = [...operations.map(({ method }) => method), 'OPTIONS'].join(', ');
      api.options(urlOf(path), { onRequest: admit(null) }, (_request, reply) =>
        this.send(reply.header('Allow', allowed), { status: 200, body: null }),
      );
    }
    api.all('/api/*', { onRequest: admit(null) }, (request) => {
      throw new ApiError(404, `There is no such ${request.method} route; /docs lists them`);
    });
  }

  private async forward(operation: Operation, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const admitted = this.admitted.get(request);
    if (!admitted) throw new Error('The request was not admitted');
    const message = {
      caller: admitted.caller,
      ids: request.params as BusRequest['ids'],
      query: request.query as BusRequest['query'],
      body: decodeBody(request.body),
      bodyFormat: request.headers['content-type']?.includes('yaml') ? 'yaml' : 'json',
    } as const;
    const run = (): Promise<BusReply> =>
      operation.service === 'gateway' ? this.own.answer(operation) : this.bus.request(operation, message);

    const key = request.headers['idempotency-key'];
    let answer: BusReply;
    // Asking for a document twice has no second effect, and a long one could not be replayed.
    if (operation.method === 'POST' && typeof key === 'string' && !operation.sendsDocument) {
      const content = [operation.id, JSON.stringify([message.ids, message.query]), message.body ?? ''];
      const outcome = await this.idempotency.once({ identity: admitted.identity, key, content }, run);
      if (outcome.isReplay) reply.header('Idempotent-Replayed', 'true');
      answer = outcome.reply;
    } else {
      answer = await run();
    }

    if (answer.createdId !== undefined) {
      const collection = request.url.replace(/\/?(\?.*)?$/, '');
      reply.header('Location', `${collection}/${answer.createdId}${answer.status === 202 ? '/status' : ''}`);
    }
    return this.send(reply, answer);
  }

  private send(reply: FastifyReply, answer: BusReply): FastifyReply {
    const { status, body, pieceIds, retryAfterSeconds } = answer;
    reply
      .status(status)
      .headers({ 'X-Version': API_VERSION, 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' });
    if (retryAfterSeconds !== undefined) reply.header('Retry-After', retryAfterSeconds);
    sendNotices(reply, answer.notices);
    if (answer.document) return sendDocument(reply, answer.document, this.parcels.piecesOf(answer));
    if (body === null && !pieceIds) return reply.send();
    reply.type('application/json; charset=utf-8');
    return reply.send(body ?? Readable.from(this.parcels.piecesOf(answer), { objectMode: false }));
  }

  private refusalOf(error: FastifyError | ApiError, request: FastifyRequest): ApiError {
    if (error instanceof ApiError) return error;
    const { statusCode = 500 } = error;
    if (statusCode === 413) {
      const { bodyLimit } = request.routeOptions;
      return new ApiError(
        413,
        `The body is larger than ${bodyLimit < MEGABYTE ? `${bodyLimit} bytes` : `${bodyLimit / MEGABYTE} MB`}`,
      );
    }
    if (statusCode < 500) return new ApiError(statusCode, error.message);
    this.log.fault('A request failed', error, { route: request.routeOptions.url });
    return isTransientError(error) ? new ApiError(503, DATABASE_AWAY) : new ApiError(500, INTERNAL_FAULT);
  }
}
