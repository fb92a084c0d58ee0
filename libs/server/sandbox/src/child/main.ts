import type { FromChild, StopKind, ToChild } from '../protocol';
import { type AskHost, PlanIsolate } from './plan-isolate';
import { Watchdog } from './watchdog';

const KEPT_PLANS = 4;

const [ruleTimeoutMs = 0, memoryLimitMb = 0, slowRuleMs = 0] = process.argv.slice(2).map(Number);
const watchdog = new Watchdog(ruleTimeoutMs, slowRuleMs);
/** The one used last comes last. */
const isolates = new Map<string, PlanIsolate>();
let takeAnswer: ((text: string | null) => void) | null = null;

function send(message: FromChild): void {
  process.send?.(message);
}

/** The parent then kills this process, which ends whatever the rule is doing. */
function reportStop(kind: StopKind): void {
  send({ type: 'stopped', kind, ...watchdog.position });
}

const askHost: AskHost = async (call, argument) => {
  watchdog.isPaused = true;
  const text = await new Promise<string | null>((resolve) => {
    takeAnswer = resolve;
    send({ type: 'ask', call, argument });
  });
  watchdog.isPaused = false;
  if (text === null) throw new Error('The data could not be loaded');
  return text;
};

function isolateFor(planKey: string): PlanIsolate {
  const isolate = isolates.get(planKey) ?? new PlanIsolate(memoryLimitMb, () => reportStop('memory'));
  isolates.delete(planKey);
  for (const [key, oldest] of isolates) {
    if (isolates.size < KEPT_PLANS) break;
    isolates.delete(key);
    oldest.dispose();
  }
  isolates.set(planKey, isolate);
  return isolate;
}

async function run({ planKey, name, input }: Extract<ToChild, { type: 'run' }>): Promise<void> {
  const isolate = isolateFor(planKey);
  const endWatch = watchdog.watch(() => reportStop('timeout'));
  try {
    const output = await isolate.run(name, input, watchdog.buffer, askHost);
    send({ type: 'done', output, slowCalls: watchdog.slowCalls });
  } catch (error) {
    if (isolate.isDisposed) reportStop('memory');
    else send({ type: 'failed', message: error instanceof Error ? (error.stack ?? error.message) : String(error) });
  } finally {
    endWatch();
  }
}

process.on('message', (message: ToChild) => {
  if (message.type === 'answer') takeAnswer?.(message.text);
  else void run(message);
});
// An ordinary exit would wait for a rule that never ends.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
// Signals to the whole group are for the parent, which lets a running task finish.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
