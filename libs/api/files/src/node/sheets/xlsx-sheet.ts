import { Instant } from '@wagewright/values';
import { fileLimits } from '../../file-limits';
import { ZipArchive } from '../zip-archive';
import { type Cell, parseColumnLetters, refuseMoreThan, type Row, textCell } from './sheet';
import { dateCell, GENERAL_FORMAT, numberCell, type NumberFormat } from './xlsx-formats';
import { visitXmlPart } from './xml-part';

/** What the sheets of a workbook share. */
export interface WorkbookParts {
  readonly archive: ZipArchive;
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly countsFrom1904: boolean;
  cellCount: number;
}

interface StoredCell {
  readonly type: string;
  readonly style: number;
  value: string | null;
  hasFormula: boolean;
}

const NO_RESULT = 'The formula has no stored result; open the workbook and save it again';

/** Excel writes control characters as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

function decodeCell({ type, style, value, hasFormula }: StoredCell, parts: WorkbookParts): Cell | undefined {
  if (value === null || (value === '' && type !== 'str'))
    return hasFormula ? { kind: 'fault', text: NO_RESULT } : undefined;
  switch (type) {
    case 's': {
      const text = parts.strings[Number(value)];
      return text === undefined ? { kind: 'fault', text: 'The text of the cell is lost' } : textCell(text);
    }
    case 'str':
    case 'inlineStr':
      return textCell(unescapeText(value));
    case 'b':
      return { kind: 'boolean', text: String(value === '1' || value === 'true') };
    case 'e':
      return { kind: 'fault', text: `The cell holds the error ${value}` };
    case 'd': {
      const moment = Instant.tryParse(value);
      return moment ? dateCell(moment) : textCell(value);
    }
    default:
      return numberCell(value, parts.formats[style] ?? GENERAL_FORMAT, parts.countsFrom1904);
  }
}

/** A value that spans rows looks as if each of them had it, but only the first does. */
function markMergedRows(rows: ReadonlyMap<number, Row>, range: string, parts: WorkbookParts): void {
  const [, letters = '', top = '0', bottom = '0'] = /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(range) ?? [];
  const column = parseColumnLetters(letters);
  if (!rows.get(Number(top))?.cells[column]) return;
  parts.cellCount += Math.max(Number(bottom) - Number(top), 0);
  refuseMoreThan(fileLimits.cells, parts.cellCount, 'cells');
  for (let number = Number(top) + 1; number <= Number(bottom); number++) {
    const row = rows.get(number);
    if (row)
      row.cells[column] = { kind: 'fault', text: `The cell is merged with ${letters}${top}; give each row its own` };
  }
}

export function readSheetRows(parts: WorkbookParts, part: string): Row[] {
  const rows = new Map<number, Row>();
  let rowNumber = 0;
  let column = -1;
  let stored: StoredCell | null = null;
  let isPhonetic = false;

  function add(cell: Cell | undefined): void {
    if (!cell) return;
    refuseMoreThan(fileLimits.sheetRows, rowNumber, 'rows');
    refuseMoreThan(fileLimits.sheetColumns, column + 1, 'columns');
    const row = rows.get(rowNumber) ?? { number: rowNumber, cells: [] };
    // The gap before a cell takes room too.
    parts.cellCount += Math.max(column + 1 - row.cells.length, 1);
    refuseMoreThan(fileLimits.cells, parts.cellCount, 'cells');
    row.cells[column] = cell;
    rows.set(rowNumber, row);
  }

  visitXmlPart(parts.archive, part, {
    open(element, attributes) {
      if (element === 'c') {
        const { r: reference = '', t: type = 'n', s: style } = attributes();
        const [letters] = /^[A-Z]+/i.exec(reference) ?? [];
        column = letters ? parseColumnLetters(letters) : column + 1;
        stored = { type, style: Number(style ?? 0), value: null, hasFormula: false };
      } else if (element === 'row') {
        rowNumber = Number(attributes()['r']) || rowNumber + 1;
        column = -1;
      } else if (element === 'rPh') isPhonetic = true;
      else if (element === 'mergeCell') markMergedRows(rows, attributes()['ref'] ?? '', parts);
    },
    close(element, text) {
      if (!stored) return;
      if (element === 'v') stored.value = text;
      else if (element === 'f') stored.hasFormula = true;
      else if (element === 't' && !isPhonetic) stored.value = (stored.value ?? '') + text;
      else if (element === 'rPh') isPhonetic = false;
      else if (element === 'c') {
        add(decodeCell(stored, parts));
        stored = null;
      }
    },
  });
  return [...rows.values()].sort((left, right) => left.number - right.number);
}
