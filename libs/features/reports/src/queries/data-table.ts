import {
  commonFields,
  type DataTable,
  type FieldKind,
  fields,
  innerSchemaOf,
  isListOperation,
  type Operation,
} from '@wagewright/contracts';
import { isJsonObject, type Json } from '@wagewright/values';
import { z } from 'zod';

type TableColumn = DataTable['columns'][number];

const DOTNET_TYPES: Record<FieldKind, string> = {
  text: 'System.String',
  enum: 'System.String',
  json: 'System.String',
  integer: 'System.Int32',
  decimal: 'System.Decimal',
  boolean: 'System.Boolean',
  instant: 'System.DateTime',
};
const COMMON_FIELDS = Object.keys(commonFields);

function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function columnOf(name: string, field: z.core.$ZodType): TableColumn {
  const { kind } = fields.fieldInfoOf(field);
  const valueType = DOTNET_TYPES[kind];
  return {
    name: capitalised(name),
    valueType,
    valueBaseType: kind === 'enum' ? 'System.Int32' : valueType,
    expression: null,
  };
}

function cellOf(value: Json | undefined): string | null {
  if (value === null || value === undefined) return null;
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** The fields of what an operation answers with, the common ones last. A plain value is one field. */
function fieldsOf(operation: Operation): [string, z.core.$ZodType][] {
  const reply = innerSchemaOf(isListOperation(operation) ? operation.item : (operation.reply ?? z.null()));
  const item = reply instanceof z.ZodArray ? reply.element : (operation.reply ?? reply);
  const inner = reply instanceof z.ZodObject ? reply : innerSchemaOf(item);
  if (!(inner instanceof z.ZodObject)) return [['value', item]];
  const all = Object.entries<z.core.$ZodType>(inner.shape);
  return [
    ...all.filter(([name]) => !COMMON_FIELDS.includes(name)),
    ...all.filter(([name]) => COMMON_FIELDS.includes(name)),
  ];
}

export interface Argument {
  readonly name: string;
  readonly field: z.core.$ZodType;
  readonly text: string;
}

/** A column for each field and then for each argument, on which relations between tables rely. */
export function dataTableOf(
  operation: Operation,
  answer: Json,
  given: readonly Argument[],
  culture: string | null,
): DataTable {
  const own = fieldsOf(operation);
  const added = given.filter(({ name }) => !own.some(([field]) => field === name));
  const toCells = (item: Json): (string | null)[] => {
    const properties = isJsonObject(item) ? item : { value: item };
    const cells = own.map(([name]) => {
      const localizations = properties[`${name}Localizations`];
      const localized =
        culture !== null && isJsonObject(localizations) && Object.hasOwn(localizations, culture)
          ? localizations[culture]
          : null;
      return cellOf(localized ?? properties[name]);
    });
    return [...cells, ...added.map(({ text }) => text)];
  };
  return {
    name: operation.id.replace(/^(Query|Get)/, ''),
    columns: [
      ...own.map(([name, field]) => columnOf(name, field)),
      ...added.map(({ name, field }) => columnOf(name, field)),
    ],
    rows: (Array.isArray(answer) ? answer : [answer]).map((item) => ({ values: toCells(item) })),
  };
}
