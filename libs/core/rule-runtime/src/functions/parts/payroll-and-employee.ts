import { fromJsonText } from '@wagewright/engine';
import type { TypeArgument } from '../../dotnet';
import { readAttribute } from '../../values/plain-values';
import { valueOrDefault } from '../../values/type-conversion';
import { functionPart } from '../composition';

/** The payroll and the employee that a rule runs for. */
export class PayrollAndEmployee extends functionPart() {
  get payrollId(): number {
    return this.payroll.surroundings.payroll.id;
  }

  get divisionId(): number {
    return this.payroll.surroundings.division.id;
  }

  get employeeId(): number | null {
    return this.payroll.employee?.id ?? null;
  }

  get employeeIdentifier(): string | null {
    return this.payroll.employee?.identifier ?? null;
  }

  get payrollCulture(): string {
    return this.payroll.culture;
  }

  get namespace(): string | null {
    return this.payroll.namespace;
  }

  get hasNamespace(): boolean {
    return Boolean(this.namespace);
  }

  getEmployeeAttribute(name: string): unknown {
    return readAttribute(fromJsonText(this.payroll.employee?.attributes ?? null), name);
  }

  getEmployeeAttributeAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getEmployeeAttribute(name), defaultValue);
  }

  setNamespace(name: string, namespace: string | null): string {
    const prefix = namespace ?? this.namespace;
    return !prefix || name.startsWith(`${prefix}.`) ? name : `${prefix}.${name}`;
  }
}
