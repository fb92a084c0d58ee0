import { type EntitySchema, type FieldInfo, type FieldKind, fields } from '@wagewright/contracts';
import { type Cell, commaSeparated, identifier, sql, type Sql } from '@wagewright/database';
import { Decimal, Instant, parseJson, ValueError } from '@wagewright/values';
import { z } from 'zod';

export type Row = Readonly<Record<string, unknown>>;

const SQL_TYPES: Record<FieldKind, Sql> = {
  text: sql`text`,
  enum: sql`text`,
  integer: sql`bigint`,
  boolean: sql`boolean`,
  decimal: sql`numeric`,
  instant: sql`bigint`,
  json: sql`jsonb`,
};

export function sqlTypeOf(column: Column): Sql {
  return SQL_TYPES[column.kind];
}

/** How one field of a schema is stored. */
export class Column {
  readonly kind: FieldKind;
  readonly info: FieldInfo;

  constructor(
    readonly name: string,
    readonly field: z.core.$ZodType,
  ) {
    this.info = fields.fieldInfoOf(field);
    this.kind = this.info.kind;
  }

  /** What stands in for a value that was not read. Clients cannot take a null where there always is a value. */
  get blank(): unknown {
    const isCommonDate = this.name === 'created' || this.name === 'updated';
    if (!this.info.isRequired && !isCommonDate) return z.safeParse(this.field, null).data ?? null;
    const [firstMember] = this.info.members?.values() ?? [];
    const blanks = {
      text: null,
      json: null,
      integer: 0,
      boolean: false,
      decimal: Decimal.zero,
      instant: Instant.minValue,
      enum: firstMember,
    };
    return blanks[this.kind];
  }

  toCell(value: unknown): Cell {
    if (value === null || value === undefined) return null;
    if (this.kind === 'json') return JSON.stringify(value);
    if (value instanceof Instant) return value.ticks;
    return value instanceof Decimal ? value.normalized().toString() : (value as Cell);
  }

  /** The items' cells as one array parameter, for `unnest`. */
  arrayOf(items: readonly Row[]): Sql {
    return sql`${items.map((item) => this.toCell(item[this.name]))}::${sqlTypeOf(this)}[]`;
  }

  /** The cell for a constant in a filter. */
  readCell(text: string): Cell {
    if (this.kind === 'text') return text;
    if (this.kind === 'instant') return Instant.parse(text).ticks;
    if (this.kind === 'integer') return Decimal.parse(text).toInteger();
    const outcome = z.safeParse(this.field, text);
    if (!outcome.success) throw new ValueError(outcome.error.issues[0]?.message);
    return this.toCell(outcome.data);
  }

  fromCell(cell: unknown): unknown {
    if (cell === null) return this.kind === 'json' ? z.parse(this.field, null) : null;
    switch (this.kind) {
      case 'integer':
        return Number(cell);
      case 'decimal':
        return Decimal.parse(cell as string).normalized();
      case 'instant':
        return Instant.fromTicks(BigInt(cell as string));
      case 'json':
        return z.parse(this.field, parseJson(cell as string));
      default:
        return cell;
    }
  }
}

/** The columns of a table, or of a query, that are named like the fields of a schema. */
export class Columns<Item> {
  readonly all: readonly Column[];
  /** JSON is read as text: the driver would turn its numbers into floats. */
  readonly selection: Sql;

  constructor(schema: EntitySchema<Item> | { readonly shape: z.ZodRawShape }) {
    this.all = Object.entries(schema.shape).map(([name, field]) => new Column(name, field));
    const select = ({ name, kind }: Column): Sql =>
      kind === 'json' ? sql`${identifier(name)}::text AS ${identifier(name)}` : identifier(name);
    this.selection = commaSeparated(this.all.map(select));
  }

  /** In any letter case. */
  find(name: string): Column | undefined {
    return this.all.find((column) => column.name.toLowerCase() === name.toLowerCase());
  }

  fromRow(row: Row): Item {
    const item: Record<string, unknown> = {};
    for (const column of this.all) item[column.name] = column.fromCell(row[column.name]);
    return item as Item;
  }
}
