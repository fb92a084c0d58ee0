using System;
using System.Data;
using System.Linq;
using PayrollEngine.Client.Scripting;
using PayrollEngine.Client.Scripting.Function;
using PayrollEngine.Client.Scripting.Report;

namespace Alpland.Reports;

[ReportStartFunction(tenantIdentifier: "SampleAlpland", userIdentifier: "sample-clerk", regulationName: "Alpland")]
public class PayslipStart() : ReportStartFunction(GetSourceFileName())
{
    [ReportStartScript(reportName: "Payslip", culture: "de-DE")]
    public object Start()
    {
        var employee = GetParameter("Employee");
        if (!string.IsNullOrWhiteSpace(employee))
        {
            SetParameter("Employees.Filter", new EqualIdentifier(employee).Expression);
        }
        return null;
    }
}

[ReportEndFunction(tenantIdentifier: "SampleAlpland", userIdentifier: "sample-clerk", regulationName: "Alpland")]
public class PayslipEnd() : ReportEndFunction(GetSourceFileName())
{
    [ReportEndScript(reportName: "Payslip", culture: "de-DE")]
    public object End()
    {
        const decimal FirstDeduction = 500;
        var month = Date.MonthStart(GetParameter("Year", 2025), GetParameter("Month", 1));

        var lines = AddTable("Lines");
        lines.Columns.Add("Employee", typeof(string));
        lines.AddColumn<decimal>("Number");
        lines.AddColumn<string>("Text");
        lines.AddColumn<decimal>("Amount");

        var employees = Tables["Employees"] ?? throw new ScriptException("Missing employees.");
        employees.InsertColumn<decimal>(0, "Net");
        foreach (DataRow employee in employees.Rows)
        {
            var filter = new Equals("EmployeeId", employee.Id()).And(new Equals("PeriodStart", month));
            var result = ExecutePayrollResultQuery("Result", new ReportQuery { Filter = filter });
            if (!result.IsSingleRow())
            {
                continue;
            }

            var net = 0m;
            foreach (var row in ExecuteWageTypeResultQuery("WageTypes", result.SingleRowId()).AsEnumerable())
            {
                var number = row.GetValue<decimal>("WageTypeNumber");
                var amount = (decimal)row["Value"] * (number >= FirstDeduction ? -1 : 1);
                lines.Rows.Add(employee.Identifier(), number, $"{row["WageTypeName"]} {month:MMMM}", Math.Round(amount, 2) + 0.00m);
                net += amount;
            }
            employee["Net"] = Math.Round(net, 2) + 0.00m;
        }

        lines.DeleteRows("Amount = 0");
        var sorted = new DataView(lines) { Sort = "Employee ASC, Number ASC" }.ToTable();
        lines.Clear();
        foreach (DataRow row in sorted.Rows)
        {
            lines.ImportRow(row);
        }
        return null;
    }
}
