import { equalTo } from '@wagewright/client';
import {
  comparisonSchema,
  explainedFigureSchema,
  jobChecks,
  type PayrunJob,
  payrunJobs,
  payrunJobSchema,
} from '@wagewright/contracts';
import { quote } from '@wagewright/values';
import { DEFAULT_LIST_LENGTH, lengthFor } from '../lists';
import { amount, type Parameter, required, text } from '../parameters';
import { inPascalCase, summarizeEmployee } from '../presentation';
import { type TenantCall, tenantTool } from '../tool';
import { ToolError } from '../tool-error';
import { employeeIdentifier, topParameter } from './common';

const role = 'Payroll';
const jobBriefSchema = payrunJobSchema.pick({
  id: true,
  name: true,
  periodName: true,
  jobStatus: true,
  forecast: true,
});

function jobName(which: string): Parameter<string> {
  return required(
    text(
      `The Name of ${which}, as list_payrun_jobs shows it. Where names repeat, or for a retro job, # and its Id, such as #12`,
    ),
  );
}

/** By name, the newest that was not aborted or cancelled. */
async function jobCalled({ client, scope, notices }: TenantCall, name: string): Promise<PayrunJob> {
  const [, id] = /^#(\d{1,9})$/.exec(name) ?? [];
  const filter = id ? equalTo('id', Number(id)) : `${equalTo('name', name)} and parentJobId eq null`;
  const payrollIds = await scope.payrollIds();
  const seen = (await client.list(payrunJobs.list, scope.ids, filter)).filter(
    ({ payrollId }) => payrollIds?.includes(payrollId) ?? true,
  );
  const counting = seen.filter(({ jobStatus }) => jobStatus !== 'Abort' && jobStatus !== 'Cancel');
  const job = scope.admit('job', name, counting.at(-1) ?? seen.at(-1));
  if (counting.length > 1)
    notices.push(`${counting.length} jobs are called ${quote(name)}. This is the newest, #${job.id}.`);
  return job;
}

export const jobTools = [
  tenantTool({
    name: 'explain_payroll_result',
    role,
    description:
      'Explains why one amount of a stored job is what it is, as a tree: the rule, the case values with who entered them, ' +
      'proration by days, lookups and other amounts. Give either wageType or collector.',
    parameters: {
      employeeIdentifier,
      jobName: jobName('the job'),
      wageType: text('The number or name of a wage type'),
      collector: text('The name of a collector, such as Gross or Net'),
    },
    async run(call, { employeeIdentifier: identifier, jobName: name, wageType, collector }) {
      if ((wageType === null) === (collector === null))
        throw new ToolError('ArgumentException', 'Give either wageType or collector');
      const employee = await call.scope.employee(identifier);
      const job = await jobCalled(call, name);
      const query = { employeeIdentifier: employee.identifier, wageType, collector };
      const figure = await call.client.call(jobChecks.explain, { ...call.scope.ids, payrunJobId: job.id }, { query });
      if (!figure.matchesStored)
        call.notices.push('The calculation no longer gives the stored amount, since an input has been deleted.');
      return {
        employee: summarizeEmployee(employee),
        job: inPascalCase(jobBriefSchema, job),
        figure: inPascalCase(explainedFigureSchema, figure),
      };
    },
  }),
  tenantTool({
    name: 'compare_payrun_jobs',
    role,
    description:
      'Tells what changed from one job to another: joiners, leavers, the total of each wage type and collector, and ' +
      'each employee\'s changed amounts. Use it for "why is February\'s payroll higher?", then explain_payroll_result for one amount.',
    parameters: {
      beforeJobName: jobName('the earlier job'),
      afterJobName: jobName('the later job'),
      threshold: amount('List only changes greater than this'),
      thresholdPercent: amount('List only changes by more than this percentage'),
      top: topParameter(200),
    },
    async run(call, { beforeJobName, afterJobName, threshold, thresholdPercent, top }) {
      const { client, lists, scope } = call;
      const before = await jobCalled(call, beforeJobName);
      const after = await jobCalled(call, afterJobName);
      const length = lengthFor(top);
      const query = {
        beforeJobId: before.id,
        threshold: threshold ?? undefined,
        thresholdPercent: thresholdPercent ?? undefined,
        top: length + 1,
      };
      const found = await client.call(jobChecks.compare, { ...scope.ids, payrunJobId: after.id }, { query });
      const comparison = inPascalCase(comparisonSchema, {
        ...found,
        joiners: lists.cut(found.joiners, DEFAULT_LIST_LENGTH, 'Joiners'),
        leavers: lists.cut(found.leavers, DEFAULT_LIST_LENGTH, 'Leavers'),
        changes: lists.cut(found.changes, length, 'Changes', 'Raise threshold or top. The totals are complete.'),
      });
      return { before: inPascalCase(jobBriefSchema, before), after: inPascalCase(jobBriefSchema, after), comparison };
    },
  }),
];
