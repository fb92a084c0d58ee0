import type {
  Plan,
  ResultsRequest,
  TaskInput,
  TaskName,
  TaskOutput,
  WebhookCall,
  WebhookReply,
} from '@wagewright/engine';
import type { ChildLimits, HostCall, SlowCall } from './protocol';
import { jsonOf, type PartlyReady } from './ready-json';
import { SandboxChild } from './sandbox-child';

export interface SandboxOptions extends ChildLimits {
  /** The most tasks that run at once. Children start when they are needed. */
  readonly childCount: number;
  readonly programFolder: string;
  onSlowRule(rule: { tenantId: number; function: string; place: string; milliseconds: number }): void;
}

export interface PlanSource {
  readonly tenantId: number;
  readonly hash: string;
  /** The plan as JSON. It is asked for only by a child that does not have it. */
  load(): Promise<string>;
}

/** The answers are JSON text. */
export interface SandboxHost {
  loadLookupRows(rowsHash: string): Promise<string>;
  loadResults(request: ResultsRequest): Promise<string>;
  invokeWebhook(call: WebhookCall): Promise<WebhookReply>;
  queryForReport?(question: string): Promise<string>;
}

/** Runs the engine, and with it the untrusted rules, in isolates inside child processes. */
export class Sandbox {
  private readonly children = new Set<SandboxChild>();
  private readonly idle: SandboxChild[] = [];
  private readonly waiting: (() => void)[] = [];
  private running = 0;
  private isClosed = false;

  constructor(private readonly options: SandboxOptions) {}

  /** Throws a `SandboxError` if the task had to be stopped, and the host's own error if that failed. */
  async run<Name extends TaskName>(
    plan: PlanSource,
    name: Name,
    input: PartlyReady<TaskInput<Name>>,
    host: SandboxHost,
  ): Promise<TaskOutput<Name>> {
    const ask = async (call: HostCall, argument: string): Promise<string> => {
      if (call === 'loadPlan') return plan.load();
      if (call === 'queryForReport') return host.queryForReport?.(argument) ?? 'null';
      if (call === 'invokeWebhook')
        return JSON.stringify(await host.invokeWebhook(JSON.parse(argument) as WebhookCall));
      return call === 'loadResults'
        ? host.loadResults(JSON.parse(argument) as ResultsRequest)
        : host.loadLookupRows(argument);
    };
    // The tenant is part of the key, so that no isolate ever serves two.
    const request = {
      type: 'run',
      planKey: `${plan.tenantId} ${plan.hash}`,
      name,
      input: jsonOf(input),
    } as const;
    await this.acquire();
    try {
      const child = this.freeChild();
      const { output, slowCalls } = await child.run(request, ask);
      this.idle.push(child);
      if (slowCalls.length > 0) await this.reportSlowCalls(plan, slowCalls);
      return JSON.parse(output) as TaskOutput<Name>;
    } finally {
      this.release();
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.children].map((child) => child.stop()));
  }

  private async reportSlowCalls(plan: PlanSource, calls: readonly SlowCall[]): Promise<void> {
    const { rules } = JSON.parse(await plan.load()) as Plan;
    for (const { ruleId, milliseconds } of calls) {
      const rule = rules[ruleId];
      if (rule)
        this.options.onSlowRule({ tenantId: plan.tenantId, function: rule.function, place: rule.place, milliseconds });
    }
  }

  private async acquire(): Promise<void> {
    if (this.running < this.options.childCount) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
  }

  private release(): void {
    const next = this.waiting.shift();
    if (next) next();
    else this.running--;
  }

  private freeChild(): SandboxChild {
    if (this.isClosed) throw new Error('The sandbox is closed');
    for (const child of this.children) if (!child.isUsable) this.children.delete(child);
    for (let child = this.idle.pop(); child; child = this.idle.pop()) if (child.isUsable) return child;
    const child = new SandboxChild(this.options.programFolder, this.options);
    this.children.add(child);
    return child;
  }
}
