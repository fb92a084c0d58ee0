import {
  Engine,
  type EngineHost,
  type LookupRow,
  type Plan,
  type ReportAnswer,
  type ResultHistory,
  type TaskInput,
  type TaskName,
  type WebhookReply,
} from '@wagewright/engine';
import { PlanRunner } from '../plan-runner';

/** Deep enough to reach the rule's own line from an error inside the engine. */
const STACK_FRAMES = 60;

type CallHost = (call: keyof EngineHost, argument: string) => string;

/** The isolate's only entry. It returns the function that runs a task, from JSON to JSON. */
export function openPlan(
  planJson: string,
  position: SharedArrayBuffer,
  callHost: CallHost,
): (name: TaskName, input: string) => string {
  Error.stackTraceLimit = STACK_FRAMES;
  // The same inputs must give the same cents.
  for (const name of ['Date', 'WeakRef', 'FinalizationRegistry', 'WebAssembly'])
    Reflect.deleteProperty(globalThis, name);
  Reflect.deleteProperty(Math, 'random');

  const plan = JSON.parse(planJson) as Plan;
  const engine = new Engine(plan, new PlanRunner(plan), new Int32Array(position));
  const host: EngineHost = {
    loadLookupRows: (rowsHash) => JSON.parse(callHost('loadLookupRows', rowsHash)) as LookupRow[],
    loadResults: (request) => JSON.parse(callHost('loadResults', JSON.stringify(request))) as ResultHistory,
    invokeWebhook: (call) => JSON.parse(callHost('invokeWebhook', JSON.stringify(call))) as WebhookReply,
    queryForReport: (question) => JSON.parse(callHost('queryForReport', JSON.stringify(question))) as ReportAnswer,
  };
  return (name, input) => JSON.stringify(engine.run(name, JSON.parse(input) as TaskInput<TaskName>, host));
}
