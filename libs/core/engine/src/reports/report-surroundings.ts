import { type Calendar, type Instant, type Json, type LogLevel, logLevels, ValueError } from '@wagewright/values';
import { type ReportInput, type Rule, type Surroundings, toTicks, type User, type WarningCode } from '../model';
import { jobCultureOf } from '../running/calendars';
import type { Journal } from '../running/journal';
import type { Task } from '../running/task';
import type { NewTask, PayrollScope } from '../scopes';

function notInReports(what: string): never {
  throw new ValueError(`A report has no ${what}; use a query`);
}

/** What every rule can read, as far as a report has it. */
export class ReportSurroundings implements PayrollScope {
  readonly employee = null;
  readonly surroundings: Surroundings;
  readonly user: User;
  readonly namespace: string | null;
  readonly evaluationDate: Instant;
  readonly now: Instant;
  readonly culture: string;
  readonly derivedCulture: string;
  readonly calendarName: string | null;

  constructor(
    private readonly task: Task,
    private readonly input: ReportInput,
    private readonly rule: Rule,
    private readonly journal: Journal,
  ) {
    this.surroundings = input.surroundings;
    this.user = input.user;
    this.namespace = rule.namespace;
    this.evaluationDate = task.evaluationDate;
    this.now = task.now;
    this.culture = jobCultureOf(input.surroundings);
    this.derivedCulture = this.culture;
    this.calendarName = input.surroundings.tenant.calendar;
  }

  get calendar(): Calendar {
    return this.task.calendars.job.calendar;
  }

  get period(): never {
    return notInReports('period');
  }

  get cycle(): never {
    return notInReports('cycle');
  }

  get caseValues(): never {
    return notInReports('case values');
  }

  get lookups(): never {
    return notInReports('lookups');
  }

  calendarNamed(name: string, culture?: string | null): Calendar {
    return this.task.calendars.named(name, culture ?? this.culture);
  }

  log(level: LogLevel, message: string, error: string | null = null, comment: string | null = null): void {
    if (logLevels.indexOf(level) < logLevels.indexOf('Information')) return;
    const ownerType = `${this.rule.function}Function`;
    this.journal.log({ level, message, error, comment, owner: this.input.reportName, ownerType });
  }

  addTask({ scheduled, attributes, ...task }: NewTask): void {
    this.journal.addTask({
      ...task,
      scheduled: toTicks(scheduled),
      attributes: attributes && JSON.stringify(attributes),
    });
  }

  invokeWebhook(operation: string, message: Json): string | null {
    this.journal.countWebhookCall();
    const { body, failure } = this.task.host.invokeWebhook({
      userIdentifier: this.user.identifier,
      employeeId: null,
      operation: this.journal.admitName(operation, 'webhook call'),
      message: message === null ? null : this.journal.admitText(JSON.stringify(message)),
    });
    if (failure !== null) this.warn('webhook-failed', `the webhook call ${operation} has no reply: ${failure}`);
    return body;
  }

  warn(code: WarningCode, message: string): void {
    this.journal.warn(code, `In ${this.rule.place}, ${message}`);
  }
}
