import type { CaseRelationRuleScope, PendingCase, PendingField } from '@wagewright/engine';
import type { Instant } from '@wagewright/values';
import { ArgumentException, defaultOf, type TypeArgument } from '../dotnet';
import { contentAs } from '../values/payroll-value';
import { contentFor } from './case-functions';
import { PayrollFunction } from './payroll-function';

function fieldOf(pending: PendingCase, name: string): PendingField {
  const field = pending.field(name);
  if (!field) throw new ArgumentException(`Case ${pending.name} has no field ${name}`);
  return field;
}

/** Works on two related cases of a change. Only the target can be written. */
export class CaseRelationFunction extends PayrollFunction<CaseRelationRuleScope> {
  get sourceCaseName(): string {
    return this.scope.relation.source.name;
  }

  get sourceCaseSlot(): string | null {
    return this.scope.relation.source.slot;
  }

  get targetCaseName(): string {
    return this.scope.relation.target.name;
  }

  get targetCaseSlot(): string | null {
    return this.scope.relation.target.slot;
  }

  getSourceStart(name: string): Instant | null {
    return this.source(name).start;
  }

  getSourceEnd(name: string): Instant | null {
    return this.source(name).end;
  }

  getSourceValue(name: string, defaultValue: unknown = null): unknown {
    return this.source(name).value ?? defaultValue;
  }

  readSourceValue(type: TypeArgument, name: string, defaultValue: unknown = defaultOf(type)): unknown {
    return contentAs(type, this.source(name).value, defaultValue);
  }

  hasSourceValue(name: string): boolean {
    return this.source(name).value !== null;
  }

  getTargetStart(name: string): Instant | null {
    return this.target(name).start;
  }

  getTargetEnd(name: string): Instant | null {
    return this.target(name).end;
  }

  getTargetValue(name: string, defaultValue: unknown = null): unknown {
    return this.target(name).value ?? defaultValue;
  }

  readTargetValue(type: TypeArgument, name: string, defaultValue: unknown = defaultOf(type)): unknown {
    return contentAs(type, this.target(name).value, defaultValue);
  }

  hasTargetValue(name: string): boolean {
    return this.target(name).value !== null;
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

  private source(name: string): PendingField {
    return fieldOf(this.scope.relation.source, name);
  }

  private target(name: string): PendingField {
    return fieldOf(this.scope.relation.target, name);
  }
}
