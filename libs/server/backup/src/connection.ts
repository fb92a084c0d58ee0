import pg from 'pg';

/** The text of a value must not depend on the settings of the server or of the shell. */
const SESSION_SETTINGS = `
  SET timezone = 'UTC'; SET datestyle = 'ISO'; SET intervalstyle = 'postgres';
  SET extra_float_digits = 3; SET client_encoding = 'UTF8'; SET statement_timeout = 0`;

/** Gives the work a connection of its own. The signal closes it, which fails the query that is under way. */
export async function withDatabase<Value>(
  url: string,
  use: (client: pg.Client) => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  const client = new pg.Client(url);
  // The query that was under way reports the same error.
  client.on('error', () => undefined);
  await client.connect();
  const close = (): void => void client.end();
  signal?.addEventListener('abort', close);
  try {
    signal?.throwIfAborted();
    await client.query(SESSION_SETTINGS);
    return await use(client);
  } finally {
    signal?.removeEventListener('abort', close);
    await client.end();
  }
}
