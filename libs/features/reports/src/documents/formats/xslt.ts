import fs from 'node:fs';
import { quote, ValueError } from '@wagewright/values';

const DECLARATION = /^\s*<\?xml\s[^>]*\?>/;
const SHOWN_FAULTS = 5;

/** The text has been decoded already, so what it says of its encoding no longer holds. */
function withoutDeclaration(xml: string): string {
  return xml.replace(DECLARATION, '');
}

/** libxslt tells of faults only by writing to standard error, and would load documents through `fetch`. */
function confineLibrary(): { messages: string[]; refused: string[] } {
  const heard = { messages: [] as string[], refused: [] as string[] };
  fs.writeSync = (_descriptor: number, written: unknown) => {
    const message = String(written).trim();
    const [, file] =
      /^(.*?)(?::\d+)?: I\/O (?:error|warning)/.exec(message) ?? /failed to load (.*)/.exec(message) ?? [];
    if (file !== undefined) heard.refused.push(file);
    if (heard.messages.length < SHOWN_FAULTS) heard.messages.push(message);
    return String(written).length;
  };
  globalThis.fetch = (address) => {
    heard.refused.push(String(address));
    return Promise.resolve(new Response(null, { status: 403 }));
  };
  return heard;
}

/** XSLT 1.0 with the common EXSLT functions. Call it only in a process of its own. */
export async function transformed(xml: string, stylesheetText: string): Promise<string> {
  const { messages, refused } = confineLibrary();
  const { XmlDocument, XsltStylesheet } = await import('libxslt-wasm');
  const { registerModule } = await import('libxslt-wasm/exslt');
  for (const name of ['common', 'math', 'sets', 'strings'] as const) registerModule(name);

  let output: string | null = null;
  try {
    const stylesheet = await XsltStylesheet.fromString(withoutDeclaration(stylesheetText));
    output = stylesheet.applyToString(await stylesheet.apply(await XmlDocument.fromString(xml)));
  } catch (error) {
    messages.push(error instanceof Error ? error.message : String(error));
  }
  // To libxslt, a document that cannot be loaded is only a warning, and its data would be missing.
  const [address] = refused;
  if (address !== undefined)
    throw new ValueError(`The stylesheet may not load ${quote(address)} or any other document`);
  if (output === null) throw new ValueError(`The stylesheet failed: ${messages.join(' ')}`);
  return output.replace(DECLARATION, (declaration) => declaration.replace(/encoding="[^"]*"/, 'encoding="UTF-8"'));
}

/** The library has no way to files or the network unless it is given one. */
export async function checkAgainstSchema(xml: string, schemaText: string): Promise<void> {
  const { XmlDocument, XmlLibError, XsdValidator } = await import('libxml2-wasm');
  const attempt = <Result>(fault: string, work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      const details = error instanceof XmlLibError ? error.details.slice(0, SHOWN_FAULTS) : [];
      const causes = details.map(({ line, message }) => `line ${line}: ${message.trim()}`);
      throw new ValueError(`${fault}: ${causes.join('; ') || String(error)}`);
    }
  };
  const validator = attempt('The schema cannot be read', () =>
    XsdValidator.fromDoc(XmlDocument.fromString(withoutDeclaration(schemaText))),
  );
  attempt('The document does not fit its schema', () => validator.validate(XmlDocument.fromString(xml)));
}
