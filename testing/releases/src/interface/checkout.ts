import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

const RUN_TIMEOUT_MS = 150_000;

export type Environment = Record<string, string>;

export interface Outcome {
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  readonly ended: Promise<Outcome>;
}

/** A built checkout of any release. Its programs run in a scratch folder, without the settings of the tester's shell. */
export class Checkout {
  private constructor(
    readonly root: string,
    readonly scratch: string,
  ) {}

  static async open(folder: string): Promise<Checkout> {
    const root = path.resolve(folder);
    if (!existsSync(path.join(root, 'dist/cli.js'))) throw new Error(`${root} is not built. Run "npm run build" there`);
    return new Checkout(root, await mkdtemp(path.join(tmpdir(), 'wagewright-interface-')));
  }

  close(): Promise<void> {
    return rm(this.scratch, { recursive: true, force: true });
  }

  path(file: string): string {
    return path.join(this.root, file);
  }

  url(file: string): string {
    return pathToFileURL(this.path(file)).href;
  }

  read(file: string): Promise<string> {
    return readFile(this.path(file), 'utf8');
  }

  environment(settings: Environment = {}): Environment {
    const kept = Object.entries(process.env).filter(([name]) => /^(PATH|HOME|TMPDIR|TEMP|SystemRoot)$/i.test(name));
    const own = { XDG_CONFIG_HOME: this.scratch, XDG_STATE_HOME: this.scratch };
    return { ...(Object.fromEntries(kept) as Environment), ...own, ...settings };
  }

  /** Starts Node with these arguments, and no input. */
  start(args: readonly string[], settings: Environment = {}, cwd = this.scratch): Running {
    const child = spawn(process.execPath, ['--no-node-snapshot', ...args], {
      cwd,
      env: this.environment(settings),
      timeout: RUN_TIMEOUT_MS,
    });
    child.stdin.end();
    const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]).then(
      ([stdout, stderr]) => ({ exitCode: child.exitCode, stdout, stderr }),
    );
    return { child, ended };
  }

  /**
   * Calls a function in a process of its own, where `import('commander')` gives the checkout's copy.
   * The function travels as text, so it must use nothing from outside itself.
   */
  async evaluate<Result>(probe: (argument: string) => Promise<Result>, argument: string): Promise<Result> {
    const script = `console.log(JSON.stringify(await (${probe.toString()})(${JSON.stringify(argument)})))`;
    const { exitCode, stdout, stderr } = await this.start(['--input-type=module', '-e', script], {}, this.root).ended;
    if (exitCode !== 0) throw new Error(`${probe.name} failed in ${this.root}:\n${stderr}`);
    return JSON.parse(stdout) as Result;
  }
}
