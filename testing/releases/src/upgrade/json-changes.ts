import { Decimal, isJsonObject, type Json, parseJson } from '@wagewright/values';

const MAX_SHOWN_LENGTH = 120;

function show(value: Json): string {
  if (Array.isArray(value)) return 'a list';
  if (isJsonObject(value)) return 'an object';
  return (value instanceof Decimal ? value.toString() : JSON.stringify(value)).slice(0, MAX_SHOWN_LENGTH);
}

/** An MCP tool answers with an object written as text, which may gain fields like any other. */
function embeddedObject(value: Json): Json | undefined {
  if (typeof value !== 'string' || !value.startsWith('{')) return undefined;
  try {
    return parseJson(value);
  } catch {
    return undefined;
  }
}

/** What `after` has lost or changed of `before`, such as `$[0].name is gone`. A new field is no change. */
export function findJsonChanges(before: Json, after: Json | undefined, place = '$'): string[] {
  if (after === undefined) return [`${place} is gone`];
  if (before === after || (before instanceof Decimal && after instanceof Decimal && before.equals(after))) return [];
  if (Array.isArray(before) && Array.isArray(after)) {
    if (before.length !== after.length) return [`${place} had ${before.length} items and has ${after.length}`];
    return before.flatMap((item, index) => findJsonChanges(item, after[index], `${place}[${index}]`));
  }
  if (isJsonObject(before) && isJsonObject(after)) {
    return Object.entries(before).flatMap(([key, value]) =>
      findJsonChanges(value, Object.hasOwn(after, key) ? after[key] : undefined, `${place}.${key}`),
    );
  }
  const [objectBefore, objectAfter] = [embeddedObject(before), embeddedObject(after)];
  if (objectBefore && objectAfter) return findJsonChanges(objectBefore, objectAfter, place);
  return [`${place} was ${show(before)} and is ${show(after)}`];
}
