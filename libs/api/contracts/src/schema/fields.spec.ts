import {
  exchangeSchema,
  findUnknownProperties,
  matchLetterCase,
  readJsonBody,
  readWith,
  routes,
  wageTypeSchema,
} from '..';

const read = (json) => {
  const value = readJsonBody(json);
  matchLetterCase(wageTypeSchema, value);
  return readWith(wageTypeSchema, value);
};

it('reads names and enums in any letter case, and fills what is missing', () => {
  const wageType = read('{"WageTypeNumber":"100.10","NAME":"Salary","valueType":"money","status":1}');
  expect(wageType.wageTypeNumber.toString()).toBe('100.10');
  expect(wageType).toMatchObject({
    id: 0,
    name: 'Salary',
    valueType: 'Money',
    status: 'Inactive',
    collectors: [],
    calendar: null,
  });
});

it('keeps every digit of a number in attributes', () => {
  const { attributes } = read('{"wageTypeNumber":1,"name":"A","attributes":{"rate":0.12345678901234567890}}');
  expect(JSON.stringify(attributes)).toBe('{"rate":0.12345678901234567890}');
});

it.each([
  ['{"name":"A"}', 'wageTypeNumber: A value is required'],
  ['{"wageTypeNumber":"18,50","name":"A"}', 'wageTypeNumber: "18,50" is not a number'],
  ['{"wageTypeNumber":1,"name":"A","collectors":["B",{}]}', 'collectors[1]: Expected text, not an object'],
  ['{"wageTypeNumber":1,"name":"A\\u0000"}', 'name: The text holds a NUL'],
  ['{"wageTypeNumber":1,"name":"A","overrideType":"Off"}', 'overrideType: "Off" is not one of Active, Inactive'],
  ['{"wageTypeNumber":1e400,"name":"A"}', 'too large'],
  ['{"name":', 'not valid JSON'],
  ['['.repeat(65), 'nested more than 64 levels'],
])('refuses %s', (json, message) => {
  expect(() => read(json)).toThrow(message);
});

it('finds unknown properties at any depth, but not inside attributes', () => {
  const relatedCases = [{ caseName: 'B', valeus: [] }];
  const file = {
    tenants: [{ attributes: { free: 'yes' }, payrolls: [{ cases: [{ case: { caseName: 'A', relatedCases } }] }] }],
  };
  expect(findUnknownProperties(exchangeSchema, file).map(({ path }) => path.join('/'))).toEqual([
    'tenants/0/payrolls/0/cases/0/case/relatedCases/0/valeus',
  ]);
});

it('gives every route an id of its own', () => {
  expect(new Set(routes.map(({ id }) => id)).size).toBe(routes.length);
});
