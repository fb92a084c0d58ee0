import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { ApiError, type Operation, routes } from '@wagewright/contracts';
import { Bus, type BusReply, type BusRequest, type Caller, INTERNAL_FAULT, Log } from '@wagewright/platform';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { ApiKey } from './api-key';
import { decodeBody } from './request-body';

const MEGABYTE = 1024 * 1024;

/** The administrator's key reaches all tenants. Below a tenant's path, `Auth-Tenant` narrows it to one. */
function callerOf(request: FastifyRequest, { path }: Operation): Caller {
  const claimed = request.headers['auth-tenant'];
  return { tenantIdentifier: typeof claimed === 'string' && path.includes('{tenantId}/') ? claimed : null };
}

function send(reply: FastifyReply, { status, body }: BusReply): FastifyReply {
  reply.status(status).header('X-Version', '1.0').header('Cache-Control', 'no-store');
  return body === null ? reply.send() : reply.type('application/json; charset=utf-8').send(body);
}

/** Serves the route table: checks the credential, and passes each request as it is to the service that answers it. */
@Injectable()
export class RouteForwarder implements OnModuleInit {
  constructor(
    private readonly http: HttpAdapterHost,
    private readonly apiKey: ApiKey,
    private readonly bus: Bus,
    private readonly log: Log,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.http.httpAdapter.getInstance<FastifyInstance>().register(async (api) => this.addRoutes(api));
  }

  private addRoutes(api: FastifyInstance): void {
    // Bodies stay text here: parsing them would turn amounts into floats.
    api.removeAllContentTypeParsers();
    api.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
    // This runs before a body is read.
    api.addHook('onRequest', async (request) => this.apiKey.check(request.headers['api-key']));
    api.setErrorHandler((error: FastifyError, request, reply) => {
      const refusal = this.refusalOf(error, request);
      return send(reply, { status: refusal.status, body: JSON.stringify(refusal.toBody()) });
    });

    for (const operation of routes) {
      api.route({
        method: operation.method,
        url: operation.path.replace(/\{(\w+)\}/g, ':$1'),
        bodyLimit: operation.maxBodyBytes,
        handler: (request, reply) => this.forward(operation, request, reply),
      });
    }
    api.all('/api/*', (request) => {
      throw new ApiError(404, `There is no such ${request.method} route; /docs lists them`);
    });
  }

  private async forward(operation: Operation, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const answer = await this.bus.request(operation, {
      caller: callerOf(request, operation),
      ids: request.params as BusRequest['ids'],
      query: request.query as BusRequest['query'],
      body: decodeBody(request.body),
      bodyFormat: request.headers['content-type']?.includes('yaml') ? 'yaml' : 'json',
    });
    if (answer.createdId !== undefined) {
      const collection = request.url.replace(/\/?(\?.*)?$/, '');
      reply.header('Location', `${collection}/${answer.createdId}${answer.status === 202 ? '/status' : ''}`);
    }
    return send(reply, answer);
  }

  private refusalOf(error: FastifyError | ApiError, request: FastifyRequest): ApiError {
    if (error instanceof ApiError) return error;
    const { statusCode = 500 } = error;
    if (statusCode === 413)
      return new ApiError(413, `The body is larger than ${request.routeOptions.bodyLimit / MEGABYTE} MB`);
    if (statusCode < 500) return new ApiError(statusCode, error.message);
    this.log.fault('A request failed', error, { route: request.routeOptions.url });
    return new ApiError(500, INTERNAL_FAULT);
  }
}
