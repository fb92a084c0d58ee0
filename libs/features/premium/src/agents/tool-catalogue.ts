import { limits } from '@wagewright/contracts';
import { rowFields } from '../rows/row-fields';

export const ERRORS_PER_PAGE = 100;

const employer_id = { type: 'string', description: "The employer's id" };
const policy_id = { type: 'string', description: "The policy's id, from list_employer_policies" };
const submission_id = { type: 'string', description: 'From submit_payroll_data. Give this, file_id or both' };
const file_id = { type: 'string', description: 'From submit_payroll_data. Give this, submission_id or both' };
const rows = {
  type: 'array',
  description: 'One row for each employee, class code and state. get_expected_fields tells what this policy needs',
  minItems: 1,
  maxItems: limits.premiumRows,
  items: { type: 'object', properties: rowFields },
};

const READS = { readOnlyHint: true, openWorldHint: false };

function inputOf(
  properties: Record<string, object>,
  required: readonly string[],
): { type: 'object'; properties: Record<string, object>; required: readonly string[] } {
  return { type: 'object', properties, required };
}

export const toolCatalogue = {
  list_employer_policies: {
    description: "Lists an employer's workers' compensation policies with their ids and terms. Start here.",
    inputSchema: inputOf(
      {
        employer_id,
        include_expired: { type: 'boolean', description: 'Also list policies that have ended', default: false },
      },
      ['employer_id'],
    ),
    annotations: READS,
  },
  get_expected_fields: {
    description:
      'Tells what a payroll row needs on a policy: the fields, the valid class codes and states, and the pay frequency. ' +
      'A field with required_in_row must be in every row. Without policy_id it covers all active policies.',
    inputSchema: inputOf({ employer_id, policy_id }, ['employer_id']),
    annotations: READS,
  },
  validate_payroll_submission: {
    description:
      'Checks payroll rows against a policy and lists every error and warning. It stores and bills nothing. ' +
      'Use it before submit_payroll_data.',
    inputSchema: inputOf({ employer_id, policy_id, rows }, ['employer_id', 'policy_id', 'rows']),
    annotations: READS,
  },
  submit_payroll_data: {
    description:
      'Files payroll rows on a policy and bills premium for the valid (green) ones. Invalid (red) rows are not billed: ' +
      'read them with get_validation_errors. Sending the same rows again bills nothing twice. Amounts are in dollars.',
    inputSchema: inputOf(
      { employer_id, policy_id, rows, dry_run: { type: 'boolean', description: 'Only validate', default: false } },
      ['employer_id', 'policy_id', 'rows'],
    ),
    annotations: { readOnlyHint: false, destructiveHint: false, idempotentHint: true, openWorldHint: false },
  },
  get_submission_status: {
    description: 'Gives the green and red counts, the auditable wages and the premium of a submission, in cents.',
    inputSchema: inputOf({ submission_id, file_id }, []),
    annotations: READS,
  },
  get_validation_errors: {
    description: `Lists the red rows of a submission with the reasons and cures, ${ERRORS_PER_PAGE} at a time. While has_more is true, raise offset.`,
    inputSchema: inputOf(
      {
        file_id,
        submission_id,
        offset: { type: 'integer', description: 'How many red rows to skip', minimum: 0, default: 0 },
      },
      [],
    ),
    annotations: READS,
  },
};

export type ToolName = keyof typeof toolCatalogue;

export function isToolName(name: unknown): name is ToolName {
  return typeof name === 'string' && Object.hasOwn(toolCatalogue, name);
}
