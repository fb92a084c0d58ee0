import { limits, nestsTooDeep, rpcCodes, rpcFailure } from '@wagewright/contracts';
import { Decimal, isJsonObject, type Json, parseWithNumberText } from '@wagewright/values';
import { RpcError } from './rpc-error';

export interface HttpAnswer {
  readonly status: number;
  readonly body: unknown;
}

/** Gives a request's result, or throws an `RpcError`. */
export type Responder = (method: string, params: Json) => Promise<object>;

const ACCEPTED: HttpAnswer = { status: 202, body: undefined };

function refusal(status: number, requestId: Json, { code, message, data }: RpcError): HttpAnswer {
  return { status, body: rpcFailure(requestId, code, message, data) };
}

/** The parser's own message is not passed on, since it quotes the body. */
function readMessages(text: string): Json {
  if (nestsTooDeep(text))
    throw new RpcError(rpcCodes.invalidRequest, `The JSON is nested more than ${limits.jsonDepth} levels deep`);
  try {
    // A number that no decimal holds stays text, which makes its row red and spares the file.
    return parseWithNumberText(text, (source) => Decimal.tryParse(source) ?? source) as Json;
  } catch (error) {
    const place = /position \d+/.exec((error as Error).message);
    throw new RpcError(rpcCodes.notJson, `The body is not valid JSON in UTF-8${place ? `, at ${place[0]}` : ''}`);
  }
}

function isId(value: Json | undefined): value is string | Decimal | null {
  return value === null || typeof value === 'string' || value instanceof Decimal;
}

function requestIdOf(message: Json): Json {
  return isJsonObject(message) && isId(message['id']) ? message['id'] : null;
}

async function answerOne(message: Json, respond: Responder): Promise<HttpAnswer> {
  const requestId = requestIdOf(message);
  const invalid = (reason: string): HttpAnswer =>
    refusal(400, requestId, new RpcError(rpcCodes.invalidRequest, reason));
  if (!isJsonObject(message) || message['jsonrpc'] !== '2.0')
    return invalid('A request is an object with "jsonrpc": "2.0"');
  const { id, method, params = null } = message;
  const isResponse = method === undefined && id !== undefined && ('result' in message || 'error' in message);
  if (isResponse) return ACCEPTED;
  if (typeof method !== 'string') return invalid('A request needs a method');
  // Its sender would believe that the payroll was filed.
  if (id === undefined) return method === 'tools/call' ? invalid('A tool call needs an id') : ACCEPTED;
  if (!isId(id)) return invalid("A request's id is text or a number");
  try {
    return { status: 200, body: { jsonrpc: '2.0', result: await respond(method, params), id } };
  } catch (error) {
    if (error instanceof RpcError) return refusal(200, id, error);
    throw error;
  }
}

async function answerBatch(messages: readonly Json[], respond: Responder): Promise<HttpAnswer> {
  if (messages.length === 0 || messages.length > limits.premiumBatchCalls)
    return refusal(
      400,
      null,
      new RpcError(rpcCodes.invalidRequest, `A batch has 1 to ${limits.premiumBatchCalls} requests`),
    );
  const answers = await Array.fromAsync(messages, (message) => answerOne(message, respond));
  const bodies = answers.map(({ body }) => body).filter((body) => body !== undefined);
  return bodies.length === 0 ? ACCEPTED : { status: 200, body: bodies };
}

/** Answers one request, a notification or a batch. */
export async function answerRpc(text: string, respond: Responder): Promise<HttpAnswer> {
  let messages: Json;
  try {
    messages = readMessages(text);
  } catch (error) {
    return refusal(400, null, error as RpcError);
  }
  return Array.isArray(messages) ? answerBatch(messages, respond) : answerOne(messages, respond);
}

export function refuseKey(text: string): HttpAnswer {
  const error = new RpcError(
    rpcCodes.badKey,
    'The key is missing, wrong or revoked. Send it as "Authorization: Bearer mcp_…"',
  );
  try {
    return refusal(401, requestIdOf(readMessages(text)), error);
  } catch {
    return refusal(401, null, error);
  }
}
