import { innerSchemaOf } from '@wagewright/contracts';
import type { Employee } from '@wagewright/contracts';
import { z } from 'zod';

/** An object of the REST API with its property names in PascalCase. The keys of attributes and other maps stay. */
export function inPascalCase(schema: z.core.$ZodType, value: unknown): unknown {
  const inner = innerSchemaOf(schema);
  if (Array.isArray(value))
    return value.map((item) => inPascalCase(inner instanceof z.ZodArray ? inner.element : inner, item));
  if (!(inner instanceof z.ZodObject) || value === null || typeof value !== 'object') return value ?? null;
  const shape: z.ZodRawShape = inner.shape;
  return Object.fromEntries(
    Object.entries(shape).map(([name, field]) => [
      name.charAt(0).toUpperCase() + name.slice(1),
      inPascalCase(field, Reflect.get(value, name)),
    ]),
  );
}

export function summarizeEmployee({ identifier, firstName, lastName }: Employee): object {
  return { Identifier: identifier, FirstName: firstName, LastName: lastName };
}
