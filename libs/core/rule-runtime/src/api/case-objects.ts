const SELECTION = 'bool recursive = true, bool writeable = false';

export const caseObjectsApi = `
abstract class PayrollFunction : Function // What every rule of a payroll has.
  List<CasePayrollValue> GetCaseObjectValues<T>(${SELECTION}) // The fields of a case object, cut at each other's change dates.
  T GetCaseObject<T>(List<CasePayrollValue> caseValues, DateTime moment) // An object with their values at a moment.
  T GetRawCaseObject<T>(DateTime valueDate, bool recursive = true) // An object with the entries in force at a moment.
  List<T> GetPeriodRawCaseObjects<T>(List<DateTime> moments, bool recursive = true) // For each moment, an object with this period's entries that were created at it.
abstract class CaseChangeFunction : CaseFunction // Works on a change that is not stored yet.
  T GetChangeCaseObject<T>() // An object with the entered values; a field without one gives its type's default.
  void SetChangeCaseObject<T>(T data) // Enters all of its properties, also those without a setter.

csharp abstract class ICaseObject // What every case object has.
  object GetValue(string caseFieldName) // The property for this field.
  void SetValue(string caseFieldName, object value) // Sets it, if it has a setter.
  string GetCaseFieldName(string propertyName) // The field for this property.
  T GetObject<T>(string propertyName) // The case object in a property.
  List<T> GetObjects<T>() // Those in all of its properties.
csharp abstract class CaseObject : ICaseObject // Each public property of a derived class stands for the case field of its name.
  new() // For derived classes.
  static string GetCaseFieldName<T>(string propertyName) => getCaseFieldNameOf // The field for a property.
  static List<string> GetCaseFieldNames<T>(${SELECTION}) // All its fields, with those of the case objects in its properties.
  static List<PropertyInfo> GetProperties<T>(${SELECTION}) // The properties of those fields.
csharp class CaseObjectAttribute : Attribute // On a class or property: text to put before the names of its fields.
  new(string namespace = null) // No separator is added.
  string Namespace // That text.
csharp class CaseFieldIgnoreAttribute : Attribute // On a property that stands for no field.
  new() // It has no arguments.
`;
