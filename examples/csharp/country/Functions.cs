using Alpland.Payroll;

#pragma warning disable IDE0130
// ReSharper disable once CheckNamespace
namespace PayrollEngine.Client.Scripting.Function
{
    public abstract partial class PayrollFunction
    {
        private AlplandPayroll alpland;

        /// <summary>The country, for all functions.</summary>
        public AlplandPayroll Alpland => alpland ??= new(this);
    }

    public partial class WageTypeValueFunction
    {
        private AlplandWageTypes alpland;

        /// <summary>The country, with the calculations of wage types.</summary>
        public new AlplandWageTypes Alpland => alpland ??= new(this);
    }
}
