using System;

namespace PayrollEngine.Client.Scripting.Function;

public partial class CaseChangeFunction
{
    private const string RegistrationPrefix = "REG-";

    [ActionIssue("MissingRegistration", "(0) is missing", 1)]
    [ActionIssue("InvalidRegistration", "(0) is not a registration number: (1)", 2)]
    [ActionParameter("field", "The case field", [StringType])]
    [ActionParameter("number", "The number, such as REG-1.234.567", valueTypes: [StringType])]
    [CaseValidateAction("CheckRegistration", "Checks the last digit of a registration number", "Registration")]
    public bool CheckRegistration(string field, string number)
    {
        if (this is not CaseValidateFunction validation)
        {
            return true;
        }
        if (string.IsNullOrWhiteSpace(number))
        {
            validation.AddFieldAttributeIssue(field, "MissingRegistration", field);
            return false;
        }

        try
        {
            var digits = number.RemoveFromStart(RegistrationPrefix).Replace(".", string.Empty);
            new CheckDigit(modulus: 11, radix: 2, characterSet: "0123456789X", doubleCheckDigit: false).Check(digits);
            return true;
        }
        catch (CheckDigitMismatchException exception)
        {
            validation.AddFieldAttributeIssue(field, "InvalidRegistration", number, $"it must end in {exception.ExpectedCheckDigit}");
        }
        catch (CheckDigitException)
        {
            validation.AddFieldAttributeIssue(field, "InvalidRegistration", number, "it may only have digits");
        }
        return false;
    }

    [ActionParameter("field", "The case field", [StringType])]
    [ActionParameter("limit", "The greatest value", [IntType])]
    [CaseBuildAction("AtMost", "Lowers a whole number to a limit", "Registration")]
    public void AtMost(string field, int limit)
    {
        var value = GetValue(field) as int?;
        if (value > limit)
        {
            SetValue(field, limit);
        }
    }
}
