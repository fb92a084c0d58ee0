import type { DerivedRelation } from '../derivation/cases';
import type { CaseIssue } from '../model';
import type { RuleContext } from '../running/rule-context';
import type { IssueList, RuleScope } from '../scopes';
import { type ChangeHead, changeScopeOf } from './change-scope';
import { faultsOf } from './field-checks';
import type { EnteredCase } from './pending-case';
import { issueOf, Refusal } from './refusal';

/** Runs the validate functions of a change's cases and relations, then checks the fields. */
export class Validation {
  /** The relation through which each related case was reached. */
  readonly relations = new Map<EnteredCase, DerivedRelation>();
  private readonly issues: CaseIssue[] = [];
  private readonly visited = new Set<EnteredCase>();

  constructor(
    private readonly context: RuleContext,
    private readonly root: EnteredCase,
    private readonly head: ChangeHead,
  ) {}

  /** Throws a `Refusal` with all issues. */
  run(): void {
    this.validateCase(this.root);
    if (this.issues.length === 0) for (const entered of this.visited) this.checkFields(entered);
    if (this.issues.length > 0) throw new Refusal(this.issues);
  }

  private validateCase(entered: EnteredCase): void {
    const { context } = this;
    this.visited.add(entered);
    const change = changeScopeOf(context, entered, this.head, this.issueListOf(entered, 'CaseInvalid'), () =>
      this.root.family(),
    );
    const scope: RuleScope = { kind: 'caseChange', payroll: context, change };
    if (!this.passes(entered.definition.validateRules, scope, entered, 'CaseInvalid')) return;

    for (const relation of context.payroll.relations) {
      if (relation.sourceCaseName !== entered.name || (relation.sourceCaseSlot || null) !== entered.slot) continue;
      const isTarget = ({ name, slot }: EnteredCase): boolean =>
        name === relation.targetCaseName && slot === (relation.targetCaseSlot || null);
      const target = this.root.family().find(isTarget);
      if (!target || this.visited.has(target)) continue;
      this.relations.set(target, relation);
      const pair = Object.assign(this.issueListOf(target, 'CaseRelationInvalid'), { source: entered, target });
      const relationScope: RuleScope = { kind: 'caseRelation', payroll: context, relation: pair };
      if (this.passes(relation.validateRules, relationScope, target, 'CaseRelationInvalid')) this.validateCase(target);
    }
  }

  /** Every layer has its say, until one says no or adds an issue. */
  private passes(
    rules: readonly number[],
    scope: RuleScope,
    entered: EnteredCase,
    type: CaseIssue['issueType'],
  ): boolean {
    const issuesBefore = this.issues.length;
    for (const rule of rules) {
      const isValid = this.context.decide(rule, scope) !== false;
      if (this.issues.length > issuesBefore) return false;
      if (isValid) continue;
      const message = `Case ${entered.name} is refused by the rule of ${this.context.task.plan.rules[rule]?.place}`;
      this.issueListOf(entered, type).addIssue({ message });
      return false;
    }
    return true;
  }

  private checkFields(entered: EnteredCase): void {
    const { payroll, calendar } = this.context;
    const isSource = payroll.relations.some(({ sourceCaseName }) => sourceCaseName === entered.name);
    // A cancellation repeats only the values of its original, and an ending or a correction leaves other fields alone.
    const given = entered.fields.filter(({ input }) => input);
    const changesOnly = given.length > 0 && given.every(({ input }) => input?.operation);
    const fields = entered.fields.filter(
      (field) => field.isAvailable && (field.input || !(entered.cancellationDate || changesOnly)),
    );
    for (const field of fields) {
      const place = { caseName: entered.name, caseSlot: entered.slot, caseFieldName: field.name };
      for (const [type, message] of faultsOf(field, isSource, calendar))
        this.issues.push(issueOf(type, place, message));
    }
  }

  private issueListOf({ name, slot }: EnteredCase, type: CaseIssue['issueType']): IssueList {
    const { issues } = this;
    const { journal } = this.context;
    return {
      get hasIssues() {
        return issues.length > 0;
      },
      addIssue({ message, fieldName, number = 0 }) {
        journal.limit('issues', issues.length + 1);
        const place = { caseName: name, caseSlot: slot, caseFieldName: fieldName };
        const issue = issueOf(type, place, journal.admitText(message));
        issues.push(type === 'CaseRelationInvalid' ? { ...issue, number } : issue);
      },
    };
  }
}
