import { readFile } from 'node:fs/promises';
import { isJsonObject } from '@wagewright/values';
import { Ajv, type ValidateFunction } from 'ajv';

interface Described {
  readonly operationId: string;
  readonly responses: Record<string, { content?: Record<string, { schema?: object }> }>;
}

interface Document {
  readonly paths: Record<string, Record<string, Described>>;
  readonly components: { readonly schemas: Record<string, object> };
}

export interface PublicOperation {
  readonly id: string;
  readonly method: string;
  readonly path: string;
  readonly status: number;
  /** Null where the answer has no body, or none that the description knows. */
  readonly validate: ValidateFunction | null;
}

/** Where Payroll Engine's server, and so its clients, differ from its description. */
const ACTUAL_STATUSES: Partial<Record<string, number>> = {
  ChangePayrunJobStatus: 200,
  CreateLookupSets: 200,
  UpdateUserPassword: 200,
};

/** The description leaves out what lists hold and what a job's start answers. These names lead to the schema. */
const ITEM_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^Query\w+CaseValues$/, 'CaseValue'],
  [/^Query\w+CaseChanges$/, 'CaseChange'],
  [/^Query\w+CaseDocuments$/, 'CaseDocument'],
  [/^Query\w+CaseChanges?Values$/, 'CaseValue'],
  [/^QueryEmployeePayrunJobs$/, 'PayrunJob'],
];

/** The file is known to the validator as `api`. */
const SCHEMAS = 'api#/components/schemas/';
const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,7})?Z$/;

/** Clients ignore properties that they do not know, and Payroll Engine itself sends some. */
function allowingOtherProperties(key: string, value: unknown): unknown {
  if (key === 'additionalProperties' && value === false) return undefined;
  // Ajv takes `nullable` only beside a type. Without one, null is allowed anyway.
  const isUntyped = isJsonObject(value) && 'nullable' in value && !('type' in value);
  return isUntyped ? { ...value, nullable: undefined } : value;
}

function findUndescribedSchema(id: string, { components }: Document): object | undefined {
  if (id === 'StartPayrunJob') return { $ref: `${SCHEMAS}PayrunJob` };
  if (!id.startsWith('Query')) return undefined;
  const name = ITEM_NAMES.find(([pattern]) => pattern.test(id))?.[1] ?? id.replace(/^Query|s$/g, '');
  return { type: 'array', items: name in components.schemas ? { $ref: SCHEMAS + name } : { type: 'object' } };
}

/** The operations of an OpenAPI 3.0 file, OPTIONS aside. */
export async function readDescription(file: string): Promise<PublicOperation[]> {
  const text = (await readFile(file, 'utf8')).replace(/^\uFEFF/, '').replaceAll('"#/components/', '"api#/components/');
  const document = JSON.parse(text, allowingOtherProperties) as Document;
  // Nor does it know that the cell of a table may be null.
  document.components.schemas['DataRow'] = {
    type: 'object',
    properties: { values: { type: 'array', items: { type: 'string', nullable: true } } },
  };
  const ajv = new Ajv({
    strict: false,
    allErrors: true,
    formats: { 'date-time': DATE_TIME, double: true, int64: true },
  });
  ajv.addFormat('int32', { type: 'number', validate: (value) => value === (value | 0) });
  ajv.addSchema({ components: document.components }, 'api');

  return Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([method]) => method !== 'options')
      .map(([method, { operationId: id, responses }]) => {
        const [status = '200', response] = Object.entries(responses).find(([code]) => code.startsWith('2')) ?? [];
        const schema = Object.values(response?.content ?? {})[0]?.schema ?? findUndescribedSchema(id, document);
        return {
          id,
          method: method.toUpperCase(),
          path,
          status: ACTUAL_STATUSES[id] ?? Number(status),
          validate: schema ? ajv.compile(schema) : null,
        };
      }),
  );
}
