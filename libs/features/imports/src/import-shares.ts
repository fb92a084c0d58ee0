import { ApiError, type ExchangeShare } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import { divisionStore, tenantStore } from '@wagewright/organisation';
import { refusal } from '@wagewright/payroll';
import { regulationShareStore, regulationStore } from '@wagewright/regulations';
import { at } from '@wagewright/resources';
import { quote } from '@wagewright/values';
import type { ImportRun } from './import-run';

/** A file names no version, so each version that may be shared is. */
async function importShare(run: ImportRun, share: ExchangeShare): Promise<void> {
  const tenants = await run.directory(tenantStore, {}, [
    share.providerTenantIdentifier,
    share.consumerTenantIdentifier,
  ]);
  const providerTenantId = tenants.idOf(share.providerTenantIdentifier, ['providerTenantIdentifier']);
  const consumerTenantId = tenants.idOf(share.consumerTenantIdentifier, ['consumerTenantIdentifier']);
  const divisions = await run.directory(divisionStore, { tenantId: consumerTenantId }, [share.consumerDivisionName]);
  const consumerDivisionId = divisions.optionalIdOf(share.consumerDivisionName, ['consumerDivisionName']);

  const name = share.providerRegulationName;
  const versions = await regulationStore.all(
    run.transaction,
    { tenantId: providerTenantId },
    sql`name = ${name} AND "sharedRegulation"`,
  );
  if (versions.length === 0)
    throw refusal(
      ['providerRegulationName'],
      `The provider has no regulation ${quote(name)} with sharedRegulation: true`,
    );
  const shares = versions.map(({ id }) => ({
    ...share,
    providerTenantId,
    providerRegulationId: id,
    consumerTenantId,
    consumerDivisionId,
  }));
  await run.save(regulationShareStore, {}, [], shares).catch((error: unknown) => {
    // Its problems are numbered by version, which the file does not know.
    throw error instanceof ApiError ? new ApiError(error.status, error.problems[0]?.message ?? error.message) : error;
  });
}

export async function importShares(run: ImportRun, shares: readonly ExchangeShare[]): Promise<void> {
  for (const [index, share] of shares.entries()) await at(['regulationShares', index], () => importShare(run, share));
}
