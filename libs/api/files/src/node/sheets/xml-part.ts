import { ValueError } from '@wagewright/values';
import { Parser } from 'saxen';
import { decodeText } from '../../text-encoding';
import { ZipArchive } from '../zip-archive';

export type Attributes = Partial<Record<string, string>>;

/** Elements and attributes are named without their prefixes. */
interface XmlVisitor {
  open?(element: string, attributes: () => Attributes): void;
  /** `text` is what the element ends with. */
  close?(element: string, text: string): void;
}

const ENTITIES: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;

/** The parser's own decoding breaks characters beyond 16 bits. */
function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#\d+|#x[\da-f]+|amp|lt|gt|quot|apos);/gi, (entity, name: string) => {
    const codePoint = Number(name.replace('#', '0'));
    return ENTITIES[name] ?? (codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : entity);
  });
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function localAttributes(written: Record<string, string>): Attributes {
  const attributes: Attributes = {};
  for (const [name, value] of Object.entries(written)) attributes[localName(name)] = decodeEntities(value);
  return attributes;
}

export function visitXmlPart(archive: ZipArchive, part: string, visitor: XmlVisitor): void {
  const parser = new Parser();
  let text = '';
  parser.on('openTag', (name, attributes) => {
    text = '';
    visitor.open?.(localName(name), () => localAttributes(attributes()));
  });
  parser.on('text', (piece) => (text += decodeEntities(piece)));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closeTag', (name) => {
    visitor.close?.(localName(name), text);
    text = '';
  });
  parser.on('error', () => {
    throw new ValueError(`The workbook is damaged in its part ${part}`);
  });
  parser.parse(decodeText(archive.read(part)).text);
}
