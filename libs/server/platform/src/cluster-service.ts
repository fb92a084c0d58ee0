import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseProbe, isTransientError } from '@wagewright/database';
import { natsTransport } from './bus/transport';
import { Dependencies } from './health/dependencies';
import { startOperationsServer } from './health/operations-server';
import { Log } from './log';
import { migrateDatabase, type RunningService, type ServiceContext } from './service';
import { SettingsError } from './settings/setting-source';
import { requireSetting, Settings } from './settings/settings';
import { startTelemetry } from './telemetry/telemetry';

const RETRY_PAUSE_MS = 500;

/** Services and servers may start in any order. */
export async function migrateOnceReachable(settings: Settings): Promise<void> {
  for (;;) {
    try {
      return await migrateDatabase(settings);
    } catch (error) {
      if (!isTransientError(error)) throw error;
      await sleep(RETRY_PAUSE_MS);
    }
  }
}

async function run(
  name: string,
  settings: Settings,
  start: (context: ServiceContext) => Promise<RunningService>,
): Promise<void> {
  requireSetting('REDIS_URL', settings.redis);
  const transport = natsTransport(requireSetting('NATS_URL', settings.nats), settings.drainTimeoutMs);
  const log = new Log(name, settings.logLevel);
  const dependencies = new Dependencies(log);
  const telemetry = await startTelemetry(name, settings.telemetry);
  let service: RunningService | null = null;
  let isDraining = false;

  async function drain(): Promise<void> {
    isDraining = true;
    dependencies.stop();
    const outcome = await Promise.race([service?.close(), sleep(settings.drainTimeoutMs, 'late')]);
    if (outcome === 'late') log.warn('Work was still running at the end of the drain timeout, and is left to others');
    await telemetry.stop();
    process.exit(0);
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void (isDraining || drain()));

  await startOperationsServer(settings, telemetry, () => {
    if (isDraining) return ['the end'];
    return service ? dependencies.waitingFor : ['the start', ...dependencies.waitingFor];
  });
  const probe = new DatabaseProbe(settings.databaseUrl);
  dependencies.watch('Postgres', () => probe.ask());
  await migrateOnceReachable(settings);
  service = await start({ name, settings, transport, log, dependencies });
  log.info('Ready');
}

/** Reports what keeps a program from starting, and ends it. */
export async function runProgram(
  name: string,
  programFolder: string,
  main: (settings: Settings) => Promise<void>,
): Promise<void> {
  try {
    await main(new Settings(process.env, programFolder));
  } catch (error) {
    const reason = error instanceof SettingsError || !(error instanceof Error) ? String(error) : error.stack;
    new Log(name, 'warn').warn(`The ${name} could not start`, { reason });
    process.exit(1);
  }
}

/** The whole of a service's `main` in a cluster: settings in, service started, drained on a signal. */
export function runInCluster(
  name: string,
  programFolder: string,
  start: (context: ServiceContext) => Promise<RunningService>,
): Promise<void> {
  return runProgram(name, programFolder, (settings) => run(name, settings, start));
}
