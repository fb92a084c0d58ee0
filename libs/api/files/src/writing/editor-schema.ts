import { fields, innerSchemaOf } from '@wagewright/contracts';
import { z } from 'zod';

type JsonSchema = z.core.JSONSchema.JSONSchema;

const FROM_FILE = /^(\w+Expression|content|schema|input|output)$/;
const DECIMAL_PATTERN = '^[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?$';

function anyCasePattern(words: readonly string[]): string {
  const spelt = words.map((word) =>
    word.replace(/[a-z]/gi, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`),
  );
  return `^(${spelt.join('|')})$`;
}

function toScalarSchema(schema: z.core.$ZodType): JsonSchema {
  const { kind, members, collection } = fields.fieldInfoOf(schema);
  const names = [...(members?.values() ?? [])];
  switch (kind) {
    case 'text':
      return { type: ['string', 'number', 'boolean', 'null'] };
    case 'integer':
      return { type: ['integer', 'string', 'null'], pattern: '^-?\\d+$' };
    case 'decimal':
      return { type: ['number', 'string', 'null'], pattern: DECIMAL_PATTERN };
    case 'boolean':
      return { type: ['boolean', 'string', 'null'], pattern: anyCasePattern(['true', 'false']) };
    case 'instant':
      return {
        type: ['string', 'null'],
        pattern: '^\\d{4}-\\d\\d-\\d\\d',
        description: 'Such as 2026-01-31 or 2026-01-31T08:30:00Z',
      };
    case 'enum':
      return {
        anyOf: [{ enum: [...names, null] }, { type: 'string', pattern: anyCasePattern(names) }, { type: 'integer' }],
      };
    case 'json':
      return collection === 'map' ? { type: ['object', 'null'] } : {};
  }
}

/** A JSON Schema with which an editor completes names and marks misspelt ones. */
export function buildEditorSchema(root: z.ZodType, title: string, isOpen = false): JsonSchema {
  const names = new Map<z.core.$ZodType, string>();
  const definitions: Record<string, JsonSchema> = {};

  function toObjectSchema(shape: z.ZodRawShape): JsonSchema {
    const isScript = 'functionTypes' in shape;
    const properties: Record<string, JsonSchema> = { $schema: { type: 'string' }, comment: {} };
    const required: string[] = [];
    for (const [name, field] of Object.entries(shape)) {
      properties[name] = toJsonSchema(field, name);
      const mayBeInFile = FROM_FILE.test(name) || (isScript && name === 'value');
      if (mayBeInFile)
        properties[`${name}File`] = {
          type: ['string', 'null'],
          description: `A file that holds ${name}, relative to this one`,
        };
      else if (fields.fieldInfoOf(field).isRequired) required.push(name);
    }
    return { type: ['object', 'null'], properties, required, additionalProperties: isOpen };
  }

  function toJsonSchema(schema: z.core.$ZodType, hint: string): JsonSchema {
    const inner = innerSchemaOf(schema);
    if (inner instanceof z.ZodArray) return { type: ['array', 'null'], items: toJsonSchema(inner.element, hint) };
    if (!(inner instanceof z.ZodObject)) return toScalarSchema(schema);
    const name = names.get(inner) ?? `${hint}${names.size}`;
    if (!names.has(inner)) {
      // It is named first, since a case holds cases.
      names.set(inner, name);
      definitions[name] = toObjectSchema(inner.shape);
    }
    return { $ref: `#/definitions/${name}` };
  }

  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title,
    allOf: [toJsonSchema(root, 'file')],
    definitions,
  };
}
