import * as contracts from '@wagewright/contracts';
import { mergeRules, mergeStack, stackDefinitions, versionAt } from '@wagewright/engine';
import { Decimal, Instant } from '@wagewright/values';

// The engine cannot import the schemas, so its table names their properties as text.
it.each(Object.entries(mergeRules))(
  'merges only properties that a %s has',
  (kind, { first = [], joined = [], byKey = [] }) => {
    const properties = Object.keys(contracts[`${kind}Schema`].shape);
    expect([...first, ...joined, ...byKey].filter((name) => !properties.includes(name))).toEqual([]);
  },
);

describe('a wage type in two layers', () => {
  const top = { wageTypeNumber: '101.10', name: 'Own', description: '', collectors: ['B'], attributes: '{"a":"top"}' };
  const base = {
    wageTypeNumber: '101.1',
    name: 'Base',
    description: 'Pay',
    collectors: ['A', 'B'],
    attributes: '{"a":"base","b":"base"}',
  };
  const inPlan = (definition) => ({ ...definition, overrideType: 'Active' });
  const stored = (definition) => ({
    ...inPlan(definition),
    wageTypeNumber: Decimal.parse(definition.wageTypeNumber),
    attributes: JSON.parse(definition.attributes),
  });

  it.each([
    ['as a plan holds it', inPlan],
    ['as the API reads it', stored],
  ])('merges alike %s', (_, form) => {
    const stacks = stackDefinitions(mergeRules.wageType, [top, base].map(form));
    expect(stacks.map((stack) => mergeStack(mergeRules.wageType, stack))).toMatchObject([
      { name: 'Own', description: 'Pay', collectors: ['B', 'A'], attributes: { a: 'top', b: 'base' } },
    ]);
  });

  it('is switched off by its top layer', () => {
    expect(stackDefinitions(mergeRules.wageType, [{ ...top, overrideType: 'Inactive' }, inPlan(base)])).toEqual([]);
  });
});

it.each([
  ['2025-12-31', 1],
  ['2026-01-01', 3],
])('takes on %s the version %d', (day, id) => {
  const version = (own, validFrom, created) => ({
    id: own,
    validFrom: validFrom && Instant.parse(validFrom),
    created: Instant.parse(created),
  });
  const versions = [
    version(3, '2026-01-01', '2025-11-01'),
    version(1, null, '2025-12-01'),
    version(4, '2026-01-01', '2025-10-01'),
  ];
  expect(versionAt(versions, Instant.parse(day)).id).toBe(id);
});
