import { camelCase, forEach, withGenericOverload } from './notation';

const FIELD = 'string caseFieldName';
const ISSUE = 'string attributeName, params object[] parameters';

export const caseFunctionsApi = `
abstract class CaseFunction : PayrollFunction // What a case's rules have.
  string CaseName // Its name.
  CaseType CaseType // Its type.
${withGenericOverload('GetCaseAttribute', 'string attributeName', 'One of its attributes, or null.')}
class CaseAvailableFunction : CaseFunction // False hides the case.

abstract class CaseChangeFunction : CaseFunction // Works on a change that is not stored yet.
  DateTime? CancellationDate // Null unless the change cancels another.
  bool Cancellation // Whether it cancels another.
  bool CaseAvailable(string caseName = null) // Whether the payroll has this case.
  void SetCaseAttribute(string attributeName, object value) // For the time of the change.
  void SetCaseAttribute(string caseName, string attributeName, object value) => setNamedCaseAttribute // The same for another case.
  bool RemoveCaseAttribute(string attributeName) // Whether it was there.
  bool RemoveCaseAttribute(string caseName, string attributeName) => removeNamedCaseAttribute // The same for another case.
  void AddInfo(string name, object value) // Adds a line to input.editInfo, which forms show.
  void RemoveInfo(string name) // Takes it out.
${forEach(
  ['Reason', 'Forecast'],
  (part) => `
  string Get${part}() // The change's ${camelCase(part)}.
  void Set${part}(string ${camelCase(part)}) // Replaces it.`,
)}
  List<string> FieldNames // The change's fields.
  bool HasFields() // Whether it has any.
  bool HasField(${FIELD}) // Whether it has this one.
  bool IsFieldComplete(${FIELD}) // Whether it has a start, a value and any mandatory end.
  bool IsFieldEmpty(${FIELD}) // Whether it has none of them.
  bool MandatoryEnd(${FIELD}) // Whether it needs an end.
  bool MandatoryValue(${FIELD}) // Whether it needs a value.
  bool FieldAvailable(${FIELD}) // Whether it is offered.
  void FieldAvailable(${FIELD}, bool available) => setFieldAvailable // Offers or withdraws it.
  ValueType GetValueType(${FIELD}) // Its type.
  DatePeriod GetPeriod(${FIELD}) => getFieldPeriod // Its start and end.
${forEach(
  ['Start', 'End'],
  (side) => `
  DateTime? ${side}[${FIELD}] { get; set; } => get${side}, set${side} // The entered ${camelCase(side)}.
  bool Has${side}(${FIELD}) // Whether it is entered.
  DateTime? Get${side}(${FIELD}) // The entered ${camelCase(side)}.
  void Set${side}(${FIELD}, DateTime? ${camelCase(side)}) // Replaces it.
  void Init${side}(${FIELD}, DateTime? ${camelCase(side)}) // Sets it, unless it is entered.
  void Update${side}(DateTime? ${camelCase(side)}) // Sets it on every field in use.`,
)}
  object Value[${FIELD}] { get; set; } => getValue, setValue // The entered value.
  PayrollValue PayrollValue[${FIELD}] { get; set; } => getPayrollValue, setValue // The entered value.
  bool HasValue(${FIELD}) // Whether it is entered.
  object GetValue(${FIELD}, object defaultValue = null) // The entered value, or the default.
  T GetValue<T>(${FIELD}, T defaultValue = default) => readValue // The same as its type.
  void SetValue(${FIELD}, object value) // Replaces it.
  void InitValue(${FIELD}, object value) // Sets it, unless it is entered.
  void SetField(${FIELD}, object value, DateTime? start = null, DateTime? end = null) // Sets the value and the given dates.
  void InitField(${FIELD}, object value, DateTime? start = null, DateTime? end = null) // Sets what is not entered.
  bool AddCaseValueTag(${FIELD}, string tag) // Whether it was new.
  bool RemoveCaseValueTag(${FIELD}, string tag) // Whether it was there.
  void SetCaseFieldAttribute(${FIELD}, string attributeName, object value) // For the time of the change.
  void SetCaseValueAttribute(${FIELD}, string attributeName, object value) // For the time of the change.
  bool RemoveCaseFieldAttribute(${FIELD}, string attributeName) // Whether it was there.
  bool RemoveCaseValueAttribute(${FIELD}, string attributeName) // Whether it was there.
  Dictionary<CasePayrollValue, string> GetValueSlots(${FIELD}) // The slot of each stored value; throws if two are equal.
  Dictionary<T, string> GetValueSlots<T>(${FIELD}) => getValueSlotsAs // The same by the values' totals.
  void ShowCaseField(${FIELD}) // Clears input.hidden.
  void HideCaseField(${FIELD}) // Sets input.hidden.
class CaseBuildFunction : CaseChangeFunction // Prepares the form of a case.
  void BuildValid() // Sets input.validity to true.
  void BuildInvalid() // Sets input.validity to false.
  void BuildValidity(bool valid) // Sets input.validity.
class CaseValidateFunction : CaseChangeFunction // False, or an issue, refuses the change.
  bool HasIssues() // Whether an issue was added.
  void AddCaseIssue(string message) // Refuses the change with a reason.
  void AddCaseFieldIssue(${FIELD}, string message) // The same, for one field.
  void AddCaseAttributeIssue(${ISSUE}) // Refuses the change with the message of an ActionIssue.
  void AddFieldAttributeIssue(${FIELD}, ${ISSUE}) // The same, for one field.
  void AddAttributeIssue(${FIELD}, ${ISSUE}) => addFieldAttributeIssue // The same.
`;
