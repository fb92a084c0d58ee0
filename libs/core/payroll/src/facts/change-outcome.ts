import type { CaseChangeSetup } from '@wagewright/contracts';
import type { AcceptedCaseChange, CaseChangeOutcome, Effects, LogEntry } from '@wagewright/engine';
import { RULE_FAULT_STATUS } from '../rule-fault';

/** The HTTP status with which a change that was not accepted is refused. */
export function refusalStatus(outcome: CaseChangeOutcome | undefined, { cancellationId }: CaseChangeSetup): number {
  if (outcome?.status !== 'invalid') return RULE_FAULT_STATUS;
  return cancellationId !== null && outcome.issues[0]?.issueType === 'CaseUnknown' ? 404 : 400;
}

/** A stored case change does not keep its warnings, so they also go to the tenant's log. */
export function withWarningsLogged(outcome: AcceptedCaseChange): Effects {
  const logs = outcome.warnings.map(({ message }): LogEntry => ({
    level: 'Warning',
    message,
    error: null,
    comment: null,
    owner: outcome.caseName,
    ownerType: 'Case',
  }));
  return { ...outcome, logs: [...outcome.logs, ...logs] };
}
