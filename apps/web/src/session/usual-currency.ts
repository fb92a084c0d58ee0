import { divisions } from '@wagewright/contracts';
import { currencyOfCulture } from '@wagewright/values';
import { use } from 'react';
import { useCall } from '../api/queries';
import { WorkspaceContext } from './workspace';

/** The currency of the payroll's division. It only decides what is offered first, and is null outside a tenant. */
export function useUsualCurrency(): string | null {
  const { tenantId = 0, tenant, payroll } = use(WorkspaceContext) ?? {};
  const ids = { tenantId, divisionId: payroll?.divisionId ?? 0 };
  const division = useCall(divisions.get, ids, {}, { enabled: Boolean(payroll) }).data;
  const named = division?.attributes?.['pay.currency'] ?? tenant?.attributes?.['pay.currency'];
  return typeof named === 'string' ? named : currencyOfCulture(division?.culture ?? tenant?.culture ?? null);
}
