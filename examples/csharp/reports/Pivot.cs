using System;
using System.Collections.Generic;
using System.Data;
using System.Linq;
using PayrollEngine.Client.Scripting;
using PayrollEngine.Client.Scripting.Function;
using PayrollEngine.Client.Scripting.Report;

namespace Alpland.Reports;

[ReportEndFunction(tenantIdentifier: "SampleAlpland", userIdentifier: "sample-clerk", regulationName: "Alpland")]
public class PivotEnd() : ReportEndFunction(GetSourceFileName())
{
    [ReportEndScript(reportName: "Pivot")]
    public object End()
    {
        var months = Enumerable.Range(1, GetParameter("Months", 12)).ToList();
        var pivot = AddTable("Pivot");
        pivot.Columns.Add("WageType", typeof(string));
        pivot.SetPrimaryKey("WageType");

        var values = ExecuteQuery("Values", "QueryPayrollResultValues", new QueryParameters().Equals("ResultKind", "WageType"));
        foreach (var month in months)
        {
            var column = $"M{month:D2}";
            var sums = new DataTable();
            sums.Columns.Add("WageType", typeof(string));
            sums.Columns.Add(column, typeof(decimal));

            var rows = values.AsEnumerable().Where(x => x["PeriodStart"] is DateTime start && start.Month == month);
            foreach (var group in rows.GroupBy(x => x["KindName"]).OrderBy(x => x.Key))
            {
                var sum = group.Sum(x => x["ResultNumericValue"] == DBNull.Value ? 0 : Convert.ToDecimal(x["ResultNumericValue"]));
                sums.Rows.Add(group.Key, Math.Round(sum, 2) + 0.00m);
            }
            pivot.Merge(sums, false, MissingSchemaAction.AddWithKey);
        }

        var parts = months.Select(month => $"IIF(M{month:D2} IS NULL, 0, M{month:D2})");
        pivot.AddColumn<decimal>("Total", string.Join(" + ", parts));
        foreach (var row in pivot.SelectRows("Total = 0").ToList())
        {
            row.Delete();
        }
        pivot.AcceptChanges();
        return null;
    }
}
