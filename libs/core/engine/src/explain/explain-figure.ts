import { Decimal, quote } from '@wagewright/values';
import { wageTypeKey } from '../layering';
import { type EmployeeFacts, type ExplainOutcome, type ExplanationTarget, toTicks } from '../model';
import { EmployeeRun } from '../payrun/employee-run';
import type { JobRun } from '../payrun/job-run';
import type { PeriodRun } from '../payrun/period-run';
import { Trace, type TraceNode, unfold } from './trace';

function nodeOf({ items, pass }: PeriodRun, { kind, name }: ExplanationTarget): TraceNode | undefined {
  if (kind === 'collector') {
    const collector = pass?.collectors[items.collectors.findInAnyLayer(name)?.position ?? -1];
    return collector && pass?.trace?.collectorNode(collector);
  }
  const number = Decimal.tryParse(name);
  const wageType = (number && items.wageTypesByNumber.get(wageTypeKey(number))) ?? items.wageTypes.findInAnyLayer(name);
  return wageType && pass?.trace?.wageTypeNode(wageType);
}

function unexplained(error: string | null): ExplainOutcome {
  return { explanation: null, error };
}

/** Calculates an employee as the job did, this time with a trace. */
export function explainFigure(run: JobRun, facts: EmployeeFacts, target: ExplanationTarget): ExplainOutcome {
  const employeeRun = new EmployeeRun(run, facts, 0, new Trace());
  const { status, error } = employeeRun.outcome();
  if (status === 'failed') return unexplained(error);
  if (status === 'skipped') return unexplained("The payrun's employee start function skipped this employee");

  const periodRun =
    target.retroPeriodStart === null
      ? employeeRun.current
      : employeeRun.corrections?.periodRuns.find(
          ({ context }) => toTicks(context.period.start) === target.retroPeriodStart,
        );
  if (!periodRun) return unexplained('The job did not calculate this period for the employee');
  const node = nodeOf(periodRun, target);
  const what = target.kind === 'collector' ? 'collector' : 'wage type';
  return node
    ? { explanation: unfold(node), error: null }
    : unexplained(`The job has no ${what} ${quote(target.name)}`);
}
