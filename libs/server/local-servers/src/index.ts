export { startNats } from './brokers/nats';
export { startRedis } from './brokers/redis';
export { lockDataFolder, type DataFolderLock } from './data-folder-lock';
export { DataFolderBusyError, hasCode, messageOf, ServerUnavailableError } from './errors';
export { exists, readTextIfPresent, writePrivateFile } from './files';
export { findFreePort, type LocalServer } from './local-server';
export { DATABASE_FOLDER } from './postgres/installation';
export { findRunningPostgres, hasDatabase } from './postgres/running';
export { startPostgres, type PostgresOptions } from './postgres/start';
export { stopOnSignals } from './processes/stop-on-signals';
export {
  superviseProcess,
  type ProcessExit,
  type SupervisedProcess,
  type SuperviseOptions,
} from './processes/supervise';
