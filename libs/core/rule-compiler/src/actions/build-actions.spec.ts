import { Decimal, Instant } from '@wagewright/values';
import { createRunner } from '../test-support/run-scripts';

const caseWith = (fields) => ({ name: 'Sample', field: (name) => fields[name] ?? null });

it('builds the target of a relation from its source', () => {
  const wage = { valueType: 'Money', value: Decimal.parse('1234.50'), start: Instant.of(2026, 1, 31), end: null };
  const allowance = { valueType: 'Money', value: null, start: null, end: Instant.of(2026, 1, 1) };
  const actions = [
    "SetTargetFieldValue('Allowance', GetSourceFieldValue('Wage') * 0.1)",
    "SetTargetFieldStart('Allowance', GetSourceFieldStart('Wage').AddMonths(1))",
    "SetTargetFieldEnd('Allowance', GetSourceFieldEnd('Wage'))",
    "? GetTargetFieldValue('Allowance') < 100",
  ];
  const relation = { source: caseWith({ Wage: wage }), target: caseWith({ Allowance: allowance }) };
  const runner = createRunner({}, { function: 'CaseRelationBuild', actions });
  expect(runner.decide(0, { kind: 'caseRelation', payroll: {}, relation })).toBe(false);
  expect([allowance.value.toString(), allowance.start.toDateString(), allowance.end]).toEqual([
    '123.450',
    '2026-02-28',
    null,
  ]);
});

it.each([
  ['BuildValid()', true],
  ['BuildInvalid()', false],
  ['BuildValidity(1 > 2)', false],
])('%s marks the form as valid: %s', (action, expected) => {
  const attributes = new Map();
  const runner = createRunner({}, { function: 'CaseBuild', actions: [action] });
  runner.decide(0, { kind: 'caseChange', payroll: {}, change: { case: { attributes } } });
  expect([...attributes]).toEqual([['input.validity', expected]]);
});
