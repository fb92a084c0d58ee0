import {
  ApiError,
  exchangeSchema,
  findUnknownProperties,
  limits,
  type Path,
  type Problem,
} from '@wagewright/contracts';
import type { LiftedCode } from '@wagewright/rule-compiler';
import { isJsonObject, type Json, type JsonObject } from '@wagewright/values';
import type { DataFile } from './data-file';
import { liftExpression, objectAt } from './expression-files';
import { fileExtension, type FileSource } from './file-source';
import { decodeText, decodeUnicode } from './text-encoding';
import { resolveWindowsPath } from './windows-paths';

const BASE64_CHUNK_BYTES = 8192;

/** Like .NET, it lets a few damaged bytes pass, which are mostly in comments. */
function decodeCode(bytes: Uint8Array): string {
  try {
    return decodeText(bytes).text;
  } catch (error) {
    if (bytes.includes(0)) throw error;
    return new TextDecoder().decode(bytes);
  }
}

async function readCode(
  fileSource: FileSource,
  content: Json,
  holderPath: Path,
  property: string,
  file: string,
  bytes: Uint8Array,
): Promise<LiftedCode> {
  const holder = objectAt(content, holderPath);
  const text = decodeCode(bytes);
  const extension = fileExtension(file).toLowerCase();
  if (extension === '.ts') holder['language'] ??= 'typescript';
  if (extension === '.cs') holder['language'] ??= 'csharp';
  if (extension === '.ts' || property === 'value') return { expression: text, line: 1, column: 1 };
  return liftExpression(fileSource, text, content, holderPath, property);
}

/** The name relative to the working folder, if the file lies inside that folder. */
function shownName({ path }: FileSource, file: string): string {
  const relative = path.relative('', file);
  return relative.startsWith('..') ? file : relative;
}

/** Browsers have no `Buffer`. The bytes go in chunks, since a call takes only so many arguments. */
function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += BASE64_CHUNK_BYTES)
    binary += String.fromCharCode(...bytes.subarray(at, at + BASE64_CHUNK_BYTES));
  return btoa(binary);
}

function readAttachment(
  holder: JsonObject,
  property: string,
  file: string,
  bytes: Uint8Array,
  isDocument: boolean,
): string {
  if (property === 'content') holder['contentType'] ??= fileExtension(file);
  const text = isDocument ? null : decodeUnicode(bytes);
  return text?.startsWith('<?xml ') ? text : toBase64(bytes);
}

/** Whether the file that this property names is left out. */
export type SkipsFile = (propertyPath: Path) => boolean;

interface FileChoices {
  /** Gives the named files, in place of the folder. */
  readonly load?: (name: string) => Uint8Array;
  readonly skips?: SkipsFile;
}

/** Replaces `valueFile`, `…ExpressionFile`, `contentFile` and `schemaFile` by the content, unless that is given too. */
export async function inlineFiles(
  fileSource: FileSource,
  { document: { content }, codeOrigins }: DataFile,
  folder: string,
  { load, skips }: FileChoices = {},
): Promise<void> {
  const problems: Problem[] = [];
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
      const file = load ? written.replaceAll('\\', '/') : resolveWindowsPath(fileSource, written, folder);
      const bytes = load ? load(file) : await fileSource.read(file, limits.fileLength);
      if (/^value$|Expression$/.test(property)) {
        const holderPath = propertyPath.slice(0, -1);
        const { expression, line, column } = await readCode(fileSource, content, holderPath, property, file, bytes);
        holder[property] = expression;
        codeOrigins.add([...holderPath, property], { file: shownName(fileSource, file), line, column });
      } else {
        holder[property] = readAttachment(holder, property, file, bytes, propertyPath.includes('documents'));
      }
    } catch (error) {
      problems.push({ path: propertyPath, message: `${JSON.stringify(written)}: ${(error as Error).message}` });
    }
  }
  if (problems.length > 0) throw ApiError.of(400, problems);
}
