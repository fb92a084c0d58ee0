import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { findNamed, findTenantId, print, printFileWarnings, saveDocument } from '@wagewright/cli-common';
import { Client, equalTo } from '@wagewright/client';
import {
  ApiError,
  divisions,
  employees,
  type Operation,
  operation,
  payrolls,
  payrunJobs,
  payruns,
  regulations,
  type Resource,
  users,
} from '@wagewright/contracts';
import { DataFile, formatOfFile } from '@wagewright/files';
import { readWholeFile } from '@wagewright/files/node';
import { ConsoleArguments, ConsoleError, exitCodes } from '../console-arguments';
import { type ConsoleCommand, onPlatform } from '../console-command';

const PLACEHOLDER = /\{(\w+):([^{}]*)\}/g;
const OUTSIDE_API = /^(api|health|docs)(\/|\?|$)/i;

const OF_TENANT = new Map<string, Pick<Resource, 'list' | 'label' | 'key'>>([
  ['user', users],
  ['division', divisions],
  ['employee', employees],
  ['regulation', regulations],
  ['payroll', payrolls],
  ['payrun', payruns],
]);

async function idFor(client: Client, tenantId: number | null, kind: string, name: string): Promise<number> {
  const resource = OF_TENANT.get(kind);
  if (!resource && kind !== 'payrunjob')
    throw new ConsoleError(
      exitCodes.invalidOptions,
      `{${kind}:…} is no placeholder. There are tenant, ${[...OF_TENANT.keys()].join(', ')} and payrunJob`,
    );
  if (tenantId === null)
    throw new ConsoleError(exitCodes.invalidOptions, `{${kind}:${name}} needs {tenant:…} before it`);
  if (resource) return (await findNamed(client, resource, { tenantId }, name)).id;
  // Retro jobs carry the name of the job that started them.
  const job = (await client.list(payrunJobs.list, { tenantId }, equalTo('name', name))).findLast(
    ({ parentJobId }) => parentJobId === null,
  );
  if (!job) throw new ApiError(404, `There is no job "${name}".`);
  return job.id;
}

/** The route with ids in place of its placeholders. The user may write it with or without `api/`. */
async function routeFor(client: Client, written: string): Promise<string> {
  const relative = written.startsWith(`${client.url}/`) ? written.slice(client.url.length) : written;
  if (/^[a-z]+:\/\//i.test(relative))
    throw new ConsoleError(
      exitCodes.invalidOptions,
      `The URL must be relative to the platform at ${client.url}, which alone gets its key`,
    );
  let route = relative.replace(/^\/+/, '');
  let tenantId: number | null = null;
  for (const [placeholder, writtenKind = '', name = ''] of route.matchAll(PLACEHOLDER)) {
    const kind = writtenKind.toLowerCase();
    const id: number = kind === 'tenant' ? await findTenantId(client, name) : await idFor(client, tenantId, kind, name);
    if (kind === 'tenant') tenantId = id;
    route = route.replace(placeholder, String(id));
  }
  return OUTSIDE_API.test(route) ? `/${route}` : `/api/${route}`;
}

async function send(method: Operation['method'], given: ConsoleArguments, client: Client): Promise<void> {
  const file = given.optionalPath('FileName');
  const hasBody = file !== undefined && (method === 'POST' || method === 'PUT');
  const source = hasBody ? DataFile.parse(file, await readWholeFile(file), formatOfFile(file) ?? 'json') : null;
  printFileWarnings(source?.document.warnings.map(source.describe) ?? []);
  const route = await routeFor(client, given.text('Url'));
  const call: Operation = operation({
    id: 'Http',
    summary: '',
    service: 'gateway',
    method,
    path: route.replace(/[{}]/g, encodeURIComponent),
  });
  const download = await client.download(call, {}, { body: source?.document.content }).catch((error: unknown) => {
    if (!(error instanceof ApiError)) throw error;
    const lines = source && error.problems.length > 0 ? error.problems.map(source.describe) : [error.message];
    throw new ApiError(
      error.status,
      [`${method} ${route} is answered with the status ${error.status}:`, ...lines].join('\n'),
    );
  });
  if (method === 'GET' && file !== undefined) {
    await mkdir(path.dirname(file), { recursive: true });
    return saveDocument(download, file);
  }
  print((await new Response(download.content).text()) || `${method} ${route} is done`);
}

function httpCommand(name: string, method: Operation['method'], description: string): ConsoleCommand {
  return {
    name,
    description,
    parameters: ['Url', 'FileName?'],
    freeText: ['Url'],
    run: onPlatform((given, client) => send(method, given, client)),
  };
}

export const httpCommands: readonly ConsoleCommand[] = [
  httpCommand('HttpGet', 'GET', 'read a route, into a file or to the terminal; {tenant:NAME} stands for an id'),
  httpCommand('HttpPost', 'POST', "post a file's JSON to a route"),
  httpCommand('HttpPut', 'PUT', "put a file's JSON to a route"),
  httpCommand('HttpDelete', 'DELETE', 'delete what a route names'),
];
