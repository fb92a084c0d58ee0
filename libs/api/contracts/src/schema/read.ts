import { isJsonObject, type Json, parseJson, ValueError } from '@wagewright/values';
import { z } from 'zod';
import { ApiError, type Path } from '../api/api-error';
import { limits } from '../limits';

/** The schema that says what is inside, without the wrappers for missing values. */
export function innerSchemaOf(schema: z.core.$ZodType): z.core.$ZodType {
  if (schema instanceof z.ZodPipe) return innerSchemaOf(schema.in);
  const isWrapper = schema instanceof z.ZodOptional || schema instanceof z.ZodNullable || schema instanceof z.ZodLazy;
  return isWrapper ? innerSchemaOf(schema.unwrap()) : schema;
}

type ObjectVisitor = (value: Record<string, unknown>, shape: z.ZodRawShape, path: Path) => void;

export function visitObjects(schema: z.core.$ZodType, value: unknown, path: Path, visit: ObjectVisitor): void {
  const inner = innerSchemaOf(schema);
  if (inner instanceof z.ZodArray && Array.isArray(value)) {
    value.forEach((item, index) => visitObjects(inner.element, item, [...path, index], visit));
  } else if (inner instanceof z.ZodObject && isJsonObject(value)) {
    const shape: z.ZodRawShape = inner.shape;
    visit(value, shape, path);
    for (const [key, child] of Object.entries(value)) {
      const childSchema = typeof child === 'object' && Object.hasOwn(shape, key) ? shape[key] : undefined;
      if (childSchema) visitObjects(childSchema, child, [...path, key], visit);
    }
  }
}

export interface UnknownProperty {
  readonly path: Path;
  /** The properties that the object may have. */
  readonly knownNames: readonly string[];
}

export function findUnknownProperties(schema: z.ZodType, value: unknown): UnknownProperty[] {
  const unknown: UnknownProperty[] = [];
  visitObjects(schema, value, [], (properties, shape, path) => {
    for (const key of Object.keys(properties)) {
      if (!Object.hasOwn(shape, key)) unknown.push({ path: [...path, key], knownNames: Object.keys(shape) });
    }
  });
  return unknown;
}

/** Requests may spell property names in any letter case. This gives them the schema's spelling, in place. */
export function matchLetterCase(schema: z.ZodType, value: unknown): void {
  visitObjects(schema, value, [], (properties, shape) => {
    for (const key of Object.keys(properties)) {
      if (Object.hasOwn(shape, key)) continue;
      const known = Object.keys(shape).find((candidate) => candidate.toLowerCase() === key.toLowerCase());
      if (known === undefined) continue;
      properties[known] ??= properties[key];
      Reflect.deleteProperty(properties, key);
    }
  });
}

/** Throws an `ApiError` with the place and cause of each fault. */
export function readWith<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const outcome = schema.safeParse(value);
  if (outcome.success) return outcome.data;
  const issues = outcome.error.issues.slice(0, limits.reportedProblems);
  throw ApiError.of(
    400,
    issues.map(({ path, message }) => ({ path: path as Path, message })),
  );
}

export function nestsTooDeep(json: string): boolean {
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (character === '"') isInString = !isInString;
    else if (isInString) index += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
    if (depth > limits.jsonDepth) return true;
  }
  return false;
}

/** Parses the JSON of a request, with exact numbers. */
export function readJsonBody(body: string): Json {
  const refuse = (message: string): ApiError => ApiError.of(400, [{ path: [], message }]);
  if (nestsTooDeep(body)) throw refuse(`The JSON is nested more than ${limits.jsonDepth} levels deep`);
  try {
    return parseJson(body);
  } catch (error) {
    if (error instanceof SyntaxError) throw refuse(`The body is not valid JSON: ${error.message}`);
    throw error instanceof ValueError ? refuse(error.message) : error;
  }
}
