using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using PayrollEngine.Client.Scripting;

namespace PayrollEngine.Client.Scripting.Function;

/// <summary>Marks hours outside the regular day. The order is negative before it, and positive after it.</summary>
[AttributeUsage(AttributeTargets.Property)]
public class TimesheetPeriodAttribute(string ns, int order) : CaseObjectAttribute(ns)
{
    public int Order { get; } = order;
}

public class TimesheetPeriod : CaseObject
{
    public decimal Duration { get; set; }
    public decimal Factor { get; set; }
}

public class Timesheet : CaseObject
{
    public decimal StartTime { get; set; }
    public decimal EndTime { get; set; }
    public decimal RegularRate { get; set; }

    [CaseFieldIgnore]
    public HourPeriod RegularHours => new(StartTime, EndTime);

    /// <summary>The regular day, and the periods that border on it, outwards.</summary>
    public List<Tariff> GetTariffs()
    {
        List<Tariff> tariffs = [new("Regular", RegularHours, 0)];
        var periods = GetType().GetProperties()
            .Select(property => new
            {
                property.Name,
                Attribute = property.GetCustomAttribute(typeof(TimesheetPeriodAttribute)) as TimesheetPeriodAttribute,
                Period = property.GetValue(this) as TimesheetPeriod
            })
            .Where(x => x.Attribute != null && x.Period != null)
            .OrderBy(x => Math.Abs(x.Attribute.Order));

        foreach (var item in periods)
        {
            var covered = tariffs.Select(x => x.Hours).Limits();
            var hours = item.Attribute.Order is < 0
                ? HourPeriod.FromEnd(item.Period.Duration, covered.Start)
                : HourPeriod.FromStart(covered.End, item.Period.Duration);
            tariffs.Add(new(item.Name, hours, item.Period.Factor));
        }
        return tariffs;
    }
}

public class Tariff(string name, HourPeriod hours, decimal factor)
{
    public string Name => name;
    public HourPeriod Hours => hours;
    public decimal Factor => factor;
}

public class WorkTime : CaseObject
{
    public DateTime WorkTimeDate { get; set; }
    public decimal WorkTimeStart { get; set; }
    public decimal WorkTimeEnd { get; set; }
    public int WorkTimeBreak { get; set; }

    [CaseFieldIgnore]
    public HourPeriod Hours => new(WorkTimeStart, WorkTimeEnd);
}
