import { type Instant, ValueError } from '@wagewright/values';
import {
  type EngineHost,
  type ReportInput,
  type ReportLogEntry,
  type ReportOutcome,
  type ReportQuestion,
  type ReportState,
  type TextDataSet,
  type TextTable,
  toTicks,
} from '../model';
import { shortened } from '../running/failures';
import { Journal } from '../running/journal';
import type { Task } from '../running/task';
import type { ReportScope } from '../scopes';
import { ReportSurroundings } from './report-surroundings';

class RunningReport implements ReportScope {
  readonly name: string;
  readonly state: ReportState;
  readonly dataSet: TextDataSet | null;
  readonly logs: ReportLogEntry[] = [];
  readDataSet: (() => TextDataSet) | null = null;
  /** It is kept, because a rule may catch it and would then report with data missing. */
  hostFailure: { readonly error: unknown } | null = null;

  constructor(
    private readonly host: EngineHost,
    input: ReportInput,
    private readonly journal: Journal,
    private readonly now: Instant,
  ) {
    this.name = input.reportName;
    this.state = input.state;
    this.dataSet = input.dataSet;
  }

  query(question: ReportQuestion): TextTable[] {
    if (this.hostFailure) throw this.hostFailure.error;
    let answer;
    try {
      answer = this.host.queryForReport?.(question) ?? { refusal: 'No queries can be run here' };
    } catch (error) {
      this.hostFailure = { error };
      throw error;
    }
    if ('refusal' in answer) throw new ValueError(answer.refusal);
    return answer.tables;
  }

  addLog(message: string, key: string | null, reportDate: Instant | null): void {
    const { journal } = this;
    journal.limit('logs', this.logs.length + 1);
    this.logs.push({
      message: journal.admitText(message),
      key: key ? journal.admitName(key, 'report log') : null,
      reportDate: toTicks(reportDate ?? this.now),
    });
  }
}

/** Runs one build, start or end function. */
export function runReportFunction(task: Task, host: EngineHost, input: ReportInput): ReportOutcome {
  const { ruleId, state } = input;
  const rule = task.plan.rules[ruleId];
  if (!rule) throw new Error(`The plan has no rule ${ruleId}`);
  const journal = new Journal();
  const report = new RunningReport(host, input, journal, task.now);
  const scope = { kind: 'report', payroll: new ReportSurroundings(task, input, rule, journal), report } as const;

  let isDeclined = false;
  let dataSet: TextDataSet | null = null;
  let cause: string | null = null;
  task.beginSubject();
  task.enterRule(ruleId);
  try {
    if (rule.function === 'ReportBuild') isDeclined = task.runner.decide(ruleId, scope) === false;
    else task.runner.perform(ruleId, scope);
    dataSet = report.readDataSet?.() ?? null;
  } catch (error) {
    cause = shortened(error instanceof Error ? error.message : String(error));
  }
  task.leaveRule();
  if (report.hostFailure) throw report.hostFailure.error;

  cause ??= journal.breach;
  const error = cause && `The ${rule.function} function of ${rule.place} failed: ${cause}`;
  return { error, isDeclined, state, dataSet, reportLogs: report.logs, ...journal.effects };
}
