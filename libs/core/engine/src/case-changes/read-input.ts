import { type Instant, quote, readValueText, ValueError } from '@wagewright/values';
import type { DerivedField } from '../derivation/cases';
import { engineLimits } from '../limits';
import type { CaseInput, CaseValueInput } from '../model';
import type { RuleContext } from '../running/rule-context';
import { prepareOperation } from './operation-input';
import { EnteredCase, EnteredField } from './pending-case';
import { refuse } from './refusal';

export function checkValueText(caseName: string, input: CaseValueInput, { name, valueType }: DerivedField): void {
  try {
    readValueText(input.value, valueType);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    const place = { caseName, caseSlot: input.slot, caseFieldName: name };
    refuse('CaseInvalid', place, `The value of case field ${name} is no ${valueType}: ${error.message}`);
  }
}

function readField(
  context: RuleContext,
  caseName: string,
  input: CaseValueInput,
  isCancellation: boolean,
): EnteredField {
  const place = { caseName, caseSlot: input.slot, caseFieldName: input.fieldName };
  const definition = context.payroll.fields.findInAnyLayer(input.fieldName);
  if (!definition) refuse('CaseInvalid', place, `There is no case field ${quote(input.fieldName)} in this payroll`);
  if (definition.conflict) refuse('CaseInvalid', place, definition.conflict);
  const field = new EnteredField(context, definition, input.slot || null, input);
  if (definition.caseType === 'Employee' && !context.employee && input.operation)
    refuse('CaseInvalid', place, `Case field ${field.name} is an employee's, and the change names no employee`);
  checkValueText(caseName, input, definition);
  if (!isCancellation) prepareOperation(context, field, place);
  if (field.end && !field.start)
    refuse('CaseValueIncomplete', place, `Case field ${field.name} has an end but no start`);
  if (field.start && field.end?.isBefore(field.start)) {
    refuse('CaseValueEndInvalid', place, `Case field ${field.name} ends before it starts`);
  }
  return field;
}

function readCase(
  context: RuleContext,
  input: CaseInput,
  cancellationDate: Instant | null,
  depth: number,
): EnteredCase {
  const { caseName, caseSlot, values, relatedCases } = input;
  if (depth > engineLimits.caseDepth) {
    refuse('CaseInvalid', input, `Related cases are nested more than ${engineLimits.caseDepth} deep`);
  }
  const definition = context.payroll.cases.findInAnyLayer(caseName);
  if (!definition) refuse('CaseUnknown', input, `There is no case ${quote(caseName)} in this payroll`);
  if (definition.conflict) refuse('CaseInvalid', input, definition.conflict);
  const fields = values.map((value) => readField(context, caseName, value, cancellationDate !== null));
  const entered = new EnteredCase(context, definition, caseSlot || null, cancellationDate, fields);
  entered.relatedCases.push(...relatedCases.map((related) => readCase(context, related, cancellationDate, depth + 1)));
  return entered;
}

/** Resolves the names of a change, and refuses what no rule could put right. */
export function readInput(context: RuleContext, input: CaseInput, cancellationDate: Instant | null): EnteredCase {
  const root = readCase(context, input, cancellationDate, 1);
  if (root.caseType === 'Employee' && !context.employee) {
    refuse('CaseInvalid', input, `Case ${root.name} is an employee's case, and the change names no employee`);
  }
  const seen = new Set<string>();
  for (const { name: caseName, caseType, fields } of root.family()) {
    const entered = fields.filter((field) => field.input);
    const types = [caseType, ...entered.map(({ definition }) => definition.caseType)];
    const otherType = types.find((type) => type !== root.caseType);
    if (otherType) refuse('CaseInvalid', { caseName }, `One change cannot mix ${root.caseType} and ${otherType} cases`);
    for (const { name, slot } of entered) {
      const key = JSON.stringify([name, slot]);
      const place = { caseName, caseSlot: slot, caseFieldName: name };
      if (seen.has(key)) refuse('CaseFieldDuplicated', place, `Case field ${name} is in the change twice`);
      seen.add(key);
    }
  }
  return root;
}
