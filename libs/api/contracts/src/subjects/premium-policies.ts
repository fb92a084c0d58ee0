import { Decimal, decimal, Instant, quote, ValueError } from '@wagewright/values';
import type { z } from 'zod';
import { type Resource, resource } from '../api/resource';
import { limits } from '../limits';
import { entity } from '../schema/common';
import {
  amount,
  defaulted,
  flag,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  required,
  type Scalar,
} from '../schema/fields';
import { TENANT, tenants } from './organisation';

export const payrollFrequencies = ['WEEKLY', 'BIWEEKLY', 'SEMIMONTHLY', 'MONTHLY'] as const;
export type PayrollFrequency = (typeof payrollFrequencies)[number];

/** Per $100 of auditable wages, or in percent of the modified premium. */
export const chargeBases = ['PerHundredOfWages', 'PercentOfPremium'] as const;

/** A scalar with a further condition, which may also tidy the value. */
function refined<Value>(scalar: Scalar<Value>, check: (value: Value) => Value): Scalar<Value> {
  return {
    ...scalar,
    read(input) {
      const value = scalar.read(input);
      return value === null ? null : check(value);
    },
  };
}

function amountBetween(least: string, most: string): Scalar<Decimal> {
  return refined(amount, (value) => {
    if (value.lessThan(decimal(least)) || value.greaterThan(decimal(most)))
      throw new ValueError(`${value} is not between ${least} and ${most}`);
    return value;
  });
}

export const trimmedName = refined(name, (value) => value.trim());

export const wholeDay: Scalar<Instant> = refined(moment, (value) => {
  if (value.ticksOfDay !== 0n) throw new ValueError('Give a day such as 2026-01-31, without a time');
  return value;
});

const stateCode = refined(trimmedName, (value) => {
  if (!/^[a-z]{2}$/i.test(value)) throw new ValueError(`${quote(value)} is not the two letters of a state`);
  return value.toUpperCase();
});

const rate = amountBetween('0', '1000');
const factor = amountBetween('0.01', '10');
const wages = amountBetween('0', '1000000000');

/** From the first day on, and before the second. Of several records in force, the one that starts last counts. */
const validity = { validFrom: optional(wholeDay), validUntil: optional(wholeDay) };
export type Validity = z.output<z.ZodObject<typeof validity>>;

/** The id by which agents know it. The server makes one if it is left out. */
const identifier = defaulted(trimmedName, '');

export const PREMIUM = `${TENANT}/premium`;
const POLICIES = `${PREMIUM}/employers/{employerId}/policies`;
const service = 'premium';

export const premiumEmployerSchema = entity({
  identifier,
  name: required(trimmedName),
  /** A key for this payroll company reaches the employer. */
  payrollCompany: optional(trimmedName),
});
export type PremiumEmployer = z.output<typeof premiumEmployerSchema>;
export const premiumEmployers = resource({
  name: 'PremiumEmployer',
  service,
  parent: tenants,
  path: `${PREMIUM}/employers`,
  idName: 'employerId',
  schema: premiumEmployerSchema,
  key: ['identifier'],
  fixed: ['identifier'],
  // Its payroll company decides which keys reach it.
  audiences: { create: 'administrators', update: 'administrators', remove: 'administrators' },
});

export const premiumPolicySchema = entity({
  identifier,
  policyNumber: required(trimmedName),
  carrierName: required(trimmedName),
  effectiveDate: required(wholeDay),
  /** The first day that it no longer covers. */
  expirationDate: required(wholeDay),
  payrollFrequency: required(oneOf(payrollFrequencies)),
  experienceMod: defaulted(factor, Decimal.one),
  scheduleFactor: defaulted(factor, Decimal.one),
  locations: list(object({ identifier, state: required(stateCode) }), limits.premiumListLength),
});
export type PremiumPolicy = z.output<typeof premiumPolicySchema>;
export const premiumPolicies = resource({
  name: 'PremiumPolicy',
  service,
  parent: premiumEmployers,
  path: POLICIES,
  idName: 'policyId',
  schema: premiumPolicySchema,
  key: ['identifier'],
  fixed: ['identifier'],
});

export const premiumRateSchema = entity({
  classCode: required(trimmedName),
  state: required(stateCode),
  /** Per $100 of auditable wages. */
  rate: required(rate),
  ...validity,
});
export type PremiumRate = z.output<typeof premiumRateSchema>;
export const premiumRates = resource({
  name: 'PremiumRate',
  service,
  parent: premiumPolicies,
  path: `${POLICIES}/{policyId}/rates`,
  idName: 'rateId',
  schema: premiumRateSchema,
  key: ['classCode', 'state', 'validFrom'],
});

export const premiumChargeSchema = entity({
  name: required(trimmedName),
  /** Null is all states that have no charge of this name of their own. */
  state: optional(stateCode),
  basis: required(oneOf(chargeBases)),
  rate: required(rate),
  ...validity,
});
export type PremiumCharge = z.output<typeof premiumChargeSchema>;
export const premiumCharges = resource({
  name: 'PremiumCharge',
  service,
  parent: premiumPolicies,
  path: `${POLICIES}/{policyId}/charges`,
  idName: 'chargeId',
  schema: premiumChargeSchema,
  key: ['name', 'state', 'validFrom'],
});

/** What is left out stays as an earlier rule has it, or the shipped one. */
export const premiumStateRuleSchema = entity({
  state: required(stateCode),
  isMonopolistic: optional(flag),
  allowsOvertimeExclusion: optional(flag),
  officerWeeklyMinimum: optional(wages),
  officerWeeklyMaximum: optional(wages),
  /** For one employee and policy year. */
  yearlyCap: optional(wages),
  ...validity,
});
export type PremiumStateRule = z.output<typeof premiumStateRuleSchema>;
export const premiumStateRules = resource({
  name: 'PremiumStateRule',
  service,
  parent: tenants,
  path: `${PREMIUM}/staterules`,
  idName: 'stateRuleId',
  schema: premiumStateRuleSchema,
  key: ['state', 'validFrom'],
});

export const premiumResources: readonly Resource[] = [
  premiumEmployers,
  premiumPolicies,
  premiumRates,
  premiumCharges,
  premiumStateRules,
];
