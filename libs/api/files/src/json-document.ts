import { limits, type Path, type Problem } from '@wagewright/contracts';
import { Decimal, type Json, type JsonObject } from '@wagewright/values';
import { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { DocumentSyntaxError, type ParsedDocument } from './document';

const OPTIONS = { allowTrailingComma: true };

function readContent(text: string, warnings: Problem[]): Json {
  const root: Json[] = [];
  const open: (Json[] | JsonObject)[] = [];
  let key = '';

  function add(value: Json): void {
    const parent = open.at(-1) ?? root;
    if (Array.isArray(parent)) parent.push(value);
    else if (key !== '__proto__') parent[key] = value;
  }

  function begin(container: Json[] | JsonObject, offset: number): void {
    if (open.length >= limits.jsonDepth) {
      throw new DocumentSyntaxError(text, offset, `The file is nested more than ${limits.jsonDepth} levels deep`);
    }
    add(container);
    open.push(container);
  }

  function readNumber(offset: number, length: number): Decimal {
    const number = Decimal.tryParse(text.slice(offset, offset + length));
    if (!number) throw new DocumentSyntaxError(text, offset, 'The number is too large');
    return number;
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, _line, _column, pathOf) {
        key = name;
        if (!Object.hasOwn(open.at(-1) ?? {}, name)) return;
        warnings.push({ path: [...pathOf(), name], message: 'This property is there twice, and the last one counts' });
      },
      onLiteralValue: (value: Json | number, offset, length) =>
        add(typeof value === 'number' ? readNumber(offset, length) : value),
      onError(code, offset) {
        const words = printParseErrorCode(code).replace(/(?<=.)[A-Z]/g, ' $&');
        throw new DocumentSyntaxError(text, offset, `This is not valid JSON: ${words.toLowerCase()}`);
      },
    },
    OPTIONS,
  );
  return root[0] ?? null;
}

/** With exact numbers. Comments and trailing commas are allowed. */
export function parseJsonDocument(text: string): ParsedDocument {
  const warnings: Problem[] = [];
  const content = readContent(text, warnings);
  let tree: Node | undefined;

  function offsetOf(path: Path): number {
    tree ??= parseTree(text, [], OPTIONS);
    const node = tree && findNodeAtLocation(tree, [...path]);
    if (!node) return path.length === 0 ? 0 : offsetOf(path.slice(0, -1));
    return node.parent?.type === 'property' ? node.parent.offset : node.offset;
  }

  return { content, warnings, offsetOf };
}
