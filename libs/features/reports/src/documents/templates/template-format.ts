import { formatPath, type Path } from '@wagewright/contracts';
import { ValueError } from '@wagewright/values';
import { isNode, LineCounter, parseDocument } from 'yaml';
import { z } from 'zod';

const MAX_DEPTH = 12;

// All scalars are read as text, so that a title such as 2026 or No stays as it is written.
const text = z.string({ error: 'Expected text. Put it in quotes if it starts with {' });
const flag = z
  .string()
  .toLowerCase()
  .pipe(z.enum(['true', 'false']))
  .transform((word) => word === 'true')
  .optional();
const size = z.coerce.number().positive().max(1000);
const inner = z.array(z.unknown());
const rowChoice = { where: z.record(z.string(), text).optional(), sortBy: z.union([text, z.array(text)]).optional() };

const columnSchema = z
  .strictObject({
    value: text.optional(),
    text: text.optional(),
    title: text.optional(),
    format: text.optional(),
    align: z.enum(['left', 'right']).optional(),
    width: size.optional(),
    total: flag,
  })
  .refine((column) => (column.value === undefined) !== (column.text === undefined), 'A column has either value or text')
  .refine((column) => !column.total || column.value !== undefined, 'Only a column with a value can have a total');

/** A block is known by the one of these keys that it has. */
const blockSchemas = {
  title: z.strictObject({ title: text }),
  heading: z.strictObject({ heading: text }),
  strong: z.strictObject({ strong: text }),
  text: z.strictObject({ text }),
  note: z.strictObject({ note: text }),
  facts: z.strictObject({ facts: z.record(z.string(), text) }),
  highlight: z.strictObject({ highlight: text, value: text }),
  image: z.strictObject({
    image: text.regex(/^data:image\/(png|jpeg);base64,[\w+/=]+$/, 'Expected a data URL of a PNG or JPEG image'),
    width: size.default(120),
  }),
  table: z.strictObject({
    table: text,
    ...rowChoice,
    groupBy: text.optional(),
    totalLabel: text.default('Total'),
    grandTotal: flag,
    columns: z.array(columnSchema).min(1).max(40),
  }),
  each: z.strictObject({ each: text, ...rowChoice, newPage: flag, footer: text.optional(), body: inner }),
  beside: z.strictObject({ beside: z.array(inner).min(1).max(6) }),
};
type Schemas = typeof blockSchemas;
type Plain = { [Kind in keyof Schemas]: z.output<Schemas[Kind]> & { readonly kind: Kind; readonly path: Path } };

export type TableBlock = Plain['table'];
export type TemplateColumn = TableBlock['columns'][number];
export type RowChoice = Pick<TableBlock, 'where' | 'sortBy'>;
export type EachBlock = Omit<Plain['each'], 'body'> & { readonly body: readonly TemplateBlock[] };
export type TemplateBlock =
  | Plain[Exclude<keyof Plain, 'each' | 'beside'>]
  | EachBlock
  | (Omit<Plain['beside'], 'beside'> & { readonly beside: readonly (readonly TemplateBlock[])[] });

const headSchema = z.strictObject({
  name: text.optional(),
  pageSize: z.enum(['A4', 'Letter']).optional(),
  orientation: z.enum(['portrait', 'landscape']).default('portrait'),
  currency: text.optional(),
  footer: text.default('{ReportName}'),
  body: inner,
});

/** A template in our format, which can tell where in its text a fault is. */
export class LayoutTemplate {
  readonly head: z.output<typeof headSchema>;
  readonly body: readonly TemplateBlock[];
  private readonly lines = new LineCounter();
  private readonly document;

  constructor(
    private readonly name: string,
    source: string,
  ) {
    const options = { schema: 'failsafe', lineCounter: this.lines, prettyErrors: false, logLevel: 'error' } as const;
    this.document = parseDocument(source.replace(/\r(?!\n)/g, '\n'), options);
    const [fault] = this.document.errors;
    if (fault) this.refuseAt(fault.pos[0], fault.message);
    this.head = this.read(headSchema, this.content(), []);
    this.body = this.readBlocks(this.head.body, ['body']);
  }

  refuse(path: Path, cause: string): never {
    const nodes = path.map((_, index) => this.document.getIn(path.slice(0, index + 1), true));
    this.refuseAt(nodes.findLast(isNode)?.range?.[0] ?? 0, path.length > 0 ? `${formatPath(path)}: ${cause}` : cause);
  }

  private content(): unknown {
    try {
      return this.document.toJS();
    } catch (error) {
      // Such as an alias without an anchor.
      return this.refuseAt(0, (error as Error).message);
    }
  }

  private refuseAt(offset: number, cause: string): never {
    throw new TemplateError(`In the template ${this.name}, line ${this.lines.linePos(offset).line}: ${cause}`);
  }

  private read<Value>(schema: z.ZodType<Value>, content: unknown, path: Path): Value {
    const result = schema.safeParse(content);
    if (result.success) return result.data;
    const [issue] = result.error.issues;
    return this.refuse([...path, ...((issue?.path ?? []) as Path)], issue?.message ?? 'This cannot be read');
  }

  private readBlocks(contents: readonly unknown[], path: Path): TemplateBlock[] {
    if (path.length > 2 * MAX_DEPTH) this.refuse(path, `Blocks may be nested ${MAX_DEPTH} deep`);
    return contents.map((content, index) => this.readBlock(content, [...path, index]));
  }

  private readBlock(content: unknown, path: Path): TemplateBlock {
    const kinds = Object.keys(blockSchemas) as (keyof Schemas)[];
    const kind = kinds.find((key) => typeof content === 'object' && content !== null && key in content);
    if (!kind) return this.refuse(path, `A block has one of the keys ${kinds.join(', ')}`);
    const block = { ...this.read<object>(blockSchemas[kind], content, path), kind, path } as Plain[keyof Plain];
    if (block.kind === 'each') return { ...block, body: this.readBlocks(block.body, [...path, 'body']) };
    if (block.kind !== 'beside') return block;
    return {
      ...block,
      beside: block.beside.map((blocks, index) => this.readBlocks(blocks, [...path, 'beside', index])),
    };
  }
}

export class TemplateError extends ValueError {}
