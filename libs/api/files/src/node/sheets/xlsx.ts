import path from 'node:path';
import { quote, ValueError } from '@wagewright/values';
import { fileLimits } from '../../file-limits';
import { ZipArchive } from '../zip-archive';
import { type NamedCell, parseColumnLetters, refuseMoreThan, type Sheet, type Workbook } from './sheet';
import { readNumberFormats } from './xlsx-formats';
import { readSheetRows, unescapeText, type WorkbookParts } from './xlsx-sheet';
import { type Attributes, visitXmlPart } from './xml-part';

// The Excel libraries hide named cells, number formats and formulas without a result, all of which decide values here.

interface Relation {
  readonly id: string;
  readonly kind: string;
  readonly part: string;
}

interface Contents {
  readonly sheets: { readonly name: string; readonly relationId: string; readonly isHidden: boolean }[];
  readonly names: { readonly name: string; readonly reference: string; readonly isLocal: boolean }[];
  countsFrom1904: boolean;
}

const CELL_REFERENCE = /^=?(?:'((?:[^']|'')+)'|([^'!]+))!\$?([A-Z]{1,3})\$?(\d+)(?::\$?[A-Z]+\$?\d+)?$/;

function readRelations(archive: ZipArchive, owner: string): Relation[] {
  const folder = path.posix.dirname(owner);
  const part = path.posix.join(folder, '_rels', `${path.posix.basename(owner)}.rels`);
  const relations: Relation[] = [];
  if (!archive.has(part)) return relations;
  visitXmlPart(archive, part, {
    open(element, attributes) {
      if (element !== 'Relationship') return;
      const { Id: id = '', Type: type = '', Target: target = '' } = attributes();
      relations.push({ id, kind: path.posix.basename(type), part: path.posix.resolve('/', folder, target).slice(1) });
    },
  });
  return relations;
}

function readContents(archive: ZipArchive, part: string): Contents {
  const contents: Contents = { sheets: [], names: [], countsFrom1904: false };
  let defined: Attributes = {};
  visitXmlPart(archive, part, {
    open(element, attributes) {
      if (element === 'definedName') defined = attributes();
      if (element === 'workbookPr') contents.countsFrom1904 ||= ['1', 'true'].includes(attributes()['date1904'] ?? '');
      if (element !== 'sheet') return;
      const { name = '', id = '', state = 'visible' } = attributes();
      contents.sheets.push({ name, relationId: id, isHidden: state !== 'visible' });
    },
    close(element, reference) {
      if (element === 'definedName')
        contents.names.push({ name: defined['name'] ?? '', reference, isLocal: 'localSheetId' in defined });
    },
  });
  return contents;
}

function readStrings(archive: ZipArchive, part: string): string[] {
  const strings: string[] = [];
  let current = '';
  let isPhonetic = false;
  visitXmlPart(archive, part, {
    open(element) {
      if (element === 'si') current = '';
      if (element === 'rPh') isPhonetic = true;
    },
    close(element, text) {
      if (element === 't' && !isPhonetic) current += text;
      if (element === 'rPh') isPhonetic = false;
      if (element === 'si') refuseMoreThan(fileLimits.cells, strings.push(unescapeText(current)), 'cells');
    },
  });
  return strings;
}

/** A name of the whole workbook comes before one of a sheet. One whose cell was deleted counts for nothing. */
function findNamedCells({ names }: Contents, sheets: readonly Sheet[]): Map<string, NamedCell> {
  const cells = new Map<string, NamedCell>();
  for (const { name, reference, isLocal } of names) {
    const [, quoted, bare, letters = '', row] = CELL_REFERENCE.exec(reference.trim()) ?? [];
    const sheet = sheets.find((candidate) => candidate.name === (quoted?.replaceAll("''", "'") ?? bare));
    if (sheet && !(isLocal && cells.has(name.toLowerCase())))
      cells.set(name.toLowerCase(), { sheet, rowNumber: Number(row), columnIndex: parseColumnLetters(letters) });
  }
  return cells;
}

export function readXlsx(bytes: Buffer): Workbook {
  const archive = new ZipArchive(bytes);
  const main = readRelations(archive, '').find(({ kind }) => kind === 'officeDocument')?.part;
  if (!main?.endsWith('.xml')) throw new ValueError('This is not an Excel workbook; save it as .xlsx or as CSV');
  const relations = readRelations(archive, main);
  const contents = readContents(archive, main);
  const findPart = (wanted: string): string | undefined =>
    relations.find(({ kind, part }) => kind === wanted && archive.has(part))?.part;
  const [stringsPart, stylesPart] = [findPart('sharedStrings'), findPart('styles')];
  const parts: WorkbookParts = {
    archive,
    strings: stringsPart ? readStrings(archive, stringsPart) : [],
    formats: stylesPart ? readNumberFormats(archive, stylesPart) : [],
    countsFrom1904: contents.countsFrom1904,
    cellCount: 0,
  };
  refuseMoreThan(fileLimits.zipEntries, contents.sheets.length, 'sheets');
  const sheets = contents.sheets.map(({ name, relationId, isHidden }) => {
    const part = relations.find(({ id }) => id === relationId)?.part;
    if (part === undefined) throw new ValueError(`The workbook has lost its sheet ${quote(name)}`);
    return { name, isHidden, rows: readSheetRows(parts, part) };
  });
  return { sheets, namedCells: findNamedCells(contents, sheets), delimiter: null, notices: [] };
}
