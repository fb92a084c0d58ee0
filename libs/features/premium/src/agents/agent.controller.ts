import { Controller } from '@nestjs/common';
import { ApiError, premiumAgentCall, rpcCodes } from '@wagewright/contracts';
import { Database, isTransientError } from '@wagewright/database';
import {
  Answer,
  type Command,
  DATABASE_AWAY,
  Handles,
  INTERNAL_FAULT,
  Log,
  productVersion,
  Settings,
} from '@wagewright/platform';
import { isJsonObject, type Json } from '@wagewright/values';
import { shown } from '../rows/cells';
import { type AgentKey, findAgentKey } from '../setup/agent-keys';
import { AgentTools } from './agent-tools.service';
import { answerRpc, refuseKey } from './json-rpc';
import { badArgument, RpcError } from './rpc-error';
import { ToolArguments } from './tool-arguments';
import { isToolName, toolCatalogue } from './tool-catalogue';

const PROTOCOL_VERSION = '2025-03-26';

/**
 * The MCP server for payroll providers' agents. It does without the SDK's transport, which turns away the clients in
 * use (they send no Accept header and no params) and reads amounts as floats.
 */
@Controller()
export class AgentController {
  constructor(
    private readonly database: Database,
    private readonly tools: AgentTools,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  @Handles(premiumAgentCall)
  async answer({ query: { keyHash }, file }: Command<typeof premiumAgentCall>): Promise<Answer<unknown>> {
    const key = keyHash === null ? null : await findAgentKey(this.database, keyHash);
    const { status, body } = key
      ? await answerRpc(file.text, (method, params) =>
          this.respond(key, method, params).catch((error: unknown) => this.refuse(error)),
        )
      : refuseKey(file.text);
    return new Answer(status, body);
  }

  private async respond(key: AgentKey, method: string, params: Json): Promise<object> {
    switch (method) {
      case 'initialize':
        return {
          protocolVersion: PROTOCOL_VERSION,
          capabilities: { tools: { listChanged: false } },
          serverInfo: { name: 'wagewright-premium', version: await productVersion(this.settings) },
        };
      case 'ping':
        return {};
      case 'tools/list':
        return { tools: Object.entries(toolCatalogue).map(([name, tool]) => ({ name, ...tool })) };
      case 'tools/call':
        return { content: [{ type: 'text', text: JSON.stringify(await this.callTool(key, params)) }] };
      default:
        throw new RpcError(rpcCodes.unknownMethod, `There is no method ${shown(method)}`);
    }
  }

  private callTool(key: AgentKey, params: Json): Promise<object> {
    const { name, arguments: given } = isJsonObject(params) ? params : {};
    if (!isToolName(name)) throw badArgument('name', `name must be one of ${Object.keys(toolCatalogue).join(', ')}`);
    const values = given ?? {};
    if (!isJsonObject(values)) throw badArgument('arguments', 'arguments must be an object');
    return this.tools.call(name, key, new ToolArguments(values));
  }

  /** Here, and not for the whole request, so that the other calls of a batch keep their answers. */
  private refuse(error: unknown): never {
    if (error instanceof RpcError) throw error;
    if (error instanceof ApiError) throw new RpcError(rpcCodes.serverFault, error.message);
    this.log.fault('A request failed', error, { operation: premiumAgentCall.id });
    throw new RpcError(rpcCodes.serverFault, isTransientError(error) ? DATABASE_AWAY : INTERNAL_FAULT);
  }
}
