import type { PremiumFinding, PremiumRate } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { Coverage } from '../rating/coverage';
import { isState, type StateRule, StateRules } from '../rating/state-rules';
import { inForce } from '../rating/validity';
import { shown } from './cells';
import { suggestionOf } from './findings';
import type { ReportedRow } from './reported-row';

/** What applies to a row. Without findings, it has both a rule and a rate line. */
export interface Terms {
  readonly rule: StateRule | null;
  readonly line: PremiumRate | null;
  readonly findings: readonly PremiumFinding[];
}

function stateFinding(
  state: string,
  rule: StateRule | null,
  day: Instant,
  { states }: Coverage,
): PremiumFinding | null {
  const finding = (fault: string, suggestion = suggestionOf(states)): PremiumFinding => ({
    field: 'state',
    message: `state ${shown(state)} ${fault}`,
    suggestion,
  });
  if (!isState(state)) return finding('is not a US state');
  if (rule?.isMonopolistic)
    return finding('is monopolistic: it insures only through its state fund', 'Report these wages to the state fund');
  if (!states.includes(state)) return finding('is not on the policy');
  return rule
    ? null
    : finding(`has no yearly cap on file for ${day.toDateString()}`, 'Ask the carrier to enter it as a state rule');
}

function termFinding({ date, dateField }: ReportedRow, coverage: Coverage): PremiumFinding | null {
  if (!date || coverage.covers(date)) return null;
  const { effectiveDate, expirationDate } = coverage.policy;
  return {
    field: dateField,
    message: `The row's date "${date.toDateString()}" is outside the policy's term`,
    suggestion: `Give a date from ${effectiveDate.toDateString()} to ${expirationDate.addDays(-1).toDateString()}, or use another policy`,
  };
}

function ruleFindings(row: ReportedRow, rule: StateRule): PremiumFinding[] {
  const findings: PremiumFinding[] = [];
  if (row.isOfficer && !rule.officerWeeklyMinimum && !rule.officerWeeklyMaximum) {
    const message = `is_officer is true, and state "${row.state}" has no officer limits on file`;
    findings.push({ field: 'is_officer', message, suggestion: "Ask the carrier to enter the state's limits" });
  }
  if (rule.yearlyCap && row.employeeKey === null && !row.findings.some(({ field }) => field === 'ssn')) {
    const message = `State "${row.state}" has a yearly cap for each employee, and the row has neither an ssn nor a name`;
    findings.push({ field: 'ssn', message, suggestion: "Give the ssn, or the employee's name" });
  }
  return findings;
}

/** Finds all that the policy and the state's rule have against a row. */
export function termsOf(row: ReportedRow, coverage: Coverage, stateRules: StateRules): Terms {
  const { classCode, state, date } = row;
  // A row with a bad date is red already. Its other faults are judged as at the start of the term.
  const isInTerm = date !== null && coverage.covers(date);
  const day = isInTerm ? date : coverage.policy.effectiveDate;
  const rule = state === null ? null : stateRules.of(state, day);
  const ofState = state === null ? null : stateFinding(state, rule, day, coverage);
  const isStateValid = state !== null && ofState === null;
  const lines = classCode !== null && isStateValid ? coverage.linesOf(classCode, state) : [];
  const line = inForce(lines, day) ?? null;

  const findings: PremiumFinding[] = [];
  const refuseClass = (fault: string, choices: readonly string[]): number =>
    findings.push({
      field: 'class_code',
      message: `class_code ${shown(classCode)} ${fault}`,
      suggestion: suggestionOf(choices),
    });
  if (classCode !== null && !coverage.classCodes.includes(classCode)) {
    refuseClass('is not on the policy', coverage.classCodes);
  } else if (classCode !== null && isStateValid && (isInTerm ? !line : lines.length === 0)) {
    const rated = coverage.classCodes.filter((code) => inForce(coverage.linesOf(code, state), day));
    refuseClass(`has no rate in ${state}${lines.length > 0 ? ` on ${day.toDateString()}` : ''}`, rated);
  }
  findings.push(...[ofState, termFinding(row, coverage)].filter((finding) => finding !== null));
  if (rule && isStateValid) findings.push(...ruleFindings(row, rule));
  return { rule, line, findings };
}
