import { isJsonObject } from '@wagewright/values';
import { z } from 'zod';
import { isListOperation } from '../api/list';
import type { Operation } from '../api/operation';
import { fieldInfoOf } from './fields';
import { innerSchemaOf, visitObjects } from './read';

const sparseSchemas = new WeakMap<z.core.$ZodType, boolean>();

function hasSparseFields(schema: z.core.$ZodType): boolean {
  const known = sparseSchemas.get(schema);
  if (known !== undefined) return known;
  // A schema may hold itself.
  sparseSchemas.set(schema, false);
  const inner = innerSchemaOf(schema);
  const shape: z.ZodRawShape = inner instanceof z.ZodObject ? inner.shape : {};
  const parts = inner instanceof z.ZodArray ? [inner.element] : Object.values(shape);
  const isSparse = (fieldInfoOf(schema).isSparse ?? false) || parts.some(hasSparseFields);
  sparseSchemas.set(schema, isSparse);
  return isSparse;
}

function dropSparseNulls(schema: z.core.$ZodType, value: unknown): void {
  if (!hasSparseFields(schema)) return;
  visitObjects(schema, value, [], (properties, shape) => {
    for (const [name, field] of Object.entries(shape)) {
      if (properties[name] === null && fieldInfoOf(field).isSparse) properties[name] = undefined;
    }
  });
}

/** The JSON of an operation's answer, or of one page of it. It changes the answer in place. */
export function writeAnswer(operation: Operation, answer: unknown): string {
  if (isListOperation(operation)) {
    const items: unknown = isJsonObject(answer) ? answer['items'] : answer;
    if (Array.isArray(items)) for (const item of items) dropSparseNulls(operation.item, item);
  } else if (operation.reply) {
    dropSparseNulls(operation.reply, answer);
  }
  return JSON.stringify(answer);
}
