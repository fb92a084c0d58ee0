import { routeOf } from '@wagewright/client';
import { company, sharedPlatform, TenantDriver } from '@wagewright/testing';

let platform;
beforeAll(async () => (platform = await sharedPlatform()));

const money = (name, more = {}) => ({ name, valueType: 'Money', timeType: 'Period', ...more });
const employeeCase = (name, more = {}) => ({ name, caseType: 'Employee', fields: [money(name)], ...more });

/** The first regulation is the lowest layer. */
async function open(...layers) {
  const regulations = layers.map((layer, index) => ({ name: `Layer ${index + 1}`, ...layer }));
  const payroll = {
    name: 'Payroll',
    divisionName: 'Office',
    layers: regulations.map(({ name }, index) => ({ level: index + 1, regulationName: name })),
    clusterSets: [{ name: 'Yearly', includeClusters: ['Year'] }],
  };
  const tenant = await TenantDriver.import(platform, company({ tenant: { regulations, payrolls: [payroll] } }));
  const [[user], [employee], [{ id, divisionId }]] = await Promise.all(
    ['/users', '/employees', '/payrolls'].map((route) => tenant.call('GET', route)),
  );
  const asker = { userId: user.id, employeeId: employee.id };
  const request = (method, route, query = {}, body = undefined) =>
    tenant.request(method, routeOf(`/payrolls/${id}${route}`, {}, { ...asker, ...query }), body);
  const changeOf = (entered, more = {}) => ({ ...asker, divisionId, case: entered, ...more });
  return {
    tenant,
    request,
    employeeRoute: `/employees/${employee.id}/cases`,
    get: async (route, query) => (await request('GET', route, query)).body,
    available: async (query) =>
      (await request('GET', '/cases/available', { caseType: 'Employee', ...query })).body.map(({ name }) => name),
    build: async (caseName, values = [], query = {}, relatedCases = []) =>
      (await request('POST', `/cases/build/${caseName}`, query, changeOf({ caseName, values, relatedCases }))).body,
    add: (caseName, values, more = {}, relatedCases = []) =>
      request('POST', '/cases', {}, changeOf({ caseName, values, relatedCases }, more)),
    validate: async (caseName, values) =>
      (await request('POST', '/cases/validate', {}, changeOf({ caseName, values }))).body,
  };
}

const entry = (caseFieldName, value, start = '2026-01-01', more = {}) => ({ caseFieldName, value, start, ...more });
const valuesOf = ({ fields }) => Object.fromEntries(fields.map(({ name, value }) => [name, value]));

describe('available cases', () => {
  it('are decided by the first layer from the top that has an opinion', async () => {
    const opinions = (...expressions) =>
      expressions.map((availableExpression, index) => employeeCase(`Case${index}`, { availableExpression }));
    const payroll = await open(
      { cases: opinions('false', 'false', 'true', 'null') },
      { cases: opinions('null', 'true', 'false', 'null') },
    );
    expect(await payroll.available()).toEqual(['Case1', 'Case3']);
  });

  it('go by type, name, cluster, hiddenness and what is stored', async () => {
    const cases = [
      employeeCase('Salary'),
      employeeCase('Bonus', { clusters: ['Year'], availableActions: ['? ^^Salary > 1000'] }),
      employeeCase('Secret', { hidden: true }),
      { name: 'Rate', caseType: 'Company' },
    ];
    const payroll = await open({ cases });
    expect(await payroll.available()).toEqual(['Salary']);
    await payroll.add('Salary', [entry('Salary', '2000', '2020-01-01', { created: '2025-06-01' })]);
    expect(await payroll.available()).toEqual(['Salary', 'Bonus']);
    expect(await payroll.available({ evaluationDate: '2025-05-31' })).toEqual(['Salary']);
    const narrowed = [{ clusterSetName: 'Yearly' }, { caseNames: 'salary' }, { hidden: true }, { caseType: 'Company' }];
    expect(await Promise.all(narrowed.map(payroll.available))).toEqual([['Bonus'], ['Salary'], ['Secret'], ['Rate']]);
  });
});

describe('a built case', () => {
  it('takes the input as given, else the defaults, else the stored value', async () => {
    const fields = [
      money('Entered', { defaultValue: '1' }),
      money('Defaulted', { defaultValue: '2', defaultStart: '2026-03-01', defaultEnd: 'NextYear' }),
      money('Stored'),
      money('Paid', { timeType: 'Moment' }),
      { name: 'Due', valueType: 'Date', defaultValue: 'year' },
    ];
    const payroll = await open({ cases: [employeeCase('Pay', { fields })] });
    const stored = ['Entered', 'Defaulted', 'Stored', 'Paid'].map((name) =>
      entry(name, '7', '2020-01-01', { end: name === 'Paid' ? null : '2090-12-31' }),
    );
    await payroll.add('Pay', stored);
    const year = new Date().getUTCFullYear();
    expect(
      (await payroll.build('Pay', [entry('Entered', null, null)])).fields.map(({ value, start, end }) => [
        value,
        start,
        end,
      ]),
    ).toEqual([
      [null, null, null],
      ['2', '2026-03-01T00:00:00Z', `${year + 1}-01-01T00:00:00Z`],
      ['7', '2020-01-01T00:00:00Z', '2090-12-31T00:00:00Z'],
      ['7', null, null],
      [`"${year}-01-01T00:00:00Z"`, null, null],
    ]);
  });

  it('runs the layers from the top until one decides, and drops unavailable fields', async () => {
    const layer = (buildExpression) => ({
      cases: [employeeCase('Pay', { fields: [money('A'), money('B'), money('C')], buildExpression })],
    });
    const payroll = await open(
      layer('SetValue("A", 1m); return true;'),
      layer('SetValue("A", 2m); FieldAvailable("C", false); return true;'),
      layer('SetValue("B", 3m);'),
    );
    expect(valuesOf(await payroll.build('Pay'))).toEqual({ A: '2', B: '3' });
    expect(await payroll.tenant.call('GET', payroll.employeeRoute)).toEqual([]);
  });

  it('has the fields of its base case, in their order, under full names', async () => {
    const cases = [
      employeeCase('Base', { hidden: true, fields: [money('First', { order: 1 }), money('Last', { order: 9 })] }),
      employeeCase('Other'),
      employeeCase('Pay', {
        nameLocalizations: { de: 'Lohn' },
        baseCase: 'Base',
        baseCaseFields: [{ name: 'Other', order: 5 }],
        fields: [money('Own', { order: 2 })],
      }),
    ];
    const built = await (
      await open({ namespace: 'CH', cases })
    ).build('Pay', [entry('Own', '4')], { culture: 'de-CH' });
    expect([built.displayName, Object.entries(valuesOf(built))]).toEqual([
      'Lohn',
      [
        ['CH.First', null],
        ['CH.Own', '4'],
        ['CH.Other', null],
        ['CH.Last', null],
      ],
    ]);
  });

  it('has the related cases whose relations hold, each in its slot', async () => {
    const child = (slot, least, order) => ({
      sourceCaseName: 'Children',
      targetCaseName: 'Child',
      targetCaseSlot: slot,
      order,
      buildActions: [`? ^<Children >= ${least}`, '^>Child.Start = ^<Children.Start'],
    });
    const payroll = await open({
      cases: [
        employeeCase('Children'),
        employeeCase('Child'),
        employeeCase('School'),
        employeeCase('Refused', { buildExpression: 'false' }),
      ],
      caseRelations: [
        child('1', 1, 2),
        child('2', 2, 1),
        child('3', 3, 3),
        { sourceCaseName: 'Child', sourceCaseSlot: '2', targetCaseName: 'School' },
        { sourceCaseName: 'Children', targetCaseName: 'Refused' },
      ],
    });
    const related = [{ caseName: 'Child', caseSlot: '2', values: [entry('Child', '200', null, { caseSlot: '2' })] }];
    const { relatedCases } = await payroll.build('Children', [entry('Children', '2')], {}, related);
    expect(relatedCases).toMatchObject([
      {
        name: 'Child',
        caseSlot: '2',
        fields: [{ caseSlot: '2', value: '200', start: '2026-01-01T00:00:00Z' }],
        relatedCases: [{ name: 'School' }],
      },
      { name: 'Child', caseSlot: '1', fields: [{ caseSlot: '1', value: null }], relatedCases: [] },
    ]);
  });

  it('names a circle of relations, and a value of the wrong type', async () => {
    const caseRelations = [
      { sourceCaseName: 'A', targetCaseName: 'B' },
      { sourceCaseName: 'B', targetCaseName: 'A' },
    ];
    const payroll = await open({ cases: [employeeCase('A'), employeeCase('B')], caseRelations });
    expect(await payroll.build('A')).toContain('A to B to A go in a circle');
    expect(await payroll.build('A', [entry('A', 'much')])).toContain('case field A is no Money');
  });
});

it('validates in every layer, and says on request what is wrong without storing', async () => {
  const layer = (validateExpression) => ({ cases: [employeeCase('Salary', { validateExpression })] });
  const payroll = await open(
    layer('if (GetValue<decimal>("Salary") < 500) AddCaseFieldIssue("Salary", "Too low"); return true;'),
    layer('true'),
  );
  expect(await payroll.add('Salary', [entry('Salary', '499')])).toMatchObject({ status: 400, body: 'Too low' });
  expect(await payroll.validate('Salary', [entry('Salary', '499')])).toMatchObject({
    isValid: false,
    issues: [{ issueType: 'CaseInvalid', number: -1, caseFieldName: 'Salary' }],
  });
  expect(await payroll.validate('Salary', [entry('Salary', '500')])).toMatchObject({
    isValid: true,
    values: [{ value: '500' }],
  });
  expect(await payroll.tenant.call('GET', payroll.employeeRoute)).toEqual([]);
});

describe('stored values', () => {
  let payroll;
  beforeAll(async () => {
    const salary = employeeCase('Salary', {
      cancellationType: 'Case',
      fields: [money('Salary', { timeType: 'CalendarPeriod', nameLocalizations: { 'de-CH': 'Lohn' } })],
    });
    payroll = await open({
      cases: [
        salary,
        employeeCase('Child'),
        { name: 'Rate', caseType: 'Company', fields: [money('Rate', { valueScope: 'Global' })] },
      ],
    });
    const documents = [{ name: 'Contract', contentType: 'text/plain', content: 'U2FtcGxl' }];
    await payroll.add('Salary', [entry('Salary', '3000', '2025-01-01', { documents })], {
      created: '2024-12-01',
      reason: 'Hired',
    });
    await payroll.add('Salary', [entry('Salary', '6000', '2025-04-16')], { created: '2025-06-01' });
    await payroll.add('Salary', [entry('Salary', '9000', '2025-04-01')], { created: '2025-07-01', forecast: 'Plan' });
    await payroll.add(
      'Child',
      [entry('Child', '1', '2025-01-01', { caseSlot: 'b' }), entry('Child', '2', '2025-01-01', { caseSlot: 'a' })],
      { created: '2024-12-02' },
    );
    await payroll.add('Rate', [entry('Rate', '0.5', '2025-01-01')], { created: '2024-12-03' });
  });

  it.each([
    [{ valueDate: '2025-05-01' }, ['3000']],
    [{ valueDate: '2025-05-01', evaluationDate: '2025-06-01' }, ['6000']],
    [{ valueDate: '2025-04-15', evaluationDate: '2025-12-01' }, ['3000']],
    [{ valueDate: '2025-04-15', evaluationDate: '2025-12-01', forecast: 'Plan' }, ['9000']],
    [{ valueDate: '2024-12-31' }, []],
    [{ caseFieldNames: [], caseType: 'Employee', employeeId: null }, ['6000', '2', '1']],
    [{ caseFieldNames: [], caseType: 'Company' }, ['0.5']],
  ])('are in force at %j', async (query, values) => {
    expect(
      (await payroll.get('/cases/values/time', { caseFieldNames: 'salary', ...query })).map(({ value }) => value),
    ).toEqual(values);
  });

  it('are listed by when they were entered, and cut and prorated by period', async () => {
    const entered = await payroll.get('/cases/values', {
      caseFieldNames: ['Salary', 'Child'],
      startDate: '2024-12-02',
      endDate: '2025-12-31',
      caseSlot: null,
    });
    expect(entered.map(({ caseFieldName, value }) => `${caseFieldName} ${value}`)).toEqual([
      'Salary 6000',
      'Child:a 2',
      'Child:b 1',
    ]);
    const slices = await payroll.get('/cases/values/periods', {
      caseFieldNames: 'Salary',
      startDate: '2025-04-01',
      endDate: '2025-04-30T23:59:59.9999999',
    });
    expect(slices.map(({ start, value }) => [start, Number(value)])).toEqual([
      ['2025-04-01T00:00:00Z', 1500],
      ['2025-04-16T00:00:00Z', 3000],
    ]);
  });

  it('have a history, slots and documents, each under its own case type', async () => {
    const { tenant, employeeRoute } = payroll;
    const [first] = await payroll.get('/changes/values', { caseType: 'Employee', culture: 'de-CH' });
    expect(first).toMatchObject({ caseFieldName: 'Lohn', userIdentifier: 'clerk', reason: 'Hired', documents: 1 });
    expect(await tenant.call('GET', `${employeeRoute}/${first.id}/documents`)).toMatchObject([
      { name: 'Contract', content: 'U2FtcGxl' },
    ]);
    expect(await tenant.call('GET', `${employeeRoute}/slots?caseFieldName=Child`)).toEqual(['a', 'b']);
    const counts = [
      `${employeeRoute}/changes?`,
      `${employeeRoute}?caseName=child&`,
      '/companycases?divisionScope=Global&',
      '/companycases/changes?excludeGlobal=true&',
      '/globalcases?',
    ];
    expect(await Promise.all(counts.map((route) => tenant.call('GET', `${route}result=Count`)))).toEqual([
      4, 2, 1, 0, 0,
    ]);
    expect((await tenant.request('GET', `/companycases/${first.id}`)).status).toBe(400);
  });

  it('come back when a later change is cancelled', async () => {
    const [, raise] = await payroll.tenant.call('GET', `${payroll.employeeRoute}/changes`);
    expect((await payroll.add('Child', [], { cancellationId: raise.id })).status).toBe(404);
    expect((await payroll.add('Salary', [], { cancellationId: raise.id })).status).toBe(201);
    expect(await payroll.get('/cases/values/time', { caseFieldNames: 'Salary' })).toMatchObject([{ value: '3000' }]);
  });
});

describe('the merged view of a payroll', () => {
  let payroll;
  beforeAll(async () => {
    const rates = (values, more = {}) => [{ name: 'Rates', rangeMode: 'Progressive', values, ...more }];
    const bracket = (key, rangeValue, value, more = {}) => ({ key, rangeValue, value, ...more });
    payroll = await open(
      {
        wageTypes: [
          {
            wageTypeNumber: 100,
            name: 'Base',
            description: 'Low',
            collectors: ['A'],
            attributes: { kept: 1, lost: 1 },
          },
          { wageTypeNumber: 20, name: 'Gone' },
        ],
        lookups: rates([
          bracket('Low', 0, '0.05', { valueLocalizations: { de: '0.06' } }),
          bracket('Middle', 5000, '0.07'),
          bracket('High', 10000, '0.09'),
        ]),
        reports: [{ name: 'Staff', queries: { A: 'QueryUsers' }, parameters: [{ name: 'Title', value: 'Low' }] }],
      },
      {
        wageTypes: [
          { wageTypeNumber: 100, name: 'Top', collectors: ['B', 'A'], attributes: { lost: 2 } },
          { wageTypeNumber: 20, name: 'Gone', overrideType: 'Inactive' },
        ],
        lookups: rates([bracket('High', 10000, '0.10'), bracket('Middle', 5000, '', { overrideType: 'Inactive' })]),
        reports: [{ name: 'Staff', queries: { B: 'QueryTasks' }, parameters: [{ name: 'Title', description: 'Top' }] }],
      },
      { validFrom: '2090-01-01', wageTypes: [{ wageTypeNumber: 300, name: 'Later' }] },
    );
  });

  it('merges objects as the layers say', async () => {
    expect((await payroll.get('/regulations')).map(({ name }) => name)).toEqual(['Layer 2', 'Layer 1']);
    expect(await payroll.get('/wagetypes')).toMatchObject([
      { name: 'Top', description: 'Low', collectors: ['B', 'A'], attributes: { kept: 1, lost: 2 } },
    ]);
    expect(await payroll.get('/wagetypes', { overrideType: 'Inactive' })).toMatchObject([{ name: 'Gone' }]);
    expect(await payroll.get('/wagetypes', { regulationDate: '2090-01-01', wageTypeNumbers: [300] })).toMatchObject([
      { name: 'Later' },
    ]);
    expect(await payroll.get('/reports')).toMatchObject([
      { queries: { A: 'QueryUsers', B: 'QueryTasks' }, parameters: [{ value: 'Low', description: 'Top' }] },
    ]);
  });

  it('reads lookups as rules do', async () => {
    const [{ values }] = await payroll.get('/lookups/data', { lookupNames: 'Rates', culture: 'de-CH' });
    expect(values.map(({ key, value }) => `${key} ${value}`)).toEqual(['Low 0.06', 'High 0.10']);
    expect(await payroll.get('/lookups/values/data', { lookupName: 'Rates', rangeValue: 7000 })).toEqual({
      key: 'Low',
      rangeValue: 0,
      value: '0.05',
    });
    expect(
      (await payroll.request('GET', '/lookups/values/data', { lookupName: 'Rates', lookupKey: 'Middle' })).status,
    ).toBe(404);
    const [{ brackets }] = await payroll.get('/lookups/ranges', { lookupNames: 'Rates', rangeValue: 15000 });
    expect(brackets).toMatchObject([
      { rangeEnd: 9999.999999, rangeValue: 10000 },
      { rangeStart: 10000, rangeValue: 5000 },
    ]);
  });
});
