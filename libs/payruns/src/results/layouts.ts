import { type Session, sql } from '@wagewright/database';
import type { FigureKey, PackedResults, ResultKind, ResultLayout } from '@wagewright/engine';
import { contentHash, RecentlyUsed } from '@wagewright/platform';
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

/** With more layouts or positions than this, picking amounts would save nothing. */
const MOST_LAYOUTS = 200;
const MOST_POSITIONS = 48;
const layoutsByHash = new RecentlyUsed<ResultLayout>(2 * MOST_LAYOUTS);

/** Where any of the tenant's layouts has one of these figures. Null if all amounts are better read. */
export async function findPositions(
  session: Session,
  tenantId: number,
  figures: readonly FigureKey[],
): Promise<number[] | null> {
  const stored = await session.rows<{ id: number; hash: string }>(
    sql`SELECT id, hash FROM ${LAYOUTS} WHERE "tenantId" = ${tenantId} LIMIT ${MOST_LAYOUTS + 1}`,
  );
  if (stored.length > MOST_LAYOUTS) return null;
  const isWanted = (kind: ResultKind, key: string): boolean =>
    figures.some((figure) => figure.kind === kind && figure.key === key);
  const positions = new Set<number>();
  for (const { id, hash } of stored) {
    const layout = layoutsByHash.get(hash) ?? (await readLayouts(session, [id])).get(id);
    if (!layout) continue;
    const { wageTypes, collectors } = layoutsByHash.set(hash, layout);
    for (const [index, { wageTypeNumber }] of wageTypes.entries())
      if (isWanted('wageType', wageTypeNumber)) positions.add(index);
    for (const [index, { name }] of collectors.entries())
      if (isWanted('collector', name)) positions.add(wageTypes.length + index);
  }
  return positions.size > MOST_POSITIONS ? null : [...positions];
}
