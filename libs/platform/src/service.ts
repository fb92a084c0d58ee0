import path from 'node:path';
import { type DynamicModule, Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { MicroserviceOptions } from '@nestjs/microservices';
import { migrate } from '@wagewright/database';
import 'reflect-metadata';
import { type BusTransport, natsTransport } from './bus/transport';
import { Log } from './log';
import { PlatformModule } from './platform.module';
import { SettingsError } from './settings/setting-source';
import { requireSetting, Settings } from './settings/settings';

export interface RunningService {
  close(): Promise<void>;
}

export interface ServiceContext {
  readonly name: string;
  readonly settings: Settings;
  readonly transport: BusTransport;
  readonly log: Log;
}

@Module({})
class RootModule {}

/** Brings the database up to date, and gives the module to start Nest with. */
export async function prepareService(
  { settings, transport, log }: ServiceContext,
  modules: readonly (Type | DynamicModule)[],
): Promise<DynamicModule> {
  await migrate(settings.databaseUrl, path.join(settings.programFolder, '../prisma/migrations'));
  return { module: RootModule, imports: [PlatformModule.on(settings, transport, log), ...modules] };
}

/** Starts modules that answer on the bus or work off the queue. */
export async function startService(context: ServiceContext, modules: readonly Type[]): Promise<RunningService> {
  const options = {
    ...context.transport.serverOptions(context.name),
    logger: context.log.forNest(),
    abortOnError: false,
  };
  const service = await NestFactory.createMicroservice<MicroserviceOptions>(
    await prepareService(context, modules),
    options,
  );
  await service.listen();
  return service;
}

/** The whole of a service's `main` in a cluster: settings in, service started, stopped in order on a signal. */
export async function runInCluster(
  name: string,
  programFolder: string,
  start: (context: ServiceContext) => Promise<RunningService>,
): Promise<void> {
  try {
    const settings = new Settings(process.env, programFolder);
    requireSetting('REDIS_URL', settings.redisUrl);
    const transport = natsTransport(requireSetting('NATS_URL', settings.natsUrl));
    const log = new Log(name, settings.logLevel);
    const service = await start({ name, settings, transport, log });
    let stopping: Promise<void> | undefined;
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.on(signal, () => {
        stopping ??= service.close().then(() => process.exit(0));
      });
    }
    log.info('Ready');
  } catch (error) {
    console.error(`The ${name} could not start:`, error instanceof SettingsError ? error.message : error);
    process.exit(1);
  }
}
