import type { CaseRelationRuleScope, PendingCase, PendingField } from '@wagewright/engine';
import type { Instant } from '@wagewright/values';
import { contentFor } from './case-functions';
import { PayrollFunction } from './payroll-function';
import { fieldOf, sideMethods, sideProperties } from './relation-side';

/** Works on two related cases of a change. Only the target can be written. */
export class CaseRelationFunction extends PayrollFunction<CaseRelationRuleScope> {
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
    field.value = contentFor(field, value);
  }

  initTargetStart(name: string, start: Instant | null): void {
    this.target(name).start ??= start;
  }

  initTargetEnd(name: string, end: Instant | null): void {
    this.target(name).end ??= end;
  }

  initTargetValue(name: string, value: unknown): void {
    const field = this.target(name);
    field.value ??= contentFor(field, value);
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

  sideNamed(side: 'Source' | 'Target'): PendingCase {
    return side === 'Source' ? this.scope.relation.source : this.scope.relation.target;
  }

  private hasFieldIn(side: PendingCase, name: string): boolean {
    return this.payroll.caseValues.field(name) !== null && side.field(name) !== null;
  }

  private source(name: string): PendingField {
    return fieldOf(this.scope.relation.source, name);
  }

  private target(name: string): PendingField {
    return fieldOf(this.scope.relation.target, name);
  }
}

for (const side of ['Source', 'Target'] as const) {
  const define = (name: string, descriptor: PropertyDescriptor & ThisType<CaseRelationFunction>): void => {
    const ownName = name.replace(/^side/, side.toLowerCase()).replace('Side', side);
    Object.defineProperty(CaseRelationFunction.prototype, ownName, descriptor);
  };
  for (const [name, read] of Object.entries(sideProperties)) {
    define(name, {
      get(): unknown {
        return read(this.sideNamed(side));
      },
    });
  }
  for (const [name, method] of Object.entries(sideMethods)) {
    define(name, {
      value(...values: unknown[]): unknown {
        return Reflect.apply(method, null, [this.sideNamed(side), ...values]);
      },
    });
  }
}
