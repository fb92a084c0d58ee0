using PayrollEngine.Client.Scripting;
using PayrollEngine.Client.Scripting.Function;

namespace Alpland.Development;

[WageTypeValueFunction(
    tenantIdentifier: "SampleAlpland",
    userIdentifier: "sample-clerk",
    employeeIdentifier: "sample-01",
    payrollName: "Payroll",
    regulationName: "Alpland")]
public class WageTypeValueFunction : PayrollEngine.Client.Scripting.Function.WageTypeValueFunction
{
    public WageTypeValueFunction() : base(GetSourceFileName())
    {
    }

    [WageTypeValueScript(wageTypeNumber: "100")]
    public object MonthlyWage()
    {
        var wage = Alpland.CurrentMonthWage;
        if (!wage.HasValue)
        {
            return null;
        }
        SetResultAttribute("Note", $"{Alpland.ContractWage:N2} on {PeriodEnd:d}");
        return wage.Round(2);
    }
}
