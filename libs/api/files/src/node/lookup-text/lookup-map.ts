import { ApiError, fields, findUnknownProperties, matchLetterCase, readWith } from '@wagewright/contracts';
import { z } from 'zod';
import { readDataFile } from '../disk';

const { count, defaulted, list, name, object, oneOf, optional, optionalObject, required, text } = fields;
const MAX_DECIMAL_PLACES = 28;

const partSchema = object({
  name: optional(name),
  /** A column, or in fixed-width text a character. The first is 0. */
  start: defaulted(count, 0),
  length: optional(count),
  valueType: defaulted(oneOf(['text', 'decimal', 'integer', 'boolean']), 'text'),
  decimalPlaces: defaulted(count, 0).refine((places) => places <= MAX_DECIMAL_PLACES, `At most ${MAX_DECIMAL_PLACES}`),
});
export type MapPart = z.output<typeof partSchema>;

export const lookupMapSchema = object({
  lookupName: optional(name),
  /** Only lines with this text there are read. */
  recordFilter: optionalObject(
    object({ start: defaulted(count, 0), offset: defaulted(count, 0), length: optional(count), value: required(text) }),
  ),
  key: optionalObject(partSchema),
  keys: list(partSchema),
  rangeValue: optionalObject(partSchema),
  value: optionalObject(partSchema),
  values: list(partSchema.extend({ name: required(name) })),
});
export type LookupMap = z.output<typeof lookupMapSchema>;

export function listMapParts({ key, keys, rangeValue, value, values }: LookupMap): MapPart[] {
  return [key, ...keys, rangeValue, value, ...values].flatMap((part) => part ?? []);
}

export async function readLookupMap(fileName: string): Promise<{ map: LookupMap; warnings: string[] }> {
  const file = await readDataFile(fileName);
  const { content, warnings } = file.document;
  return file.checking(() => {
    const refuse = (message: string): ApiError => ApiError.of(400, [{ path: [], message }]);
    matchLetterCase(lookupMapSchema, content);
    const map = readWith(lookupMapSchema, content);
    if ((map.key === null) === (map.keys.length === 0)) throw refuse('A map needs either "key" or "keys"');
    if ((map.value === null) === (map.values.length === 0)) throw refuse('A map needs either "value" or "values"');
    if (new Set(map.values.map((part) => part.name)).size < map.values.length)
      throw refuse('Two of the values have one name');
    const unknown = findUnknownProperties(lookupMapSchema, content)
      .filter((property) => !['comment', '$schema'].includes(String(property.path.at(-1))))
      .map((property) => ({ path: property.path, message: 'This unknown property is ignored' }));
    return { map, warnings: [...warnings, ...unknown].map((warning) => file.describe(warning)) };
  });
}
