import { type Session, sql } from '@wagewright/database';
import type { PackedResults, ResultLayout } from '@wagewright/engine';
import { contentHash } from '@wagewright/platform';
import { LAYOUTS } from '../tables';

/** Packed results together with the layout that gives them meaning. */
export interface ResultContent extends Omit<PackedResults, 'layout'> {
  readonly layout: ResultLayout;
}

export function contentOf(results: PackedResults | null, layouts: readonly ResultLayout[]): ResultContent | null {
  if (results === null) return null;
  const layout = layouts[results.layout];
  if (!layout) throw new Error('The results name a layout that is missing');
  return { ...results, layout };
}

/** Gives the id of the tenant's layout with this content, which is stored if it is new. */
export async function storeLayout(session: Session, tenantId: number, layout: ResultLayout): Promise<number> {
  const content = JSON.stringify(layout);
  const hash = contentHash(content);
  const find = (): Promise<{ id: number }[]> =>
    session.rows(sql`SELECT id FROM ${LAYOUTS} WHERE "tenantId" = ${tenantId} AND hash = ${hash}`);
  let [stored] = await find();
  if (!stored) {
    await session.rows(
      sql`INSERT INTO ${LAYOUTS} ("tenantId", hash, content) VALUES (${tenantId}, ${hash}, ${content}) ON CONFLICT DO NOTHING`,
    );
    [stored] = await find();
  }
  if (!stored) throw new Error('The layout was removed while it was stored');
  return stored.id;
}

export async function readLayouts(session: Session, ids: Iterable<number | null>): Promise<Map<number, ResultLayout>> {
  const rows = await session.rows<{ id: number; content: ResultLayout }>(
    sql`SELECT id, content FROM ${LAYOUTS} WHERE id = ANY(${[...new Set(ids)]}) ORDER BY id`,
  );
  return new Map(rows.map(({ id, content }) => [id, content]));
}
