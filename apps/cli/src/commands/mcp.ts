import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { Client } from '@wagewright/client';
import {
  openLog,
  type Overrides,
  readBackendSettings,
  readServerSettings,
  readSettingValues,
  serveOnStdio,
} from '@wagewright/payroll-mcp';
import { type Command, Option } from 'commander';
import { printNotice } from '../output/terminal';
import { type ConnectionOptions, withClient, withConnectionOptions } from '../platform/connection';

interface McpOptions extends ConnectionOptions, Overrides {
  readonly settings?: string;
  readonly logFolder?: string;
}

async function productVersion(): Promise<string> {
  const manifest = await readFile(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** Not the working folder, which is the assistant's own. */
function usualLogFolder(): string {
  return path.join(process.env['XDG_STATE_HOME'] || path.join(homedir(), '.local/state'), 'wagewright');
}

async function serveMcp(options: McpOptions): Promise<void> {
  const values = await readSettingValues(process.env, options.settings);
  const settings = readServerSettings(values, options);
  if (options.url) values.set('WAGEWRIGHT_URL', options.url);
  const { url, apiKey, timeoutMs, allowsInsecureSsl } = await readBackendSettings(values);
  for (const warning of settings.warnings) printNotice(`Warning: ${warning}`);
  // This process talks to the platform alone.
  if (allowsInsecureSsl) process.env['NODE_TLS_REJECT_UNAUTHORIZED'] = '0';

  const parts = {
    settings,
    timeoutMs,
    version: await productVersion(),
    log: openLog(options.logFolder ?? usualLogFolder()),
  };
  const serve = (client: Client): Promise<void> => serveOnStdio({ ...parts, client });
  const address = options.url || url;
  // The key of one address is never sent to another.
  const isKeyed = options.url ? url === null && apiKey !== null : url !== null;
  return address && isKeyed && /^https?:\/\//.test(address)
    ? serve(new Client(address, apiKey))
    : withClient(options, serve);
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
