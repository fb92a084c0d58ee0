import { forEach } from '../../api/notation';
import { comparisons, dateParts, keyFields, textTests } from './filter-names';

function declareFilter(name: string, parameters: string, doc: string): string {
  return `csharp class ${name} : Filter // ${doc}
  new(${parameters}) // Makes the filter.`;
}

export const reportQueriesApi = `
csharp class ReportQuery // The options of a list.
  new(string filter = null) // Without other options.
  ObjectStatus? Status { get; set; } // Only objects of this status.
  string Filter { get; set; } // An OData filter.
  string OrderBy { get; set; } // An OData order.
  string Select { get; set; } // The fields to fill.
  int? Top { get; set; } // At most this many.
  int? Skip { get; set; } // After this many.
csharp class CaseValueColumn // A case field as a column.
  new(string name, string lookupName = null, Type lookupType = null) // With a lookup, the column holds the text for the value.
  string Name // Of the case field.
  string LookupName // Of the lookup, or null.
  Type LookupType // Of the lookup's values, or null for text.
csharp class QueryParameters : Dictionary<string, string> // The arguments of a named query. Each setter replaces its key.
  new() // Without any.
  QueryParameters Parameter(string name, object value) // Sets an argument: a date as ISO text, a list as JSON. Null removes it.
  QueryParameters Filter(string filter) // Sets the filter.
${forEach(keyFields, (field) => `  QueryParameters Equal${field}(object value) // Sets the filter to one ${field}.`)}
${forEach(Object.keys(comparisons), (name) => `  QueryParameters ${name}(string field, object value) => where${name} // Sets the filter to this comparison.`)}
  QueryParameters OrderBy(string orderBy) // Sets the order.
${forEach(['Ascending', 'Descending'], (order) => `  QueryParameters Order${order}(string field) // Orders by one field.`)}
${forEach(['Active', 'Inactive'], (status) => `  QueryParameters ${status}Status() // Only objects of this status.`)}
  QueryParameters Status(ObjectStatus status) // Only objects of this status.
  QueryParameters Select(params string[] fields) // The fields to fill.
${forEach(['Top', 'Skip'], (name) => `  QueryParameters ${name}(int count) // Sets the option ${name}.`)}
${forEach(keyFields, (name) => `  QueryParameters ${name}(object value) // Sets the argument ${name}.`)}
csharp class Filter // OData text.
  new(string expression) // From its text.
  string Expression // The text.
  Filter And(string filter) // Both, each in brackets.
  Filter Or(string filter) // Either.
  Filter Group() // In brackets.
  implicit operator string(Filter filter) => toText // The text.
${forEach(Object.keys(comparisons), (name) => declareFilter(name, 'string field, object value', 'Compares a field with a value.'))}
${forEach(textTests, (name) => declareFilter(name, 'string field, string value', 'Looks for text in a field.'))}
${forEach(keyFields, (field) => declareFilter(`Equal${field}`, 'object value', `One ${field}.`))}
${declareFilter('EqualStatus', 'ObjectStatus status', 'One status.')}
${forEach(['Active', 'Inactive'], (name) => declareFilter(name, '', 'This status.'))}
${forEach(dateParts, (name) => declareFilter(name, 'string field', 'This part of a date, to be compared.'))}
${forEach(['Month', 'Date'], (name) => declareFilter(`${name}Filter`, 'string field', `Written new ${name}(field): this part of a date, to be compared.`))}
csharp static class JsonSerializer // JSON, with exact decimals.
  string Serialize<T>(T value) // Compact JSON.
  T Deserialize<T>(string json) // Reads JSON.
`;
