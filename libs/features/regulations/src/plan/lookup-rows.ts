import { type Session, sql } from '@wagewright/database';
import { contentHash, LruCache } from '@wagewright/utilities';
import { lookupStore, lookupValueStore } from '../definitions/pay-stores';

const CACHED_HASHES = 10_000;
const hashesByVersion = new LruCache<string>(CACHED_HASHES);

/** A lookup's active values as the JSON of the engine's `LookupRow[]`. */
export async function readLookupRows(session: Session, lookupId: number): Promise<string> {
  const row = sql`json_build_array(key, trim_scale("rangeValue")::text, value, created::text, "overrideType", "valueLocalizations")`;
  const [found] = await session.rows<{ content: string | null }>(sql`
    SELECT json_agg(${row} ORDER BY id)::text AS content
    FROM ${lookupValueStore.table.name} WHERE "lookupId" = ${lookupId} AND status = 'Active'`);
  return found?.content ?? '[]';
}

/** The hashes of the lookups' rows, by lookup id. A large table is only read again after a change. */
export async function hashLookupRows(session: Session, lookupIds: readonly number[]): Promise<Map<number, string>> {
  const versionsOf = (ids: readonly number[]): Promise<{ id: number; rowsVersion: string }[]> =>
    session.rows(sql`SELECT id, "rowsVersion" FROM ${lookupStore.table.name} WHERE id = ANY(${ids})`);

  const hashes = new Map<number, string>();
  for (const { id, rowsVersion } of await versionsOf(lookupIds)) {
    let hash = hashesByVersion.get(rowsVersion);
    if (hash === undefined) {
      hash = contentHash(await readLookupRows(session, id));
      // Outside a snapshot the rows may have changed in between, and must not be cached under the old version.
      const [current] = await versionsOf([id]);
      if (current?.rowsVersion === rowsVersion) hashesByVersion.set(rowsVersion, hash);
    }
    hashes.set(id, hash);
  }
  return hashes;
}
