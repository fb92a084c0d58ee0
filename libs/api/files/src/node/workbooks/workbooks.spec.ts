import { day, xlsx } from '../../test-support/workbooks';
import { readWorkbook } from '../sheets/workbook';
import { readCaseWorkbook } from './case-workbook';
import { readRegulationWorkbook } from './regulation-workbook';

const plain = ({ source }) => JSON.parse(JSON.stringify(source.document.content));
const regulationOf = (sheets, named = {}, choices = {}) =>
  readRegulationWorkbook(
    'Pay.xlsx',
    readWorkbook(xlsx({ Regulation: [['Name'], ['Pay']], ...sheets }, { Tenant: 'T', ...named })),
    choices,
  );

it('reads the whole model from a regulation workbook', async () => {
  const file = await regulationOf({
    Case: [
      ['Cases'],
      [],
      ['case type', 'NAME', 'Name.de-ch', 'Slots', 'ValidateActions', 'Comment'],
      ['employee', 'Hours', 'Stunden', '{"Name":"A"}', "? ^:Hours > 0; Log('a;b')", 'x'],
    ],
    CaseField: [
      ['CaseName', 'Name', 'ValueType', 'ValueMandatory', 'Attributes'],
      ['Hours', 'Hours', 'Decimal', 'yes', '"max": 0.10'],
    ],
    WageType: [
      ['WageTypeNumber', 'Name', 'Collectors', 'ValueActions'],
      [20000.1, 'Wages', 'Gross; Net', '^^Hours * 2'],
    ],
    Lookup: [
      ['Name', 'RangeMode'],
      ['Tax', 'progressive'],
    ],
    'Lookup.Tax': [
      ['Key', 'Key 2', 'Range', 'Value.rate', 'Value.code', 'Created'],
      [1, 'A', 20000, 0.1, '007', day('2025-03-01')],
      [1, 'B', 0, 0, true, day('2025-02-01')],
    ],
    Script: [
      ['Name', 'FunctionTypes', 'Value'],
      ['Shared', '["Payroll"]', '// none'],
    ],
  });
  expect(file.warnings).toEqual([]);
  expect(plain(file).tenants).toEqual([
    {
      identifier: 'T',
      updateMode: 'NoUpdate',
      regulations: [
        {
          name: 'Pay',
          scripts: [{ name: 'Shared', functionTypes: ['Payroll'], value: '// none' }],
          cases: [
            {
              name: 'Hours',
              caseType: 'Employee',
              nameLocalizations: { 'de-CH': 'Stunden' },
              slots: [{ name: 'A' }],
              validateActions: ['? ^:Hours > 0', "Log('a;b')"],
              fields: [{ name: 'Hours', valueType: 'Decimal', valueMandatory: true, attributes: { max: 0.1 } }],
            },
          ],
          wageTypes: [
            {
              wageTypeNumber: 20000.1,
              name: 'Wages',
              valueType: 'Decimal',
              collectors: ['Gross', 'Net'],
              valueActions: ['^^Hours * 2'],
            },
          ],
          lookups: [
            {
              name: 'Tax',
              rangeMode: 'Progressive',
              created: '2025-02-01T00:00:00Z',
              values: [
                {
                  key: '[1,"A"]',
                  rangeValue: 20000,
                  value: '{"rate":0.1,"code":"007"}',
                  created: '2025-03-01T00:00:00Z',
                },
                { key: '[1,"B"]', rangeValue: 0, value: '{"rate":0,"code":true}', created: '2025-02-01T00:00:00Z' },
              ],
            },
          ],
        },
      ],
    },
  ]);
});

it('reports all the faults of a regulation workbook at once', async () => {
  const reading = regulationOf({
    Case: [
      ['Name', 'CaseType'],
      ['A', 'Employe'],
      ['B', null],
    ],
    CaseField: [
      ['CaseName', 'Name'],
      ['Nowhere', 'F'],
    ],
    Collector: [
      ['Name', 'Threshold'],
      ['Gross', '1,234'],
      ['Gross', null],
    ],
    WageType: [
      ['WageTypeNumber', 'Name'],
      [0, 'Zero'],
    ],
  });
  const lines = (await reading.catch((error) => error.message)).split('\n');
  expect(lines).toEqual(
    [
      /Sheet Case, row 2, column B \(CaseType\): "Employe" is not one of/,
      /Sheet Case, row 3, column B \(CaseType\): A value is required/,
      /Sheet CaseField, row 2: The sheet Case has no "Nowhere"/,
      /Sheet Collector, row 2, column B \(Threshold\): .*--decimal-mark/,
      /Sheet Collector, row 3: Row 2 of the sheet Collector has the same name/,
      /Sheet WageType, row 2: A wage type cannot have the number 0/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

it('reads a number in a column of dates as a day, and says so', async () => {
  const { exchange, warnings } = await regulationOf({
    Regulation: [
      ['Name', 'ValidFrom'],
      ['Pay', 46023],
    ],
  });
  expect(exchange.tenants[0].regulations[0].validFrom.toDateString()).toBe('2026-01-01');
  expect(warnings).toEqual([expect.stringContaining('46023 is 2026-01-01')]);
});

it('makes a number of a lookup value with a comma only when told to', async () => {
  const sheets = {
    Lookup: [['Name'], ['Rates']],
    LookupValue: [
      ['LookupName', 'Key', 'Value'],
      ['Rates', 'A', '18,50'],
    ],
  };
  const valueOf = ({ exchange }) => exchange.tenants[0].regulations[0].lookups[0].values[0].value;
  expect((await regulationOf(sheets)).warnings).toEqual([expect.stringContaining('"18,50" stays text')]);
  expect(valueOf(await regulationOf(sheets, {}, { decimalMark: 'comma' }))).toBe('18.50');
});

it('groups the rows of a case workbook into changes', async () => {
  const head = ['CaseChange', 'Identifier', 'CaseName', 'CaseFieldName', 'Value', 'Start', 'Cancellation'];
  const start = day('2026-01-01');
  const sheets = {
    'CaseValue.Employee': [
      head,
      [1, 'a', 'Job', 'Salary', 45000, start],
      [1, 'b', null, 'Salary', '100.50', start],
      [1, 'a', null, 'Code', 7, start],
      [null, 'a', 'Job', null, null, null, start],
    ],
  };
  const known = [
    { name: 'Salary', valueType: 'Money' },
    { name: 'Code', valueType: 'String' },
  ];
  const workbook = readWorkbook(xlsx(sheets, { Tenant: 'T', User: 'u', Division: 'd', Payroll: 'p' }));
  const value = (caseFieldName, text) => ({ caseFieldName, value: text, start: '2026-01-01T00:00:00Z' });
  const by = { userIdentifier: 'u', divisionName: 'd' };
  expect(plain(await readCaseWorkbook('Cases.xlsx', workbook, {}, known)).tenants[0].payrolls[0].cases).toEqual([
    {
      ...by,
      employeeIdentifier: 'a',
      case: {
        caseName: 'Job',
        values: [value('Salary', '45000')],
        relatedCases: [{ caseName: 'Code', values: [value('Code', '"7"')] }],
      },
    },
    { ...by, employeeIdentifier: 'b', case: { caseName: 'Salary', values: [value('Salary', '100.50')] } },
    { ...by, employeeIdentifier: 'a', cancellationCreated: '2026-01-01T00:00:00Z', case: { caseName: 'Job' } },
  ]);
});
