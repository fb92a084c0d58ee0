import { exchangeSchema } from '@wagewright/contracts';
import { Decimal, isJsonObject, type Json } from '@wagewright/values';
import { strToU8, zipSync } from 'fflate';
import { type ScalarTag, stringify } from 'yaml';
import { z } from 'zod';
import { FileError, formatOfFile } from '../data-file';
import type { Format } from '../document';
import { fileExtension } from '../file-source';
import { typed } from './shaping';

/** A number or a flag where no property says that it is one. */
class Tagged {
  constructor(readonly value: Decimal | boolean) {}
}

function tagged(free: Json): unknown {
  if (free instanceof Decimal || typeof free === 'boolean') return new Tagged(free);
  if (Array.isArray(free)) return free.map(tagged);
  return isJsonObject(free)
    ? Object.fromEntries(Object.entries(free).map(([key, value]) => [key, tagged(value)]))
    : free;
}

function scalarTag(name: string, isImplied: boolean, identify: (value: unknown) => boolean): ScalarTag {
  return {
    tag: `tag:yaml.org,2002:${name}`,
    default: isImplied,
    identify,
    resolve: (text) => text,
    stringify: ({ value }) => String(value instanceof Tagged ? value.value : value),
  };
}

const TAGS = [
  scalarTag('value', true, (value) => value === null || typeof value === 'boolean' || value instanceof Decimal),
  scalarTag('bool', false, (value) => value instanceof Tagged && typeof value.value === 'boolean'),
  scalarTag('float', false, (value) => value instanceof Tagged && value.value instanceof Decimal),
];

/** Indented, with every digit, so that reading it gives the same content again. */
export function writeData(schema: z.ZodType, content: Json, format: Format): string {
  if (format === 'json')
    return `${JSON.stringify(
      typed(schema, content, (free) => free),
      null,
      2,
    )}\n`;
  return stringify(typed(schema, content, tagged), {
    schema: 'failsafe',
    customTags: TAGS,
    // Text that looks like a number or like null gets quotes.
    compat: 'core',
    aliasDuplicateObjects: false,
    lineWidth: 0,
  });
}

/** In the format that the name's ending stands for. */
export function exchangeBytes(name: string, content: Json): Uint8Array {
  const extension = fileExtension(name);
  const format = formatOfFile(name);
  if (!format && extension.toLowerCase() !== '.zip')
    throw new FileError(`${name}: Only .json, .yaml, .yml and .zip files can be written`);
  const bytes = strToU8(writeData(exchangeSchema, content, format ?? 'json'));
  const stem = name.slice(0, -extension.length).replace(/.*[\\/]/s, '');
  return format ? bytes : zipSync({ [`${stem}.json`]: bytes });
}
