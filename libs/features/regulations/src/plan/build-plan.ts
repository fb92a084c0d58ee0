import { ApiError, type PayrollLayer, type Regulation } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { type CompiledPlan, compilePlan, type PayrollDefinitions } from '@wagewright/payroll';
import { contentHash, LruCache } from '@wagewright/utilities';
import { payrollLayerStore } from '../definitions/payroll-stores';
import { digestDefinitions } from './definitions-digest';
import { readLayerRegulations, warnOfUnsharedVersions } from './layer-regulations';
import { readLookupRows } from './lookup-rows';
import { readDefinitions } from './read-definitions';

interface PlanRequest extends Omit<PayrollDefinitions, 'layers' | 'regulations'> {
  readonly tenantId: number;
}

export interface BuiltPlan extends Omit<CompiledPlan, 'lookupIds'> {
  readonly lookupHashes: readonly string[];
  /** Reads in the session that built the plan. */
  loadLookupRows(rowsHash: string): Promise<string>;
}

const KEPT_PLANS = 16;
const compiledPlans = new LruCache<CompiledPlan>(KEPT_PLANS);

/** Compiles the regulations, unless they are what they were for a plan that is still at hand. */
async function findOrCompile(
  session: Session,
  request: PlanRequest,
  layers: readonly PayrollLayer[],
  available: readonly Regulation[],
): Promise<CompiledPlan> {
  const { payroll, payrun, evaluationDate } = request;
  const digest = (): Promise<string> =>
    digestDefinitions(
      session,
      available.map(({ id }) => id),
      evaluationDate,
    );
  const before = await digest();
  const areLater = available.map(({ created }) => created?.isAfter(evaluationDate));
  const key = contentHash(JSON.stringify([payroll, payrun, layers, available, areLater, before]));
  const known = compiledPlans.get(key);
  if (known) return known;
  const regulations = await readDefinitions(session, available, payrun !== null);
  const compiled = await compilePlan({ ...request, layers, regulations });
  // Outside a snapshot they may have changed in between, and must not be kept under the old digest.
  return (await digest()) === before ? compiledPlans.set(key, compiled) : compiled;
}

/** All that a payroll's regulations say at an evaluation date, with a fixed number of queries. */
export async function buildPlan(session: Session, request: PlanRequest): Promise<BuiltPlan> {
  const { tenantId, payroll } = request;
  const layers = await payrollLayerStore.all(session, { tenantId, payrollId: payroll.id }, sql`status = 'Active'`);
  const available = await readLayerRegulations(
    session,
    tenantId,
    payroll,
    layers.map(({ regulationName }) => regulationName),
  );
  const { lookupIds, warnings, ...compiled } = await findOrCompile(session, request, layers, available);
  return {
    ...compiled,
    lookupHashes: [...lookupIds.keys()],
    async loadLookupRows(rowsHash) {
      const rows = await readLookupRows(session, lookupIds.get(rowsHash) ?? 0);
      // The sandbox keeps rows by their hash, so other rows must never arrive under it.
      if (contentHash(rows) !== rowsHash)
        throw new ApiError(409, 'A lookup was changed during this request; try again');
      return rows;
    },
    warnings: [...warnings, ...(await warnOfUnsharedVersions(session, tenantId, available))],
  };
}
