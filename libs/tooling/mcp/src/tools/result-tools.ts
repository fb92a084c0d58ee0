import { equalTo } from '@wagewright/client';
import { limits, payrollResultSetSchema, payrunJobs, resultQueries, resultValueSchema } from '@wagewright/contracts';
import { MAX_LIST_LENGTH } from '../lists';
import { date, defaulted, required, text } from '../parameters';
import { inPascalCase, summarizeEmployee } from '../presentation';
import { tenantTool } from '../tool';
import { notFound, ToolError } from '../tool-error';
import { employeeIdentifier, filterLike, forecast, topParameter } from './common';

const role = 'Payroll';
const resultRowSchema = resultValueSchema.omit({ id: true });

export const resultTools = [
  tenantTool({
    name: 'list_payroll_result_values',
    role,
    description:
      'Lists stored pay as flat rows, one for each wage type or collector (a total such as Gross) of an employee and job. ' +
      'Use it for questions across employees or jobs. Before adding rows up, mind that drafts (JobStatus), forecasts ' +
      '(Forecast) and retro jobs (ParentJobId) are among them, so one period can appear several times.',
    parameters: {
      employeeIdentifier: text("Only this employee's rows"),
      payrollName: text("Only this payroll's rows"),
      filter: filterLike("KindName eq 'Gross' and PeriodName eq '2026-01' and Forecast eq null"),
      top: topParameter(200),
    },
    async run({ lists, scope }, { employeeIdentifier: identifier, payrollName, filter, top }) {
      const payroll = payrollName === null ? null : await scope.payroll(payrollName);
      const employee = identifier === null ? null : await scope.findEmployee(identifier);
      if (employee === undefined && scope.ownDivision) return [];
      if (employee === undefined) throw notFound('employee', identifier ?? '');
      const rows = await lists.read(resultQueries.listValues, scope.ids, {
        query: { employeeId: employee?.id, divisionId: scope.divisionId },
        scope: payroll && equalTo('payrollId', payroll.id),
        isInScope: (row) => scope.seesRecord(row),
        filter,
        top,
      });
      return inPascalCase(resultRowSchema, rows);
    },
  }),
  tenantTool({
    name: 'get_consolidated_payroll_result',
    role,
    description:
      "Reads one employee's stored pay for the periods that start between two dates, with each later correction in place " +
      'of what it corrects. Use it for "what was the pay for March?". For a period that has not been run, use get_employee_pay_preview.',
    parameters: {
      employeeIdentifier,
      periodStart: required(date('The first day of the first period')),
      periodEnd: required(date('The last day of the last period')),
      forecast,
    },
    async run(
      { client, lists, scope },
      { employeeIdentifier: identifier, periodStart, periodEnd, forecast: forecastName },
    ) {
      const employee = await scope.employee(identifier);
      const query = {
        employeeId: employee.id,
        divisionId: scope.divisionId,
        periodStart,
        periodEnd,
        forecast: forecastName,
      };
      const found = await client.call(resultQueries.consolidated, scope.ids, { query });
      const shown = <Result extends { divisionId: number | null }>(results: Result[], what: string): Result[] =>
        lists.cut(
          results.filter((result) => scope.seesRecord(result)),
          MAX_LIST_LENGTH,
          what,
          'Ask for fewer periods.',
        );
      const consolidatedResult = inPascalCase(
        payrollResultSetSchema.pick({ wageTypeResults: true, collectorResults: true, payrunResults: true }),
        {
          wageTypeResults: shown(found.wageTypeResults, 'WageTypeResults'),
          collectorResults: shown(found.collectorResults, 'CollectorResults'),
          payrunResults: shown(found.payrunResults, 'PayrunResults'),
        },
      );
      return {
        employee: summarizeEmployee(employee),
        period: { start: periodStart, end: periodEnd },
        consolidatedResult,
      };
    },
  }),
  tenantTool({
    name: 'get_employee_pay_preview',
    role,
    description:
      "Calculates one employee's pay for a period from today's data, and stores nothing. Use it for a period that has " +
      'not been run, or with a forecast for "what if". For what was really paid, use get_consolidated_payroll_result.',
    parameters: {
      employeeIdentifier,
      payrunName: required(text("The payrun's name, as list_payruns shows it")),
      periodStart: required(date('Any day of the period')),
      forecast,
      reason: defaulted(text('A reason, which rules can read'), 'Preview'),
    },
    async run({ client, scope, notices }, given) {
      const employee = await scope.employee(given.employeeIdentifier);
      const body = {
        name: `mcp-preview-${employee.identifier}`.slice(0, limits.nameLength).toWellFormed(),
        payrunName: (await scope.payrun(given.payrunName)).name,
        userIdentifier: (await scope.previewUser()).identifier,
        employeeIdentifiers: [employee.identifier],
        periodStart: given.periodStart,
        wholePeriod: true,
        forecast: given.forecast,
        reason: given.reason,
      };
      const { resultSets, failures, warnings } = await client.call(payrunJobs.preview, scope.ids, { body });
      const [resultSet] = resultSets;
      if (!resultSet) throw new ToolError('HttpRequestException', failures.map(({ message }) => message).join('\n'));
      notices.push(...warnings.map(({ message }) => `Warning: ${message}`));
      const preview = inPascalCase(payrollResultSetSchema, resultSet);
      return { employee: summarizeEmployee(employee), period: { start: given.periodStart }, preview };
    },
  }),
];
