import type { CaseChangeSetup } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { type CaseChangeInput, type CaseChangeOutcome, toTicks } from '@wagewright/engine';
import { divisionStore, userStore } from '@wagewright/organisation';
import { toChangeInput, toUserFacts, flattenValues } from '@wagewright/payroll';
import { Instant } from '@wagewright/values';
import { withAccountsChecked } from './account-values';
import { readCancelledChange } from './cancellation';
import { readCaseOwners } from './case-owners';
import { CaseChangeError, CaseRules } from './case-rules';

/** Runs case changes through their rules, up to the first that is refused, and stores nothing. */
export async function checkChanges(
  session: Session,
  rules: CaseRules,
  setups: readonly CaseChangeSetup[],
  regulationDate?: Instant,
): Promise<readonly CaseChangeOutcome[]> {
  const { surroundings } = rules;
  const ids = { tenantId: surroundings.tenant.id };
  const users = await userStore.all(session, ids, sql`id = ANY(${setups.map(({ userId }) => userId)})`);
  const { tenantCaseValues, owners } = await readCaseOwners(
    session,
    ids.tenantId,
    setups.map(({ employeeId }) => employeeId),
  );
  const known = {
    user: new Set(users.map(({ id }) => id)),
    employee: new Set(owners.map(({ employee }) => employee.id)),
    division: new Set((await divisionStore.all(session, ids)).map(({ id }) => id)),
  };

  const changes: CaseChangeInput[] = [];
  for (const [index, setup] of setups.entries()) {
    const requireKnown = (kind: keyof typeof known, id: number | null): void => {
      if (id !== null && !known[kind].has(id))
        throw new CaseChangeError(400, `There is no ${kind} with the id ${id}`, index);
    };
    requireKnown('user', setup.userId);
    requireKnown('employee', setup.employeeId);
    for (const { divisionId } of [setup, ...flattenValues(setup.case)]) requireKnown('division', divisionId);
    changes.push(toChangeInput(setup, await readCancelledChange(session, ids.tenantId, setup)));
  }

  const outcome = await rules.run('applyCaseChanges', {
    surroundings,
    regulationDate: regulationDate && toTicks(regulationDate),
    users: users.map(toUserFacts),
    tenantCaseValues,
    employees: owners,
    changes,
  });
  return withAccountsChecked(session, rules, outcome.changes);
}
