import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { commaSeparated, identifier, sql, type Sql } from './sql';

export type Cell = string | number | bigint | boolean | null;

const CHUNK_LENGTH = 256 * 1024;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

function encodeCell(cell: Cell): string {
  if (cell === null) return '\\N';
  if (typeof cell !== 'string') return cell.toString();
  return cell.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? character);
}

function* chunksOf(rows: Iterable<readonly Cell[]>): Generator<string> {
  let chunk = '';
  for (const row of rows) {
    chunk += `${row.map(encodeCell).join('\t')}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}

export async function copyRows(
  client: pg.PoolClient,
  table: Sql,
  columns: readonly string[],
  rows: Iterable<readonly Cell[]>,
): Promise<void> {
  const statement = sql`COPY ${table} (${commaSeparated(columns.map((column) => identifier(column)))}) FROM STDIN`;
  await pipeline(Readable.from(chunksOf(rows)), client.query(copyFrom(statement.text)));
}
