import { ApiError } from '@wagewright/contracts';

const utf8 = new TextDecoder('utf-8', { fatal: true });
/** Neither JSON nor YAML allows one unescaped. */
const CONTROL_CHARACTER = /[^\t\n\r -\uffff]/;

/** Drops a byte-order mark. */
export function decodeBody(body: unknown): string | null {
  if (!(body instanceof Uint8Array) || body.length === 0) return null;
  let text: string;
  try {
    text = utf8.decode(body);
  } catch {
    throw new ApiError(
      400,
      'The body is not UTF-8. Save it so, or import it with the command line, which reads other encodings',
    );
  }
  const position = text.search(CONTROL_CHARACTER);
  if (position >= 0) throw new ApiError(400, `The body has a control character at position ${position + 1}`);
  return text;
}
