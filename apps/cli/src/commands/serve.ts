import path from 'node:path';
import { dataOption, Interruption, joinRunningPlatform, print, withOwnPlatform } from '@wagewright/cli-common';
import { Client } from '@wagewright/client';
import { dataFolderFiles } from '@wagewright/contracts';
import { type Command, Option } from 'commander';
import { portArgument } from './arguments';
import { showDemo } from './demo';
import { showDemoSignIn } from './demo-sign-in';

const DEFAULT_PORT = 8640;

interface ServeOptions {
  readonly data: string;
  readonly host: string;
  readonly port?: number;
  readonly cluster?: boolean;
  readonly exit?: boolean;
}

function serveCommand(program: Command, name: string, description: string): Command {
  const port = new Option('--port <number>', `0 for any; without it, ${DEFAULT_PORT} or another if that is taken`);
  return program
    .command(name)
    .description(description)
    .addOption(dataOption())
    .addOption(port.env('WAGEWRIGHT_PORT').argParser(portArgument))
    .addOption(new Option('--host <address>', 'where to listen').env('WAGEWRIGHT_HOST').default('127.0.0.1'))
    .option('--cluster', 'run each service as a process, on NATS and Redis');
}

async function serve(options: ServeOptions, withDemo = false): Promise<void> {
  const { host, port = DEFAULT_PORT, cluster = false } = options;
  const dataFolder = path.resolve(options.data);
  const key = process.env['WAGEWRIGHT_API_KEY']
    ? 'WAGEWRIGHT_API_KEY'
    : path.join(options.data, dataFolderFiles.apiKey);
  try {
    await withOwnPlatform(
      { dataFolder, host, port, mayMovePort: options.port === undefined, cluster },
      async ({ url, apiKey, stopRequest }) => {
        const client = new Client(url, apiKey);
        if (withDemo) await showDemo(client);
        if (options.exit) return;
        print(`Wagewright is ready at ${url}`);
        print(withDemo ? 'Open it in a browser.' : 'Open it in a browser, and sign in as a user or with the key.');
        if (withDemo) await showDemoSignIn(client, dataFolder);
        print(`The API is described at ${url}/docs, and its key is in ${key}. Ctrl-C stops it.`);
        await stopRequest;
      },
    );
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
  }
}

export function addServe(program: Command): void {
  serveCommand(program, 'serve', 'run the platform on this machine').action((options: ServeOptions) => serve(options));
}

export function addDemo(program: Command): void {
  serveCommand(program, 'demo', 'run the platform with a sample company, and print its pay')
    .option('--exit', 'stop after printing')
    .action(async (options: ServeOptions) => {
      const running = await joinRunningPlatform(options.data);
      if (!running) return serve(options, true);
      await showDemo(running);
      print(`Wagewright is already running at ${running.url}`);
      await showDemoSignIn(running, options.data);
    });
}
