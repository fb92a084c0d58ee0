import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import type { Checkout } from '../checkout';
import type { Call } from '../public-interface';
import type { JsonSchema, SchemaTable } from '../schemas';
import type { Platform } from '../../platform';

interface Tool {
  readonly name: string;
  readonly inputSchema: JsonSchema;
}

function toCalls(kind: string, tools: readonly Tool[], table: SchemaTable): Record<string, Call> {
  return Object.fromEntries(
    tools.map(({ name, inputSchema }) => [`${kind} ${name}`, { request: table.add(inputSchema, name), answers: {} }]),
  );
}

/** The tools of `wagewright mcp`. */
export async function readPayrollTools(
  checkout: Checkout,
  { url, apiKey }: Platform,
  table: SchemaTable,
): Promise<Record<string, Call>> {
  const client = new Client({ name: 'interface-test', version: '1' });
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [checkout.path('dist/cli.js'), 'mcp'],
    env: checkout.environment({ WAGEWRIGHT_URL: url, WAGEWRIGHT_API_KEY: apiKey }),
    cwd: checkout.scratch,
  });
  try {
    await client.connect(transport);
    return toCalls('MCP tool', (await client.listTools()).tools, table);
  } finally {
    await client.close();
  }
}

/** The tools at `POST /mcp`, for workers' compensation. */
export async function readPremiumTools(platform: Platform, table: SchemaTable): Promise<Record<string, Call>> {
  const tenant = await platform.call<{ id: number }>('POST', '/api/tenants', { identifier: 'Sample' });
  const { key } = await platform.call<{ key: string }>('POST', `/api/tenants/${tenant.id}/premium/keys`, {
    name: 'Sample',
    payrollCompany: 'Sample',
  });
  const request = { jsonrpc: '2.0', id: 1, method: 'tools/list' };
  const credential = { Authorization: `Bearer ${key}` };
  const answer = await platform.send({ method: 'POST', route: '/mcp', credential, body: request });
  const { result } = (await answer.json()) as { result: { tools: Tool[] } };
  return toCalls('premium tool', result.tools, table);
}
