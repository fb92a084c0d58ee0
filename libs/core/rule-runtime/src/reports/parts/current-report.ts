import { fromJsonText, type ReportRuleScope } from '@wagewright/engine';
import { type Instant, isJsonObject, parseJson, quote } from '@wagewright/values';
import { camelCase } from '../../api/notation';
import { ArgumentException, type TypeArgument } from '../../dotnet';
import { functionPart } from '../../functions/composition';
import { readAttribute, toJson } from '../../values/plain-values';
import { valueOrDefault } from '../../values/type-conversion';
import { cellText } from '../cells';
import { withAttribute, withEntry } from '../entries';

const INFO_ATTRIBUTE = 'input.editInfo';

/** A report's own attributes, log and declared queries. */
export class CurrentReport extends functionPart<ReportRuleScope>() {
  get reportName(): string {
    return this.scope.report.name;
  }

  getReportAttribute(name: string): unknown {
    return readAttribute(fromJsonText(this.scope.report.state.attributes), name);
  }

  getReportAttributeAs(type: TypeArgument, name: string, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.getReportAttribute(name), defaultValue);
  }

  setReportAttribute(name: string, value: unknown): void {
    this.scope.report.state.attributes = withAttribute(this.scope.report.state.attributes, name, value);
  }

  addInfo(name: string, value: unknown = null): void {
    const text = cellText(this.getReportAttribute(INFO_ATTRIBUTE));
    const earlier = text ? parseJson(text) : null;
    const info = withEntry(isJsonObject(earlier) ? earlier : null, name, toJson(value));
    this.setReportAttribute(INFO_ATTRIBUTE, Object.keys(info).length > 0 ? JSON.stringify(info) : null);
  }

  addReportLog(message: string | null, key: string | null, reportDate: Instant | null): void {
    this.scope.report.addLog(message ?? '', key, reportDate);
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

  hasQuery(name: string): boolean {
    return Object.hasOwn(this.scope.report.state.queries, name);
  }

  getQuery(name: string): string | undefined {
    if (!this.hasQuery(name)) throw new ArgumentException(`The report has no query ${quote(name)}`);
    return this.scope.report.state.queries[name];
  }

  setQuery(name: string, methodName: string | null): void {
    this.scope.report.state.queries = withEntry(this.scope.report.state.queries, name, methodName);
  }
}
