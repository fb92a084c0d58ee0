import type { CallToolResult, Tool as ListedTool } from '@modelcontextprotocol/sdk/types.js';
import type { Client } from '@wagewright/client';
import { quote } from '@wagewright/values';
import { Lists } from './lists';
import type { Log } from './log-file';
import type { ServerSettings } from './settings/server-settings';
import type { Tool } from './tool';
import { ToolError, toToolError } from './tool-error';

/** Written into a message, it stays below the 10 MB that the SDK's clients take. */
const MAX_RESULT_BYTES = 7 * 1024 * 1024;
const NAMED_UNKNOWN_ARGUMENTS = 10;

export function describeTool({ name, description, parameters }: Tool, settings: ServerSettings): ListedTool {
  const properties: Record<string, object> = {};
  const required: string[] = [];
  for (const [parameterName, { schema, isRequired, confinedBy }] of Object.entries(parameters)) {
    const only = confinedBy ? settings[confinedBy] : null;
    properties[parameterName] =
      only === null ? schema : { ...schema, description: `Leave it out: this server only has ${quote(only)}` };
    if (isRequired && only === null) required.push(parameterName);
  }
  const annotations = { readOnlyHint: true, destructiveHint: false, idempotentHint: true, openWorldHint: false };
  return { name, description, inputSchema: { type: 'object', properties, required }, annotations };
}

function toTextContent(...texts: string[]): CallToolResult['content'] {
  return texts.map((text) => ({ type: 'text', text }));
}

/** Runs tools, and turns whatever comes of it into a result. */
export class ToolCalls {
  constructor(
    private readonly client: Client,
    private readonly settings: ServerSettings,
    private readonly log: Log,
  ) {}

  /** The log has no arguments or messages, which may hold names and pay. */
  async answer(tool: Tool, given: Readonly<Record<string, unknown>>): Promise<CallToolResult> {
    const start = performance.now();
    const note = (outcome: object): void =>
      this.log({ tool: tool.name, ms: Math.round(performance.now() - start), ...outcome });
    try {
      const content = await this.run(tool, given);
      note({ outcome: 'answered' });
      return { content };
    } catch (error) {
      const known = toToolError(error);
      const frames = (error as Error).stack?.split('\n').filter((line) => line.startsWith('    at '));
      note(known ? { outcome: known.type } : { outcome: (error as Error).name, frames });
      const { message, type } =
        known ?? new ToolError('InvalidOperationException', 'Internal server error; see the server log');
      return { content: toTextContent(JSON.stringify({ error: message, type })), isError: true };
    }
  }

  private async run(tool: Tool, given: Readonly<Record<string, unknown>>): Promise<CallToolResult['content']> {
    const { client, settings } = this;
    const values = Object.entries(tool.parameters).map(
      ([name, parameter]) => [name, parameter.read(given[name], name)] as const,
    );
    const notices = Object.keys(given)
      .filter((name) => !Object.hasOwn(tool.parameters, name) && name !== 'tenantIdentifier')
      .slice(0, NAMED_UNKNOWN_ARGUMENTS)
      .map((name) => `${tool.name} has no parameter ${quote(name)}, so it was ignored.`);
    const result = await tool.run(
      { client, settings, notices, lists: new Lists(client, notices) },
      Object.fromEntries(values),
    );
    const json = result === undefined ? '' : JSON.stringify(result);
    if (Buffer.byteLength(json) > MAX_RESULT_BYTES)
      throw new ToolError('InvalidOperationException', 'The result is larger than 7 MB; ask for less');
    return notices.length === 0 ? toTextContent(json) : toTextContent(json, notices.join('\n'));
  }
}
