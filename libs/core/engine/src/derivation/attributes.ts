import type { Json } from '@wagewright/values';

/** In YAML, an attribute's value is text. */
export function isSwitchedOn(attribute: Json | undefined): boolean {
  return attribute === true || (typeof attribute === 'string' && attribute.toLowerCase() === 'true');
}
