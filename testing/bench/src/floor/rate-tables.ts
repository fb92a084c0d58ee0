import type pg from 'pg';
import { RATE, unitsOf } from './whole-numbers';

interface Ranges {
  /** In cents, ascending. */
  readonly starts: number[];
  readonly rates: number[];
}

/** The tenant's lookups, with their values in hundredths of a percent. */
export class RateTables {
  private readonly tables = new Map<string, Map<string, Ranges>>();

  static async read(database: pg.Client, tenantId: number): Promise<RateTables> {
    const { rows } = await database.query<[string, string, string | null, string]>({
      text: `SELECT lookup.name, entry.key, entry."rangeValue", entry.value
        FROM regulations."LookupValue" AS entry
          JOIN regulations."Lookup" AS lookup ON lookup.id = entry."lookupId"
          JOIN regulations."Regulation" AS regulation ON regulation.id = lookup."regulationId"
        WHERE regulation."tenantId" = $1 ORDER BY entry."rangeValue"`,
      values: [tenantId],
      rowMode: 'array',
    });
    const read = new RateTables();
    for (const [name, key, start, value] of rows) {
      // Brackets only have keys to tell them apart.
      const { starts, rates } = read.rangesOf(name, key.startsWith('From ') ? '' : key);
      starts.push(unitsOf(start ?? '0', 100));
      rates.push(unitsOf(value, RATE));
    }
    return read;
  }

  byKey(name: string, key: string): number {
    return this.rangesOf(name, key).rates[0] ?? NaN;
  }

  byRange(name: string, cents: number, key = ''): number {
    const { starts, rates } = this.rangesOf(name, key);
    let low = 0;
    let high = starts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((starts[middle] ?? 0) > cents) high = middle;
      else low = middle + 1;
    }
    return rates[low - 1] ?? NaN;
  }

  /** The sum of each bracket's part times its rate. */
  progressive(name: string, cents: number): number {
    const { starts, rates } = this.rangesOf(name, '');
    let total = 0;
    for (const [index, start] of starts.entries()) {
      total += Math.max(Math.min(cents, starts[index + 1] ?? Infinity) - start, 0) * (rates[index] ?? NaN);
    }
    return total;
  }

  private rangesOf(name: string, key: string): Ranges {
    let table = this.tables.get(name);
    if (!table) this.tables.set(name, (table = new Map<string, Ranges>()));
    let ranges = table.get(key);
    if (!ranges) table.set(key, (ranges = { starts: [], rates: [] }));
    return ranges;
  }
}
