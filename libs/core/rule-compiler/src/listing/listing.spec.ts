import { scriptServes, systemActionProperties, systemActions } from '..';
import { compiler } from '../test-support/run-rule';
import { partial, toScriptSources } from '../test-support/run-scripts';

const names = (infos) => infos.map(({ name }) => name);

it('lists the built-in actions of a function or group, each once', () => {
  expect(names(systemActions('CaseBuild'))).toEqual(expect.arrayContaining(['Min', 'HiddenField']));
  expect(names(systemActions('CaseAvailable'))).not.toContain('HiddenField');
  expect(names(systemActions('Case'))).not.toContain('PhaseIn');
  const all = names(systemActions('All'));
  expect(all).toEqual(expect.arrayContaining(['HiddenField', 'PhaseIn', 'SetTargetFieldValue']));
  expect(new Set(all).size).toBe(all.length);
  expect(systemActions('Case').find(({ name }) => name === 'SetFieldMaxLength')).toMatchObject({
    functionType: 'CaseChange',
    source: 'System',
    parameters: [
      { name: 'field', valueTypes: ['String'] },
      { name: 'length', valueTypes: ['Int'] },
    ],
  });
});

it('lists the properties that actions are offered', () => {
  // Six of the user and the job, and ten each of the period and the cycle.
  const general = names(systemActionProperties('CaseAvailable', true)).filter((name) => name !== 'CaseName');
  expect(general).toHaveLength(26);
  const own = (type) => names(systemActionProperties(type, false)).filter((name) => !general.includes(name));
  expect(own('CaseValidate')).toEqual(['Cancellation', 'CancellationDate', 'CaseName']);
  expect(own('CaseRelation')).toHaveLength(8);
  expect(own('WageTypeValue')).toHaveLength(7 + 4 + 1);
  expect(own('CollectorApply')).toHaveLength(7 + 12 + 3);
});

it('lists the actions of a C# script from their attributes', () => {
  const [script] = toScriptSources(
    partial(`
      const string Prefix = "Too ";
      [ActionIssue("TooLong", Prefix + "long: (0)", 1)]
      [ActionParameter("field", "The field", [StringType], valueReferences: new[] { "A", "B" })]
      [CaseValidateAction(nameof(Short), "Checks it", "Text", "Sample")]
      public bool Short(string field) => true;
      [WageTypeValueActionAttribute(name: "Other")] public int Unlike() => 1;
      public int Plain() => 1;`),
  );
  expect(compiler.actionsOf(script)).toEqual([
    {
      name: 'Short',
      functionType: 'CaseValidate',
      namespace: null,
      description: 'Checks it',
      categories: ['Text', 'Sample'],
      source: 'Script',
      parameters: [
        {
          name: 'field',
          description: 'The field',
          valueTypes: ['String'],
          valueSources: [],
          valueReferences: ['A', 'B'],
        },
      ],
      issues: [{ name: 'TooLong', message: 'Too long: (0)', parameterCount: 1 }],
    },
    expect.objectContaining({ name: 'Other', functionType: 'WageTypeValue', description: null, parameters: [] }),
  ]);
});

it('lists the functions that a TypeScript script exports', () => {
  const value = `
    /**
     * Caps an
     * amount.
     * @param amount - Before the cap.
     */
    export function cap(amount: number, since?: DateTime) { return amount; }
    export const limit = 5;
    export const plain = () => 1;`;
  const [script] = toScriptSources({ Tools: { language: 'typescript', functionTypes: ['WageType'], value } });
  expect(compiler.actionsOf(script)).toMatchObject([
    {
      name: 'cap',
      functionType: 'WageType',
      description: 'Caps an amount.',
      parameters: [
        { name: 'amount', description: 'Before the cap.', valueTypes: ['Num'] },
        { name: 'since', description: null, valueTypes: ['Date'] },
      ],
    },
    { name: 'plain', description: null },
  ]);
});

it.each([
  [[], 'ReportEnd', true],
  [['CaseChange'], 'CaseValidate', true],
  [['CaseChange'], 'CaseAvailable', false],
  [['Case'], 'CaseRelationBuild', false],
  [['CaseBuild'], 'Case', true],
  [['Payrun'], 'CollectorEnd', true],
  [['PayrunBase'], 'WageType', false],
  [['Payroll'], 'Report', false],
])('a script for %j serves %s: %s', (functionTypes, functionType, expected) => {
  expect(scriptServes({ functionTypes }, functionType)).toBe(expected);
});
