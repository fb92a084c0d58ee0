/** The part of JSON Schema that the API's description and the MCP tools use. */
export interface JsonSchema {
  readonly $ref?: string;
  readonly type?: string | string[];
  readonly format?: string;
  readonly pattern?: string;
  readonly nullable?: boolean;
  readonly default?: unknown;
  readonly enum?: unknown[];
  readonly const?: unknown;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly required?: string[];
  readonly properties?: Record<string, JsonSchema>;
  readonly additionalProperties?: JsonSchema | boolean;
  readonly items?: JsonSchema;
  readonly anyOf?: JsonSchema[];
  readonly oneOf?: JsonSchema[];
  readonly allOf?: JsonSchema[];
}

export const LOWER_BOUNDS = ['minimum', 'minLength', 'minItems'] as const;
export const UPPER_BOUNDS = ['maximum', 'maxLength', 'maxItems'] as const;
const PLAIN_KEYWORDS = ['type', 'format', 'pattern', 'nullable', 'default', ...LOWER_BOUNDS, ...UPPER_BOUNDS] as const;

export function mapValues<From, To>(
  record: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** Drops the prose of schemas, and keeps each distinct object and enum once, so that a record stays small. */
export class SchemaTable {
  readonly schemas: Record<string, JsonSchema> = {};
  private readonly namesByContent = new Map<string, string>();

  addComponents(components: Record<string, JsonSchema>): void {
    for (const name of Object.keys(components)) this.schemas[name] = {};
    for (const [name, schema] of Object.entries(components)) this.schemas[name] = this.simplify(schema, name);
  }

  /** `place` becomes the name of a schema that is new to the table. */
  add(schema: JsonSchema, place: string): JsonSchema {
    const simple = this.simplify(schema, place);
    if (!simple.properties && !simple.enum) return simple;
    const content = JSON.stringify(simple);
    let name = this.namesByContent.get(content);
    if (name === undefined) {
      for (name = place; Object.hasOwn(this.schemas, name);) name += '+';
      this.namesByContent.set(content, name);
      this.schemas[name] = simple;
    }
    return { $ref: name };
  }

  private simplify(schema: JsonSchema, place: string): JsonSchema {
    if (schema.$ref) return { $ref: schema.$ref.replace('#/components/schemas/', '') };
    const { properties, additionalProperties: others, items, required, allOf } = schema;
    if (allOf && allOf.length !== 1) throw new Error(`${place} joins schemas with allOf, which cannot be compared`);
    return {
      ...Object.fromEntries(PLAIN_KEYWORDS.map((keyword) => [keyword, schema[keyword]])),
      enum: 'const' in schema ? [schema.const] : schema.enum,
      required: required?.length ? required : undefined,
      properties: properties && mapValues(properties, (field, name) => this.add(field, `${place}.${name}`)),
      additionalProperties: typeof others === 'object' ? this.add(others, `${place}.*`) : others,
      items: items && this.add(items, place),
      anyOf: (schema.anyOf ?? schema.oneOf ?? allOf)?.map((choice) => this.add(choice, place)),
    };
  }
}
