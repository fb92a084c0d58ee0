import {
  type Path,
  premiumCharges,
  premiumEmployers,
  premiumPolicies,
  type PremiumPolicy,
  premiumRates,
  premiumStateRules,
  type Problem,
  type Validity,
} from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { Store } from '@wagewright/resources';
import { quote } from '@wagewright/values';
import { newIdentifier } from '../identifiers';
import { Coverage } from '../rating/coverage';
import { isState } from '../rating/state-rules';

function withIdentifier<Item extends { identifier: string }>(item: Item): Item {
  return { ...item, identifier: item.identifier || newIdentifier() };
}

function stateProblems(state: string | null, path: Path = ['state']): Problem[] {
  return state === null || isState(state) ? [] : [{ path, message: `${quote(state)} is not a US state` }];
}

function datedProblems({ state, validFrom, validUntil }: Validity & { state: string | null }): Problem[] {
  const isEmpty = validFrom && validUntil && !validUntil.isAfter(validFrom);
  return [
    ...stateProblems(state),
    ...(isEmpty ? [{ path: ['validUntil'], message: 'It must be after validFrom' }] : []),
  ];
}

export const premiumEmployerStore = new Store(premiumEmployers, {
  prepareWrite: () => ({ normalise: withIdentifier }),
});

export const policyStore = new Store(premiumPolicies, {
  prepareWrite: () => ({
    normalise: (policy) => ({ ...withIdentifier(policy), locations: policy.locations.map(withIdentifier) }),
    check: ({ effectiveDate, expirationDate, locations }) => [
      ...(expirationDate.isAfter(effectiveDate)
        ? []
        : [{ path: ['expirationDate'], message: 'It must be after effectiveDate' }]),
      ...locations.flatMap(({ state }, index) => stateProblems(state, ['locations', index, 'state'])),
    ],
  }),
});

export const rateStore = new Store(premiumRates, { prepareWrite: () => ({ check: datedProblems }) });
export const chargeStore = new Store(premiumCharges, { prepareWrite: () => ({ check: datedProblems }) });

export const stateRuleStore = new Store(premiumStateRules, {
  prepareWrite: () => ({
    check(rule) {
      const { officerWeeklyMinimum: least, officerWeeklyMaximum: most } = rule;
      const crossing = { path: ['officerWeeklyMaximum'], message: 'It must not be below officerWeeklyMinimum' };
      return [...datedProblems(rule), ...(least && most?.lessThan(least) ? [crossing] : [])];
    },
  }),
});

export const IS_ACTIVE = sql`status = 'Active'`;

export async function readCoverage(session: Session, policy: PremiumPolicy): Promise<Coverage> {
  const isOwn = sql`"policyId" = ${policy.id} AND ${IS_ACTIVE}`;
  return new Coverage(policy, await rateStore.table.read(session, isOwn), await chargeStore.table.read(session, isOwn));
}
