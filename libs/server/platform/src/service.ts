import { type DynamicModule, Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { MicroserviceOptions } from '@nestjs/microservices';
import { migrate, migrationFolderOf } from '@wagewright/database';
import type { BusTransport } from './bus/transport';
import type { Dependencies } from './health/dependencies';
import type { Log } from './log';
import { PlatformModule } from './platform.module';
import type { Settings } from './settings/settings';

export interface RunningService {
  close(): Promise<void>;
}

/** Its database is up to date. */
export interface ServiceContext {
  readonly name: string;
  readonly settings: Settings;
  readonly transport: BusTransport;
  readonly log: Log;
  readonly dependencies: Dependencies;
}

@Module({})
class RootModule {}

export function migrateDatabase({ databaseUrl, programFolder }: Settings): Promise<void> {
  return migrate(databaseUrl, migrationFolderOf(programFolder));
}

/** The module to start Nest with. */
export function rootModuleOf(
  { settings, transport, log, dependencies }: ServiceContext,
  modules: readonly (Type | DynamicModule)[],
): DynamicModule {
  return { module: RootModule, imports: [PlatformModule.on(settings, transport, log, dependencies), ...modules] };
}

/** Starts modules that answer on the bus or work off the queue. */
export async function startService(context: ServiceContext, modules: readonly Type[]): Promise<RunningService> {
  const options = {
    ...context.transport.serverOptions(context.name),
    logger: context.log.forNest(),
    abortOnError: false,
  };
  const service = await NestFactory.createMicroservice<MicroserviceOptions>(rootModuleOf(context, modules), options);
  await service.listen();
  return service;
}
