import type { PendingField } from '@wagewright/engine';
import type { ValueContent } from '@wagewright/values';
import { ActionValue } from '../values/action-value';
import { toContent } from '../values/plain-values';

/** Actions may hand over the text of a number or date, such as a lookup value. */
export function toFieldValue({ valueType }: PendingField, held: unknown): ValueContent {
  const isText = valueType === 'String' || valueType === 'WebResource';
  return toContent(held instanceof ActionValue && !isText ? (held.number ?? held.date ?? held.truth ?? held) : held);
}
