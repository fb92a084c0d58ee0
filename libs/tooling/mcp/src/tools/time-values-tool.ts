import { type CaseValue, caseValueSchema, derivedPayroll, payrollCases } from '@wagewright/contracts';
import { caseTypes, Instant, quote } from '@wagewright/values';
import { MAX_LIST_LENGTH } from '../lists';
import { date, defaulted, oneOf, text } from '../parameters';
import { inPascalCase, summarizeEmployee } from '../presentation';
import { employeeList } from '../scope';
import { type TenantCall, tenantTool } from '../tool';
import { forecast, payrollName } from './common';

/** What was entered a moment ago counts, even if the platform's clock is a little ahead. */
const CLOCK_LEEWAY_MS = 1000;

/** The platform answers for all employees of the tenant. */
async function ofMembers({ client, scope }: TenantCall, values: readonly CaseValue[]): Promise<readonly CaseValue[]> {
  if (scope.divisionId === null || values.every(({ employeeId }) => employeeId === null)) return values;
  const members = await client.list(employeeList, scope.ids, { divisionId: scope.divisionId });
  const memberIds = new Set(members.filter((member) => scope.seesEmployee(member)).map(({ id }) => id));
  return values.filter(({ employeeId }) => employeeId === null || memberIds.has(employeeId));
}

/** A misspelt field would look like one without a value. */
async function noteUnknownFields(
  { client, scope, notices }: TenantCall,
  payrollId: number,
  names: readonly string[],
): Promise<void> {
  if (names.length === 0) return;
  const fields = await client.call(
    derivedPayroll.caseFields,
    { ...scope.ids, payrollId },
    { query: { caseFieldNames: names } },
  );
  const isKnown = (name: string): boolean =>
    fields.some((field) => `.${field.name}`.toLowerCase().endsWith(`.${name.toLowerCase()}`));
  for (const name of names) if (!isKnown(name)) notices.push(`The payroll has no case field ${quote(name)}.`);
}

export const timeValuesTool = tenantTool({
  name: 'get_case_time_values',
  role: 'Payroll',
  description:
    'Reads the facts, such as salaries, that hold on one date: one value for each employee, field and slot. ' +
    'There are three perspectives. Current knowledge (what is now known about a day): give valueDate only. ' +
    'Historical (what was on record then, without later corrections): set evaluationDate to valueDate. ' +
    'Forecast (what a plan gives): set both to the future day, and name the forecast. ' +
    'Without employeeIdentifier it covers all active employees, whose EmployeeId is the Id in list_employees.',
  parameters: {
    payrollName,
    caseType: defaulted(oneOf('Whose facts: Employee, Company, National or Global', caseTypes), 'Employee'),
    caseFieldNames: text('Names of case fields, parted by commas, such as Salary,Level. By default all'),
    valueDate: date('The day on which the values hold. By default now'),
    evaluationDate: date('What was entered after this moment is hidden. By default now'),
    employeeIdentifier: text("One employee's identifier"),
    forecast,
  },
  async run(call, given) {
    const { client, lists, scope } = call;
    const payrollId = (await scope.payroll(given.payrollName)).id;
    const employee = given.employeeIdentifier === null ? null : await scope.employee(given.employeeIdentifier);
    const caseFieldNames = (given.caseFieldNames ?? '').split(',').flatMap((name) => name.trim() || []);
    const now = Instant.fromUnixMilliseconds(Date.now() + CLOCK_LEEWAY_MS);
    const query = {
      caseType: given.caseType,
      caseFieldNames,
      valueDate: given.valueDate ?? now,
      // Left out, it would default to the value date, and hide every correction since.
      evaluationDate: given.evaluationDate ?? now,
      employeeId: employee?.id,
      forecast: given.forecast,
    };
    const found = await client.call(payrollCases.listInForce, { ...scope.ids, payrollId }, { query });
    await noteUnknownFields(call, payrollId, caseFieldNames);
    const seen = (employee ? found : await ofMembers(call, found)).filter((value) => scope.seesRecord(value));
    const cure = 'Narrow it with caseFieldNames or employeeIdentifier.';
    const caseValues = inPascalCase(caseValueSchema, lists.cut(seen, MAX_LIST_LENGTH, 'The list', cure));
    return employee ? { employee: summarizeEmployee(employee), caseValues } : caseValues;
  },
});
