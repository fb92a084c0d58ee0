using System;
using System.Collections.Generic;
using System.Linq;
using PayrollEngine.Client.Scripting;
using PayrollEngine.Client.Scripting.Function;

namespace Alpland.Payroll;

/// <summary>A contribution as the lookup Contributions holds it.</summary>
public class ContributionRate
{
    public decimal Percent { get; set; }
    public decimal? AnnualCeiling { get; set; }
}

/// <summary>What every payroll function knows of the country.</summary>
public class AlplandPayroll(PayrollFunction function)
{
    protected PayrollFunction Function { get; } = function ?? throw new ArgumentNullException(nameof(function));

    public decimal ContractWage => Function.GetRawCaseValue<decimal>("MonthlyWage", Function.PeriodEnd);

    public DateTime? BirthDate => Function.CaseValue["BirthDate"];

    public bool IsRetired => BirthDate.HasValue && BirthDate.Value.Age(Function.PeriodStart) >= 65;

    public ContributionRate GetRate(string scheme) =>
        Function.GetLookup<ContributionRate>("Contributions", scheme)
        ?? throw new ScriptException($"Missing contribution \"{scheme}\" on {Function.PeriodStart.ToString("yyyy-MM-dd")}.");
}

/// <summary>What wage types know in addition.</summary>
public class AlplandWageTypes : AlplandPayroll
{
    private readonly WageTypeValueFunction wageType;

    public AlplandWageTypes(WageTypeValueFunction function) : base(function)
    {
        wageType = function;
    }

    public PayrollValue CurrentMonthWage
    {
        get
        {
            var values = Function.GetCaseValues("MonthlyWage", "EmploymentLevel");
            return values["MonthlyWage"] * values["EmploymentLevel"];
        }
    }

    /// <summary>The contribution on this month's gross pay, as far as the year's ceiling leaves room.</summary>
    public decimal Contribution(string scheme, bool retiredAreExempt = false)
    {
        if (retiredAreExempt && IsRetired)
        {
            return 0;
        }

        var rate = GetRate(scheme);
        var gross = wageType.Collector["Gross"];
        if (rate.AnnualCeiling is not > 0m)
        {
            return gross.Percent(rate.Percent).RoundTwentieth();
        }

        var earlier = wageType.GetConsolidatedCollectorResults(new("Gross", Function.CycleStart)).Sum(x => x.Value);
        var room = Math.Max(rate.AnnualCeiling.Value - earlier, 0);
        return Math.Min(gross, room).Percent(rate.Percent).RoundTwentieth();
    }
}
