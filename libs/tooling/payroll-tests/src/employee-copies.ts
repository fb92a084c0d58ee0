import { equalTo } from '@wagewright/client';
import { ApiError, type Employee, employees, type ExchangeTenant, type Path } from '@wagewright/contracts';
import type { TestBench } from './test-bench';

/** Master data only, so that the test's case values are all that the copy has. */
async function copyEmployee(bench: TestBench, tenantId: number, identifier: string, path: Path): Promise<string> {
  const { client } = bench;
  const find = (wanted: string): Promise<Employee[]> =>
    client.list(employees.list, { tenantId }, equalTo('identifier', wanted));
  const [original] = await find(identifier);
  if (!original) throw ApiError.of(400, [{ path, message: `There is no employee "${identifier}" to copy` }]);
  let number = 1;
  while ((await find(`${identifier} Test ${number}`)).length > 0) number += 1;
  const suffix = ` Test ${number}`;
  const body = { ...original, id: 0, identifier: identifier + suffix, lastName: original.lastName + suffix };
  const copy = await client.call(employees.create, { tenantId }, { body });
  bench.removeLater(tenantId, () => client.call(employees.remove, { tenantId, employeeId: copy.id }));
  return copy.identifier;
}

/** Copies each employee that has case changes, and gives the tenant's part of the file for the copies. */
export async function withEmployeeCopies(
  bench: TestBench,
  tenantId: number,
  tenant: ExchangeTenant,
  path: Path,
): Promise<ExchangeTenant> {
  const copies = new Map<string, string>();
  for (const { employeeIdentifier: original } of tenant.payrolls.flatMap(({ cases }) => cases)) {
    const isNew = tenant.employees.some(({ identifier }) => identifier === original);
    if (original && !isNew && !copies.has(original))
      copies.set(original, await copyEmployee(bench, tenantId, original, path));
  }
  const copyIdentifier = (identifier: string): string => copies.get(identifier) ?? identifier;
  return {
    ...tenant,
    payrolls: tenant.payrolls.map((payroll) => ({
      ...payroll,
      cases: payroll.cases.map((change) => ({
        ...change,
        employeeIdentifier: change.employeeIdentifier && copyIdentifier(change.employeeIdentifier),
      })),
    })),
    payrunJobInvocations: tenant.payrunJobInvocations.map((job) => ({
      ...job,
      employeeIdentifiers: job.employeeIdentifiers.map(copyIdentifier),
    })),
    payrollResults: tenant.payrollResults.map((expected) => ({
      ...expected,
      employeeIdentifier: copyIdentifier(expected.employeeIdentifier),
    })),
  };
}
