import type { WriteDocument } from '@wagewright/platform';
import type { ColumnKind, ReportData, TableSource } from '../tables';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};
const SCHEMA_TYPES: Record<ColumnKind, string> = {
  text: 'string',
  integer: 'long',
  decimal: 'decimal',
  date: 'dateTime',
  boolean: 'boolean',
};
const NAME_LETTERS = 'A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0386-\\u1FFF\\u3001-\\uD7FF';
const NOT_IN_NAME = new RegExp(`^[^${NAME_LETTERS}]|[^${NAME_LETTERS}0-9.-]`, 'g');

/** Also for HTML. A character that XML cannot hold at all becomes U+FFFD. */
export function escapedXml(text: string): string {
  return text
    .replace(/[&<>"\r]/g, (character) => ENTITIES[character] ?? '')
    .replace(/(?![\t\n])\p{Cc}|[\uFFFE\uFFFF]/gu, '\uFFFD');
}

/** As .NET writes it: `Net pay` is `Net_x0020_pay`. */
function elementName(name: string): string {
  const encoded = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return name.replace(NOT_IN_NAME, encoded) || '_';
}

function tableSchema({ name, columns }: TableSource): string[] {
  return [
    `<xs:element name="${elementName(name)}"><xs:complexType><xs:sequence>`,
    ...columns.map(
      (column) =>
        `  <xs:element name="${elementName(column.name)}" type="xs:${SCHEMA_TYPES[column.kind]}" minOccurs="0" />`,
    ),
    '</xs:sequence></xs:complexType></xs:element>',
  ];
}

function inlineSchema(root: string, tables: readonly TableSource[]): string {
  return [
    `  <xs:schema id="${root}" xmlns="" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:msdata="urn:schemas-microsoft-com:xml-msdata">`,
    `    <xs:element name="${root}" msdata:IsDataSet="true"><xs:complexType><xs:choice minOccurs="0" maxOccurs="unbounded">`,
    ...tables.flatMap(tableSchema).map((line) => `      ${line}`),
    '    </xs:choice></xs:complexType></xs:element>',
    '  </xs:schema>',
  ].join('\n');
}

/** The form of a .NET data set: an element for each row, and in it one for each cell that has a value. */
export async function writeXml({ name, tables }: ReportData, write: WriteDocument): Promise<void> {
  const root = elementName(name);
  await write(`<?xml version="1.0" encoding="UTF-8"?>\n<${root}>\n${inlineSchema(root, tables)}\n`);
  for (const table of tables) {
    const rowName = elementName(table.name);
    const names = table.columns.map((column) => elementName(column.name));
    const elementOf = (cell: string | null, index: number): string =>
      cell === null ? '' : `    <${names[index]}>${escapedXml(cell)}</${names[index]}>\n`;
    for await (const rows of table.pages())
      await write(rows.map((row) => `  <${rowName}>\n${row.map(elementOf).join('')}  </${rowName}>\n`).join(''));
  }
  await write(`</${root}>\n`);
}
