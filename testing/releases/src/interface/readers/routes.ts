import type { Call, Facts } from '../public-interface';
import { type JsonSchema, mapValues, type SchemaTable } from '../schemas';
import type { Platform } from '../../platform';

/** The API's description leaves these out. */
const UNDESCRIBED_PATHS = ['/', '/api/openapi.json', '/docs', '/health/live', '/health/ready'];

interface Content {
  readonly required?: boolean;
  readonly content?: Record<string, { schema: JsonSchema }>;
}

interface Operation {
  readonly operationId: string;
  readonly parameters?: { name: string; in: string; required?: boolean; schema: JsonSchema }[];
  readonly requestBody?: Content;
  readonly responses: Record<string, Content>;
}

interface OpenApiDocument {
  readonly paths: Record<string, Record<string, Operation>>;
  readonly components: { schemas: Record<string, JsonSchema> };
}

function schemaIn({ content = {} }: Content): JsonSchema {
  return Object.values(content)[0]?.schema ?? {};
}

/** One object for all that is sent, with fields such as `query.top` and `body`. */
function requestSchema({ parameters = [], requestBody }: Operation): JsonSchema {
  const parts = [
    // The route's name holds those of the path.
    ...parameters.filter((part) => part.in !== 'path').map((part) => ({ ...part, name: `${part.in}.${part.name}` })),
    ...(requestBody ? [{ name: 'body', required: requestBody.required, schema: schemaIn(requestBody) }] : []),
  ];
  return {
    properties: Object.fromEntries(parts.map(({ name, schema }) => [name, schema])),
    required: parts.filter(({ required }) => required).map(({ name }) => name),
  };
}

function operationFacts(route: string, { parameters = [], requestBody, responses }: Operation): string[] {
  return [
    route,
    ...parameters.filter((part) => part.in === 'path').map(({ name, schema }) => `${name} is ${String(schema.type)}`),
    ...Object.keys(requestBody?.content ?? {}).map((type) => `takes ${type}`),
    ...Object.values(responses).flatMap(({ content = {} }) => Object.keys(content).map((type) => `gives ${type}`)),
  ];
}

export async function readRoutes(
  platform: Platform,
  table: SchemaTable,
): Promise<{ calls: Record<string, Call>; facts: Record<string, Facts> }> {
  const { paths, components } = await platform.call<OpenApiDocument>('GET', '/api/openapi.json');
  table.addComponents(components.schemas);
  const calls: Record<string, Call> = {};
  const operations: Facts = {};
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, operation] of Object.entries(methods)) {
      const route = `${method.toUpperCase()} ${path}`;
      const { operationId: id, responses } = operation;
      const { default: _failure, ...successes } = responses;
      operations[id] = operationFacts(route, operation);
      calls[`route ${route}`] = {
        request: table.add(requestSchema(operation), `${id}.request`),
        answers: mapValues(successes, (answer) => table.add(schemaIn(answer), `${id}.answer`)),
      };
    }
  }

  const pages: Facts = {};
  for (const path of UNDESCRIBED_PATHS) {
    const answer = await fetch(platform.url + path);
    await answer.arrayBuffer();
    if (answer.ok) pages[path] = [];
  }
  return { calls, facts: { 'operation id': operations, path: pages } };
}
