import { Client } from '@wagewright/client';
import { caseHistories, type CaseHistory, type Division, type Employee } from '@wagewright/contracts';
import type { CaseType } from '@wagewright/values';

const EMPLOYEES_AT_ONCE = 8;

interface StoredChange {
  readonly id: number;
  readonly divisionId: number | null;
  /** As an exchange file has it. */
  readonly entry: object;
}

interface Owner {
  readonly caseType: CaseType;
  readonly employee: Employee | null;
}

async function fetchChanges(
  client: Client,
  tenantId: number,
  { caseType, employee }: Owner,
  divisionNames: ReadonlyMap<number | null, string>,
): Promise<StoredChange[]> {
  const history: CaseHistory = caseHistories[caseType];
  const ids = { tenantId, employeeId: employee?.id };
  const stored = await client.list(history.listChangeValues, ids, { orderBy: 'id' });
  const values = await Array.fromAsync(stored, async (value) => {
    const valueIds = { ...ids, caseValueId: value.id };
    return {
      ...value,
      divisionName: divisionNames.get(value.divisionId),
      documents: value.documents > 0 ? await client.list(history.listDocuments, valueIds) : [],
    };
  });
  return [...Map.groupBy(values, ({ caseChangeId }) => caseChangeId)].flatMap(([id, own]) => {
    const [head] = own;
    if (!head) return [];
    const entry = {
      userIdentifier: head.userIdentifier,
      employeeIdentifier: employee?.identifier,
      reason: head.reason,
      forecast: head.forecast,
      created: head.caseChangeCreated,
      stored: { caseType, cancellationType: head.cancellationType },
      case: {
        caseName: head.validationCaseName ?? head.caseName,
        values: own.map(({ caseName, forecast, ...value }) => value),
      },
    };
    return { id, divisionId: own.find(({ divisionId }) => divisionId !== null)?.divisionId ?? null, entry };
  });
}

/** In the order in which they were stored. */
export async function readStoredChanges(
  client: Client,
  tenantId: number,
  scope: {
    readonly caseTypes: readonly CaseType[];
    readonly employees: readonly Employee[];
    readonly divisions: readonly Division[];
  },
  tell: (state: string) => void,
): Promise<StoredChange[]> {
  const divisionNames = new Map(scope.divisions.map(({ id, name }) => [id, name]));
  const owners = scope.caseTypes.flatMap((caseType): Owner[] =>
    caseType === 'Employee'
      ? scope.employees.map((employee) => ({ caseType, employee }))
      : [{ caseType, employee: null }],
  );
  const changes: StoredChange[][] = [];
  for (let first = 0; first < owners.length; first += EMPLOYEES_AT_ONCE) {
    tell(`case values ${Math.floor((100 * first) / owners.length)}%`);
    const page = owners.slice(first, first + EMPLOYEES_AT_ONCE);
    changes.push(...(await Promise.all(page.map((owner) => fetchChanges(client, tenantId, owner, divisionNames)))));
  }
  return changes.flat().sort((left, right) => left.id - right.id);
}
