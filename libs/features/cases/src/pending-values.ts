import { ApiError, type CaseChangeSetup } from '@wagewright/contracts';
import { type OwnedValueRow, RULE_FAULT_STATUS } from '@wagewright/payroll';
import { CaseRules, type CaseRulesSetting } from './case-rules';
import { checkChanges } from './change-check';

/** The rows that storing a case change as this revision would add. It throws the change's issues, and stores nothing. */
export async function pendingValuesOf(
  setting: CaseRulesSetting,
  setup: CaseChangeSetup,
  revision: number,
): Promise<OwnedValueRow[]> {
  const [outcome] = await checkChanges(setting.session, await CaseRules.open(setting), [setup]);
  if (outcome?.status !== 'accepted') {
    const messages = outcome?.issues.map(({ message }) => message) ?? [];
    throw new ApiError(outcome?.status === 'invalid' ? 400 : RULE_FAULT_STATUS, messages.join('\n'));
  }
  const { employeeId, forecast } = outcome;
  return outcome.values.map((value) => ({ ...value, id: 0, employeeId, forecast, revision }));
}
