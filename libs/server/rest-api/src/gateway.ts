import { type DynamicModule, Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { SwaggerModule } from '@nestjs/swagger';
import { limits } from '@wagewright/contracts';
import { rootModuleOf, type RunningService, type ServiceContext, Settings } from '@wagewright/platform';
import { Admission } from './admission';
import { enableCors } from './cors';
import { Credentials } from './credentials';
import { HealthController } from './health.controller';
import { Idempotency } from './idempotency';
import { openApiDocument } from './openapi';
import { OwnOperations, StopRequest } from './own-operations';
import { PremiumEndpoint } from './premium-endpoint';
import { RouteForwarder } from './route-forwarder';
import { serveWebApp } from './web-app';

const IDLE_CHECK_MS = 100;

@Module({})
class RestApiModule {
  static with(onStopRequest: () => void): DynamicModule {
    const stopRequest = { provide: StopRequest, useValue: new StopRequest(onStopRequest) };
    return {
      module: RestApiModule,
      controllers: [HealthController],
      providers: [Credentials, Admission, Idempotency, OwnOperations, RouteForwarder, PremiumEndpoint, stopRequest],
    };
  }
}

function adapterFor({ trustedProxies }: Settings): FastifyAdapter {
  return new FastifyAdapter({
    // A name in a path may have every character escaped.
    routerOptions: { caseSensitive: false, ignoreTrailingSlash: true, maxParamLength: 12 * limits.nameLength },
    trustProxy: trustedProxies.length > 0 && trustedProxies.map(({ address, prefix }) => `${address}/${prefix}`),
  });
}

function serveDocs(gateway: NestFastifyApplication): void {
  // Without `validatorUrl: null` the page would load a badge from another host.
  SwaggerModule.setup('docs', gateway, openApiDocument, {
    jsonDocumentUrl: 'api/openapi.json',
    raw: ['json'],
    customSiteTitle: 'Wagewright API',
    swaggerOptions: { validatorUrl: null, docExpansion: 'none', filter: true },
  });
}

export interface GatewayOptions {
  /** Modules to run in the same process, on the context's bus. */
  readonly services?: readonly Type[];
  readonly onStopRequest?: () => void;
}

function stopThisProcess(): void {
  process.emit('SIGTERM');
}

/** A connection that its client keeps open after the last answer would hold the gateway up. */
async function closeOnceIdle(gateway: NestFastifyApplication): Promise<void> {
  const timer = setInterval(() => gateway.getHttpServer().closeIdleConnections(), IDLE_CHECK_MS);
  await gateway.close().finally(() => clearInterval(timer));
}

export async function startGateway(
  context: ServiceContext,
  { services = [], onStopRequest = stopThisProcess }: GatewayOptions = {},
): Promise<RunningService> {
  const { settings, transport, log } = context;
  const root = rootModuleOf(context, [RestApiModule.with(onStopRequest), ...services]);

  // On one machine Ctrl-C means now. In a cluster the requests that have begun are answered first.
  const isInCluster = settings.nats !== null;
  const options = {
    logger: log.forNest(),
    abortOnError: false,
    bodyParser: false,
    forceCloseConnections: !isInCluster,
  };
  const gateway = await NestFactory.create<NestFastifyApplication>(root, adapterFor(settings), options);
  try {
    enableCors(gateway, settings.cors);
    if (settings.servesDocs) serveDocs(gateway);
    await gateway.register(serveWebApp);
    if (services.length > 0) gateway.connectMicroservice(transport.serverOptions(context.name));
    await gateway.startAllMicroservices();
    await gateway.listen(settings.port, settings.host);
    return { close: () => closeOnceIdle(gateway) };
  } catch (error) {
    await gateway.close();
    throw error;
  }
}
