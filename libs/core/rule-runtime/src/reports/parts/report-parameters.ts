import { type DeclaredParameter, fromJsonText, type ReportRuleScope } from '@wagewright/engine';
import { quote } from '@wagewright/values';
import { ArgumentException, box, type TypeArgument } from '../../dotnet';
import { functionPart } from '../../functions/composition';
import { readAttribute } from '../../values/plain-values';
import { valueOrDefault } from '../../values/type-conversion';
import { cellAs, cellText } from '../cells';
import { withAttribute, withEntry } from '../entries';

/** A report's parameters. */
export class ReportParameters extends functionPart<ReportRuleScope>() {
  hasParameter(name: string): boolean {
    return Object.hasOwn(this.scope.report.state.requestParameters, name) || this.findParameter(name) !== undefined;
  }

  getParameter(name: string): string | null {
    const { requestParameters } = this.scope.report.state;
    const given = Object.hasOwn(requestParameters, name) ? requestParameters[name] : null;
    return given ?? this.findParameter(name)?.value ?? null;
  }

  getParameterAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return cellAs(type, this.getParameter(name), defaultValue);
  }

  setParameter(name: string, value: unknown): void {
    const { state } = this.scope.report;
    const text = cellText(value);
    state.requestParameters = withEntry(state.requestParameters, name, text);
    const declared = this.findParameter(name);
    if (declared) declared.value = text;
  }

  setParameterAs(type: TypeArgument, name: string, value: unknown): void {
    this.setParameter(name, box(type, value));
  }

  getParameterAttribute(name: string, attributeName: string): unknown {
    return readAttribute(fromJsonText(this.declared(name).attributes), attributeName);
  }

  getParameterAttributeAs(type: TypeArgument, name: string, attributeName: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getParameterAttribute(name, attributeName), defaultValue);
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

  private findParameter(name: string): DeclaredParameter | undefined {
    const names = [name, `${this.payroll.namespace ?? ''}.${name}`];
    return this.scope.report.state.parameters.find((parameter) => names.includes(parameter.name));
  }

  private declared(name: string): DeclaredParameter {
    const parameter = this.findParameter(name);
    if (!parameter) throw new ArgumentException(`The report has no parameter ${quote(name)}`);
    return parameter;
  }
}
