import { chmod, mkdir, open, readFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { messageOf } from '../errors';
import { exists } from '../files';
import { launchOnFreePort, type ListeningServer, type LocalServer } from '../local-server';
import { superviseProcess, type SupervisedProcess } from '../processes/supervise';
import { pathFromInside } from './account';
import { initialiseDatabaseFolder, readPassword } from './initialise';
import { DATABASE, databaseUrl, locateInstallation, type Installation } from './installation';
import { excuseStalePidFile, recordServer, signalServer, stopOrphanedServer } from './predecessor';
import { postgresEnvironment } from './programs';
import { settingArguments } from './settings';

/** Recovery after a crash can have gigabytes to replay. */
const START_TIMEOUT_MS = 600_000;
const STOP_TIMEOUT_MS = 60_000;
const STRAGGLER_TIMEOUT_MS = 20_000;

export interface PostgresOptions {
  readonly dataFolder: string;
  /** Asked again if the port turns out to be taken. The default picks a free one. */
  readonly choosePort?: () => Promise<number>;
}

/** Starts the Postgres of a data folder, creating both on first use. Take `lockDataFolder` first if others may too. */
export async function startPostgres({ dataFolder, choosePort }: PostgresOptions): Promise<LocalServer> {
  await mkdir(dataFolder, { recursive: true, mode: 0o700 });
  const installation = await locateInstallation(path.resolve(dataFolder));
  if (!(await exists(installation.databaseFolder))) await initialiseDatabaseFolder(installation);
  const password = await readPassword(installation);
  await stopOrphanedServer(installation);
  // Postgres refuses a folder that a copy or a restore has opened to others.
  await chmod(installation.databaseFolder, 0o700);

  const { port, server } = await launch(installation, choosePort);
  try {
    await createDatabaseIfMissing(databaseUrl(password, port, 'postgres'));
  } catch (error) {
    await server.stop();
    throw new Error(`The Postgres in ${installation.dataFolder} cannot be used: ${messageOf(error)}`, { cause: error });
  }
  return { url: databaseUrl(password, port), exited: server.exited, stop: () => server.stop() };
}

async function launch(installation: Installation, choosePort: PostgresOptions['choosePort']): Promise<ListeningServer> {
  const deadline = performance.now() + STRAGGLER_TIMEOUT_MS;
  for (;;) {
    try {
      return await launchOnFreePort({
        name: `The Postgres in ${installation.dataFolder}`,
        readyMessage: /database system is ready to accept connections/,
        startTimeoutMs: START_TIMEOUT_MS,
        choosePort,
        spawn: (port) => spawnServer(installation, port),
        readLog: () => readFile(installation.logFile, 'utf8'),
      });
    } catch (error) {
      // The helper processes of a killed server take a moment to notice and leave.
      const hasStragglers = /shared memory block.* is still in use/.test(messageOf(error));
      if (!hasStragglers || performance.now() > deadline) throw error;
      await sleep(200);
    }
  }
}

async function spawnServer(installation: Installation, port: number): Promise<SupervisedProcess> {
  const { programs, databaseFolder, account, logFile } = installation;
  const args = ['-D', pathFromInside(databaseFolder, account), ...settingArguments(port)];
  const env = { ...postgresEnvironment(), ...(await excuseStalePidFile(installation)) };
  const log = await open(logFile, 'w', 0o600);
  let server: SupervisedProcess | undefined;
  try {
    server = superviseProcess(programs.postgres, args, {
      ...account,
      cwd: databaseFolder,
      env,
      stdio: ['ignore', log.fd, log.fd],
      // A fast shutdown: SIGTERM would wait for every client to leave.
      stopSignal: 'SIGINT',
      stopTimeoutMs: STOP_TIMEOUT_MS,
      requestStop: (pid) => void signalServer(installation, pid, 'INT').catch(() => undefined),
    });
    if (server.child.pid !== undefined) await recordServer(installation, server.child.pid);
    return server;
  } catch (error) {
    await server?.stop();
    throw error;
  } finally {
    await log.close();
  }
}

async function createDatabaseIfMissing(maintenanceUrl: string): Promise<void> {
  const client = new pg.Client({ connectionString: maintenanceUrl });
  // The query that was under way reports the same error.
  client.on('error', () => undefined);
  try {
    await client.connect();
    const { rowCount } = await client.query('SELECT FROM pg_database WHERE datname = $1', [DATABASE]);
    if (rowCount === 0) await client.query(`CREATE DATABASE ${DATABASE}`);
  } finally {
    await client.end();
  }
}
