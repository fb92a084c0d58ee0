import { ApiError, type PayrollLayer, type Regulation } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { contentHash, RecentlyUsed } from '@wagewright/platform';
import { payrollLayerStore } from '../definitions/payroll-stores';
import { type CompiledPlan, compileRegulations, type PlanRequest } from './compile-regulations';
import { digestDefinitions } from './definitions-digest';
import { readLayerRegulations, warnOfEmptyLayers, warnOfUnsharedVersions } from './layer-regulations';
import { readLookupRows } from './lookup-rows';

export interface BuiltPlan extends Omit<CompiledPlan, 'lookupIds'> {
  readonly lookupHashes: readonly string[];
  /** Reads in the session that built the plan. */
  loadLookupRows(rowsHash: string): Promise<string>;
}

const KEPT_PLANS = 16;
const compiledPlans = new RecentlyUsed<CompiledPlan>(KEPT_PLANS);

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
  const compiled = await compileRegulations(session, request, layers, available);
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
    warnings: [
      ...warnOfEmptyLayers(layers, available),
      ...warnings,
      ...(await warnOfUnsharedVersions(session, tenantId, available)),
    ],
  };
}
