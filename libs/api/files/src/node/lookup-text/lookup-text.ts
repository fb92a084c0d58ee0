import path from 'node:path';
import { Decimal, quote, ValueError } from '@wagewright/values';
import { FileError, namingFile } from '../../data-file';
import { fileLimits } from '../../file-limits';
import { decodeText } from '../../text-encoding';
import { CellReader, type Spelling } from '../sheets/cell-reader';
import { parseNumberReadings } from '../sheets/number-spelling';
import { listMapParts, type LookupMap, type MapPart } from './lookup-map';
import { readTextTable, type TextLine } from './text-lines';

interface TextLookupValue {
  readonly key: string;
  readonly rangeValue: Decimal | null;
  readonly value: string;
}

export interface TextLookup {
  readonly name: string;
  readonly values: readonly TextLookupValue[];
  readonly warnings: readonly string[];
}

const SHOWN_WARNINGS = 20;

/** Reads the lines of one file by a map. */
class LineReader {
  readonly problems: string[] = [];
  readonly warnings: string[] = [];
  private readonly linesByKey = new Map<string, number>();

  constructor(
    private readonly map: LookupMap,
    private readonly isFixedWidth: boolean,
    readonly reader: CellReader,
  ) {}

  read(line: TextLine): TextLookupValue | null {
    if (!this.passesFilter(line)) return null;
    if (this.isHeading(line)) return this.skip(line, 'has words in place of all its numbers');
    const { map } = this;
    const keys = (map.key ? [map.key] : map.keys).map((part) => this.readPart(line, part));
    const rangeValue = map.rangeValue && this.readPart(line, { ...map.rangeValue, valueType: 'decimal' });
    const parts = map.values
      .map((part) => [part.name, this.readPart(line, part)] as const)
      .filter(([, content]) => content !== null);
    const object = parts.length > 0 ? JSON.stringify(Object.fromEntries(parts)) : null;
    const value = map.value ? (this.readPart(line, map.value)?.toString() ?? null) : object;
    if (keys.every((part) => part === null)) return this.skip(line, 'has no key');
    if (value === null) return this.skip(line, 'has no value');

    const key = map.key ? String(keys[0]) : JSON.stringify(keys.filter((part) => part !== null));
    const range = rangeValue instanceof Decimal ? rangeValue : null;
    if (map.rangeValue && !line.cut(map.rangeValue.start, map.rangeValue.length))
      this.warnings.push(`Line ${line.number} has no range value`);
    if (/^(total|sum|summe)$/i.test(key))
      this.warnings.push(`Line ${line.number} looks like a total, and is imported like any other`);
    const place = `${key}\0${range?.normalized()}`;
    const twin = this.linesByKey.get(place);
    if (twin !== undefined) this.problems.push(`Line ${line.number}: Line ${twin} has the same key and range value`);
    this.linesByKey.set(place, twin ?? line.number);
    return { key, rangeValue: range, value };
  }

  private skip({ number }: TextLine, reason: string): null {
    this.warnings.push(`Line ${number} ${reason}, and is skipped`);
    return null;
  }

  private passesFilter(line: TextLine): boolean {
    const { recordFilter: filter } = this.map;
    if (!filter) return true;
    const length = filter.length || filter.value.length;
    const text = this.isFixedWidth
      ? line.cut(filter.start + filter.offset, length)?.text
      : line.cut(filter.start, null)?.text.slice(filter.offset, filter.offset + length);
    return (text ?? '') === filter.value.trim();
  }

  /** A title or a header, above the first row. */
  private isHeading(line: TextLine): boolean {
    if (this.linesByKey.size > 0) return false;
    const numeric = listMapParts(this.map).filter(
      (part) => part === this.map.rangeValue || /decimal|integer/.test(part.valueType),
    );
    const texts = numeric.flatMap(({ start, length }) => line.cut(start, length)?.text ?? []);
    return texts.length > 0 && texts.every((text) => /^\p{L}/u.test(text) && !isNumberInAnySpelling(text));
  }

  private readPart(line: TextLine, part: MapPart): string | boolean | Decimal | null {
    const cell = line.cut(part.start, part.length);
    if (!cell || part.valueType === 'text') return cell?.text ?? null;
    try {
      if (part.valueType === 'boolean') return this.reader.flag(cell);
      // It is a cut across two fields, and no grouping of thousands.
      if (this.isFixedWidth && /\d +\d/.test(cell.text)) throw new ValueError(`${quote(cell.text)} is not one number`);
      const number = part.valueType === 'integer' ? this.reader.integer(cell) : this.reader.number(cell);
      return part.decimalPlaces === 0 ? number : number.times(Decimal.fromScaled(1, part.decimalPlaces));
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      const place = `Line ${line.number}, ${this.isFixedWidth ? 'character' : 'column'} ${part.start + 1}${part.name ? ` (${part.name})` : ''}`;
      // Words stand for no amount, as "n/a" does. A number in a doubtful spelling is one that would go missing.
      if (/\d/.test(cell.text) && !/[\p{L} ]/u.test(cell.text)) this.problems.push(`${place}: ${error.message}`);
      else this.warnings.push(`${place}: ${error.message}, and is left out`);
      return null;
    }
  }
}

function isNumberInAnySpelling(text: string): boolean {
  return Object.values(parseNumberReadings(text)).some(Boolean);
}

function limitMessages(messages: readonly string[], most: number, fileName: string): string[] {
  const more = messages.length > most ? [`And ${messages.length - most} more`] : [];
  return [...messages.slice(0, most), ...more].map((message) => `${fileName}: ${message}`);
}

/** Each line of a tab-separated or fixed-width file as a lookup value. Throws a `FileError` with every bad line. */
export function readLookupText(fileName: string, bytes: Buffer, map: LookupMap, spelling: Spelling): TextLookup {
  const { text, notice } = namingFile(fileName, () => decodeText(bytes, spelling.encoding));
  const { delimiter, lines } = namingFile(fileName, () => readTextTable(text, map));
  const conventions = { usuallyHasDecimalPoints: delimiter !== ';', mayHaveDecimalCommas: delimiter !== ',' };
  const { values, lineReader } = CellReader.reading(spelling, conventions, (reader) => {
    const pass = new LineReader(map, delimiter === null, reader);
    return { values: lines.flatMap((line) => pass.read(line) ?? []), lineReader: pass };
  });
  const { problems, warnings, reader } = lineReader;
  if (values.length === 0 && problems.length === 0)
    problems.push('No line gives a value with this map', ...warnings.slice(0, 1));
  if (problems.length > 0) throw new FileError(limitMessages(problems, fileLimits.reportedCells, fileName).join('\n'));
  const notices = [...(notice ? [`${notice}. --encoding names another`] : []), ...reader.notices.values()];
  return {
    name: map.lookupName ?? path.parse(fileName).name,
    values,
    warnings: limitMessages([...notices, ...warnings], SHOWN_WARNINGS, fileName),
  };
}
