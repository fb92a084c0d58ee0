import type { Session } from './database';
import { identifier, sql, type Sql, wholeNumber } from './sql';

let cursorCount = 0;

/** Reads a query through a cursor, so the session must be a transaction or a snapshot. */
export async function* pagesOf<Row extends object>(
  session: Session,
  query: Sql,
  pageSize: number,
): AsyncGenerator<Row[]> {
  const cursor = identifier(`pages${++cursorCount}`);
  await session.rows(sql`DECLARE ${cursor} NO SCROLL CURSOR FOR ${query}`);
  for (;;) {
    const rows = await session.rows<Row>(sql`FETCH ${wholeNumber(pageSize)} FROM ${cursor}`);
    if (rows.length === 0) break;
    yield rows;
  }
  await session.rows(sql`CLOSE ${cursor}`);
}
