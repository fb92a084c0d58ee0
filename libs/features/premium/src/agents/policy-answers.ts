import type { PremiumPolicy } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { Coverage } from '../rating/coverage';
import { type RowField, rowFields } from '../rows/row-fields';

export function isExpired({ expirationDate }: PremiumPolicy, today: Instant): boolean {
  return !today.isBefore(expirationDate);
}

function termOf(policy: PremiumPolicy, today: Instant): object {
  return {
    status: isExpired(policy, today) ? 'expired' : 'active',
    effective_date: policy.effectiveDate.toDateString(),
    expiration_date: policy.expirationDate.toDateString(),
  };
}

export function policySummaryOf({ policy, rates }: Coverage, today: Instant): object {
  return {
    policy_id: policy.identifier,
    policy_number: policy.policyNumber,
    carrier_name: policy.carrierName,
    ...termOf(policy, today),
    fee_count: rates.length,
  };
}

function descriptorOf(name: RowField, { classCodes, states }: Coverage): object {
  const { type, description } = rowFields[name];
  const choices = name === 'class_code' ? classCodes : name === 'state' ? states : null;
  if (!choices) return { name, type, description };
  const isInferred = choices.length === 1;
  return {
    name,
    type,
    description: `${description}. ${isInferred ? 'The policy has only one, so a row may leave it out' : 'Every row must give it on this policy'}`,
    valid_values: choices,
    ...(!isInferred && { required_in_row: true }),
  };
}

export function expectedFieldsOf(coverage: Coverage, today: Instant): object {
  const { policy, classCodes, states } = coverage;
  const optional = (Object.keys(rowFields) as RowField[]).filter((name) => name !== 'gross_wages' && name !== 'ssn');
  return {
    policy_id: policy.identifier,
    policy_number: policy.policyNumber,
    carrier: policy.carrierName,
    ...termOf(policy, today),
    class_codes: classCodes,
    states,
    locations: policy.locations.map(({ identifier, state }) => ({ id: identifier, state })),
    payroll_frequency: policy.payrollFrequency,
    fields: {
      required: [descriptorOf('gross_wages', coverage)],
      optional: optional.map((name) => descriptorOf(name, coverage)),
    },
  };
}
