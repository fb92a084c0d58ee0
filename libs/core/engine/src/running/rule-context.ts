import {
  type Calendar,
  type Decimal,
  type Instant,
  type Json,
  type LogLevel,
  logLevels,
  type Period,
  quote,
} from '@wagewright/values';
import { type CaseValueSources, FieldReader } from '../case-values/field-reader';
import type { Proration } from '../case-values/proration';
import type { DerivedPayroll } from '../derivation/derived-payroll';
import type { Directory } from '../derivation/directory';
import { leaf, ruleNode } from '../explain/nodes';
import type { Trace } from '../explain/trace';
import { TableReader } from '../lookups/table-reader';
import { type Employee, type Rule, type Surroundings, toTicks, type User, type WarningCode } from '../model';
import type { NewTask, PayrollScope, RuleScope } from '../scopes';
import { type CalendarInForce, jobCultureOf } from './calendars';
import { Failure, shortened } from './failures';
import type { Journal } from './journal';
import type { ReaderContext } from './reader-context';
import type { Task } from './task';

export interface RuleSetting {
  readonly task: Task;
  readonly payroll: DerivedPayroll;
  readonly user: User;
  readonly employee: Employee | null;
  readonly period: Period;
  readonly logLevel: LogLevel;
  readonly caseValues: CaseValueSources;
  readonly journal: Journal;
  readonly trace: Trace | null;
}

function causeOf(error: unknown): string {
  const hasMessage = typeof error === 'object' && error !== null && 'message' in error;
  return shortened(String(hasMessage ? error.message : error));
}

/** Calls rules, and is what they see of the payroll, for one employee in one period. */
export class RuleContext implements PayrollScope, ReaderContext {
  readonly task: Task;
  readonly payroll: DerivedPayroll;
  readonly user: User;
  readonly employee: Employee | null;
  readonly period: Period;
  readonly journal: Journal;
  readonly trace: Trace | null;
  readonly culture: string;
  readonly caseValues: FieldReader;
  readonly lookups: TableReader;
  /** The employee's, or the running wage type's own. */
  calendarInForce: CalendarInForce;
  /** Of the running wage type or collector. */
  ownCulture: string | null = null;
  private readonly logLevel: LogLevel;
  private rule: Rule | null = null;
  private knownCycle: { readonly calendar: Calendar; readonly cycle: Period } | null = null;

  constructor(setting: RuleSetting) {
    this.task = setting.task;
    this.payroll = setting.payroll;
    this.user = setting.user;
    this.employee = setting.employee;
    this.period = setting.period;
    this.logLevel = setting.logLevel;
    this.journal = setting.journal;
    this.trace = setting.trace;
    this.culture = this.employee?.culture || jobCultureOf(this.surroundings);
    this.calendarInForce = this.task.calendars.job;
    this.caseValues = new FieldReader(this, setting.caseValues);
    this.lookups = new TableReader(this);
  }

  get surroundings(): Surroundings {
    return this.task.surroundings;
  }

  get evaluationDate(): Instant {
    return this.task.evaluationDate;
  }

  get now(): Instant {
    return this.task.now;
  }

  get namespace(): string | null {
    return this.rule?.namespace ?? null;
  }

  /** The function class of the running rule, such as `WageTypeValueFunction`. */
  get functionName(): string {
    return `${this.rule?.function ?? ''}Function`;
  }

  get derivedCulture(): string {
    return this.ownCulture || this.culture;
  }

  get calendar(): Calendar {
    return this.calendarInForce.calendar;
  }

  get calendarName(): string | null {
    return this.calendarInForce.name;
  }

  get proration(): Proration {
    return this.calendarInForce.proration;
  }

  get cycle(): Period {
    const { calendar } = this;
    if (this.knownCycle?.calendar !== calendar)
      this.knownCycle = { calendar, cycle: calendar.cycleAt(this.period.start) };
    return this.knownCycle.cycle;
  }

  calendarNamed(name: string, culture?: string | null): Calendar {
    return this.task.calendars.named(name, culture || this.culture);
  }

  log(level: LogLevel, message: string, error: string | null = null, comment: string | null = null): void {
    if (logLevels.indexOf(level) < logLevels.indexOf(this.logLevel)) return;
    const owner = this.employee?.identifier ?? this.surroundings.payroll.name;
    this.journal.log({ level, message, error, comment, owner, ownerType: this.functionName });
  }

  addTask({ name, instruction, scheduled, category, attributes }: NewTask): void {
    const attributesText = this.journal.admitAttributes(attributes) ?? null;
    this.journal.addTask({ name, instruction, scheduled: toTicks(scheduled), category, attributes: attributesText });
  }

  invokeWebhook(operation: string, message: Json): string | null {
    const { journal, user, employee } = this;
    journal.countWebhookCall();
    const { body, failure } = this.task.host.invokeWebhook({
      userIdentifier: user.identifier,
      employeeId: employee?.id ?? null,
      operation: journal.admitName(operation, 'webhook operation'),
      message: message === null ? null : journal.admitText(JSON.stringify(message)),
    });
    if (failure !== null)
      this.warn('webhook-unanswered', `the webhook call ${quote(operation)} gives the default value. ${failure}.`);
    this.trace?.add(leaf('note', `Reply to the webhook call ${operation}`, body));
    return body;
  }

  warn(code: WarningCode, message: string): void {
    this.journal.warn(code, this.rule ? `In ${this.rule.place}: ${message}` : message);
  }

  /** Resolves a name as the running rule means it. */
  find<Item extends { readonly name: string }>(directory: Directory<Item>, name: string): Item | undefined {
    const { rule } = this;
    return rule?.regulationId === null ? directory.findInAnyLayer(name) : directory.find(name, this.namespace);
  }

  decide(ruleId: number, scope: RuleScope): boolean | null {
    return this.call('decide', ruleId, scope) as boolean | null;
  }

  calculate(ruleId: number, scope: RuleScope): Decimal | null {
    return this.call('calculate', ruleId, scope) as Decimal | null;
  }

  perform(ruleId: number, scope: RuleScope): void {
    this.call('perform', ruleId, scope);
  }

  private call(method: 'decide' | 'calculate' | 'perform', ruleId: number, scope: RuleScope): Decimal | boolean | null {
    const { task, trace } = this;
    const rule = task.plan.rules[ruleId];
    if (!rule) throw new Error(`The plan has no rule ${ruleId}`);
    let answer: Decimal | boolean | null = null;
    let cause: string | null = null;

    this.rule = rule;
    trace?.open(ruleNode(rule, this.payroll));
    task.enterRule(ruleId);
    try {
      answer = task.runner[method](ruleId, scope) ?? null;
    } catch (error) {
      cause = causeOf(error);
    }
    this.rule = null;
    task.leaveRule();
    trace?.close(answer);

    cause = this.journal.breach ?? cause;
    if (cause !== null) throw new Failure(`The ${rule.function} function of ${rule.place} failed: ${cause}`);
    return answer;
  }
}
