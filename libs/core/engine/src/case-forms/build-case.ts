import { quote } from '@wagewright/values';
import { type ChangeHead, changeScopeOf, noIssues } from '../case-changes/change-scope';
import { EnteredCase, EnteredField } from '../case-changes/pending-case';
import { checkValueText } from '../case-changes/read-input';
import { refuse } from '../case-changes/refusal';
import type { DerivedCase, DerivedRelation } from '../derivation/cases';
import { Directory } from '../derivation/directory';
import { engineLimits } from '../limits';
import type { CaseInput, CaseValueInput } from '../model/case-changes';
import type { BuildCaseInput, BuiltCase, BuiltField } from '../model/case-forms';
import { toTicks } from '../model/wire';
import { Failure } from '../running/failures';
import { RuleContext } from '../running/rule-context';
import { Task } from '../running/task';
import type { RuleScope } from '../scopes/rule-runner';
import { contextOfQuestion, firstOpinion } from './case-context';
import { prefilledField } from './prefill';

function familyOf(input: CaseInput): CaseInput[] {
  return [input, ...input.relatedCases.flatMap(familyOf)];
}

function fieldKey(name: string, slot: string | null): string {
  return JSON.stringify([name, slot || null]);
}

function builtFieldOf(field: EnteredField): BuiltField {
  return {
    name: field.name,
    value: field.text,
    start: field.start && toTicks(field.start),
    end: field.end && toTicks(field.end),
    tags: [...new Set([...field.definition.tags, ...field.tags])],
    attributes: field.attributes.toJsonText(),
    valueAttributes: field.valueAttributes.toJsonText(),
  };
}

/** Builds the form of a case and, through its relations, those of its related cases. */
class CaseBuild {
  private readonly cases: Directory<DerivedCase>;
  private readonly head: ChangeHead;
  /** By full field name and slot. */
  private readonly entered = new Map<string, CaseValueInput>();
  private readonly prepared: EnteredCase[] = [];

  constructor(
    private readonly context: RuleContext,
    private readonly input: BuildCaseInput,
  ) {
    this.cases = context.payroll.casesIn(input.clusterSetName);
    this.head = { reason: input.reason, forecast: input.forecast };
    for (const { caseSlot, values } of input.case ? familyOf(input.case) : []) {
      for (const value of values) {
        const field = context.payroll.fields.findInAnyLayer(value.fieldName);
        if (field) this.entered.set(fieldKey(field.name, caseSlot || value.slot), value);
      }
    }
  }

  run(): BuiltCase {
    const { caseName } = this.input;
    const definition = this.cases.findInAnyLayer(caseName);
    if (!definition) refuse('CaseUnknown', { caseName }, `There is no case ${quote(caseName)} in this payroll`);
    if (definition.caseType === 'Employee' && !this.context.employee) {
      refuse(
        'CaseInvalid',
        { caseName },
        `Case ${definition.name} is an employee's case, and the request names no employee`,
      );
    }
    const root = this.prepare(definition, this.input.case?.caseSlot || null);
    this.build(root, []);
    return this.builtCaseOf(root);
  }

  private prepare(definition: DerivedCase, slot: string | null): EnteredCase {
    const { context } = this;
    if (this.prepared.length === engineLimits.builtCases)
      throw new Failure(`A form may have at most ${engineLimits.builtCases} cases`);
    const definitions = context.payroll.fieldsOf(definition);
    const conflict = [definition, ...definitions].find((part) => part.conflict)?.conflict;
    if (conflict) throw new Failure(conflict);
    const fields = definitions.map((field) => {
      const given = this.entered.get(fieldKey(field.name, slot));
      if (!given) return prefilledField(context, field, slot);
      checkValueText(definition.name, given, field);
      return new EnteredField(context, field, slot, given);
    });
    const entered = new EnteredCase(context, definition, slot, null, fields);
    this.prepared.push(entered);
    return entered;
  }

  /** Gives what the case's build function says. `sources` are the cases through which it was reached. */
  private build(entered: EnteredCase, sources: readonly EnteredCase[]): boolean {
    const { context } = this;
    const change = changeScopeOf(context, entered, this.head, noIssues, () => this.prepared);
    if (!firstOpinion(context, entered.definition.buildRules, { kind: 'caseChange', payroll: context, change }))
      return false;
    const path = [...sources, entered];
    for (const relation of context.payroll.relations) {
      if (relation.sourceCaseName !== entered.name || (relation.sourceCaseSlot || null) !== entered.slot) continue;
      const target = this.targetOf(relation, entered);
      if (!target) continue;
      this.checkPath(path, target);
      if (this.build(target, path)) entered.relatedCases.push(target);
    }
    return true;
  }

  /** Null if the relation does not hold, or its target is switched off or outside the cluster set. */
  private targetOf(relation: DerivedRelation, source: EnteredCase): EnteredCase | null {
    const { context } = this;
    const definition = this.cases.find(relation.targetCaseName);
    if (!definition) return null;
    const target = this.prepare(definition, relation.targetCaseSlot || null);
    const scope: RuleScope = { kind: 'caseRelation', payroll: context, relation: { ...noIssues, source, target } };
    return firstOpinion(context, relation.buildRules, scope) ? target : null;
  }

  private checkPath(path: readonly EnteredCase[], target: EnteredCase): void {
    const names = [...path, target].map(({ name }) => name).join(' to ');
    if (path.some(({ name, slot }) => name === target.name && slot === target.slot)) {
      throw new Failure(`The case relations from ${names} go in a circle. Remove one, or give it a build function`);
    }
    if (path.length >= engineLimits.caseDepth)
      throw new Failure(`Related cases are nested more than ${engineLimits.caseDepth} deep`);
  }

  private builtCaseOf(entered: EnteredCase): BuiltCase {
    const { name, slot, definition } = entered;
    return {
      name,
      slot,
      slotLocalizations: definition.slots.find((known) => known.name === slot)?.nameLocalizations ?? null,
      ...this.head,
      attributes: entered.attributes.toJsonText(),
      fields: entered.fields.filter(({ isAvailable }) => isAvailable).map(builtFieldOf),
      relatedCases: entered.relatedCases.map((related) => this.builtCaseOf(related)),
    };
  }
}

export function buildCase(task: Task, input: BuildCaseInput): BuiltCase {
  return new CaseBuild(contextOfQuestion(task, input), input).run();
}
