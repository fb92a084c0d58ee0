import { type PremiumStateRule, premiumStateRuleSchema } from '@wagewright/contracts';

// Data, and no filed figures: a tenant checks them against each state's manual, and overrides what differs.

const STATES =
  'AK AL AR AZ CA CO CT DC DE FL GA HI IA ID IL IN KS KY LA MA MD ME MI MN MO MS MT NC ND NE NH NJ NM NV NY OH OK OR ' +
  'PA RI SC SD TN TX UT VA VT WA WI WV WY';

const EXCEPTIONS: Partial<Record<string, object>> = {
  // These insure through a state fund only.
  ND: { isMonopolistic: true },
  OH: { isMonopolistic: true },
  WA: { isMonopolistic: true },
  WY: { isMonopolistic: true },
  DE: { allowsOvertimeExclusion: false },
  PA: { allowsOvertimeExclusion: false },
  // From then on the cap follows the state's average wage. Until a tenant has entered it, rows are red, not uncapped.
  NV: { yearlyCap: '36000', validUntil: '2026-10-01' },
};

export const shippedStateRules: readonly PremiumStateRule[] = STATES.split(' ').map((state) =>
  premiumStateRuleSchema.parse({ state, ...EXCEPTIONS[state] }),
);
