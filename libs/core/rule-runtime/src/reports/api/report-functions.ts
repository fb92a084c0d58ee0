import { forEach, withGenericOverload } from '../../api/notation';

const PARAMETERS = 'Dictionary<string, string> parameters = null';
const QUERY = 'ReportQuery query = null';
const DATES = 'DateTime? regulationDate = null, DateTime? evaluationDate = null';
const FIELDS = 'IEnumerable<string> caseFieldNames';
const LIST_CHOICES =
  'string reportParameter, Func<DataRow, object> identifierFunc, Func<DataRow, object> displayFunc = null, Func<List<object>, object> selectFunc = null';
const MERGING = `string mergeColumn, ${PARAMETERS}, DataMergeSchemaChange schemaChange = DataMergeSchemaChange.Add`;

const parameterSetters = `
  csharp void SetParameter(string parameterName, string value) // Sets a parameter, declared or not. Null removes its value.
  void SetParameter<T>(string parameterName, T value) => setParameterAs // The same, with the value as JSON.
  typescript void SetParameter(string parameterName, object value) // Sets a parameter, declared or not. Null removes its value.`;

export const reportFunctionsApi = `
abstract class ReportFunction : Function // What every function of a report has. A query gives a table that is not part of the result.
  string ReportName // The report's name.
  typescript DatePeriod GetCalendarPeriod(DateTime? moment = null, int offset = 0) => getPeriodAt // The period that holds the moment, or the clock.
${withGenericOverload('GetReportAttribute', 'string attributeName', 'An attribute of the report, or null.')}
  void SetReportAttribute(string attributeName, object value) // For this run. Null removes it.
  csharp void AddInfo(string name, object value) // Adds an entry to the attribute input.editInfo.
  csharp void RemoveInfo(string name) => addInfo // Removes such an entry.
  void AddReportLog(string message, string key = null, DateTime? reportDate = null) // Writes to the tenant's report log.
  csharp string ToReportMessage(string message) // The message after the report's name.
  csharp static string GetOperationBaseName(string operation) // Without a leading Query or Get.
  bool HasParameter(string parameterName) // Whether it is declared or given. Letter case counts.
  string GetParameter(string parameterName) // The request's text, else the declared value, else null.
  T GetParameter<T>(string parameterName, T defaultValue = default) => getParameterAs // The same, converted, or the default.
${withGenericOverload('GetParameterAttribute', 'string parameterName, string attributeName', 'An attribute of a declared parameter, or null.')}
  void SetParameterAttribute(string parameterName, string attributeName, object value) // For this run. Null removes it.
  bool ParameterHidden(string parameterName) // Whether a declared parameter is hidden.
${forEach(['User', 'Employee', 'Regulation', 'Payroll', 'Payrun'], (kind) => `  int? ResolveParameter${kind}Id() // The id that the parameter ${kind}Id holds or names, or null.`)}
${forEach(['Identifier', 'Name'], (key) => `  csharp int? Resolve${key}Parameter(string queryName, string parameterName) // The id that the parameter holds, or that the query finds by ${key.toLowerCase()}.`)}
  typescript object QueryRows(string methodName, Dictionary<string, object> parameters = null) // Runs a named query, and gives a plain object for each row.
  DataTable ExecuteQuery(string methodName, ${PARAMETERS}) // Runs a named query.
  DataTable ExecuteQuery(string tableName, string methodName, ${PARAMETERS}) => executeQueryInto // The same, and names the table.
  DataTable ExecuteQuery(string tableName, string methodName, string culture, ${PARAMETERS}) => query // The same, in a culture.
  T ExecuteValueQuery<T>(string methodName, string attributeName, Dictionary<string, string> parameters) // One cell of the only row.
  T ExecuteValueQuery<T>(string methodName, string attributeName, Dictionary<string, string> parameters, T defaultValue) // The same, or the default without exactly one row.
  DataTable ExecuteConsolidatedQuery(string tableName, string methodName, string mergeColumn, ${PARAMETERS}) // Runs the query in each tenant that shares with this one at the level Consolidation, and merges the rows.
  DataTable ExecuteDivisionQuery(int divisionId) // One division.
  csharp int? ExecutePayrollDivisionIdQuery(int payrollId) // The id of a payroll's division.
  DataTable ExecutePayrollDivisionQuery(int payrollId) // A payroll's division.
  csharp Dictionary<string, string> ExecuteLookupQuery(int payrollId, string lookupName, string culture = null, ${DATES}) // From each key of a lookup to its text.
  csharp Dictionary<string, Dictionary<string, string>> ExecuteLookupQuery(int payrollId, IEnumerable<string> lookupNames, string culture = null, ${DATES}) => executeLookupsQuery // The same for several lookups.
  csharp Dictionary<string, string> ExecuteLookupValueQuery(int regulationId, string lookupName, string keyAttribute, string valueAttribute) // From one property of each JSON value to another.
${forEach(['Global', 'National', 'Company'], (type) => `  DataTable Execute${type}CaseValueQuery(string tableName, ${QUERY}) // The stored values, by start.`)}
  DataTable ExecuteEmployeeCaseValueQuery(string tableName, int employeeId, ${QUERY}) // An employee's stored values, by start.
  DataTable ExecuteWageTypeQuery(string tableName, int regulationId, ${QUERY}) // A regulation's wage types.
  DataTable ExecutePayrollResultQuery(string tableName, ${QUERY}) // A row for each employee and job.
${forEach(['WageType', 'Collector', 'Payrun'], (kind) => `  DataTable Execute${kind}ResultQuery(string tableName, int payrollResultId, ${QUERY}) // Of one employee and job.`)}
  DataTable ExecuteWageTypeCustomResultQuery(string tableName, int payrollResultId, int wageTypeResultId, ${QUERY}) // Of one wage type result.
  DataTable ExecuteCollectorCustomResultQuery(string tableName, int payrollResultId, int collectorResultId, ${QUERY}) // Of one collector result.
  DataTable ExecuteCaseFieldQuery(int payrollId, ${FIELDS} = null, string clusterSetName = null, ${DATES}) // A payroll's case fields, by name or cluster set.
  DataTable ExecuteEmployeeTimeCaseValueQuery(string tableName, int payrollId, IEnumerable<int> employeeIds, IEnumerable<CaseValueColumn> columns, string culture = null, DateTime? valueDate = null, ${DATES}) // A row for each employee, with the values in force.
  DataTable ExecuteRawCaseValueQuery(string tableName, int payrollId, int employeeId, ${FIELDS}, DatePeriod period, ${DATES}) => rawValuesIn // A row for each moment at which values were entered.
  DataTable ExecuteRawCaseValueQuery(string tableName, int payrollId, int employeeId, ${FIELDS}, DateTime? startDate = null, DateTime? endDate = null, ${DATES}) => rawValuesBetween // The same, between two dates.
  DataTable ExecuteRawCaseValueQuery(string tableName, int payrollId, ${FIELDS}, DatePeriod period, ${DATES}) => rawTenantValuesIn // The same for values that are no employee's.
  DataTable ExecuteRawCaseValueQuery(string tableName, int payrollId, ${FIELDS}, DateTime? periodStart = null, DateTime? periodEnd = null, ${DATES}) => rawTenantValuesBetween // The same, between two dates.
class ReportBuildFunction : ReportFunction // Prepares the parameters, also while a form is filled in. False refuses the report.
${parameterSetters}
  void ShowParameter(params string[] parameterNames) // Shows declared parameters.
  void HideParameter(params string[] parameterNames) // Hides declared parameters.
  void SetParameterHidden(string parameterName, bool hidden) // Shows or hides one.
  void SetParameterReadOnly(string parameterName, bool readOnly) // Sets its attribute input.valueReadOnly.
  csharp void BuildValid() => buildValidity // Sets the report's attribute input.validity.
  csharp void BuildInvalid() // Sets it to false.
  void BuildValidity(bool valid) // Sets the report's attribute input.validity.
  List<object> BuildInputList(DataTable table, ${LIST_CHOICES}) // Offers the rows as the choices of a parameter, and gives their ids.
  List<object> ExecuteInputListQuery(string queryMethod, Dictionary<string, string> queryParameters, ${LIST_CHOICES}) // The same for the rows of a query.
class ReportStartFunction : ReportFunction // Runs before the report's queries.
${parameterSetters}
  bool HasQuery(string queryName) // Whether the report has a query for this table.
  string GetQuery(string queryName) // The name of the query that fills this table.
  void SetQuery(string queryName, string value) // Lets a named query fill this table.
class ReportEndFunction : ReportFunction // Runs after the report's queries, and shapes the result.
  DataSet DataSet // The result.
  DataTableCollection Tables // Its tables.
  bool ContainsTable(string tableName) // Whether the result has the table.
  typescript object TableRows(string tableName) // A copy of a table, as a plain object for each row.
  typescript void SetTable(string tableName, object rows) // Adds or replaces a table. The properties of the rows are its columns.
  DataTable AddTable(string tableName) // Adds an empty table.
  DataTable AddTable(DataTable table) // Adds a table.
  void RemoveTable(string tableName) // Removes a table with its relations.
  csharp void RemoveTables(params string[] tableNames) // Removes several.
  csharp object Compute(string tableName, string expression, string filter = null) // An aggregate such as Sum(Value).
  T Compute<T>(string tableName, string expression, string filter = null) => computeAs // The same, converted.
  DataRelation AddRelation(string relationName, string parentTableName, string childTableName, string childColumnName) => addRelationById // Relates a child table to the parent's Id.
  DataRelation AddRelation(string relationName, string parentTableName, string parentColumnName, string childTableName, string childColumnName) // Relates two tables.
  typescript void AddRelation(string relationName, string parentTableName, string parentColumnName, string childTableName, string childColumnName) // Relates two tables.
  DataTable ExecuteResultQuery(string methodName, ${PARAMETERS}) // Runs a named query, and adds or replaces its table.
  DataTable ExecuteResultQuery(string tableName, string methodName, ${PARAMETERS}) => executeResultQueryInto // The same, and names the table.
  DataTable ExecuteResultQuery(string tableName, string methodName, string culture, bool resultQuery, ${PARAMETERS}) => resultQuery // The same, in a culture.
  DataTable ExecuteMergeQuery(string tableName, string methodName, ${MERGING}) // Merges a query's rows into a table by a column, and gives those rows.
  DataTable ExecuteMergeQuery(string tableName, string methodName, string culture, ${MERGING}) => mergeQuery // The same, in a culture.
`;
