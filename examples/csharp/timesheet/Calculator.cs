using System;
using System.Collections.Generic;
using System.Linq;

namespace PayrollEngine.Client.Scripting.Function;

public abstract class TimesheetCalculator<TSheet, TWorkTime>
    where TSheet : Timesheet, new()
    where TWorkTime : WorkTime, new()
{
    public sealed class WageDay
    {
        public TSheet Timesheet { get; init; }
        public TWorkTime WorkTime { get; init; }
        public DateTime Date => WorkTime.WorkTimeDate;
    }

    private static readonly string DateField = CaseObject.GetCaseFieldName<TWorkTime>(nameof(WorkTime.WorkTimeDate));

    public decimal Calculate(WageTypeValueFunction function, string tariffName)
    {
        ArgumentNullException.ThrowIfNull(function);
        ArgumentException.ThrowIfNullOrWhiteSpace(tariffName);

        var total = 0m;
        foreach (var day in GetWageDays(function))
        {
            var tariff = day.Timesheet.GetTariffs().First(x => string.Equals(x.Name, tariffName, StringComparison.OrdinalIgnoreCase));
            var hours = GetHours(day, tariff);
            if (hours <= 0)
            {
                continue;
            }

            var wage = hours * day.Timesheet.RegularRate;
            wage *= 1 + GetFactor(day, tariff);
            function.AddCustomResult(source: $"{day.Date:dddd} {day.Date.Day:D2}, {hours:0.##} h", value: wage);
            total += wage;
        }
        return total;
    }

    protected virtual decimal GetFactor(WageDay day, Tariff tariff) => tariff.Factor;

    private static decimal GetHours(WageDay day, Tariff tariff)
    {
        var hours = tariff.Hours.IntersectHours(day.WorkTime.Hours);
        if (tariff.Name == "Regular")
        {
            decimal breakMinutes = day.WorkTime.WorkTimeBreak;
            hours -= breakMinutes / 60;
        }
        return hours;
    }

    private static List<WageDay> GetWageDays(WageTypeValueFunction function)
    {
        var timesheetValues = function.GetCaseObjectValues<TSheet>();
        var moments = function.GetPeriodRawCaseValues(DateField).Select(x => x.Created).ToList();
        return function.GetPeriodRawCaseObjects<TWorkTime>(moments)
            .OrderBy(x => x.WorkTimeDate)
            .Select(workTime => new WageDay
            {
                WorkTime = workTime,
                Timesheet = function.GetCaseObject<TSheet>(timesheetValues, workTime.WorkTimeDate)
            })
            .ToList();
    }
}

public class TimesheetCalculator<TSheet> : TimesheetCalculator<TSheet, WorkTime>
    where TSheet : Timesheet, new();

public static partial class WorkTimeChecks
{
    public static bool Validate<TWorkTime>(CaseValidateFunction function) where TWorkTime : WorkTime, new()
    {
        var workTime = function.GetChangeCaseObject<TWorkTime>();
        if (IsTooLong(workTime))
        {
            function.AddCaseIssue($"{workTime.Hours.Hours:0.##} hours are too many for one day.");
            return false;
        }
        return true;
    }
}
