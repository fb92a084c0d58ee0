import type { OpenAPIObject } from '@nestjs/swagger';
import {
  allResources,
  fields,
  idNamesOf,
  isListOperation,
  limits,
  type Operation,
  routeGroups,
} from '@wagewright/contracts';
import { z } from 'zod';
import { API_VERSION } from './own-operations';

type JsonSchema = z.core.JSONSchema.BaseSchema;

const COMPONENTS = '#/components/schemas/';

/** To zod every field is optional, since the fields deal with missing values themselves. */
function markRequired({ zodSchema, jsonSchema }: { zodSchema: z.core.$ZodType; jsonSchema: JsonSchema }): void {
  if (!(zodSchema instanceof z.ZodObject)) return;
  const shape: z.ZodRawShape = zodSchema.shape;
  const required = Object.entries(shape).filter(
    ([name, field]) => fields.fieldInfoOf(field).isRequired ?? jsonSchema.required?.includes(name),
  );
  jsonSchema.required = required.length > 0 ? required.map(([name]) => name) : undefined;
}

function jsonSchemaOf(schema: z.ZodType): JsonSchema {
  return z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input', override: markRequired });
}

/** Names each schema once. */
class Components {
  readonly schemas: Record<string, JsonSchema> = {};
  private readonly names = new Map<z.ZodType, string>();

  refer(schema: z.ZodType, suggestedName: string): { $ref: string } {
    const name = this.names.get(schema) ?? suggestedName;
    if (!this.names.has(schema)) this.add(schema, name);
    return { $ref: COMPONENTS + name };
  }

  private add(schema: z.ZodType, name: string): void {
    this.names.set(schema, name);
    // Parts that contain themselves become components of their own.
    const relink = (key: string, value: unknown): unknown =>
      key === '$ref' ? String(value).replace(/^#(\/definitions\/)?/, COMPONENTS + name) : value;
    const { definitions = {}, ...root } = JSON.parse(JSON.stringify(jsonSchemaOf(schema)), relink) as JsonSchema;
    this.schemas[name] = root;
    for (const [part, definition] of Object.entries(definitions as Record<string, JsonSchema>))
      this.schemas[name + part] = definition;
  }
}

const IDEMPOTENCY_KEY = {
  name: 'Idempotency-Key',
  in: 'header',
  description: 'A repeat with the same key gets the first answer, and has no second effect',
  schema: { type: 'string', maxLength: limits.idempotencyKeyLength },
};

function parametersOf({ path, query, method }: Operation): object[] {
  const { properties = {}, required = [] } = jsonSchemaOf(query);
  return [
    ...idNamesOf(path).map((name) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: name.endsWith('Name') ? 'string' : 'integer' },
    })),
    ...Object.entries(properties).map(([name, schema]) => ({
      name,
      in: 'query',
      required: required.includes(name),
      schema,
    })),
    ...(method === 'POST' ? [IDEMPOTENCY_KEY] : []),
  ];
}

function describe(operation: Operation, group: string, components: Components): object {
  const { id, summary, body, takesFile, status } = operation;
  const mediaTypes = (schema: object, types = ['application/json']): object =>
    Object.fromEntries(types.map((type) => [type, { schema }]));
  const item = isListOperation(operation) ? operation.item : null;
  const listOf = (schema: z.ZodType): object => {
    const items = { type: 'array', items: components.refer(schema, `${id}Item`) };
    return {
      oneOf: [items, { type: 'integer' }, { type: 'object', properties: { count: { type: 'integer' }, items } }],
    };
  };
  const reply = item ? listOf(item) : operation.reply && components.refer(operation.reply, `${id}Reply`);
  const bodyTypes = takesFile ? ['application/json', 'application/yaml'] : undefined;
  return {
    operationId: id,
    summary,
    tags: [group],
    security: operation.audience === 'anyone' ? [] : undefined,
    parameters: parametersOf(operation),
    requestBody: body
      ? {
          required: body.safeParse(null).data !== null,
          content: mediaTypes(components.refer(body, `${id}Request`), bodyTypes),
        }
      : undefined,
    responses: {
      [status]: operation.sendsDocument
        ? { description: 'The document', content: { '*/*': { schema: { type: 'string', format: 'binary' } } } }
        : { description: 'Success', content: reply ? mediaTypes(reply) : undefined },
      default: { description: 'A message as a JSON string, or an object whose `errors` map places to causes' },
    },
  };
}

/** The API's description, generated from the route table. */
export function openApiDocument(): OpenAPIObject {
  const components = new Components();
  for (const { name, schema } of allResources) components.refer(schema, name);
  const paths: Record<string, Record<string, object>> = {};
  for (const { name, operations } of routeGroups) {
    for (const operation of operations) {
      (paths[operation.path] ??= {})[operation.method.toLowerCase()] = describe(operation, name, components);
    }
  }
  const document = {
    openapi: '3.0.3',
    info: { title: 'Wagewright', version: API_VERSION },
    paths,
    security: [{ ApiKey: [] }, { Bearer: [] }] as OpenAPIObject['security'],
    components: {
      schemas: components.schemas,
      securitySchemes: {
        ApiKey: { type: 'apiKey', in: 'header', name: 'Api-Key' },
        Bearer: { type: 'http', scheme: 'bearer' },
      },
    },
  };
  return document as OpenAPIObject;
}
