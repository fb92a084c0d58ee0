import {
  ApiError,
  type Exchange,
  exchangeSchema,
  findUnknownProperties,
  limits,
  type Problem,
  readWith,
} from '@wagewright/contracts';
import type { Json } from '@wagewright/values';
import type { Format, ParsedDocument } from './document';
import { parseJsonDocument } from './json-document';
import { parseYamlDocument } from './yaml-document';

const FILE_PROPERTY = /^(\w+Expression|value|content|schema)File$/;

export function parseText(text: string, format: Format): ParsedDocument {
  return format === 'yaml' ? parseYamlDocument(text) : parseJsonDocument(text);
}

/** Each misspelt name once, with how often it is there. */
function unknownPropertyWarnings(content: Json): Problem[] {
  const unknown = findUnknownProperties(exchangeSchema, content);
  const unread = unknown.find(({ path }) => FILE_PROPERTY.test(String(path.at(-1))));
  if (unread) {
    const message = 'The server cannot read other files. Import with "wagewright import", or put the content inline';
    throw ApiError.of(400, [{ path: unread.path, message }]);
  }
  const groups = Map.groupBy(unknown, ({ path }) => path.filter((part) => typeof part === 'string').join('.'));
  return [...groups.values()].flatMap(([first, ...others]) => {
    const name = String(first?.path.at(-1));
    if (!first || name === 'comment') return [];
    const meant = first.knownNames.find((known) => known.toLowerCase() === name.toLowerCase());
    const more = others.length > 0 ? `, here and in ${others.length} more places` : '';
    return { path: first.path, message: `This unknown property is ignored${more}${meant ? `; write ${meant}` : ''}` };
  });
}

export function readExchange({ content, warnings }: ParsedDocument): { exchange: Exchange; warnings: Problem[] } {
  const exchange = readWith(exchangeSchema, content);
  if (exchange.tenants.length === 0 && exchange.regulationShares.length === 0) {
    throw ApiError.of(400, [{ path: [], message: 'An exchange file needs "tenants" or "regulationShares"' }]);
  }
  return { exchange, warnings: [...warnings, ...unknownPropertyWarnings(content)].slice(0, limits.reportedProblems) };
}

/** Throws an `ApiError` with the place and cause of each fault. */
export function parseExchange(text: string, format: Format): { exchange: Exchange; warnings: Problem[] } {
  return readExchange(parseText(text.replace(/^\uFEFF/, ''), format));
}
