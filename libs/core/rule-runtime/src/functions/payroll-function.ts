import type { RuleScope } from '@wagewright/engine';
import { Decimal, Instant, type Json, parseJson, quote, type RoundingMode, ValueError } from '@wagewright/values';
import { TimeSpan, toText } from '../dotnet';
import type { TypeArgument } from '../dotnet/type-argument';
import { dateExtensions, yearsBetween } from '../extensions/date-extensions';
import { roundToStep } from '../extensions/decimal-extensions';
import { runningScripts } from '../scripts/running-scripts';
import { areAlike, compareActionValues } from '../values/action-operators';
import { ActionValue } from '../values/action-value';
import { ScriptException } from '../values/check-digit';
import { fromJson, plain, toJson } from '../values/plain-values';
import { LookupFunction } from './lookup-function';

/** Its values replace the messages of issues. */
const ISSUE_LOOKUP = 'Action';

function extreme(values: readonly ActionValue[], direction: 1 | -1): ActionValue {
  const [first = ActionValue.null, ...others] = values.filter(({ hasValue }) => hasValue);
  return others.reduce((best, value) => (direction * compareActionValues(value, best) > 0 ? value : best), first);
}

/** Null unless both are dates. */
function ofDates(
  left: ActionValue,
  right: ActionValue,
  combine: (left: Instant, right: Instant) => unknown,
): ActionValue {
  const [leftDate, rightDate] = [left.date, right.date];
  return new ActionValue(leftDate && rightDate && combine(leftDate, rightDate));
}

/** All that every rule of a payroll has. This part adds the general actions. */
export class PayrollFunction<Scope extends RuleScope = RuleScope> extends LookupFunction<Scope> {
  min(values: readonly ActionValue[]): ActionValue {
    return extreme(values, -1);
  }

  max(values: readonly ActionValue[]): ActionValue {
    return extreme(values, 1);
  }

  range(value: ActionValue, min: ActionValue, max: ActionValue): ActionValue {
    if (value.isNull) return value;
    const isReversed = min.hasValue && max.hasValue && compareActionValues(min, max) > 0;
    return isReversed ? this.range(value, max, min) : this.min([this.max([value, min]), max]);
  }

  within(value: ActionValue, min: ActionValue, max: ActionValue): ActionValue {
    const hasAll = value.hasValue && min.hasValue && max.hasValue;
    return new ActionValue(hasAll && compareActionValues(value, min) >= 0 && compareActionValues(value, max) <= 0);
  }

  iIf(expression: boolean, onTrue: ActionValue, onFalse: ActionValue): ActionValue {
    return expression ? onTrue : onFalse;
  }

  ifNull(first: ActionValue, second: ActionValue): ActionValue {
    return first.isNull ? second : first;
  }

  isNull(value: ActionValue): ActionValue {
    return new ActionValue(value.isNull);
  }

  isNotNull(value: ActionValue): ActionValue {
    return new ActionValue(value.hasValue);
  }

  concat(values: readonly ActionValue[]): ActionValue {
    const texts = values.filter(({ isString }) => isString);
    return new ActionValue(texts.length === 0 ? null : texts.join(''));
  }

  contains(source: ActionValue, values: readonly ActionValue[]): boolean {
    const isText = source.isString && !source.isNumeric;
    return source.hasValue && values.some((value) => (isText ? source.value === value.value : areAlike(source, value)));
  }

  getTimeSpan(start: ActionValue, end: ActionValue): ActionValue {
    return ofDates(start, end, (from, to) => new TimeSpan(to.ticks - from.ticks));
  }

  yearDiff(start: ActionValue, end: ActionValue): ActionValue {
    return ofDates(start, end, yearsBetween);
  }

  age(birthDate: ActionValue, testDate: ActionValue): ActionValue {
    return this.yearDiff(birthDate, testDate.isNull ? new ActionValue(this.clock) : testDate);
  }

  sameYear(left: ActionValue, right: ActionValue): ActionValue {
    return ofDates(left, right, dateExtensions.isSameYear);
  }

  sameMonth(left: ActionValue, right: ActionValue): ActionValue {
    return ofDates(left, right, dateExtensions.isSameMonth);
  }

  sameDay(left: ActionValue, right: ActionValue): ActionValue {
    return ofDates(left, right, dateExtensions.isSameDay);
  }

  setNamespace(name: string, namespace: string | null): string {
    const prefix = namespace ?? this.namespace;
    return !prefix || name.startsWith(`${prefix}.`) ? name : `${prefix}.${name}`;
  }

  getAttributeIssue(name: string, parameters: readonly unknown[]): string {
    const issue = runningScripts().issueNamed(name);
    if (!issue) throw new ValueError(`No public method of this function has an ActionIssue named ${quote(name)}`);
    if (issue.parameterCount !== parameters.length) {
      throw new ValueError(
        `The issue ${name} takes ${issue.parameterCount} values, and was given ${parameters.length}`,
      );
    }
    const { lookups } = this.payroll;
    const lookupName = this.setNamespace(ISSUE_LOOKUP, null);
    const ownText = lookups.has(lookupName) ? lookups.byKey(lookupName, name, this.userCulture) : null;
    return (ownText || issue.message).replace(/\((\d)\)/g, (placeholder, index: string) =>
      Number(index) < parameters.length ? toText(plain(parameters[Number(index)])) : placeholder,
    );
  }

  round(value: Decimal | null, decimals: number, mode: RoundingMode): Decimal | null {
    return value && value.round(decimals, mode);
  }

  roundToStep(value: Decimal | null, step: Decimal, mode: RoundingMode): Decimal | null {
    return value && roundToStep(value, step, mode);
  }

  sum(values: readonly Decimal[]): Decimal {
    return Decimal.sum(values);
  }

  dateOf(year: number, month: number, day: number): Instant {
    return Instant.of(year, month, day);
  }

  parseDate(text: string): Instant {
    return Instant.parse(text);
  }

  invokeWebhook(operation: string, message: unknown): unknown {
    return fromJson(this.webhookReply(operation, message));
  }

  invokeWebhookAs(type: TypeArgument, operation: string, message: unknown): unknown {
    const reply = this.webhookReply(operation, message);
    const isPlain = reply === null || typeof reply === 'string';
    return this.textAs(type, `webhook ${operation}`, isPlain ? reply : JSON.stringify(reply));
  }

  warn(message: string): void {
    this.payroll.warn('rule-warning', message);
  }

  private webhookReply(operation: string, message: unknown): Json {
    const body = this.payroll.invokeWebhook(operation, toJson(message));
    try {
      return body?.trim() ? parseJson(body) : null;
    } catch {
      throw new ScriptException(`The reply to the webhook call ${operation} is not JSON`);
    }
  }
}
