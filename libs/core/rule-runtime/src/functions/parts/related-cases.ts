import type { CaseRelationRuleScope, PendingCase, PendingField } from '@wagewright/engine';
import type { Instant } from '@wagewright/values';
import { functionPart } from '../composition';
import { toFieldValue } from '../pending-content';
import { requireField, sideMethods } from '../relation-side';
import type { IssueMessages } from './issue-messages';

type Needs = Pick<IssueMessages, 'getAttributeIssue'>;

/** Works on two related cases of a change. Only the target can be written. */
export class RelatedCases extends functionPart<CaseRelationRuleScope, Needs>() {
  hasSourceField(name: string): boolean {
    return this.hasFieldIn(this.scope.relation.source, name);
  }

  hasTargetField(name: string): boolean {
    return this.hasFieldIn(this.scope.relation.target, name);
  }

  targetFieldAvailable(name: string): boolean {
    return this.target(name).isAvailable;
  }

  setTargetFieldAvailable(name: string, available: boolean): void {
    this.target(name).isAvailable = available;
  }

  targetValueHasSourceSlotCsvToken(name: string): boolean {
    const { source, target } = this.scope.relation;
    return source.slot !== null && sideMethods.sideValueContainsCsvToken(target, name, source.slot);
  }

  setTargetStart(name: string, start: Instant | null): void {
    this.target(name).start = start;
  }

  setTargetEnd(name: string, end: Instant | null): void {
    this.target(name).end = end;
  }

  setTargetValue(name: string, value: unknown): void {
    const field = this.target(name);
    field.value = toFieldValue(field, value);
  }

  initTargetStart(name: string, start: Instant | null): void {
    this.target(name).start ??= start;
  }

  initTargetEnd(name: string, end: Instant | null): void {
    this.target(name).end ??= end;
  }

  initTargetValue(name: string, value: unknown): void {
    const field = this.target(name);
    field.value ??= toFieldValue(field, value);
  }

  copyStart(sourceName: string, targetName: string): void {
    this.target(targetName).start = this.source(sourceName).start;
  }

  copyEnd(sourceName: string, targetName: string): void {
    this.target(targetName).end = this.source(sourceName).end;
  }

  copyValue(sourceName: string, targetName: string): void {
    this.target(targetName).value = this.source(sourceName).value;
  }

  initStart(sourceName: string, targetName: string): void {
    this.target(targetName).start ??= this.source(sourceName).start;
  }

  initEnd(sourceName: string, targetName: string): void {
    this.target(targetName).end ??= this.source(sourceName).end;
  }

  initValue(sourceName: string, targetName: string): void {
    this.target(targetName).value ??= this.source(sourceName).value;
  }

  hasIssues(): boolean {
    return this.scope.relation.hasIssues;
  }

  addCaseIssue(message: string, number: number): void {
    this.scope.relation.addIssue({ message, number });
  }

  addCaseFieldIssue(fieldName: string, message: string, number: number): void {
    this.scope.relation.addIssue({ message, fieldName, number });
  }

  addCaseAttributeIssue(issueName: string, parameters: readonly unknown[]): void {
    this.addCaseIssue(this.getAttributeIssue(issueName, parameters), 0);
  }

  addAttributeIssue(fieldName: string, issueName: string, parameters: readonly unknown[]): void {
    this.addCaseFieldIssue(fieldName, this.getAttributeIssue(issueName, parameters), 0);
  }

  private hasFieldIn(side: PendingCase, name: string): boolean {
    return this.payroll.caseValues.field(name) !== null && side.field(name) !== null;
  }

  private source(name: string): PendingField {
    return requireField(this.scope.relation.source, name);
  }

  private target(name: string): PendingField {
    return requireField(this.scope.relation.target, name);
  }
}
