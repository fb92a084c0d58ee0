import type { Payroll, Regulation } from '@wagewright/contracts';
import { type Session, sql, type Sql } from '@wagewright/database';
import type { Warning } from '@wagewright/engine';
import { regulationShareStore } from '../definitions/payroll-stores';
import { regulationStore } from '../definitions/regulation-stores';

function sharesFor(tenantId: number, payroll: Payroll): Sql {
  return sql`
    ${regulationShareStore.table.name} WHERE "consumerTenantId" = ${tenantId} AND status = 'Active'
      AND "isolationLevel" = 'Write' AND coalesce("consumerDivisionId" = ${payroll.divisionId}, true)`;
}

/** The active versions of the named regulations that a payroll may use: the tenant's own and those shared with it. */
export function readLayerRegulations(
  session: Session,
  tenantId: number,
  payroll: Payroll,
  names: readonly string[],
): Promise<Regulation[]> {
  const isAvailable = sql`("tenantId" = ${tenantId} OR id IN (SELECT "providerRegulationId" FROM ${sharesFor(tenantId, payroll)}))`;
  return regulationStore.table.read(session, sql`name = ANY(${names}) AND status = 'Active' AND ${isAvailable}`);
}

/** A share names one version, so a provider's new tax year would otherwise be missed in silence. */
export async function warnOfUnsharedVersions(
  session: Session,
  tenantId: number,
  used: readonly Regulation[],
): Promise<Warning[]> {
  const usedIds = used.map(({ id }) => id);
  const { name: table } = regulationStore.table;
  const rows = await session.rows<{ name: string }>(sql`
    SELECT name FROM ${table} AS candidate
    WHERE status = 'Active' AND "sharedRegulation"
      AND ("tenantId", name) IN (SELECT "tenantId", name FROM ${table} WHERE id = ANY(${usedIds}) AND "tenantId" <> ${tenantId})
    GROUP BY "tenantId", name
    HAVING max(coalesce("validFrom", 0)) > max(coalesce("validFrom", 0)) FILTER (WHERE id = ANY(${usedIds}))
    ORDER BY name`);
  return rows.map(({ name }) => ({
    code: 'VersionNotShared',
    message: `The provider of regulation ${name} has a later version that is not shared with this tenant. Share it if it should apply.`,
  }));
}
