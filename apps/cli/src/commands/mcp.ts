import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { type ConnectionOptions, printNotice, withClient, withConnectionOptions } from '@wagewright/cli-common';
import { Client } from '@wagewright/client';
import {
  type BackendSettings,
  openLog,
  type Overrides,
  readBackendSettings,
  readServerSettings,
  readSettingValues,
  serveOnStdio,
} from '@wagewright/mcp';
import { type Command, Option } from 'commander';

interface McpOptions extends ConnectionOptions, Overrides {
  readonly settings?: string;
  readonly logFolder?: string;
}

async function productVersion(): Promise<string> {
  const manifest = await readFile(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** Not the working folder, which is the assistant's own. */
function defaultLogFolder(): string {
  return path.join(process.env['XDG_STATE_HOME'] || path.join(homedir(), '.local/state'), 'wagewright');
}

/** `--url` comes first, then Payroll Engine's settings, then the data folder. */
function withBackend(
  options: McpOptions,
  backend: BackendSettings,
  work: (client: Client) => Promise<void>,
): Promise<void> {
  const address = options.url || backend.url;
  if (!address) {
    if (!existsSync(options.data))
      printNotice(`Warning: ${path.resolve(options.data)} is a new, empty data folder. Check --data.`);
    return withClient(options, work);
  }
  // With an address, this process talks to nothing else.
  if (backend.allowsInsecureSsl) process.env['NODE_TLS_REJECT_UNAUTHORIZED'] = '0';
  if (!options.url && backend.warning) printNotice(`Warning: ${backend.warning}`);
  if (!options.url) return work(new Client(address, backend.apiKey));
  // The key of another address is never sent to this one.
  const hasKey = backend.url === null && backend.apiKey !== null && /^https?:\/\//.test(address);
  return hasKey ? work(new Client(address, backend.apiKey)) : withClient(options, work);
}

async function serveMcp(options: McpOptions): Promise<void> {
  const values = readSettingValues(process.env, options.settings);
  const settings = readServerSettings(values, options);
  if (options.url) values.set('WAGEWRIGHT_URL', options.url);
  const backend = readBackendSettings(values);
  for (const warning of settings.warnings) printNotice(`Warning: ${warning}`);

  const log = openLog(options.logFolder ?? defaultLogFolder());
  const parts = { settings, log, timeoutMs: backend.timeoutMs, version: await productVersion() };
  try {
    await withBackend(options, backend, (client) => serveOnStdio({ ...parts, client }));
  } finally {
    // After a signal has stopped the embedded platform, open input would keep the process alive.
    process.stdin.destroy();
  }
}

export function addMcp(program: Command): void {
  withConnectionOptions(
    program
      .command('mcp')
      .description("answer an AI assistant's payroll questions, read-only, over standard input and output"),
  )
    .option('--tenant <identifier>', 'confine it to one tenant')
    .addOption(new Option('--division <name>', 'and to one division').conflicts('employee'))
    .option('--employee <identifier>', 'and to one employee')
    .option('--isolation <level>', 'MultiTenant, Tenant, Division or Employee; the options above imply it')
    .option('--roles <names>', 'some of HR,Payroll,Report,System; by default all')
    .option('--preview-user <identifier>', 'the user in whose name previews and reports run')
    .option(
      '--settings <file>',
      "Payroll Engine's settings; by default appsettings.json, if it is in the working folder",
    )
    .addOption(
      new Option('--log-folder <folder>', 'by default ~/.local/state/wagewright').env('WAGEWRIGHT_MCP_LOG_FOLDER'),
    )
    .action(serveMcp);
}
