import { findAccountFaults } from '@wagewright/banking';
import { type Session, sql } from '@wagewright/database';
import { type AcceptedCaseChange, type CaseChangeOutcome, fromJsonText, isSwitchedOn } from '@wagewright/engine';
import { ACCOUNT_POLICY } from '@wagewright/organisation';
import { caseFieldStore } from '@wagewright/regulations';
import type { CaseRules } from './case-rules';

/** By case field: the bank detail that its attribute `report.detail` names. */
async function readBankFields(session: Session, rules: CaseRules): Promise<Map<string, string>> {
  const rows = await session.rows<{ name: string; detail: string }>(sql`
    SELECT name, attributes->>'report.detail' AS detail FROM ${caseFieldStore.table.name}
    WHERE id = ANY(${rules.fieldIds}) AND attributes->>'report.detail' ~ '^(bank|employer)[.]'`);
  return new Map(rows.map(({ name, detail }) => [name, detail]));
}

/** Slots are accounts with their shares, which only a bank file can add up. */
function faultsOf({ values }: AcceptedCaseChange, bankFields: ReadonlyMap<string, string>): string[] {
  const details = values.flatMap(({ fieldName, slot, value, cancellationDate }) => {
    const detail = bankFields.get(fieldName);
    return detail === undefined || cancellationDate !== null || value === null
      ? []
      : [[detail, slot ?? value] as const];
  });
  return details.length === 0 ? [] : findAccountFaults(Object.fromEntries(details));
}

/** Adds a warning to each change that enters an account which no bank would take. Under the tenant's policy it refuses the change. */
export async function withAccountsChecked(
  session: Session,
  rules: CaseRules,
  outcomes: readonly CaseChangeOutcome[],
): Promise<readonly CaseChangeOutcome[]> {
  const bankFields = await readBankFields(session, rules);
  if (bankFields.size === 0) return outcomes;
  const refuses = isSwitchedOn(fromJsonText(rules.surroundings.tenant.attributes)?.[ACCOUNT_POLICY]);
  return outcomes.map((outcome) => {
    if (outcome.status !== 'accepted') return outcome;
    const messages = faultsOf(outcome, bankFields).map((fault) => `A bank file cannot use this account: ${fault}`);
    const place = {
      issueType: 'CaseInvalid',
      number: -1,
      caseName: outcome.caseName,
      caseSlot: null,
      caseFieldName: null,
    } as const;
    if (refuses && messages.length > 0)
      return { status: 'invalid', issues: messages.map((message) => ({ ...place, message })) };
    return {
      ...outcome,
      warnings: [...outcome.warnings, ...messages.map((message) => ({ code: 'account-faulty' as const, message }))],
    };
  });
}
