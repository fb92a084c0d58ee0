using System;
using System.Linq;
using PayrollEngine.Client.Scripting;
using PayrollEngine.Client.Scripting.Function;

public static class AlplandExtensions
{
    public static decimal Percent(this decimal amount, decimal percent) => amount * percent / 100;

    /// <summary>The pay for a shift, at the rate of the day on which it starts.</summary>
    public static decimal GetShiftPay(this WageTypeValueFunction function, DatePeriod shift)
    {
        var rateName = shift.Start.DayOfWeek == DayOfWeek.Sunday ? "SundayRate" : "HourlyRate";
        return (decimal)shift.TotalHours * function.CaseValue[rateName];
    }

    public static decimal GetShiftsPay(this WageTypeValueFunction function) =>
        function.GetPeriodRawCaseValues("Shift").Periods().Sum(shift => function.GetShiftPay(shift));
}
