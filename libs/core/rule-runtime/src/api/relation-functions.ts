import { camelCase, forEach, withGenericOverload } from './notation';

const FIELD = 'string caseFieldName';
const ATTRIBUTE = 'string attributeName';
const ISSUE = `${ATTRIBUTE}, params object[] parameters`;

function declareReaders(side: string): string {
  return `
  string ${side}CaseName // The ${camelCase(side)} case.
  string ${side}CaseSlot // Its slot.
  DateTime? ${side}CaseCancellationDate // Null unless it cancels a change.
  bool ${side}CaseCancellation // Whether it cancels a change.
${withGenericOverload(`Get${side}CaseAttribute`, ATTRIBUTE, 'One of its attributes, or null.')}
  string[] Get${side}FieldNames() // Its fields.
  bool Has${side}Fields() // Whether it has any.
  bool Has${side}Field(${FIELD}) // Whether it has this one.
  bool Is${side}FieldComplete(${FIELD}) // Whether a field has a start, a value and any mandatory end.
  bool Is${side}FieldEmpty(${FIELD}) // Whether it has none of them.
${forEach(['Start', 'End', 'Value'], (part) => `  bool Has${side}${part}(${FIELD}) // Whether its ${camelCase(part)} is entered.`)}
  DateTime? Get${side}Start(${FIELD}) // Its entered start.
  DateTime? Get${side}End(${FIELD}) // Its entered end.
  DatePeriod Get${side}Period(${FIELD}) // Its start and end.
  ValueType Get${side}ValueType(${FIELD}) // Its type.
  object Get${side}Value(${FIELD}, object defaultValue = null) // Its entered value, or the default.
  T Get${side}Value<T>(${FIELD}) => require${side}Value // Its entered value; throws without one, unless the type can be null.
  T Get${side}Value<T>(${FIELD}, T defaultValue) => read${side}Value // Its entered value, or the default.
  csharp PayrollValue Get${side}PayrollValue(${FIELD}) // Its entered value.
  bool ${side}ValueEquals<T>(${FIELD}, T testValue) // Whether this value is entered.
  bool ${side}ValueContainsCsvToken(${FIELD}, string token) // Whether its text has this among its comma-separated parts.
  bool ${side}ValueIsWithin(${FIELD}, decimal min, decimal max) // Whether its number lies between the bounds, both included. No value counts as 0.
${forEach(['Field', 'Value'], (owner) => withGenericOverload(`Get${side}Case${owner}Attribute`, `${FIELD}, ${ATTRIBUTE}`, `One of its ${camelCase(owner)} attributes, or null.`))}`;
}

function declareWriters(part: string): string {
  const type = part === 'Value' ? 'object' : 'DateTime?';
  return `
  ${type} Source${part}[${FIELD}] => getSource${part} // A source field's ${camelCase(part)}.
  ${type} Target${part}[${FIELD}] { get; set; } => getTarget${part}, setTarget${part} // A target field's ${camelCase(part)}.
  void SetTarget${part}(${FIELD}, ${type} ${camelCase(part)}) // Replaces it.
  void InitTarget${part}(${FIELD}, ${type} ${camelCase(part)}) // Sets it, unless it is entered.
  void Copy${part}(string sourceFieldName, string targetFieldName) // Replaces it with a source field's.
  void Init${part}(string sourceFieldName, string targetFieldName) // The same, unless it is entered.`;
}

function actionsOn(part: string): string {
  return `
  action ActionValue GetSourceField${part}(string field) // A source field's ${camelCase(part)}.
  action ActionValue GetTargetField${part}(string field) // A target field's ${camelCase(part)}.
  action void SetTargetField${part}(string field, ${part === 'Value' ? 'object' : 'DateTime?'} ${camelCase(part)}) => setTarget${part} // Replaces it.`;
}

export const relationFunctionsApi = `
abstract class CaseRelationFunction : PayrollFunction // Works on two related cases of a change.
${forEach(['Source', 'Target'], declareReaders)}
${forEach(['Start', 'End', 'Value'], declareWriters)}
  PayrollValue SourcePayrollValue[${FIELD}] => getSourcePayrollValue // A source field's value.
  PayrollValue TargetPayrollValue[${FIELD}] { get; set; } => getTargetPayrollValue, setTargetValue // A target field's value.
  csharp void SetTargetPayrollValue(${FIELD}, PayrollValue value) => setTargetValue // Replaces it.
  bool TargetFieldAvailable(${FIELD}) // Whether a target field is offered.
  void TargetFieldAvailable(${FIELD}, bool available) => setTargetFieldAvailable // Offers or withdraws it.
  bool TargetValueHasSourceSlotCsvToken(${FIELD}) // Whether its text has the source's slot among its comma-separated parts.
class CaseRelationBuildFunction : CaseRelationFunction // Prepares the form of the target.
${forEach(['Value', 'Start', 'End'], actionsOn)}
class CaseRelationValidateFunction : CaseRelationFunction // False, or an issue, refuses the change.
  bool HasIssues() // Whether an issue was added.
  void AddCaseIssue(string message, int number = 0) // Refuses the change with a reason.
  void AddCaseFieldIssue(${FIELD}, string message, int number = 0) // The same, for one field.
  void AddCaseAttributeIssue(${ISSUE}) // Refuses the change with the message of an ActionIssue.
  void AddAttributeIssue(${FIELD}, ${ISSUE}) // The same, for one field.
`;
