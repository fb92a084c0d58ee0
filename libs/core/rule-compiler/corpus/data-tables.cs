// ## Rows and columns
var table = new DataTable("Pay");
table.Columns.Add("Name", typeof(string)); table.Columns.Add("Amount", typeof(decimal)); table.Rows.Add("a", 1.50m); table.Rows.Add("b", 2);
Print(table.TableName); Print(table.Rows.Count); Print(table.Columns.Contains("amount"));
foreach (DataRow row in table.Rows) Print(row["Name"] + " " + (decimal)row["Amount"] / 4);

// ## A cell remembers its type
var table = new DataTable(); table.Columns.Add("Count", typeof(int)); table.Columns.Add("Amount", typeof(decimal));
var row = table.Rows.Add(3, 3);
Print(row["Count"] is int); Print(row["Amount"] is int); Try(() => (decimal)row["Count"]); Print(Convert.ToDecimal(row["Count"]) / 2); row["Count"] = 2.5m; Print(row["Count"]); Try(() => row["Missing"]);

// ## Empty cells are DBNull
var table = new DataTable(); table.Columns.Add("Amount", typeof(decimal));
var row = table.NewRow(); table.Rows.Add(row);
Print(row["Amount"] == DBNull.Value); Print(row["Amount"] == null); Print(row.IsNull("Amount")); Print(row["Amount"] as decimal?); Try(() => (decimal)row["Amount"]); Print("[" + row["Amount"] + "]"); Print(row["Amount"] is DBNull);

// ## Deleting rows
var table = new DataTable(); table.Columns.Add("Total", typeof(decimal));
foreach (var total in new[] { 0m, 5m, 0m }) table.Rows.Add(total);
table.AcceptChanges();
foreach (var row in table.Select("Total = 0")) row.Delete();
table.AcceptChanges(); Print(table.Rows.Count); table.Clear(); Print(table.Rows.Count); Print(table.Columns.Count);

// ## Deleting rows while going through them
var table = new DataTable(); table.Columns.Add("Total", typeof(int));
foreach (var total in new[] { 0, 0, 5, 0 }) table.Rows.Add(total);
table.AcceptChanges();
foreach (DataRow row in table.Rows) if ((int)row["Total"] == 0) row.Delete();
table.AcceptChanges(); Print(table.Rows.Count);

// ## Computed columns are live
var table = new DataTable(); table.Columns.Add("M1", typeof(decimal)); table.Columns.Add("M2", typeof(decimal));
table.Columns.Add("Total", typeof(decimal), "IIF(M1 IS NULL, 0, M1) + IIF(M2 IS NULL, 0, M2)"); table.Columns.Add("Plain", typeof(decimal), "M1 + M2");
var row = table.Rows.Add(10.5m);
Print(row["Total"]); Print(row.IsNull("Plain")); row["M2"] = 2; Print(row["Total"]); Print(table.Compute("Sum(Total)", "M1 > 10"));

// ## Sorting through a view
var table = new DataTable(); table.Columns.Add("A", typeof(int)); table.Columns.Add("B", typeof(string));
table.Rows.Add(10, "x"); table.Rows.Add(9, "b"); table.Rows.Add(9, "A");
var sorted = new DataView(table) { Sort = "A ASC, B ASC" }.ToTable();
table.Clear();
foreach (DataRow row in sorted.Rows) table.ImportRow(row);
Print(string.Join(" ", table.AsEnumerable().Select(row => $"{row["A"]}{row["B"]}")));

// ## Merging without a key appends
var first = new DataTable(); first.Columns.Add("Id", typeof(int)); first.Rows.Add(1);
var second = new DataTable(); second.Columns.Add("Id", typeof(int)); second.Columns.Add("Note", typeof(string)); second.Rows.Add(1, "n");
first.Merge(second);
Print(first.Rows.Count); Print(first.Columns.Count); Print(first.Rows[0].IsNull("Note"));

// ## Merging with a key updates
var first = new DataTable(); first.PrimaryKey = new[] { first.Columns.Add("Id", typeof(int)) }; first.Columns.Add("Kept", typeof(string)); first.Rows.Add(1, "k");
var second = new DataTable(); second.Columns.Add("Id", typeof(int)); second.Columns.Add("Note", typeof(string)); second.Rows.Add(1, "n"); second.Rows.Add(2, "m");
first.Merge(second, false, MissingSchemaAction.AddWithKey);
foreach (DataRow row in first.Rows) Print(string.Join("|", row.ItemArray));

// ## LINQ over rows
var table = new DataTable(); table.Columns.Add("Number", typeof(decimal)); table.Columns.Add("Value", typeof(decimal));
table.Rows.Add(100, 1); table.Rows.Add(200, 2); table.Rows.Add(100.0m, 4);
foreach (var group in table.AsEnumerable().GroupBy(row => row["Number"])) Print(group.Key + " " + group.Sum(row => row.Field<decimal>("Value")));
Print(table.Rows.Cast<DataRow>().Count(row => Equals(row["Value"], 2m))); Print(table.Select("Number = 100 AND Value > 1", "Value DESC").Length);
