import { box } from './boxing';
import { defaultOf } from './default-values';
import { toText } from './text-format';

/** Why values of this type cannot be written in this format, or null. */
export function formatFaultOf(typeName: string, format: string): string | null {
  const type = { name: typeName, nullable: false, arguments: [] };
  try {
    if (['int', 'long', 'double', 'decimal', 'DateTime', 'TimeSpan'].includes(typeName))
      toText(box(type, defaultOf(type)), format);
    return null;
  } catch (error) {
    return (error as Error).message;
  }
}
