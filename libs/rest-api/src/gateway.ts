import { Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { SwaggerModule } from '@nestjs/swagger';
import { prepareService, type RunningService, type ServiceContext } from '@wagewright/platform';
import { ApiKey } from './api-key';
import { HealthController } from './health.controller';
import { openApiDocument } from './openapi';
import { RouteForwarder } from './route-forwarder';

@Module({ controllers: [HealthController], providers: [ApiKey, RouteForwarder] })
class RestApiModule {}

/** `services` are modules to run in the same process, on the context's bus. */
export async function startGateway(context: ServiceContext, services: readonly Type[] = []): Promise<RunningService> {
  const { settings, transport, log } = context;
  const root = await prepareService(context, [RestApiModule, ...services]);
  const adapter = new FastifyAdapter({ routerOptions: { caseSensitive: false, ignoreTrailingSlash: true } });
  const options = { logger: log.forNest(), abortOnError: false, bodyParser: false, forceCloseConnections: true };
  const gateway = await NestFactory.create<NestFastifyApplication>(root, adapter, options);
  try {
    // Without `validatorUrl: null` the page would load a badge from another host.
    SwaggerModule.setup('docs', gateway, openApiDocument, {
      jsonDocumentUrl: 'api/openapi.json',
      raw: ['json'],
      customSiteTitle: 'Wagewright API',
      swaggerOptions: { validatorUrl: null, docExpansion: 'none' },
    });
    if (services.length > 0) gateway.connectMicroservice(transport.serverOptions(context.name));
    await gateway.startAllMicroservices();
    await gateway.listen(settings.port, settings.host);
    return gateway;
  } catch (error) {
    await gateway.close();
    throw error;
  }
}
