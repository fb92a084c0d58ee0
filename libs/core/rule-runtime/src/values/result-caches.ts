import type { PayrunFunction } from '../functions/function-types';
import type { ConsolidatedQuery } from './queries';
import type { StoredResult } from './results';

// Earlier results are loaded once for a whole batch anyway, so these only pass the query on.

export class WageTypeConsolidatedResultCache {
  getConsolidatedResults(reader: PayrunFunction, query: ConsolidatedQuery): StoredResult[] {
    return reader.getConsolidatedWageTypeResults(query);
  }
}

export class CollectorConsolidatedResultCache {
  getConsolidatedResults(reader: PayrunFunction, query: ConsolidatedQuery): StoredResult[] {
    return reader.getConsolidatedCollectorResults(query);
  }
}
