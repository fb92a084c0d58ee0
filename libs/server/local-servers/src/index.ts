export { startNats } from './brokers/nats';
export { startRedis } from './brokers/redis';
export { lockDataFolder, type DataFolderLock } from './data-folder-lock';
export { DataFolderBusyError, ServerUnavailableError } from './errors';
export { findFreePort, type LocalServer } from './local-server';
export { startPostgres, type PostgresOptions } from './postgres/start';
export { stopOnSignals } from './processes/stop-on-signals';
export {
  superviseProcess,
  type ProcessExit,
  type SupervisedProcess,
  type SuperviseOptions,
} from './processes/supervise';
