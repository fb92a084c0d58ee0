import { type Session, sql } from '@wagewright/database';
import type { FigureKey, ResultKind, ResultLayout } from '@wagewright/engine';
import { contentHash, LruCache } from '@wagewright/utilities';
import { LAYOUTS } from '../tables';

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
const layoutsByHash = new LruCache<ResultLayout>(2 * MOST_LAYOUTS);

export interface LayoutName {
  readonly id: number;
  readonly hash: string;
}

/** Like `readLayouts`, but it reads only those that are not at hand. */
export async function findLayouts(session: Session, names: readonly LayoutName[]): Promise<Map<number, ResultLayout>> {
  const layouts = new Map<number, ResultLayout>();
  for (const { id, hash } of names) {
    const known = layoutsByHash.get(hash);
    if (known) layouts.set(id, known);
  }
  const missing = names.filter(({ id }) => !layouts.has(id));
  if (missing.length === 0) return layouts;
  const read = await readLayouts(
    session,
    missing.map(({ id }) => id),
  );
  for (const { id, hash } of missing) {
    const layout = read.get(id);
    if (layout) layouts.set(id, layoutsByHash.set(hash, layout));
  }
  return layouts;
}

/** Where any of the tenant's layouts has one of these figures. Null if all amounts are better read. */
export async function findPositions(
  session: Session,
  tenantId: number,
  figures: readonly FigureKey[],
): Promise<number[] | null> {
  const stored = await session.rows<LayoutName>(
    sql`SELECT id, hash FROM ${LAYOUTS} WHERE "tenantId" = ${tenantId} LIMIT ${MOST_LAYOUTS + 1}`,
  );
  if (stored.length > MOST_LAYOUTS) return null;
  const isWanted = (kind: ResultKind, key: string): boolean =>
    figures.some((figure) => figure.kind === kind && figure.key === key);
  const positions = new Set<number>();
  for (const { wageTypes, collectors } of (await findLayouts(session, stored)).values()) {
    for (const [index, { wageTypeNumber }] of wageTypes.entries())
      if (isWanted('wageType', wageTypeNumber)) positions.add(index);
    for (const [index, { name }] of collectors.entries())
      if (isWanted('collector', name)) positions.add(wageTypes.length + index);
  }
  return positions.size > MOST_POSITIONS ? null : [...positions];
}
