import { employees, payrollCases, regulationShares, tenants } from '@wagewright/contracts';
import { checkIsolationLevel } from './isolation-level';

function statusOf(level, operation, hasClaim) {
  try {
    checkIsolationLevel(level, operation, hasClaim);
    return 200;
  } catch (error) {
    return error.status;
  }
}

it.each([
  [null, [200, 200, 200, 200, 200]],
  ['None', [200, 200, 200, 403, 403]],
  ['Consolidation', [200, 200, 200, 403, 403]],
  ['Read', [200, 403, 200, 200, 403]],
  ['Write', [200, 200, 400, 200, 200]],
])('at the level %s', (level, statuses) => {
  const requests = [
    [payrollCases.build, false],
    [employees.create, false],
    [employees.create, true],
    [regulationShares.list, false],
    [regulationShares.create, false],
  ];
  expect(requests.map(([operation, hasClaim]) => statusOf(level, operation, hasClaim))).toEqual(statuses);
  expect(statusOf(level, tenants.update, false)).toBe(200);
});
