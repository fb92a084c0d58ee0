import { LOOPBACK } from '../local-server';

const settings = {
  listen_addresses: LOOPBACK,
  unix_socket_directories: '',
  max_connections: '200',
  fsync: 'on',
  synchronous_commit: 'on',
  timezone: 'UTC',
  shared_buffers: '256MB',
  work_mem: '16MB',
  maintenance_work_mem: '128MB',
  max_wal_size: '2GB',
  random_page_cost: '1.1',
  jit: 'off',
  // Parallel queries need more of /dev/shm than a container has by default, and payruns use the cores anyway.
  max_parallel_workers_per_gather: '0',
  // A failed statement and its error can quote pay. This level keeps only the server's own events.
  log_min_messages: 'log',
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_checkpoints: 'off',
  log_timezone: 'UTC',
  log_destination: 'stderr',
  logging_collector: 'off',
  lc_messages: 'C',
};

/** Given on the command line, so that they also hold for a data folder that an earlier version made. */
export function settingArguments(port: number): string[] {
  return Object.entries({ ...settings, port }).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
}
