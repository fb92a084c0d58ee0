import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import {
  company,
  fact,
  fetchDocument,
  pdfPages,
  runCommand,
  startMockServer,
  startPlatform,
  temporaryFolder,
  TenantDriver,
} from '@wagewright/testing';

let platform, server, tenant, job, regulationId;
let reportCount = 0;

const SCRIPT = `
using System.Data;
using PayrollEngine.Client.Scripting.Report;
namespace PayrollEngine.Client.Scripting.Function;
public partial class ReportEndFunction {
  public System.Data.DataTable Sorted(DataTable table, string order) => new DataView(table) { Sort = order }.ToTable();
}`;

beforeAll(async () => {
  platform = await startPlatform({ env: { WAGEWRIGHT_RULE_TIMEOUT_MS: '3000' } });
  server = await startMockServer(() => ({ body: '<secret>hidden</secret>' }));
  const employees = ['A', 'B', 'C'].map((identifier, index) => ({
    identifier,
    firstName: 'Sample',
    lastName: identifier,
    divisions: ['Office'],
    attributes: { Grade: index === 0 ? 1 : 2 },
  }));
  const regulation = {
    scripts: [{ name: 'Tables', language: 'csharp', functionTypes: ['Report'], value: SCRIPT }],
    lookups: [{ name: 'Bands', values: [{ key: '1000.10', value: 'Low' }] }],
  };
  const facts = [fact('A', 'Salary', '1000.10', '2026-01-01'), fact('C', 'Salary', '2000.20', '2026-01-01')];
  tenant = await TenantDriver.import(platform, company({ facts, regulation, tenant: { employees } }));
  job = await tenant.run('2026-01');
  [{ id: regulationId }] = await tenant.call('GET', '/regulations');
});
afterAll(() => {
  server?.stop();
  return platform?.stop();
});

async function define(report) {
  const reports = `/regulations/${regulationId}/reports`;
  const { id } = await tenant.call('POST', `${reports}/sets`, {
    name: `Report${++reportCount}`,
    language: 'csharp',
    ...report,
  });
  const body = (parameters, culture) => ({ userId: job.createdUserId, parameters, culture });
  return {
    build: (parameters) => tenant.call('POST', `${reports}/sets/${id}`, body(parameters)),
    execute: (parameters) => tenant.request('POST', `${reports}/${id}/execute`, body(parameters)),
    render: (format, culture) => fetchDocument(tenant, `${reports}/${id}/document?format=${format}`, body({}, culture)),
  };
}

function tablesOf({ body }) {
  if (!body.result) throw new Error(JSON.stringify(body));
  const objectsOf = ({ columns, rows }) =>
    rows.map(({ values }) => Object.fromEntries(columns.map(({ name }, index) => [name, values[index]])));
  return Object.fromEntries(body.result.tables.map((table) => [table.name, objectsOf(table)]));
}
const run = async (report, parameters) => tablesOf(await (await define(report)).execute(parameters));
const queries = { Employees: 'QueryEmployees' };

describe('parameters and queries', () => {
  it('fills variables, lets a qualified name win, relates tables and needs what is mandatory', async () => {
    const report = await define({
      queries: { ...queries, Results: 'QueryPayrollResultValues' },
      attributeMode: 'Table',
      relations: [{ name: 'Pay', parentTable: 'Employees', childTable: 'Results', childColumn: 'EmployeeId' }],
      parameters: [
        { name: 'Job', mandatory: true },
        { name: 'Results.Filter', value: "jobName eq '$Job$' and kindName eq '$Kind$'" },
        { name: 'Filter', value: "identifier ne 'B'" },
      ],
    });
    const answer = await report.execute({ job: '2026-01', Kind: 'Salary', TenantId: '999' });
    expect(tablesOf(answer)).toMatchObject({
      Employees: [{ Identifier: 'A' }, { Identifier: 'C' }],
      Results: [{ ResultNumericValue: '1000.1' }, { ResultNumericValue: '2000.2' }],
      EmployeesAttributes: [{ Grade: '1' }, { Grade: '2' }],
    });
    expect(answer.body.result.relations.map(({ name }) => name)).toEqual([
      'EmployeesAttributesRelation',
      'ResultsAttributesRelation',
      'Pay',
    ]);
    expect(tablesOf(await report.execute({ Job: "x' or jobName ne 'x", Kind: 'Salary' })).Results).toEqual([]);
    expect((await report.execute({})).body.errors).toEqual({ 'parameters.Job': ['The report needs this parameter'] });
    const orphaned = await report.execute({ Job: '2026-01', Kind: 'Salary', Filter: "identifier eq 'A'" });
    expect([orphaned.status, orphaned.body]).toEqual([422, expect.stringContaining('The relation Pay finds no row')]);
  });

  it('derives a report across layers, with the functions of the highest that has them', async () => {
    const lower = {
      name: 'Layered',
      queries,
      parameters: [{ name: 'Top', value: '1' }],
      endExpression: "addReportLog('Lower', 'key')",
    };
    const upper = { name: 'Layered', queries: { Users: 'QueryUsers' }, parameters: [{ name: 'Top', value: '2' }] };
    await tenant.add({
      regulations: [
        { name: 'Pay', updateMode: 'NoUpdate', reports: [lower] },
        { name: 'Upper', reports: [upper] },
      ],
      payrolls: [{ name: 'Payroll', updateMode: 'NoUpdate', layers: [{ level: 2, regulationName: 'Upper' }] }],
    });
    const answer = await tenant.request('POST', `/payrolls/${job.payrollId}/reports/Layered/execute`, {
      userId: job.createdUserId,
    });
    expect(tablesOf(answer)).toMatchObject({ Employees: [{}, {}], Users: [{ Identifier: 'clerk' }] });
    expect(await tenant.call('GET', '/reportlogs')).toMatchObject([
      { reportName: 'Layered', message: 'Lower', key: 'key', user: 'clerk' },
    ]);
  });

  it('consolidates only the tenants that share for it', async () => {
    for (const isolationLevel of ['Consolidation', 'Write']) {
      const file = company({ employees: [isolationLevel], regulation: { name: 'Lent', sharedRegulation: true } });
      const share = {
        providerTenantIdentifier: file.tenants[0].identifier,
        providerRegulationName: 'Lent',
        consumerTenantIdentifier: tenant.identifier,
        isolationLevel,
      };
      await TenantDriver.import(platform, { ...file, regulationShares: [share] });
    }
    const { All } = await run({
      endExpression: 'AddTable(ExecuteConsolidatedQuery("All", "QueryEmployees", "Identifier"));',
    });
    expect(All.map(({ Identifier }) => Identifier)).toEqual(['Consolidation']);
  });
});

describe('functions in C#', () => {
  it('builds the choices of a parameter', async () => {
    const report = await define({
      parameters: [{ name: 'EmployeeId' }, { name: 'PayrollId' }, { name: 'Year', valueType: 'Integer' }],
      buildExpression: `
        ExecuteInputListQuery("QueryPayrolls", new QueryParameters().ActiveStatus(), "PayrollId", row => row.Id(), row => row.Name());
        var ids = ExecuteInputListQuery(queryMethod: "QueryEmployees", queryParameters: new QueryParameters().OrderDescending("Identifier"),
          reportParameter: "EmployeeId", identifierFunc: row => row.Identifier(), selectFunc: all => all.First());
        SetParameter("Year", GetParameter("Year", 2025) + ids.Count);
        HideParameter("Year");
        BuildValidity(ResolveParameterEmployeeId().HasValue);
        return GetParameter<bool>("Refuse") ? false : null;`,
    });
    expect(await report.build({})).toMatchObject({
      attributes: { 'input.validity': true },
      parameters: [
        { value: 'C', attributes: { 'input.list': '["C","B","A"]' } },
        { value: String(job.payrollId), attributes: { 'input.valueReadOnly': true } },
        { value: '2028', hidden: true },
      ],
    });
    expect((await report.execute({ Refuse: 'true' })).status).toBe(422);
  });

  it('turns results into columns, merges, computes, deletes and sorts', async () => {
    const endExpression = `
      var employees = Tables["Employees"];
      if (employees == null || !employees.HasRows()) throw new ScriptException("No employees");
      var pay = AddTable("Pay");
      pay.Columns.Add("Name", typeof(string));
      foreach (DataRow employee in employees.Rows) {
        var results = ExecutePayrollResultQuery("Results", new() { Filter = new Equals("EmployeeId", employee.Id()).And(new Greater("PeriodStart", new DateTime(2025, 1, 1))) });
        var row = pay.NewRow();
        row["Name"] = $"{employee["FirstName"]} {employee.GetValue<string>("LastName")}";
        pay.Rows.Add(row);
        if (!results.IsSingleRow()) continue;
        var wageTypes = ExecuteWageTypeResultQuery("WageTypes", results.SingleRowId());
        row.TransposeFrom(wageTypes, item => item.GetValue<string>("WageTypeName"), item => item.GetPayrollValue(), item => typeof(decimal));
        if (wageTypes.Rows[0]["Value"] is decimal value && row["Name"] != DBNull.Value) row.SetValue("Half", value / 2);
      }
      pay.AddColumn<decimal>("Total", "IIF(Salary IS NULL, 0, Salary) + IIF(Half IS NULL, 0, Half)");
      foreach (var empty in pay.SelectRows("Total = 0").ToList()) empty.Delete();
      pay.AcceptChanges();
      var sorted = Sorted(pay, "Total DESC");
      pay.Clear();
      foreach (var row in sorted.AsEnumerable()) pay.ImportRow(row);
      var sums = new DataTable("Sums");
      sums.Rows.Add(sums.NewRow());
      sums.SingleRow().SetValue("Sum", Compute<decimal>("Pay", "Sum(Total)"));
      sums.Rows[0].SetValue("Grades", string.Join("|", employees.Rows().GroupBy(row => row.GetAttribute<int>("Grade")).Select(group => group.Count())));
      sums.Rows[0].SetValue("Division", employees.Rows[0].GetListValue<string>("Divisions").First());
      sums.Rows[0].SetValue("Month", GetCalendarPeriod(new DateTime(2026, 2, 3)).End.Day);
      AddTable("Merged").Merge(sums, false, MissingSchemaAction.AddWithKey);
      RemoveTables("Employees");`;
    expect(await run({ queries, endExpression })).toEqual({
      Pay: [
        { Name: 'Sample C', Salary: '2000.2', Half: '1000.1', Total: '3000.3' },
        { Name: 'Sample A', Salary: '1000.1', Half: '500.05', Total: '1500.15' },
      ],
      Merged: [{ Sum: '4500.45', Grades: '1|2', Division: 'Office', Month: '28' }],
    });
  });

  it('reads case values, lookups and single cells', async () => {
    const endExpression = `
      var payrollId = ExecuteValueQuery<int>("QueryPayrolls", "Id", new QueryParameters().EqualName("Payroll"));
      var ids = Tables["Employees"].GetValues<int>("Id");
      AddTable(ExecuteEmployeeTimeCaseValueQuery("Values", payrollId, ids, [new("Salary")], UserCulture, new DateTime(2026, 1, 15)));
      AddTable(ExecuteEmployeeTimeCaseValueQuery("Bands", payrollId, ids, new[] { new CaseValueColumn("Salary", "Bands") }, UserCulture));
      AddTable(ExecuteRawCaseValueQuery("Raw", payrollId, ids[0], new[] { "Salary" }, new DatePeriod(new DateTime(2019, 1, 1), new DateTime(2027, 1, 1))));
      AddTable(ExecuteEmployeeCaseValueQuery("Stored", ids[2]));
      AddTable(ExecutePayrollDivisionQuery(payrollId));
      AddTable(ExecuteCaseFieldQuery(payrollId, new List<string> { "Bonus" }));
      foreach (var id in ids.Take(2))
        ExecuteMergeQuery("Some", "QueryEmployees", "Id", new QueryParameters().Filter(new EqualId(id).Or(new EqualIdentifier("A"))));
      ExecuteResultQuery("Employees", "QueryEmployees", new Dictionary<string, string> { { "Top", "1" } });
      AddRelation("Own", "Some", "Employees", "Id");`;
    expect(await run({ queries, endExpression })).toMatchObject({
      Values: [{ Salary: '1000.10' }, { Salary: null }, { Salary: '2000.20' }],
      Bands: [{ Salary: 'Low' }, { Salary: null }, { Salary: '2000.20' }],
      Raw: [{ Date: '2020-01-01T00:00:00Z', Salary: '1000.10' }],
      Stored: [{ Status: '0', CaseFieldName: 'Salary', Value: '2000.20' }],
      Division: [{ Name: 'Office' }],
      CaseFields: [{ Name: 'Bonus' }],
      Some: [{ Identifier: 'A' }, { Identifier: 'B' }],
      Employees: [{ Identifier: 'A' }],
    });
  });

  it('refuses a faulty function on saving, and names the line of one that fails or never ends', async () => {
    await expect(define({ startExpression: 'Tables["A"].Clear();' })).rejects.toThrow(
      /422.*line 1, column 1: Tables is not known/,
    );
    const failed = await (await define({ endExpression: 'var a = 1;\nExecuteQuery("QueryNothing");' })).execute();
    expect([failed.status, failed.body]).toEqual([
      422,
      expect.stringMatching(/ReportEnd function.*line 2: .*no query "QueryNothing"/),
    ]);
    const endless = await (await define({ endExpression: 'while (true) { }' })).execute();
    expect([endless.status, endless.body]).toEqual([422, expect.stringContaining('ran for more than 3 s')]);
  });
});

it('works with tables as lists of plain objects in TypeScript', async () => {
  const report = {
    language: 'typescript',
    startExpression: "setQuery('People', 'QueryEmployees'); setParameter('People.Top', 2);",
    endExpression: `
      const results = queryRows('QueryPayrollResultValues', { filter: "kindName eq 'Gross'" });
      const sum = results.reduce((total, result) => total + result.ResultNumericValue, 0);
      setTable('People', tableRows('People').map(({ Id, Identifier }) => ({ Id, Identifier, Share: sum / 3, Start: results[0].PeriodStart })));`,
  };
  expect((await run(report)).People).toMatchObject([
    { Identifier: 'A', Share: '1000.1', Start: '2026-01-01T00:00:00Z' },
    { Identifier: 'B' },
  ]);
});

describe('documents', () => {
  const stylesheet = (body) => `<?xml version="1.0" encoding="utf-16"?>
    <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`;
  const schema = (type) =>
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="Names" type="xs:${type}"/></xs:schema>`;
  const NAMES = '<Names>é<xsl:for-each select="/*/Employees"><xsl:value-of select="LastName"/></xsl:for-each></Names>';
  const withStylesheet = (body, schemaText = null) =>
    define({
      queries,
      templates: [
        { name: 'Xml', culture: 'en', contentType: 'application/xsl', content: stylesheet(body), schema: schemaText },
      ],
    });

  it('transforms XML and checks it against the schema', async () => {
    const report = await withStylesheet(NAMES, schema('string'));
    expect((await report.render('xml')).text).toMatch(/<Names>(é|&#xE9;)ABC<\/Names>/);
    expect((await report.render('xmlraw')).text).toMatch(/<xs:schema[^]*<Employees>\s*<Identifier>A</);
    const unfit = await (await withStylesheet(NAMES, schema('int'))).render('xml');
    expect([unfit.status, unfit.text]).toEqual([422, expect.stringContaining('does not fit its schema: line 2')]);
    const broken = await (await withStylesheet('<xsl:value-of select="((("/>')).render('xml');
    expect([broken.status, broken.text]).toEqual([422, expect.stringMatching(/stylesheet failed.*\(\(\(/)]);
  });

  it('gives a stylesheet and a schema neither files nor the network', async () => {
    const folder = await temporaryFolder();
    const file = path.join(folder, 'sample.xml');
    await writeFile(file, schema('string').replace('Names', 'hidden'));
    for (const address of [server.url, `file://${file}`]) {
      const loading = await (
        await withStylesheet(`<a><xsl:copy-of select="document('${address}')"/></a>`)
      ).render('xml');
      const including = schema('string').replace('<xs:element', `<xs:include schemaLocation="${address}"/><xs:element`);
      const checking = await (await withStylesheet(NAMES, including)).render('xml');
      expect([loading.status, checking.status, loading.text.includes('hidden')]).toEqual([422, 422, false]);
    }
    expect(server.requests).toEqual([]);
    await rm(folder, { recursive: true });
  });

  it('prints a FastReport template in the default layout, and says so', async () => {
    const templates = [
      { name: 'Old', culture: 'en', content: '<?xml version="1.0"?><Report ScriptLanguage="CSharp"/>' },
    ];
    const { bytes, notices } = await (await define({ queries, templates })).render('pdf');
    expect(notices).toEqual([expect.stringContaining('Old is a FastReport file')]);
    expect((await pdfPages(bytes))[0]).toMatch(/FastReport.*Identifier.*A Sample A.*C Sample C/);
  });
});

it('runs report tests, and fails those that expect something else', async () => {
  await define({
    name: 'Graded',
    queries,
    parameters: [{ name: 'Grade', valueType: 'Integer', value: '2' }],
    startExpression: `if (int.TryParse(GetParameter("Grade"), out var grade)) SetParameter("Employees.Filter", new Equals("NA_Grade", grade).Expression);`,
    endExpression: `
      var table = Tables["Employees"];
      table.InsertColumn<int>(0, "Type");
      foreach (var row in table.AsEnumerable()) row["Type"] = row.GetAttribute<int>("Grade");`,
  });
  const row = (name) => ({
    values: ['2', name, 'Sample', name, '["Office"]', 'null', '*', '{"Grade":2}', '*', 'Active', '*', '*', '*', '*'],
  });
  const testFile = (last, reportName) => ({
    testName: 'Grades',
    tenantIdentifier: tenant.identifier,
    userIdentifier: 'clerk',
    regulationName: 'Pay',
    buildTests: [
      {
        testName: 'Build',
        reportName,
        input: { culture: 'de-CH' },
        output: [{ name: 'Grade', valueType: 'Integer', value: '2' }],
      },
    ],
    executeTests: [
      {
        testName: 'Execute',
        reportName: 'Graded',
        output: { tables: [{ name: 'Employees', rows: [row('B'), row(last)] }] },
      },
    ],
  });
  const folder = await temporaryFolder();
  const [right, wrong] = ['right', 'wrong'].map((name) => path.join(folder, `${name}.rt.json`));
  await writeFile(right, JSON.stringify(testFile('C', 'Graded')));
  await writeFile(wrong, JSON.stringify(testFile('D', 'Unknown')));
  const { code, stdout } = await runCommand(['test', right, wrong], platform.clientEnv);
  await rm(folder, { recursive: true });
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /PASS.*right.*2 results[^]*no report "Unknown"[^]*Identifier: expected "D", got "C"[^]*1 passed, 1 failed/,
  );
});
