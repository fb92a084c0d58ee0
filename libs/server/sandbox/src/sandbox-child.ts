import { type ChildProcess, fork } from 'node:child_process';
import path from 'node:path';
import { mapStackTrace } from '@wagewright/stack-traces';
import type { ChildLimits, FromChild, HostCall, ToChild } from './protocol';
import { SandboxError } from './sandbox-error';

type Done = Extract<FromChild, { type: 'done' }>;
type Request = Extract<ToChild, { type: 'run' }>;

/** A process without credentials that runs one task at a time. After a stopped task it is not used again. */
export class SandboxChild {
  isUsable = true;
  private readonly process: ChildProcess;
  private readonly exited: Promise<void>;
  private listener: ((message: FromChild | null) => void) | null = null;

  constructor(
    private readonly programFolder: string,
    private readonly limits: ChildLimits,
  ) {
    const args = [limits.ruleTimeoutMs, limits.memoryLimitMb, limits.slowRuleMs].map(String);
    this.process = fork(path.join(programFolder, 'sandbox-child.js'), args, {
      env: { TZ: 'UTC', LANG: 'C' },
      // The other cores have children of their own, so collecting garbage in parallel only costs.
      execArgv: ['--no-node-snapshot', '--single-threaded-gc'],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.process.on('message', (message) => this.listener?.(message as FromChild));
    this.exited = new Promise((resolve) => {
      const end = (): void => {
        this.isUsable = false;
        this.listener?.(null);
        resolve();
      };
      this.process.on('close', end).on('error', end);
    });
  }

  async run(request: Request, ask: (call: HostCall, argument: string) => Promise<string>): Promise<Done> {
    let hostFailure: { readonly error: unknown } | null = null;
    for (let message = await this.exchange(request); ;) {
      if (message?.type === 'ask') {
        const text = await ask(message.call, message.argument).catch((error: unknown) => {
          hostFailure = { error };
          return null;
        });
        message = await this.exchange({ type: 'answer', text });
        continue;
      }
      if (message?.type === 'done' && !hostFailure) return message;
      await this.stop();
      if (hostFailure) throw (hostFailure as { error: unknown }).error;
      if (message?.type === 'stopped') throw new SandboxError(message.kind, this.limits, message);
      if (message?.type === 'failed')
        throw new Error(`The engine failed: ${mapStackTrace(message.message, this.programFolder)}`);
      throw new SandboxError('crash', this.limits);
    }
  }

  stop(): Promise<void> {
    this.isUsable = false;
    this.process.kill('SIGKILL');
    return this.exited;
  }

  /** Null if the child has died. */
  private exchange(message: ToChild): Promise<FromChild | null> {
    if (!this.isUsable) return Promise.resolve(null);
    return new Promise((resolve) => {
      this.listener = resolve;
      this.process.send(message, (error) => {
        if (error) resolve(null);
      });
    });
  }
}
