import {
  ApiError,
  calendars,
  type PayrollLayer,
  payrollLayers,
  payrolls,
  type Problem,
  type RegulationShare,
  regulationShares,
} from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { divisionStore, tenantStore } from '@wagewright/organisation';
import { checkCalendar } from '@wagewright/payroll';
import { checkReference, Store } from '@wagewright/resources';
import { regulationStore } from './regulation-stores';

export const calendarStore = new Store(calendars, { prepareWrite: () => ({ check: checkCalendar }) });

export const payrollStore = new Store(payrolls, {
  prepareWrite: ({ transaction, ids }) => ({
    check: ({ divisionId }) => checkReference(transaction, divisionStore, ids, 'divisionId', divisionId),
  }),
});

export const payrollLayerStore: Store<PayrollLayer> = new Store(payrollLayers, {
  // Checked after the write, so that one import can swap two layers.
  async afterChange({ transaction, ids }) {
    const layers = await payrollLayerStore.all(transaction, ids);
    for (const [rank, rivals] of Map.groupBy(
      layers,
      ({ level, priority }) => `level ${level} and priority ${priority}`,
    )) {
      const names = rivals.map(({ regulationName }) => regulationName).join(' and ');
      if (rivals.length > 1) throw new ApiError(400, `The layers ${names} both have ${rank}; change one`);
    }
  },
});

async function checkShare(session: Session, share: RegulationShare): Promise<Problem[]> {
  const [regulation] = await regulationStore.all(
    session,
    { tenantId: share.providerTenantId },
    sql`id = ${share.providerRegulationId}`,
  );
  if (!regulation) return [{ path: ['providerRegulationId'], message: 'The provider has no such regulation' }];
  if (!regulation.sharedRegulation)
    return [{ path: [], message: `Regulation ${regulation.name} was not created with sharedRegulation: true` }];
  if (share.providerTenantId === share.consumerTenantId)
    return [{ path: [], message: 'A tenant cannot share a regulation with itself' }];
  return [
    ...(await checkReference(session, tenantStore, {}, 'consumerTenantId', share.consumerTenantId)),
    ...(await checkReference(
      session,
      divisionStore,
      { tenantId: share.consumerTenantId },
      'consumerDivisionId',
      share.consumerDivisionId,
    )),
  ];
}

export const regulationShareStore = new Store(regulationShares, {
  prepareWrite: ({ transaction }) => ({ check: (share) => checkShare(transaction, share) }),
});
