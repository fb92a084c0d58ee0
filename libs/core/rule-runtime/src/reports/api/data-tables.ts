import { forEach } from '../../api/notation';

const COLUMN_KEYS = ['string columnName', 'int columnIndex', 'DataColumn column'];
const TABLE = 'this DataTable table';
const ROW = 'this DataRow row';
const NEW_COLUMN = 'string expression = null';

function transposing(typeParameters: string, source: string, item: string): string {
  return `  erased void TransposeFrom${typeParameters}(${ROW}, ${source}, Func<${item}, string> columnName, Func<${item}, object> itemValue = null, Func<${item}, Type> columnType = null, Func<${item}, object> defaultValue = null) // Makes a column of each item, and sets it in this row.`;
}

const classes = `
csharp enum MissingSchemaAction { Add = 1, Ignore, Error, AddWithKey } // What a merge does with a column that its target lacks.
csharp enum DataMergeSchemaChange { Add = 1, Ignore, Error, AddWithKey } // The same for a merge query.
csharp class DBNull // What an empty cell holds.
  static DBNull Value // The only one.
csharp class DataColumn // A column of a table.
  new(string columnName, Type dataType = null, string expr = null) // Of text by default.
  string ColumnName { get; set; } // Its name.
  string Caption { get; set; } // Not part of the result.
  Type DataType { get; set; } // The type of its values. It can be set until the column is in a table.
  object DefaultValue { get; set; } // What new rows hold.
  string Expression { get; set; } // Computes its values whenever they are read.
  int Ordinal // Its position.
  void SetOrdinal(int ordinal) // Moves it.
csharp class DataColumnCollection : IEnumerable<DataColumn> // The columns of a table.
  int Count // How many.
  DataColumn this[string name] // Null if there is none.
  DataColumn this[int index] // By position.
  bool Contains(string name) // Whether there is one.
  int IndexOf(string columnName) // Its position, or -1.
  DataColumn Add(string columnName, Type type = null, string expression = null) // Appends a new column.
  DataColumn Add(DataColumn column) => addColumn // Appends a column.
  void Remove(string name) // Removes a column.
  void Remove(DataColumn column) // Removes a column.
csharp class DataRow // A row of a table.
  DataTable Table // Its table.
${forEach(COLUMN_KEYS, (key) => `  object this[${key}] { get; set; } // A cell, or DBNull. A new value takes the column's type.`)}
${forEach(COLUMN_KEYS, (key) => `  bool IsNull(${key}) // Whether the cell is empty.`)}
  object[] ItemArray { get; set; } // All cells.
  void Delete() // Takes the row out. It keeps its position in Rows until AcceptChanges.
  DataRow[] GetChildRows(string relationName) // Its children.
  DataRow GetParentRow(string relationName) // Its parent, or null.
csharp class DataRowCollection : IEnumerable<DataRow> // The rows of a table.
  int Count // How many.
  DataRow this[int index] // By position.
  void Add(DataRow row) // Appends a row that NewRow has made.
  DataRow Add(params object[] values) => addValues // Appends a new row.
  void InsertAt(DataRow row, int pos) // Inserts a row.
  int IndexOf(DataRow row) // Its position, or -1.
  void Remove(DataRow row) // Removes a row.
  void RemoveAt(int index) // Removes a row.
  void Clear() // Removes all.
csharp class DataTable // Rows with typed columns.
  new(string tableName = null) // An empty table.
  string TableName { get; set; } // Its name.
  DataColumnCollection Columns // Its columns.
  DataRowCollection Rows // Its rows.
  DataColumn[] PrimaryKey { get; set; } // The columns by which a merge matches rows.
  DataSet DataSet // Null unless it is part of one.
  DataView DefaultView // A view of it.
  DataRow NewRow() // A row that is not yet added.
  void ImportRow(DataRow row) // Appends a copy of another table's row.
  void AcceptChanges() // Drops the deleted rows.
  void Clear() // Removes all rows.
  DataTable Clone() // A copy without rows.
  DataTable Copy() // A copy.
  DataRow[] Select(string filterExpression = null, string sort = null) // The rows that pass a filter.
  object Compute(string expression, string filter) // An aggregate such as Sum(Value).
  void Merge(DataTable table, bool preserveChanges = false, MissingSchemaAction missingSchemaAction = MissingSchemaAction.Add) // Adds missing columns, updates the rows with the same primary key, and appends the others.
csharp class DataView // Sorts and filters a table.
  new(DataTable table = null) // Of all rows.
  DataTable Table { get; set; } // Its table.
  string Sort { get; set; } // Such as Name ASC, Value DESC.
  string RowFilter { get; set; } // Such as Value > 0.
  int Count // The rows that pass.
  DataTable ToTable(string tableName = null) // A copy in this order.
  DataTable ToTable(bool distinct, params string[] columnNames) => toColumns // A copy of some columns.
csharp class DataTableCollection : IEnumerable<DataTable> // The tables of a data set.
  int Count // How many.
  DataTable this[string name] // Null if there is none.
  DataTable this[int index] // By position.
  bool Contains(string name) // Whether there is one.
${forEach(['string name', 'DataTable table'], (table) => `  DataTable Add(${table}) // Adds a table.\n  void Remove(${table}) // Removes a table with its relations.`)}
csharp class DataRelation // Ties the rows of one table to those of another.
  string RelationName // Its name.
  DataTable ParentTable // The table of the parents.
  DataTable ChildTable // The table of the children.
csharp class DataRelationCollection : IEnumerable<DataRelation> // The relations of a data set.
  int Count // How many.
  DataRelation this[string name] // Null if there is none.
  bool Contains(string name) // Whether there is one.
  void Remove(string name) // Removes one.
  void Clear() // Removes all.
csharp class DataSet // Tables and their relations.
  new(string dataSetName = null) // An empty one.
  string DataSetName { get; set; } // Its name.
  DataTableCollection Tables // Its tables.
  DataRelationCollection Relations // Its relations.
  void AcceptChanges() // Drops the deleted rows.
csharp static class DataExtensions // For data sets, tables and rows alike.
${forEach(['DataSet', 'DataTable'], (type) => `  bool HasRows(this ${type} data) // Whether there is any row.`)}
  Dictionary<string, List<Dictionary<string, object>>> AsDictionary(this DataSet data) // The rows of each table.
  List<Dictionary<string, object>> AsDictionary(this DataTable data) // Each row by column name.
  Dictionary<string, object> AsDictionary(this DataRow data) // The cells by column name.
${forEach(['DataSet', 'DataTable', 'DataRow'], (type) => `  string Json(this ${type} data, object namingPolicy = null, bool ignoreNull = true) // Indented JSON, always with keys in camel case.`)}`;

const tableExtensions = `
csharp static class DataTableExtensions // For tables.
  bool ContainsColumn(${TABLE}, string columnName) // Whether it has the column.
  DataColumn AddColumn<T>(${TABLE}, string columnName, ${NEW_COLUMN}) => addColumnOf // Appends a column.
  DataColumn AddColumn(${TABLE}, string columnName, Type type, ${NEW_COLUMN}) // Appends a column.
  DataColumn EnsureColumn<T>(${TABLE}, string columnName, ${NEW_COLUMN}) => ensureColumnOf // Appends a column if it is missing.
  DataColumn EnsureColumn(${TABLE}, string columnName, Type type, ${NEW_COLUMN}) // Appends a column if it is missing.
  DataColumn InsertColumn<T>(${TABLE}, int index, string columnName, ${NEW_COLUMN}) // Inserts a column.
  void EnsureColumns(${TABLE}, IEnumerable<DataColumn> columns) // Appends copies of those that are missing.
  DataColumn RenameColumn(${TABLE}, string oldColumnName, string newColumnName) // Null if there is no such column.
  void RemoveColumn(${TABLE}, string columnName) // Removes a column if it is there.
  void SetPrimaryKey(${TABLE}, string columnName) // Sets the column by which a merge matches rows.
  void RemovePrimaryKey(${TABLE}) // Lets a merge append all rows.
  DataColumn AddRelationColumn(${TABLE}, string columnName, int relationId) // A column with one id in every row.
  DataColumn AddRelationColumn<T>(${TABLE}, string columnName, T relationId) => addRelationColumnOf // A column with one value in every row.
  DataColumn AddLocalizationColumn(${TABLE}, string culture, string columnName, string localizationsColumnName = null) // Adds the column's text in a culture, under its name and Localization.
  IEnumerable<DataRow> Rows(${TABLE}) => rowsOf // Its rows.
  IEnumerable<DataRow> AsEnumerable(${TABLE}) => rowsOf // Its rows.
  erased IEnumerable<DataRow> Cast<T>(this DataRowCollection rows) // The rows.
  erased IEnumerable<DataColumn> Cast<T>(this DataColumnCollection columns) // The columns.
  erased IEnumerable<DataTable> Cast<T>(this DataTableCollection tables) // The tables.
  DataTable CopyToDataTable(this IEnumerable<DataRow> source) // A table of these rows.
  bool Any(${TABLE}, Func<DataRow, bool> anyFunc = null) // Whether any row passes.
  bool IsSingleRow(${TABLE}) // Whether it has exactly one row.
  DataRow SingleRow(${TABLE}) // The only row. Any other number is an error.
  DataRow AsSingleRow(${TABLE}) // The only row, or null.
  int SingleRowId(${TABLE}) // The only row's Id, or 0.
${forEach(['Name', 'Identifier'], (column) => `  string SingleRow${column}(${TABLE}) // The only row's ${column}, or null.`)}
  T SingleRowValue<T>(${TABLE}, string column, T defaultValue = default) // A cell of the only row, or the default.
  DataRow FindFirstRow<T>(${TABLE}, string column, T value) // The first row with this value, or null.
  T GetRowValue<T>(${TABLE}, string keyColumn, object keyValue, string valueColumn, T defaultValue = default) // A cell of the first row with this key.
  IEnumerable<DataRow> SelectRows(${TABLE}, string filterExpression) // The rows that pass a filter.
  IEnumerable<DataRow> SelectRows(${TABLE}, Func<DataRow, bool> selectFunc) // The rows that pass a test.
  int DeleteRows(${TABLE}, string filterExpression) // Removes the rows that pass a filter, and counts them.
  List<T> GetValues<T>(${TABLE}, string column, T defaultValue = default) // The cells of a column.
  Dictionary<string, string> GetDictionary(${TABLE}, string column, string keyField, string valueField) // From one property of the JSON in a column to another.`;

const rowExtensions = `
csharp static class DataRowExtensions // For rows.
  int Id(${ROW}) // Its Id.
  string Name(${ROW}) // Its Name.
  string Identifier(${ROW}) // Its Identifier.
  ObjectStatus ObjectStatus(${ROW}) // Its Status.
  T GetValue<T>(${ROW}, string column, T defaultValue = default) // A cell, converted, or the default.
  T GetEnumValue<T>(${ROW}, string column, T defaultValue = default) => getValue // A cell that holds a name or number of an enum.
  T Field<T>(${ROW}, string columnName) => getValue // A cell, converted.
  void SetField<T>(${ROW}, string columnName, T value) => setTypedValue // Sets a cell.
  void SetValue(${ROW}, string column, object value, Type type = null) // Sets a cell, and adds its column if that is missing.
  void SetValue<T>(${ROW}, string column, T value) => setTypedValue // The same.
  T GetJsonValue<T>(${ROW}, string column, T defaultValue = default) // Reads a cell as JSON.
  void SetJsonValue(${ROW}, string column, object value) // Writes a cell as JSON.
  List<T> GetListValue<T>(${ROW}, string column) // Reads a cell as a JSON list.
  Dictionary<K, V> GetDictionary<K, V>(${ROW}, string column) // Reads a cell as a JSON object.
  ValueType GetPayrollValueType(${ROW}, string column = "ValueType", ValueType defaultType = ValueType.String) // The value type that a cell names.
  object GetPayrollValue(${ROW}, object defaultValue = null) // Its Value, as its ValueType says.
  T GetPayrollValue<T>(${ROW}, T defaultValue = default) => getPayrollValueAs // The same, converted.
  object GetPayrollValue(${ROW}, string valueColumn, string valueTypeColumn, object defaultValue = null) => getPayrollValueFrom // The same from other columns.
  T GetPayrollValue<T>(${ROW}, string valueColumn, string valueTypeColumn, T defaultValue = default) => getPayrollValueFromAs // The same, converted.
  Dictionary<string, object> GetAttributes(${ROW}, string column = "Attributes") // Its attributes.
  object GetAttribute(${ROW}, string attribute, object defaultValue = null) // One attribute.
  T GetAttribute<T>(${ROW}, string attribute, T defaultValue = default) => getAttributeAs // The same, converted.
  object GetAttribute(${ROW}, string column, string attribute, object defaultValue = null) => getAttributeFrom // The same from another column.
  T GetAttribute<T>(${ROW}, string column, string attribute, T defaultValue = default) => getAttributeFromAs // The same, converted.
${forEach(['Name', 'Identifier'], (column) => `  string GetLocalized${column}(${ROW}, string culture) // Its ${column} in a culture.`)}
  string GetLocalizedValue(${ROW}, string valueColumn, string culture) // A cell in a culture.
  string GetLocalizedValue(${ROW}, string valueColumn, string localizationColumn, string culture) => localizedFrom // The same, with the texts in another column.
  Dictionary<string, string> GetLocalizations(${ROW}, string column) // The texts of a cell by culture.
  string GetLocalization(${ROW}, string column, string culture, string defaultValue = null) // One of them.
${transposing('<T>', 'IEnumerable<T> items', 'T')}
${transposing('', 'DataTable source', 'DataRow')}`;

export const dataTablesApi = classes + tableExtensions + rowExtensions;
