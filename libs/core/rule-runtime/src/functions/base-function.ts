import { fromJsonText, type PayrollScope, type RuleScope } from '@wagewright/engine';
import type { Instant, LogLevel, UserType } from '@wagewright/values';
import type { Dictionary, TypeArgument } from '../dotnet';
import { CultureInfo } from '../dotnet/culture';
import { localDateReader, localDecimalReader } from '../dotnet/local-parsing';
import { attributeOf, toJsonObject } from '../values/plain-values';
import { valueOrDefault } from '../values/type-conversion';

type Attributes = Dictionary<string, unknown> | null;

/** Who and where a rule runs for, and what it can leave for people to read. One object serves one call. */
export abstract class BaseFunction<Scope extends RuleScope = RuleScope> {
  protected readonly payroll: PayrollScope;

  constructor(protected readonly scope: Scope) {
    this.payroll = scope.payroll;
  }

  get clock(): Instant {
    return this.payroll.now;
  }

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

  get none(): null {
    return null;
  }

  dispose(): void {
    // A function holds nothing that needs releasing.
  }

  getDerivedCulture(): string {
    return this.payroll.derivedCulture;
  }

  getDerivedCalendar(): string | null {
    return this.payroll.calendarName;
  }

  getTenantAttribute(name: string): unknown {
    return attributeOf(fromJsonText(this.payroll.surroundings.tenant.attributes), name);
  }

  getUserAttribute(name: string): unknown {
    return attributeOf(fromJsonText(this.payroll.user.attributes), name);
  }

  getEmployeeAttribute(name: string): unknown {
    return attributeOf(fromJsonText(this.payroll.employee?.attributes ?? null), name);
  }

  changeValueType(type: TypeArgument, value: unknown, defaultValue: unknown): unknown {
    return valueOrDefault(type, value, defaultValue);
  }

  changeValueTypeIn(type: TypeArgument, value: unknown, defaultValue: unknown, provider: CultureInfo | null): unknown {
    const reader = { decimal: localDecimalReader, double: localDecimalReader, DateTime: localDateReader }[type.name];
    const isLocalText = provider && reader && typeof value === 'string' && value.trim() !== '';
    return valueOrDefault(type, isLocalText ? reader.parse(value, provider) : value, defaultValue);
  }

  log(level: LogLevel, message: string | null, error: string | null = null, comment: string | null = null): void {
    this.payroll.log(level, message ?? '', error, comment);
  }

  logMessage(message: string | null, level: LogLevel): void {
    this.log(level, message);
  }

  logVerbose(message: string, error: string | null, comment: string | null): void {
    this.log('Verbose', message, error, comment);
  }

  logDebug(message: string, error: string | null, comment: string | null): void {
    this.log('Debug', message, error, comment);
  }

  logInformation(message: string, error: string | null, comment: string | null): void {
    this.log('Information', message, error, comment);
  }

  logWarning(message: string, error: string | null, comment: string | null): void {
    this.log('Warning', message, error, comment);
  }

  logError(message: string, error: string | null, comment: string | null): void {
    this.log('Error', message, error, comment);
  }

  logFatal(message: string, error: string | null, comment: string | null): void {
    this.log('Fatal', message, error, comment);
  }

  logErrorException(exception: Error, message: string | null, comment: string | null): void {
    this.log('Error', message ?? exception.message, exception.message, comment);
  }

  logFatalException(exception: Error, message: string | null, comment: string | null): void {
    this.log('Fatal', message ?? exception.message, exception.message, comment);
  }

  addTask(
    name: string,
    instruction: string,
    scheduled: Instant,
    category: string | null,
    attributes: Attributes,
  ): void {
    this.payroll.addTask({ name, instruction, scheduled, category, attributes: toJsonObject(attributes) });
  }
}
