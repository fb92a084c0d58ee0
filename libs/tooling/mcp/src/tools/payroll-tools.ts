import { equalTo } from '@wagewright/client';
import {
  derivedPayroll,
  divisions,
  type ListOperation,
  type ListQuery,
  lookupValueDataSchema,
  payrolls,
  payrollSchema,
  payrunJobs,
  payrunJobSchema,
  payruns,
  payrunSchema,
  wageTypeSchema,
} from '@wagewright/contracts';
import { MAX_LIST_LENGTH } from '../lists';
import { amount, culture, required, text } from '../parameters';
import { inPascalCase } from '../presentation';
import { type TenantCall, tenantTool } from '../tool';
import { ACTIVE, payrollName } from './common';

const role = 'Payroll';

async function ofOwnPayrolls<Item extends { payrollId: number }>(
  { lists, scope }: TenantCall,
  operation: ListOperation<`${string}{tenantId}${string}`, Item>,
  orderBy: ListQuery['orderBy'] = null,
): Promise<Item[]> {
  const payrollIds = await scope.payrollIds();
  if (payrollIds?.length === 0) return [];
  return lists.read<string, Item, object>(operation, scope.ids, {
    query: { ...ACTIVE, orderBy },
    scope: payrollIds && `payrollId in (${payrollIds.join(', ')})`,
    isInScope: ({ payrollId }) => payrollIds?.includes(payrollId) ?? true,
  });
}

export const payrollTools = [
  tenantTool({
    name: 'list_payrolls',
    role,
    description: 'Lists the active payrolls. A payroll is the set of pay rules (regulations) for one division.',
    parameters: {},
    async run({ lists, scope }) {
      const found = await lists.read(payrolls.list, scope.ids, {
        query: ACTIVE,
        scope: scope.divisionId === null ? null : equalTo('divisionId', scope.divisionId),
        isInScope: (payroll) => scope.seesRecord(payroll),
      });
      return inPascalCase(payrollSchema, found);
    },
  }),
  tenantTool({
    name: 'get_payroll',
    role,
    description: 'Reads one payroll, active or not, with its division id, cluster sets and attributes.',
    parameters: { payrollName },
    run: async ({ scope }, given) => inPascalCase(payrollSchema, await scope.payroll(given.payrollName)),
  }),
  tenantTool({
    name: 'list_payruns',
    role,
    description:
      'Lists the active payruns: the named ways to run a payroll, such as Monthly. For the runs themselves, use list_payrun_jobs.',
    parameters: {},
    run: async (call) => inPascalCase(payrunSchema, await ofOwnPayrolls(call, payruns.list)),
  }),
  tenantTool({
    name: 'list_payrun_jobs',
    role,
    description:
      'Lists the runs of payruns, newest first, with period, status, employee counts and warnings. ' +
      'A job with a ParentJobId is a retro job: it corrects an earlier period of one employee.',
    parameters: {},
    async run(call) {
      const jobs = await ofOwnPayrolls(call, payrunJobs.list, 'created desc, id desc');
      const usedIds = new Set(jobs.map(({ divisionId }) => divisionId));
      const used = (await call.client.list(divisions.list, call.scope.ids)).filter(({ id }) => usedIds.has(id));
      return {
        divisions: Object.fromEntries(used.map(({ id, name }) => [id, name])),
        payrunJobs: inPascalCase(payrunJobSchema, jobs),
      };
    },
  }),
  tenantTool({
    name: 'list_payroll_wage_types',
    role,
    description:
      "Lists a payroll's wage types with their rules and collectors, merged over its layers. These are definitions, not anyone's amounts.",
    parameters: { payrollName },
    async run({ client, lists, scope }, given) {
      const ids = { ...scope.ids, payrollId: (await scope.payroll(given.payrollName)).id };
      const wageTypes = await client.call(derivedPayroll.wageTypes, ids);
      return inPascalCase(wageTypeSchema, lists.cut(wageTypes, MAX_LIST_LENGTH, 'The list'));
    },
  }),
  tenantTool({
    name: 'get_payroll_lookup_value',
    role,
    description:
      "Looks one value up in a payroll's table, such as a tax rate, as a rule would. Give lookupKey, rangeValue or both.",
    parameters: {
      payrollName,
      lookupName: required(text("The lookup's name")),
      lookupKey: text('The key of the row'),
      rangeValue: amount('For a table of brackets, the amount whose bracket is wanted'),
      culture: culture('For a localized value, such as de-CH'),
    },
    async run({ client, scope }, { payrollName: name, lookupName, lookupKey, rangeValue, culture: cultureName }) {
      const ids = { ...scope.ids, payrollId: (await scope.payroll(name)).id };
      const query = { lookupName, lookupKey, rangeValue, culture: cultureName };
      return inPascalCase(lookupValueDataSchema, await client.call(derivedPayroll.lookupValueData, ids, { query }));
    },
  }),
];
