// One core's share of the floor. Like a worker of the platform, it keeps the lookups from one run to the next.
import { parentPort, workerData } from 'node:worker_threads';
import pg from 'pg';
import { type FloorBatch, FloorRun } from './floor-batch';
import { RateTables } from './rate-tables';

const database = new pg.Client({ connectionString: workerData as string });
await database.connect();
let tables: RateTables | undefined;

async function run(batch: FloorBatch): Promise<void> {
  tables ??= await RateTables.read(database, batch.tenantId);
  await new FloorRun(database, tables, batch).run();
  parentPort?.postMessage(null);
}

parentPort?.on('message', (batch: FloorBatch) => void run(batch));
