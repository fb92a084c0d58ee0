import { innerSchemaOf } from '@wagewright/contracts';
import { z } from 'zod';
import { copyOfJson, pruned } from './shaping';

type Write = (text: string) => Promise<void>;
type Pages = AsyncIterable<readonly object[]> | Iterable<readonly object[]>;

/** An object whose large properties are read while it is written, in their order and after the others. */
export class StreamedObject {
  constructor(
    readonly own: object,
    readonly later: Readonly<Record<string, Pages | StreamedObject>>,
    /** Its rows refer to each other by id. */
    readonly keepsIds = false,
  ) {}
}

function textOf(schema: z.core.$ZodType, value: object, keepsIds: boolean): string {
  return JSON.stringify(pruned(schema, copyOfJson(value), keepsIds));
}

/** It writes nothing for an empty list, and tells whether it wrote. */
async function writeList(
  schema: z.core.$ZodType,
  pages: Pages,
  keepsIds: boolean,
  prefix: string,
  write: Write,
): Promise<boolean> {
  const list = innerSchemaOf(schema);
  if (!(list instanceof z.ZodArray)) throw new Error('The property is no list');
  let hasBegun = false;
  for await (const page of pages) {
    for (const item of page) {
      await write(hasBegun ? ',\n' : `${prefix}[\n`);
      hasBegun = true;
      if (item instanceof StreamedObject) await writeStreamedJson(list.element, item, write);
      else await write(textOf(list.element, item, keepsIds));
    }
  }
  if (hasBegun) await write(']');
  return hasBegun;
}

/** Writes pruned JSON piece by piece, with a line for each entry of a streamed list. */
export async function writeStreamedJson(
  schema: z.core.$ZodType,
  { own, later, keepsIds }: StreamedObject,
  write: Write,
): Promise<void> {
  const object = innerSchemaOf(schema);
  const shape: z.ZodRawShape = object instanceof z.ZodObject ? object.shape : {};
  const head = textOf(schema, own, keepsIds).slice(0, -1);
  await write(head);
  let isEmpty = head === '{';
  for (const [name, part] of Object.entries(later)) {
    const field = shape[name];
    if (!field) throw new Error(`The schema has no property ${name}`);
    const prefix = `${isEmpty ? '' : ','}${JSON.stringify(name)}:`;
    if (part instanceof StreamedObject) {
      await write(prefix);
      await writeStreamedJson(field, part, write);
      isEmpty = false;
    } else if (await writeList(field, part, keepsIds, prefix, write)) isEmpty = false;
  }
  await write('}');
}
