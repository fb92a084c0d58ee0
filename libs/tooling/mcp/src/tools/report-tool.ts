import { dataSetSchema, payrollReports } from '@wagewright/contracts';
import { MAX_LIST_LENGTH } from '../lists';
import { culture, required, text, textMap } from '../parameters';
import { inPascalCase } from '../presentation';
import { tenantTool } from '../tool';
import { payrollName } from './common';

export const reportTool = tenantTool({
  name: 'execute_payroll_report',
  role: 'Report',
  description:
    "Runs a report that a payroll's regulations define, and returns its tables. It stores nothing. Each row's Values " +
    'are text, in the order of the Columns. If a parameter is missing, the error names it.',
  parameters: {
    payrollName,
    reportName: required(text("The report's name")),
    parameters: textMap("The report's parameters by name, each as a string"),
    culture: culture("Such as en-US. By default the acting user's"),
  },
  async run({ client, lists, scope, notices }, given) {
    const ids = { ...scope.ids, payrollId: (await scope.payroll(given.payrollName)).id, reportName: given.reportName };
    const body = { userId: (await scope.previewUser()).id, culture: given.culture, parameters: given.parameters };
    const report = await client.call(payrollReports.execute, ids, { body });
    notices.push(...report.notices);
    const tables = report.result.tables.map((table) => ({
      ...table,
      rows: lists.cut(
        table.rows,
        MAX_LIST_LENGTH,
        `The table ${table.name}`,
        "Narrow it with the report's parameters.",
      ),
    }));
    const { reportName, parameters } = report;
    return {
      reportName,
      culture: report.culture,
      parameters,
      result: inPascalCase(dataSetSchema, { ...report.result, tables }),
    };
  },
});
