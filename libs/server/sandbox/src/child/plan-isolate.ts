import { readFileSync } from 'node:fs';
import path from 'node:path';
import ivm from 'isolated-vm';
import type { HostCall } from '../protocol';

export type AskHost = (call: HostCall, argument: string) => Promise<string>;

const program = readFileSync(path.join(import.meta.dirname, 'isolate.js'), 'utf8');

// Rules must reach neither the engine's entry points nor the reference, which leads out of the isolate.
const BOOTSTRAP = `
  const { openPlan } = wagewright;
  wagewright = undefined;
  const wait = $2.applySyncPromise.bind($2);
  return openPlan($0, $1, (call, argument) => wait(undefined, [call, argument]));`;

/** The engine with one tenant's plan, in an isolate of its own. */
export class PlanIsolate {
  private runTask: ivm.Reference | null = null;
  private readonly isolate: ivm.Isolate;

  constructor(memoryLimitMb: number, onOutOfMemory: () => void) {
    this.isolate = new ivm.Isolate({ memoryLimit: memoryLimitMb, onCatastrophicError: onOutOfMemory });
  }

  /** Only passing its memory limit disposes of a busy isolate. */
  get isDisposed(): boolean {
    return this.isolate.isDisposed;
  }

  async run(name: string, input: string, position: SharedArrayBuffer, askHost: AskHost): Promise<string> {
    this.runTask ??= await this.open(position, askHost);
    const output: unknown = await this.runTask.apply(undefined, [name, input]);
    if (typeof output !== 'string') throw new Error('The isolate did not answer with text');
    return output;
  }

  dispose(): void {
    if (!this.isDisposed) this.isolate.dispose();
  }

  private async open(position: SharedArrayBuffer, askHost: AskHost): Promise<ivm.Reference> {
    const context = await this.isolate.createContext();
    await context.eval(program, { filename: 'isolate.js' });
    const values = [
      await askHost('loadPlan', ''),
      new ivm.ExternalCopy(position).copyInto(),
      new ivm.Reference(askHost),
    ];
    return context.evalClosure(BOOTSTRAP, values, { result: { reference: true } });
  }
}
