import { type DynamicModule, Module, type OnApplicationShutdown } from '@nestjs/common';
import { Database } from '@wagewright/database';
import { Sandbox } from '@wagewright/sandbox';
import { Bus } from './bus/bus';
import { Parcels } from './bus/parcels';
import type { BusTransport } from './bus/transport';
import { Dependencies } from './health/dependencies';
import { Log } from './log';
import { RateWindows } from './rate-windows';
import { Settings } from './settings/settings';

/** What every service stands on. */
@Module({})
export class PlatformModule implements OnApplicationShutdown {
  constructor(
    private readonly database: Database,
    private readonly sandbox: Sandbox,
  ) {}

  static on(settings: Settings, transport: BusTransport, log: Log, dependencies: Dependencies): DynamicModule {
    const sandboxOptions = {
      // One more than the workers, so that a preview or a case change need not wait for a batch.
      childCount: settings.workers + 1,
      ruleTimeoutMs: settings.ruleTimeoutMs,
      memoryLimitMb: settings.ruleMemoryMb,
      programFolder: settings.programFolder,
      slowRuleMs: settings.slowRuleMs,
      onSlowRule: (rule: object) => log.requested('A rule was slow', rule),
    };
    const onIdleError = (error: Error): void => log.fault('An idle database connection broke', error);
    return {
      module: PlatformModule,
      global: true,
      providers: [
        { provide: Settings, useValue: settings },
        { provide: Log, useValue: log },
        { provide: Dependencies, useValue: dependencies },
        { provide: Database, useFactory: () => new Database(settings.databaseUrl, onIdleError, settings) },
        { provide: Sandbox, useFactory: () => new Sandbox(sandboxOptions) },
        {
          provide: Bus,
          inject: [Parcels],
          useFactory: (parcels: Parcels) => new Bus(transport.createClient(), parcels, dependencies),
        },
        Parcels,
        RateWindows,
      ],
      exports: [Settings, Log, Dependencies, Database, Sandbox, Bus, Parcels, RateWindows],
    };
  }

  async onApplicationShutdown(): Promise<void> {
    await this.sandbox.close();
    await this.database.close();
  }
}
