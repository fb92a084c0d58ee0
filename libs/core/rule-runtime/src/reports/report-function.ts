import {
  fromJsonText,
  type JsonText,
  type DeclaredParameter,
  type ReportRuleScope,
  type ReportScope,
} from '@wagewright/engine';
import { type Instant, isJsonObject, parseJson, quote } from '@wagewright/values';
import { camelCase } from '../api/notation';
import { ArgumentException, box, type TypeArgument } from '../dotnet';
import { PayrollFunction } from '../functions/payroll-function';
import { attributeOf, toJson } from '../values/plain-values';
import { cellAs, cellText } from './cells';

const INFO_ATTRIBUTE = 'input.editInfo';

/** Null removes the entry. */
function withEntry<Value>(
  entries: Readonly<Record<string, Value>> | null,
  name: string,
  value: Value | null,
): Record<string, Value> {
  const others = Object.entries(entries ?? {}).filter(([key]) => key !== name);
  return value === null ? Object.fromEntries(others) : { ...entries, [name]: value };
}

function withAttribute(attributes: JsonText | null, name: string, value: unknown): JsonText {
  return JSON.stringify(withEntry(fromJsonText(attributes), name, toJson(value)));
}

/**
 * A report's own attributes, parameters and queries. It takes from `PayrollFunction` only what the API table gives
 * every function.
 */
export class ReportFunction extends PayrollFunction {
  protected readonly report: ReportScope;

  constructor(scope: ReportRuleScope) {
    super(scope);
    this.report = scope.report;
  }

  static getOperationBaseName(operation: string): string {
    return operation.replace(/^(Query|Get)/, '');
  }

  get reportName(): string {
    return this.report.name;
  }

  getReportAttribute(name: string): unknown {
    return attributeOf(fromJsonText(this.report.state.attributes), name);
  }

  setReportAttribute(name: string, value: unknown): void {
    this.report.state.attributes = withAttribute(this.report.state.attributes, name, value);
  }

  addInfo(name: string, value: unknown = null): void {
    const text = cellText(this.getReportAttribute(INFO_ATTRIBUTE));
    const earlier = text ? parseJson(text) : null;
    const info = withEntry(isJsonObject(earlier) ? earlier : null, name, toJson(value));
    this.setReportAttribute(INFO_ATTRIBUTE, Object.keys(info).length > 0 ? JSON.stringify(info) : null);
  }

  addReportLog(message: string | null, key: string | null, reportDate: Instant | null): void {
    this.report.addLog(message ?? '', key, reportDate);
  }

  toReportMessage(message: string | null): string {
    return `${this.reportName}: ${camelCase(message ?? '')}`;
  }

  buildValidity(isValid: boolean = true): void {
    this.setReportAttribute('input.validity', isValid);
  }

  buildInvalid(): void {
    this.buildValidity(false);
  }

  hasParameter(name: string): boolean {
    return Object.hasOwn(this.report.state.requestParameters, name) || this.findParameter(name) !== undefined;
  }

  getParameter(name: string): string | null {
    const { requestParameters } = this.report.state;
    const given = Object.hasOwn(requestParameters, name) ? requestParameters[name] : null;
    return given ?? this.findParameter(name)?.value ?? null;
  }

  getParameterAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return cellAs(type, this.getParameter(name), defaultValue);
  }

  setParameter(name: string, value: unknown): void {
    const { state } = this.report;
    const text = cellText(value);
    state.requestParameters = withEntry(state.requestParameters, name, text);
    const declared = this.findParameter(name);
    if (declared) declared.value = text;
  }

  setParameterAs(type: TypeArgument, name: string, value: unknown): void {
    this.setParameter(name, box(type, value));
  }

  getParameterAttribute(name: string, attributeName: string): unknown {
    return attributeOf(fromJsonText(this.declared(name).attributes), attributeName);
  }

  setParameterAttribute(name: string, attributeName: string, value: unknown): void {
    const parameter = this.declared(name);
    parameter.attributes = withAttribute(parameter.attributes, attributeName, value);
  }

  parameterHidden(name: string): boolean {
    return this.declared(name).hidden;
  }

  setParameterHidden(name: string, hidden: boolean): void {
    this.declared(name).hidden = hidden;
  }

  showParameter(names: readonly string[]): void {
    for (const name of names) this.setParameterHidden(name, false);
  }

  hideParameter(names: readonly string[]): void {
    for (const name of names) this.setParameterHidden(name, true);
  }

  setParameterReadOnly(name: string, readOnly: boolean): void {
    this.setParameterAttribute(name, 'input.valueReadOnly', readOnly);
  }

  hasQuery(name: string): boolean {
    return Object.hasOwn(this.report.state.queries, name);
  }

  getQuery(name: string): string | undefined {
    if (!this.hasQuery(name)) throw new ArgumentException(`The report has no query ${quote(name)}`);
    return this.report.state.queries[name];
  }

  setQuery(name: string, methodName: string | null): void {
    this.report.state.queries = withEntry(this.report.state.queries, name, methodName);
  }

  private findParameter(name: string): DeclaredParameter | undefined {
    const names = [name, `${this.namespace ?? ''}.${name}`];
    return this.report.state.parameters.find((parameter) => names.includes(parameter.name));
  }

  private declared(name: string): DeclaredParameter {
    const parameter = this.findParameter(name);
    if (!parameter) throw new ArgumentException(`The report has no parameter ${quote(name)}`);
    return parameter;
  }
}
