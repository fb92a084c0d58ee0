import type { ExchangeTenant, Path } from '@wagewright/contracts';
import { chargeStore, policyStore, premiumEmployerStore, rateStore, stateRuleStore } from '@wagewright/premium';
import type { ImportRun } from './import-run';

/** Imports the employers, policies and state rules of workers' compensation. */
export async function importPremiumSetup(
  run: ImportRun,
  tenantId: number,
  path: Path,
  tenant: ExchangeTenant,
): Promise<void> {
  await run.save(stateRuleStore, { tenantId }, [...path, 'premiumStateRules'], tenant.premiumStateRules);
  for (const employer of await run.save(
    premiumEmployerStore,
    { tenantId },
    [...path, 'premiumEmployers'],
    tenant.premiumEmployers,
  )) {
    const employerIds = { tenantId, employerId: employer.item.id };
    for (const policy of await run.save(
      policyStore,
      employerIds,
      [...employer.path, 'policies'],
      employer.entry.policies,
    )) {
      const policyIds = { ...employerIds, policyId: policy.item.id };
      await run.save(rateStore, policyIds, [...policy.path, 'rates'], policy.entry.rates);
      await run.save(chargeStore, policyIds, [...policy.path, 'charges'], policy.entry.charges);
    }
  }
}
