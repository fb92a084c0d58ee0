import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ProcessExit, type SupervisedProcess, superviseProcess } from '@wagewright/local-servers';

const POLL_INTERVAL_MS = 100;
const KEPT_LOG_LENGTH = 200_000;

export interface Launch {
  /** Of Node. */
  readonly args: readonly string[];
  readonly cwd: string;
  /** All that it gets. */
  readonly env: Readonly<Record<string, string>>;
}

/** A service in a process of its own, to which anything may be done. */
export class ServiceProcess {
  log = '';
  private readonly process: SupervisedProcess;

  constructor(readonly launch: Launch) {
    const { args, cwd, env } = launch;
    this.process = superviseProcess(process.execPath, args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
    this.process.child.stderr
      ?.setEncoding('utf8')
      .on('data', (text: string) => (this.log = (this.log + text).slice(-KEPT_LOG_LENGTH)));
  }

  get exited(): Promise<ProcessExit> {
    return this.process.exited;
  }

  get url(): string {
    return this.urlAt('WAGEWRIGHT_PORT');
  }

  get operationsUrl(): string {
    return this.urlAt('WAGEWRIGHT_OPERATIONS_PORT');
  }

  async untilReady(): Promise<void> {
    for (;;) {
      if (this.process.hasExited) throw new Error(`${this.launch.args.join(' ')} has ended:\n${this.log}`);
      const answer = await fetch(`${this.operationsUrl}/health/ready`).catch(() => null);
      await answer?.arrayBuffer();
      if (answer?.ok) return;
      await sleep(POLL_INTERVAL_MS);
    }
  }

  signal(signal: NodeJS.Signals): void {
    this.process.child.kill(signal);
  }

  /** Gives how many there were. Only Linux tells. */
  killSandboxChildren(): number {
    if (this.process.hasExited) return 0;
    const { pid } = this.process.child;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    for (const child of children) process.kill(Number(child), 'SIGKILL');
    return children.length;
  }

  async kill(): Promise<void> {
    this.signal('SIGKILL');
    await this.exited;
  }

  private urlAt(portName: string): string {
    const { env } = this.launch;
    return `http://${env['WAGEWRIGHT_HOST'] ?? '127.0.0.1'}:${env[portName]}`;
  }
}
