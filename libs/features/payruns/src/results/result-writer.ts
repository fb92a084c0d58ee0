import { advisoryLock, type Cell, type Database, sql, type Transaction } from '@wagewright/database';
import type { ResultLayout } from '@wagewright/engine';
import type { NewResult, ResultContent } from '@wagewright/payroll';
import { PACKED_RESULTS } from '../tables';
import { storeLayout } from './layouts';

const COLUMNS = ['id', 'jobId', 'employeeId', 'created', 'layoutId', 'culture', 'amounts', 'details'];
export const AMOUNT = /^-?\d{1,22}(\.\d{1,6})?$/;

/** The API gives the set and each single result inside it an id. */
export function idCountOf({
  content,
}: {
  readonly content: Pick<ResultContent, 'amounts' | 'details'> | null;
}): number {
  if (content === null) return 1;
  const customCount = content.details?.amounts.reduce(
    (count, { customResults }) => count + (customResults?.length ?? 0),
    0,
  );
  return 1 + content.amounts.length + (customCount ?? 0) + (content.details?.payrunResults.length ?? 0);
}

/** Gives the first of so many ids. It takes a lock that all batches need, so it must not run inside a long transaction. */
export async function reserveIds(database: Database, count: number): Promise<number> {
  const sequence = sql`pg_get_serial_sequence(${PACKED_RESULTS.text}, 'id')`;
  const [reserved] = await database.rows<{ last: string }>(sql`
    WITH locked AS MATERIALIZED (${advisoryLock('resultIds')})
    SELECT setval(${sequence}, nextval(${sequence}) + ${count}) AS last FROM locked`);
  return Number(reserved?.last) - count;
}

/** Amounts come from the sandbox, so they are checked before they are trusted. */
function amountsCell({ amounts, layout }: ResultContent): string {
  const fitsLayout = amounts.length === layout.wageTypes.length + layout.collectors.length;
  if (!fitsLayout || amounts.some((amount) => amount !== null && !AMOUNT.test(amount)))
    throw new Error('The results are malformed');
  return `{${amounts.map((amount) => amount ?? 'NULL').join(',')}}`;
}

/** Writes results with one COPY. Layouts and ids are settled beforehand, so that batches never wait for each other. */
export class ResultWriter {
  private constructor(
    private readonly layoutIds: ReadonlyMap<ResultLayout, number>,
    private nextId: number,
  ) {}

  static async prepare(database: Database, tenantId: number, results: readonly NewResult[]): Promise<ResultWriter> {
    const idsByText = new Map<string, number>();
    const layoutIds = new Map<ResultLayout, number>();
    for (const layout of new Set(results.flatMap(({ content }) => content?.layout ?? []))) {
      const text = JSON.stringify(layout);
      const id = idsByText.get(text) ?? (await storeLayout(database, tenantId, layout));
      idsByText.set(text, id);
      layoutIds.set(layout, id);
    }
    const idCount = results.reduce((count, result) => count + idCountOf(result), 0);
    return new ResultWriter(layoutIds, await reserveIds(database, idCount));
  }

  /** Takes the results that it was prepared with, now under the ids of their jobs. */
  write(transaction: Transaction, jobs: readonly { id: number; results: readonly NewResult[] }[]): Promise<void> {
    const rows = jobs.flatMap(({ id, results }) => results.map((result) => this.toRow(id, result)));
    return transaction.copy(PACKED_RESULTS, COLUMNS, rows);
  }

  private toRow(jobId: number, result: NewResult): Cell[] {
    const { employeeId, created, content } = result;
    const head = [this.nextId, jobId, employeeId, created.ticks];
    this.nextId += idCountOf(result);
    if (content === null) return [...head, null, null, null, null];
    const details = content.details && JSON.stringify(content.details);
    return [...head, this.layoutIds.get(content.layout) ?? null, content.culture, amountsCell(content), details];
  }
}
