import { strToU8, zipSync } from 'fflate';
import { columnLetters } from '../node/sheets/sheet';

/** Styles for cells that are written as `{ xml, style }`. */
export const styles = { date: 1, zeros: 2, time: 3, percent: 4 };

const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="20"/><xf numFmtId="9"/></cellXfs></styleSheet>`;

const escaped = (text) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const relation = (id, kind, target) => `<Relationship Id="${id}" Type="x/${kind}" Target="${target}"/>`;

export function day(iso) {
  return { xml: `<v>${Date.parse(iso) / 86_400_000 + 25_569}</v>`, style: styles.date };
}

function cellXml(cell, reference) {
  if (cell === null) return '';
  if (typeof cell === 'string') return `<c r="${reference}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  if (typeof cell === 'boolean') return `<c r="${reference}" t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  return `<c r="${reference}" s="${cell.style ?? 0}" t="${cell.type ?? 'n'}">${cell.xml}</c>`;
}

function sheetXml(rows, after) {
  const rowXml = (cells, index) =>
    `<row r="${index + 1}">${cells.map((cell, column) => cellXml(cell, columnLetters(column) + (index + 1))).join('')}</row>`;
  return `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData>${after}</worksheet>`;
}

/** An Excel file of these sheets. `named` are cells with names, on a sheet of their own. */
export function xlsx(sheets, named = {}, { properties = '', afterRows = '' } = {}) {
  const start = Object.keys(named).length > 0 ? { Start: Object.values(named).map((value) => [value]) } : {};
  const all = Object.entries({ ...start, ...sheets });
  const names = Object.keys(named).map(
    (name, index) => `<definedName name="${name}">Start!$A$${index + 1}</definedName>`,
  );
  const list = all.map(([name], index) => `<sheet name="${name}" r:id="s${index}"/>`);
  const relations = all.map((_, index) => relation(`s${index}`, 'worksheet', `s${index}.xml`));
  const parts = {
    '_rels/.rels': `<Relationships>${relation('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${list.join('')}</sheets>${names.join('')}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}${relation('f', 'styles', 'styles.xml')}</Relationships>`,
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(all.map(([, rows], index) => [`xl/s${index}.xml`, sheetXml(rows, afterRows)])),
  };
  return zipOf(parts);
}

export function zipOf(texts) {
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, strToU8(text)]))));
}
