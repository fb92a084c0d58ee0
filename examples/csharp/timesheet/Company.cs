using System;

namespace PayrollEngine.Client.Scripting.Function;

public class CompanyTimesheet : Timesheet
{
    [TimesheetPeriod(nameof(EarlyPeriod), -1)]
    public TimesheetPeriod EarlyPeriod { get; } = new();

    [TimesheetPeriod(nameof(LatePeriod), +1)]
    public TimesheetPeriod LatePeriod { get; } = new();

    public decimal WeekendFactor { get; set; }
}

public class CompanyCalculator : TimesheetCalculator<CompanyTimesheet>
{
    protected override decimal GetFactor(WageDay day, Tariff tariff)
    {
        var factor = base.GetFactor(day, tariff);
        return day.Date.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday ? factor + day.Timesheet.WeekendFactor : factor;
    }
}

public static partial class WorkTimeChecks
{
    private const decimal MaxHours = 14;

    private static bool IsTooLong(WorkTime workTime) => workTime.Hours.Hours > MaxHours;
}
