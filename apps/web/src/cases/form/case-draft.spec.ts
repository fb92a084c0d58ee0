import { caseSetSchema, caseValueSchema, changeValueSchema, readWith } from '@wagewright/contracts';
import { Instant } from '@wagewright/values';
import { Culture } from '../../format/culture';
import { historyCsv } from '../history-csv';
import { CaseDraft, emptiedMoments } from './case-draft';

const salary = { name: 'Salary', valueType: 'Money', timeType: 'CalendarPeriod', value: '4000', start: '2025-01-01' };
const level = { name: 'Level', valueType: 'Percent', timeType: 'Period' };
const storedSalary = { caseFieldName: 'Salary', value: '4000', start: '2025-01-01' };
const march = Instant.of(2026, 3, 1);

/** The form with these edits, made one after the other. Stored values come newest first. */
function draftOf(fields, stored, ...changes) {
  const form = readWith(caseSetSchema, { name: 'Terms', fields });
  const values = readWith(caseValueSchema.array(), stored);
  const withEdits = (edits) => new CaseDraft(form, edits, false, values, new Map(), new Culture('en-GB'));
  return changes.reduce(
    (draft, [index, change]) => withEdits(draft.withEdit(form.fields[index], change)),
    withEdits(new Map()),
  );
}

function sentBy(draft) {
  return draft
    .caseInput(false)
    .values.map(({ caseFieldName, value, start }) => [caseFieldName, value, start?.toDateString()]);
}

it("asks for the start of a new amount, and does not take the old one's", () => {
  for (const before of [[], [[0, { end: march }]]]) {
    const draft = draftOf([salary], [storedSalary], ...before, [0, { value: '4200' }]);
    expect(draft.validateField(draft.fields[0])).toEqual({ start: 'Enter a date' });
  }
});

it('keeps a start that the user has chosen, and proposes it for the next field', () => {
  const draft = draftOf(
    [salary, level],
    [storedSalary],
    [0, { start: march }],
    [0, { value: '4200' }],
    [1, { value: '0.8' }],
  );
  expect(sentBy(draft)).toEqual([
    ['Salary', '4200', '2026-03-01'],
    ['Level', '0.8', '2026-03-01'],
  ]);
});

it('does not store an untouched value again over a raise that was entered after it', () => {
  const raise = { caseFieldName: 'Salary', value: '4500', start: '2030-01-01' };
  const draft = draftOf([salary, level], [raise, storedSalary], [1, { value: '0.8', start: march }]);
  expect(sentBy(draft).map(([name]) => name)).toEqual(['Level']);
});

it('has the last bonus built as empty, but sends an equal amount that a rule has calculated', () => {
  const bonus = { name: 'Bonus', valueType: 'Money', timeType: 'Moment', value: '500', start: '2026-03-01' };
  const stored = [{ caseFieldName: 'Bonus', value: '500', start: '2026-01-20' }];
  const draft = draftOf([bonus, salary], [...stored, storedSalary]);
  const emptied = emptiedMoments(draft.form, readWith(caseValueSchema.array(), [...stored, storedSalary]));
  expect([...emptied.values()]).toMatchObject([{ name: 'Bonus', value: null, start: march }]);
  expect(sentBy(draft)[0]).toEqual(['Bonus', '500', '2026-03-01']);
});

it('sends what a rule has put into a hidden field, and not what was typed before it was hidden', () => {
  const hidden = { ...level, value: '1', start: '2026-01-01', attributes: { 'input.hidden': true } };
  expect(sentBy(draftOf([hidden], []))).toEqual([['Level', '1', '2026-01-01']]);
  expect(sentBy(draftOf([hidden], [], [0, { value: '0.5' }]))).toEqual([]);
});

it.each([
  [{ 'input.maxValue': '1' }, '1.01', 'Enter 100\u00a0% or less'],
  [{ 'input.minValue': '0.2' }, '0.2', undefined],
  [{ 'input.valueRequired': 'Missing', 'input.valueRequired.en': 'Say how much' }, null, 'Say how much'],
])('with %j, says of %s: %s', (attributes, value, fault) => {
  const draft = draftOf([{ ...level, valueMandatory: true, attributes }], [], [0, { value, start: march }]);
  expect(draft.validateField(draft.fields[0]).value).toBe(fault);
});

it('exports a history in which text is never a formula', () => {
  const change = {
    caseChangeId: 1,
    caseChangeCreated: '2026-01-01',
    userId: 1,
    cancellationType: 'None',
    documents: 0,
  };
  const value = {
    ...change,
    caseFieldName: 'Bonus',
    valueType: 'Money',
    value: '-5.50',
    userIdentifier: 'clerk',
    reason: '=A1,"x"',
  };
  const [, row] = historyCsv([readWith(changeValueSchema, value)]).split('\r\n');
  expect(row).toBe(`,"Bonus",,-5.50,,,"clerk","'=A1,""x""",,false,`);
});
