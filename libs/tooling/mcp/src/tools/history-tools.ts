import {
  type CaseChange,
  caseChangeSchema,
  caseHistories,
  type CaseHistory,
  type CaseValue,
  caseValueSchema,
  type PathIds,
} from '@wagewright/contracts';
import { inPascalCase, summarizeEmployee } from '../presentation';
import { type TenantCall, tenantTool } from '../tool';
import { employeeIdentifier, filterLike, topParameter } from './common';

const role = 'HR';
const changeChoice = {
  filter: filterLike("Created ge 2026-03-01 and contains(Reason, 'raise')"),
  top: topParameter(100),
};

const WHOLE_HISTORY =
  'It is the whole history: superseded, cancelled (CancellationDate) and planned (Forecast) entries are in it too. ' +
  'For what holds on a date, prefer get_case_time_values if this server has it.';

async function fetchValues<Path extends string>(
  { lists, scope }: TenantCall,
  history: CaseHistory<Path>,
  ids: PathIds<Path>,
): Promise<unknown> {
  // Read backwards, so that a history that is cut loses its oldest entries.
  const newestFirst = await lists.read(history.listValues, ids, {
    query: { divisionId: scope.divisionId, orderBy: 'id desc' },
    isInScope: (value) => scope.seesRecord(value),
    cure: 'It shows the entries that were stored last.',
  });
  return inPascalCase(caseValueSchema, newestFirst.reverse());
}

async function fetchChanges<Path extends string>(
  { lists, scope }: TenantCall,
  history: CaseHistory<Path>,
  ids: PathIds<`${Path}/changes`>,
  { filter, top }: { filter: string | null; top: number },
): Promise<unknown> {
  const isSeen = (value: CaseValue): boolean => scope.seesRecord(value);
  const changes = await lists.read(history.listChanges, ids, {
    query: { divisionId: scope.divisionId },
    // A change without a division may still hold values that have one.
    isInScope: (change) => scope.seesRecord(change) && (change.values.length === 0 || change.values.some(isSeen)),
    filter,
    top,
  });
  return inPascalCase(
    caseChangeSchema,
    changes.map((change): CaseChange => ({ ...change, values: change.values.filter(isSeen) })),
  );
}

export const historyTools = [
  tenantTool({
    name: 'list_employee_case_values',
    role,
    description: `Lists every dated fact ever entered for one employee, such as salary, level or address. ${WHOLE_HISTORY}`,
    parameters: { employeeIdentifier },
    async run(call, given) {
      const employee = await call.scope.employee(given.employeeIdentifier);
      const ids = { ...call.scope.ids, employeeId: employee.id };
      return {
        employee: summarizeEmployee(employee),
        caseValues: await fetchValues(call, caseHistories.Employee, ids),
      };
    },
  }),
  tenantTool({
    name: 'list_company_case_values',
    role,
    description: `Lists every dated fact ever entered for the company rather than a person. ${WHOLE_HISTORY}`,
    parameters: {},
    run(call) {
      call.scope.checkCompanyData();
      return fetchValues(call, caseHistories.Company, call.scope.ids);
    },
  }),
  tenantTool({
    name: 'list_employee_case_changes',
    role,
    description: "The audit trail of one employee's facts, oldest first: who entered which values, when and why.",
    parameters: { employeeIdentifier, ...changeChoice },
    async run(call, given) {
      const employee = await call.scope.employee(given.employeeIdentifier);
      const ids = { ...call.scope.ids, employeeId: employee.id };
      return {
        employee: summarizeEmployee(employee),
        caseChanges: await fetchChanges(call, caseHistories.Employee, ids, given),
      };
    },
  }),
  tenantTool({
    name: 'list_company_case_changes',
    role,
    description: "The audit trail of the company's own facts, oldest first: who entered which values, when and why.",
    parameters: changeChoice,
    run(call, given) {
      call.scope.checkCompanyData();
      return fetchChanges(call, caseHistories.Company, call.scope.ids, given);
    },
  }),
];
