import { randomUUID } from 'node:crypto';
import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import {
  dataFolderFiles,
  type LocalPlatform,
  type LocalPlatformOptions,
  type PlatformAddress,
} from '@wagewright/contracts';
import { lockDataFolder, startPostgres } from '@wagewright/local-servers';
import { Settings } from '@wagewright/platform';
import { startCluster } from './cluster';
import { startEmbedded } from './embedded';
import { Parts } from './parts';
import { choosePort, urlOf } from './port';
import { obtainApiKey, obtainPremiumSecret } from './secrets';

async function start(parts: Parts, options: LocalPlatformOptions): Promise<LocalPlatform> {
  const { dataFolder, host } = options;
  const lock = await lockDataFolder(dataFolder);
  parts.add('The lock', { stop: () => lock.release() });
  const apiKey = await obtainApiKey(dataFolder);
  const postgres = parts.add('Postgres', await startPostgres({ dataFolder }));
  const port = await choosePort(options);
  const address: PlatformAddress = { url: urlOf(host, port), instance: randomUUID() };

  const environment = {
    ...process.env,
    // The local platform uses only servers of its own, whatever the shell has set for something else.
    DATABASE_URL: postgres.url,
    NATS_URL: undefined,
    REDIS_URL: undefined,
    WAGEWRIGHT_API_KEY: apiKey,
    WAGEWRIGHT_PREMIUM_SECRET: await obtainPremiumSecret(dataFolder),
    WAGEWRIGHT_HOST: host,
    WAGEWRIGHT_PORT: port.toString(),
    WAGEWRIGHT_INSTANCE: address.instance,
  };
  const settings = new Settings(environment, import.meta.dirname);
  if (options.cluster) await startCluster(parts, environment, settings.programFolder, address.url);
  else await startEmbedded(parts, settings);

  const addressFile = path.join(dataFolder, dataFolderFiles.address);
  await writeFile(addressFile, JSON.stringify(address), { mode: 0o600 });
  parts.add('The address', { stop: () => rm(addressFile, { force: true }) });
  return {
    url: address.url,
    apiKey,
    databaseUrl: postgres.url,
    failure: parts.failure,
    stopRequest: parts.stopRequest,
    stop: () => parts.stop(),
  };
}

/** Starts the whole platform on this machine, with its data in one folder. */
export async function startLocalPlatform(options: LocalPlatformOptions): Promise<LocalPlatform> {
  const parts = new Parts();
  try {
    return await start(parts, options);
  } catch (error) {
    await parts.stop();
    throw error;
  }
}
