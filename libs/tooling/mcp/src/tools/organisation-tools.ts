import { equalTo } from '@wagewright/client';
import { divisions, divisionSchema, employees, employeeSchema } from '@wagewright/contracts';
import { DEFAULT_LIST_LENGTH } from '../lists';
import { required, text } from '../parameters';
import { inPascalCase } from '../presentation';
import { employeeList } from '../scope';
import { tenantTool } from '../tool';
import { ACTIVE, attributeName, employeeIdentifier, filterLike, readAttribute, topParameter } from './common';

const role = 'HR';
const divisionName = required(text("The division's name, as list_divisions shows it"));

export const organisationTools = [
  tenantTool({
    name: 'list_divisions',
    role,
    description: 'Lists the active divisions: the units that employees belong to, each with payrolls of its own.',
    parameters: {},
    async run({ client, lists, scope }) {
      const seen = (await client.list(divisions.list, scope.ids, ACTIVE)).filter((division) =>
        scope.seesDivision(division),
      );
      return inPascalCase(divisionSchema, lists.cut(seen, DEFAULT_LIST_LENGTH, 'The list'));
    },
  }),
  tenantTool({
    name: 'get_division',
    role,
    description: 'Reads one division, active or not, with its culture, calendar and attributes.',
    parameters: { divisionName },
    run: async ({ scope }, given) => inPascalCase(divisionSchema, await scope.division(given.divisionName)),
  }),
  tenantTool({
    name: 'get_division_attribute',
    role,
    description: 'Reads one custom attribute of a division, as JSON text. The result is empty if there is none.',
    parameters: { divisionName, attributeName },
    async run({ client, scope }, given) {
      const ids = { ...scope.ids, divisionId: (await scope.division(given.divisionName)).id };
      return readAttribute(client, divisions.attributes?.get, ids, given.attributeName);
    },
  }),
  tenantTool({
    name: 'list_employees',
    role,
    description:
      'Lists active employees with their identifiers, names and divisions. Use it to find the identifier of a person. ' +
      'Salaries and other dated facts are case values, and are not in this list.',
    parameters: {
      filter: filterLike("startswith(LastName, 'Sm'), or Divisions/any(d: d eq 'Sales')"),
      top: topParameter(200),
    },
    async run({ lists, scope }, { filter, top }) {
      const found = await lists.read(employeeList, scope.ids, {
        query: { ...ACTIVE, divisionId: scope.divisionId },
        scope: scope.ownEmployee && equalTo('id', scope.ownEmployee.id),
        isInScope: (employee) => scope.seesEmployee(employee),
        filter,
        top,
      });
      return inPascalCase(employeeSchema, found);
    },
  }),
  tenantTool({
    name: 'get_employee',
    role,
    description: "Reads one employee's master data, active or not: name, divisions, culture and attributes.",
    parameters: { employeeIdentifier },
    run: async ({ scope }, given) => inPascalCase(employeeSchema, await scope.employee(given.employeeIdentifier)),
  }),
  tenantTool({
    name: 'get_employee_attribute',
    role,
    description: 'Reads one custom attribute of an employee, as JSON text. The result is empty if there is none.',
    parameters: { employeeIdentifier, attributeName },
    async run({ client, scope }, given) {
      const ids = { ...scope.ids, employeeId: (await scope.employee(given.employeeIdentifier)).id };
      return readAttribute(client, employees.attributes?.get, ids, given.attributeName);
    },
  }),
];
