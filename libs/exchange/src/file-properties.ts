import path from 'node:path';
import { ApiError, exchangeSchema, findUnknownProperties, limits, type Path } from '@wagewright/contracts';
import { isJsonObject, type Json, type JsonObject } from '@wagewright/values';
import { liftExpression, objectAt } from './expression-files';
import { decodeUnicode, readBytes } from './file-text';
import { resolvePath } from './windows-paths';

async function readCode(
  content: Json,
  holderPath: Path,
  property: string,
  file: string,
  bytes: Buffer,
): Promise<string> {
  const holder = objectAt(content, holderPath);
  const text = decodeUnicode(bytes) ?? new TextDecoder('windows-1252').decode(bytes);
  const extension = path.extname(file).toLowerCase();
  if (extension === '.ts') holder['language'] ??= 'typescript';
  if (extension === '.cs') holder['language'] ??= 'csharp';
  return extension === '.ts' || property === 'value' ? text : liftExpression(text, content, holderPath, property);
}

function readAttachment(
  holder: JsonObject,
  property: string,
  file: string,
  bytes: Buffer,
  isDocument: boolean,
): string {
  if (property === 'content') holder['contentType'] ??= path.extname(file);
  const text = isDocument ? null : decodeUnicode(bytes);
  return text?.startsWith('<?xml ') ? text : bytes.toString('base64');
}

export interface FileChoices {
  /** Gives the named files, in place of the folder. */
  readonly load?: (name: string) => Buffer;
  /** Whether the file that this property names is left out. */
  readonly skips?: (propertyPath: Path) => boolean;
}

/** Replaces `valueFile`, `…ExpressionFile`, `contentFile` and `schemaFile` by the content, unless that is given too. */
export async function inlineFiles(content: Json, folder: string, { load, skips }: FileChoices = {}): Promise<void> {
  if (!isJsonObject(content)) return;
  for (const { path: propertyPath, knownNames } of findUnknownProperties(exchangeSchema, content)) {
    const key = String(propertyPath.at(-1));
    const property = key.replace(/File$/, '');
    if (property === key || !knownNames.includes(property)) continue;
    const holder = objectAt(content, propertyPath.slice(0, -1));
    const written = holder[key];
    Reflect.deleteProperty(holder, key);
    if (!written || holder[property] || skips?.(propertyPath)) continue;
    try {
      if (typeof written !== 'string') throw new Error('Expected the name of a file');
      const file = load ? written.replaceAll('\\', '/') : resolvePath(written, folder);
      const bytes = load ? load(file) : await readBytes(file, limits.fileLength);
      holder[property] = /^value$|Expression$/.test(property)
        ? await readCode(content, propertyPath.slice(0, -1), property, file, bytes)
        : readAttachment(holder, property, file, bytes, propertyPath.includes('documents'));
    } catch (error) {
      throw ApiError.of(400, [
        { path: propertyPath, message: `${JSON.stringify(written)}: ${(error as Error).message}` },
      ]);
    }
  }
}
