import { company, sharedPlatform, TenantDriver } from '@wagewright/testing';

let platform;
beforeAll(async () => (platform = await sharedPlatform()));

const script = `namespace PayrollEngine.Client.Scripting.Function;
public partial class CaseChangeFunction {
  [CaseBuildAction("RoundTo", "Rounds a field down to a step")]
  public void RoundTo(string field, int step) => SetValue(field, GetValue<decimal>(field).RoundDown(step));
}`;

/** A case with the fields Amount, Other and Text. The actions are Amount's, or with `on` another field's. */
async function open({ on = 'Amount', caseActions = {}, ...fieldActions }) {
  const fields = [
    ['Amount', 'Money'],
    ['Other', 'Money'],
    ['Text', 'String'],
  ].map(([name, valueType]) => ({ name, valueType, timeType: 'Period', ...(name === on && fieldActions) }));
  const regulation = {
    language: 'csharp',
    cases: [{ name: 'Pay', caseType: 'Company', fields, ...caseActions }],
    lookups: [{ name: 'Grades', rangeSize: 10, values: [{ key: '202', rangeValue: 2, value: '{"pay": 4200}' }] }],
    scripts: [{ name: 'Own', functionTypes: ['CaseChange'], value: script }],
  };
  const report = await platform.call('POST', '/api/exchange/imports', company({ regulation, wageTypes: [] }));
  const tenant = new TenantDriver(platform, report.tenants[0]);
  const [[user], [payroll]] = [await tenant.call('GET', '/users'), await tenant.call('GET', '/payrolls')];
  const route = `/payrolls/${payroll.id}`;
  const changeOf = (entered) => {
    const values = Object.entries(entered).map(([caseFieldName, value]) => ({
      caseFieldName,
      value,
      start: '2020-01-01',
      end: '2090-06-30',
    }));
    return { userId: user.id, divisionId: payroll.divisionId, case: { caseName: 'Pay', values } };
  };
  return {
    warnings: report.warnings,
    get: (below) => tenant.call('GET', route + below.replace('USER', user.id)),
    add: (entered) => tenant.call('POST', `${route}/cases`, changeOf(entered)),
    build: async (entered) => (await tenant.call('POST', `${route}/cases/build/Pay`, changeOf(entered))).fields,
    issues: async (entered) =>
      (await tenant.call('POST', `${route}/cases/validate`, changeOf(entered))).issues.map(({ message }) => message),
  };
}

it.each([
  ['Limit(500, 25000)', { 499: '500', '500.00': '500.00', 25000.01: '25000' }],
  ['MinLimit(#Other); MaxLimit(10)', { 1: '7', 11: '10' }],
  [
    'ValueLessThan(0) ? SetValue(-1) : ValueGreaterEqualThan(10) ? SetValue(10) : SetValue(1)',
    { '-5': '-1', 10: '10', 5: '1' },
  ],
  ['SetValue($Grades.Lookup(202, pay))', { 1: '4200' }],
  ['SetValue($Grades.RangeLookup(#Other, pay))', { 1: '4200' }],
  ['Mine.RoundTo(50)', { 1234: '1200' }],
  ["'SetValue(0)", { 1: '1' }],
])('builds with %s', async (action, outcomes) => {
  const form = await open({ buildActions: [action] });
  for (const [entered, built] of Object.entries(outcomes))
    expect((await form.build({ Amount: entered, Other: '7' }))[0].value).toBe(built);
  expect(form.warnings).toEqual([]);
});

it("sets other fields and input attributes, before the case's own actions and expression", async () => {
  const form = await open({
    buildActions: [
      'SetFieldStartEnd(#Other, #Amount.Period)',
      'SetFieldValue(Other, 1)',
      'Hidden',
      'SetMinValue(500)',
      'SetFieldValueLabel(#Text, Net pay)',
    ],
    caseActions: {
      buildActions: ['^:Other = ^:Other * 10', 'SetFieldValue(#Text, Done)'],
      buildExpression: 'SetValue("Other", GetValue<decimal>("Other") + 2);',
    },
  });
  expect(await form.build({ Amount: '1' })).toMatchObject([
    { attributes: { 'input.hidden': true, 'input.minValue': 500 } },
    { value: '12', start: '2020-01-01T00:00:00Z', end: '2090-06-30T00:00:00Z' },
    { value: '"Done"', attributes: { 'input.valueLabel': 'Net pay' } },
  ]);
});

it.each([
  ['Amount', 'ValueBetween(500, 25000)', ['500', '25000', null], '499.99', 'Amount must be between 500 and 25000'],
  ['Amount', 'ValueGreaterThan(#Other)', ['7.01'], '7', 'Amount must be greater than 7'],
  ['Amount', 'Defined', ['0'], null, 'Amount must have a value'],
  [
    'Amount',
    'StartEqual(2020-01-01) ? ValueLessThan(10) : ValueLessThan(100)',
    ['9'],
    '10',
    'Amount must be less than 10',
  ],
  [
    'Amount',
    'ValueEqual(1) ? PeriodWithin(2030-01-01) : PeriodNotOverlap(2090-06-30, 2091-01-01)',
    ['1'],
    '2',
    'Amount must not overlap 2090-06-30 to 2091-01-01',
  ],
  ['Text', 'Email', ['a@example.org'], 'example.org', 'Text must be an email address'],
  ['Text', String.raw`Regex(^(A|B)\d{2,3}$)`, ['A12', 'B123'], 'A1', String.raw`Text must match ^(A|B)\d{2,3}$`],
  ['Text', 'LengthBetween(2, 3); NotEqualText(no, true)', ['007'], 'NO', 'Text must not be no'],
])('validates %s with %s', async (on, action, valid, invalid, message) => {
  const form = await open({ on, validateActions: [action, 'Undefined ? : IsTrue(true)'] });
  for (const value of valid) expect(await form.issues({ Other: '7', [on]: value })).toEqual([]);
  expect(await form.issues({ Other: '7', [on]: invalid })).toEqual([message]);
});

it('reads stored values, also to decide whether a case is available', async () => {
  const form = await open({
    validateActions: ['ValueGreaterThan(@Amount)'],
    caseActions: { availableActions: ['CaseValueGreaterEqualThan(Amount, 100)'] },
  });
  const available = () => form.get('/cases/available?userId=USER&caseType=Company');
  expect(await available()).toEqual([]);
  await form.add({ Amount: '100' });
  expect([await form.issues({ Amount: '99' }), (await available()).length]).toEqual([
    ['Amount must be greater than 100'],
    1,
  ]);
});

it('leaves out an outdated action of a field with a warning, and refuses one of the case', async () => {
  const form = await open({
    buildActions: ['Input.DisableValue', 'SetValue(#Amount.Period.TotalDays)', 'MaxLimit(5)'],
  });
  expect(form.warnings).toMatchObject([
    {
      path: expect.stringMatching(/fields\[0\]\.buildActions\[0\]$/),
      message: expect.stringContaining('There is no action Input.DisableValue'),
    },
    { path: expect.stringMatching(/buildActions\[1\]$/) },
  ]);
  expect((await form.build({ Amount: '9' }))[0].value).toBe('5');
  await expect(open({ caseActions: { buildActions: ['SetFieldColour(#Amount, red)'] } })).rejects.toThrow(
    'There is no action SetFieldColour',
  );
});

it("lists a payroll's custom actions by function", async () => {
  const form = await open({});
  expect(await form.get('/actions?functionType=CaseChange')).toMatchObject([
    { name: 'RoundTo', source: 'Script', functionType: 'CaseBuild' },
  ]);
  expect(await form.get('/actions?functionType=WageType')).toEqual([]);
});
