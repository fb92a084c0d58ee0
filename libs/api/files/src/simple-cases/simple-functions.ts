const TYPES = { String: 'string', DateTime: 'DateTime', Integer: 'int', Boolean: 'bool', Decimal: 'decimal' };

function forEachType(member: (name: string, type: string) => string): string {
  return Object.entries(TYPES)
    .map(([name, type]) => member(name, type))
    .join('\n');
}

/** The functions of the simple case format, as an ordinary script of the regulation that it becomes. */
export const simpleFunctionsScript = `using System;
using System.Linq;

namespace PayrollEngine.Client.Scripting.Function;

public abstract partial class CaseFunction
{
    // The latest of the values that were created by that day and hold on it.
    private CaseValue StoredOn(string field, DateTime? date)
    {
        var day = date ?? EvaluationDate;
        return GetRawCaseValues(field, null, day).LastOrDefault(
            entry => (entry.Start ?? DateTime.MinValue) <= day && day <= (entry.End ?? DateTime.MaxValue));
    }

    public bool HasCaseValue(string field, DateTime? date = null) => StoredOn(field, date) != null;

    public T GetCaseValue<T>(string field, T defaultValue = default, DateTime? date = null) =>
        ChangeValueType<T>(StoredOn(field, date)?.Value.Value, defaultValue);

${forEachType(
  (
    name,
    type,
  ) => `    public ${type} GetCase${name}Value(string field, ${type} defaultValue = default, DateTime? date = null) =>
        GetCaseValue<${type}>(field, defaultValue, date);`,
)}
}

public abstract partial class CaseChangeFunction
{
    public bool HasEditValue(string field) => HasField(field) && !IsFieldEmpty(field);

    public T GetEditValue<T>(string field, T defaultValue = default) =>
        ChangeValueType<T>(HasField(field) ? GetValue(field) : null, defaultValue);

${forEachType(
  (name, type) =>
    `    public ${type} Get${name}Value(string field, ${type} defaultValue = default) => GetEditValue<${type}>(field, defaultValue);`,
)}

    public DateTime? GetEditStart(string field) => HasField(field) ? GetStart(field) : null;
    public DateTime? GetEditEnd(string field) => HasField(field) ? GetEnd(field) : null;
    public void SetEditStart(string field, DateTime? start) { if (HasField(field)) SetStart(field, start); }
    public void SetEditEnd(string field, DateTime? end) { if (HasField(field)) SetEnd(field, end); }
    public void SetEditValue(string field, object value) { if (HasField(field)) SetValue(field, value); }
    public void SetEditValueStart(string field) => SetEditValue(field, GetEditStart(field));
    public void SetEditValueEnd(string field) => SetEditValue(field, GetEditEnd(field));

    public bool EditValueBetween(string field, decimal min, decimal max) =>
        GetDecimalValue(field) >= min && GetDecimalValue(field) <= max;

    public bool EditValueBetween(string field, DateTime min, DateTime max) =>
        GetDateTimeValue(field) >= min && GetDateTimeValue(field) <= max;

    public void SetVisibility(string field, bool visible)
    {
        if (HasField(field)) SetCaseFieldAttribute(field, "input.hidden", !visible);
    }
}
`;
