import { limits, type Path } from '@wagewright/contracts';
import { Decimal, type Json, quote } from '@wagewright/values';
import { type Document, isMap, isNode, isScalar, parseDocument, type ScalarTag, visit } from 'yaml';
import { DocumentSyntaxError, type ParsedDocument } from './document';

const NULL_WORDS = ['', '~', 'null', 'Null', 'NULL'];
const MAX_ALIAS_COUNT = 10_000;
const TOO_DEEP = `The file is nested more than ${limits.jsonDepth} levels deep`;

function typeTag(name: string, read: (text: string) => Json | undefined): ScalarTag {
  return {
    tag: `tag:yaml.org,2002:${name}`,
    resolve(text, onError) {
      const value = read(text);
      if (value === undefined) onError(`${quote(text)} is no !!${name}`);
      return value;
    },
  };
}

/** These tags give a type where the property has none, as inside `attributes`. */
const TYPE_TAGS = [
  typeTag('int', (text) => Decimal.tryParse(text) ?? undefined),
  typeTag('float', (text) => Decimal.tryParse(text) ?? undefined),
  typeTag('bool', (text) => (/^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined)),
];

/** Also true of an alias that holds itself. */
function nestsTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth >= limits.jsonDepth || Object.values(value).some((child) => nestsTooDeep(child, depth + 1));
}

function readContent(text: string, document: Document): Json {
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const reason = fault.code === 'RESOURCE_EXHAUSTION' ? TOO_DEEP : `This is not valid YAML: ${fault.message}`;
    throw new DocumentSyntaxError(text, fault.pos[0], reason);
  }
  visit(document, {
    Node(role, node, ancestors) {
      const refuse = (reason: string): Error => new DocumentSyntaxError(text, node.range?.[0] ?? 0, reason);
      if (ancestors.length > 2 * limits.jsonDepth) throw refuse(TOO_DEEP);
      if (role === 'key' && !isScalar(node)) throw refuse('The name of a property must be text');
      const isPlain = isScalar(node) && role !== 'key' && node.type === 'PLAIN' && !node.tag;
      if (isPlain && NULL_WORDS.includes(node.source ?? '')) node.value = null;
    },
  });
  let content: Json;
  try {
    content = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT }) as Json;
  } catch (error) {
    throw new DocumentSyntaxError(text, 0, `This is not valid YAML: ${(error as Error).message}`);
  }
  if (nestsTooDeep(content)) throw new DocumentSyntaxError(text, 0, TOO_DEEP);
  return content;
}

/** Every scalar stays text, as it is written, so that `0.10` and `no` mean what their property makes of them. */
export function parseYamlDocument(text: string): ParsedDocument {
  if (text.length > limits.yamlLength) {
    throw new DocumentSyntaxError(text, 0, `YAML may have at most ${limits.yamlLength} characters; use JSON`);
  }
  const document = parseDocument(text, {
    schema: 'failsafe',
    merge: true,
    customTags: TYPE_TAGS,
    prettyErrors: false,
    resolveKnownTags: false,
  });

  function offsetOf(path: Path): number {
    if (path.length === 0) return 0;
    const parent = document.getIn(path.slice(0, -1), true);
    const pair = isMap(parent) ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1)) : undefined;
    const node = pair?.key ?? document.getIn(path, true);
    return (isNode(node) ? node.range?.[0] : undefined) ?? offsetOf(path.slice(0, -1));
  }

  return { content: readContent(text, document), warnings: [], offsetOf };
}
