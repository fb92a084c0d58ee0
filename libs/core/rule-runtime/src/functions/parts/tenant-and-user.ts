import { fromJsonText } from '@wagewright/engine';
import type { UserType } from '@wagewright/values';
import type { TypeArgument } from '../../dotnet';
import { readAttribute } from '../../values/plain-values';
import { valueOrDefault } from '../../values/type-conversion';
import { functionPart } from '../composition';

/** The tenant and the user that a rule runs for. */
export class TenantAndUser extends functionPart() {
  get tenantId(): number {
    return this.payroll.surroundings.tenant.id;
  }

  get tenantIdentifier(): string {
    return this.payroll.surroundings.tenant.identifier;
  }

  get userId(): number {
    return this.payroll.user.id;
  }

  get userIdentifier(): string {
    return this.payroll.user.identifier;
  }

  get userCulture(): string | null {
    return this.payroll.user.culture;
  }

  get userType(): UserType {
    return this.payroll.user.userType;
  }

  get selfServiceUser(): boolean {
    return this.userType === 'Employee';
  }

  get adminUser(): boolean {
    return this.userType === 'TenantAdministrator' || this.userType === 'SystemAdministrator';
  }

  getDerivedCulture(): string {
    return this.payroll.derivedCulture;
  }

  getDerivedCalendar(): string | null {
    return this.payroll.calendarName;
  }

  getTenantAttribute(name: string): unknown {
    return readAttribute(fromJsonText(this.payroll.surroundings.tenant.attributes), name);
  }

  getTenantAttributeAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getTenantAttribute(name), defaultValue);
  }

  getUserAttribute(name: string): unknown {
    return readAttribute(fromJsonText(this.payroll.user.attributes), name);
  }

  getUserAttributeAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getUserAttribute(name), defaultValue);
  }
}
