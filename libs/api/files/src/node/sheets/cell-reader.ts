import {
  contentKinds,
  decimal,
  Decimal,
  Instant,
  quote,
  readValueText,
  type ValueContent,
  ValueError,
  type ValueType,
  writeValueText,
} from '@wagewright/values';
import { type DateOrder, type DateReadings, parseDateReadings } from './date-spelling';
import { type DecimalMark, parseNumberReadings } from './number-spelling';
import type { Cell } from './sheet';
import { serialCell } from './xlsx-formats';

/** What the user has said about a file. */
export interface Spelling {
  readonly decimalMark?: DecimalMark | null;
  readonly dateOrder?: DateOrder | null;
  readonly encoding?: string | null;
}

/** How a kind of file usually writes numbers and dates. */
export interface FileConventions {
  /** `18,50` needs no flag. */
  readonly mayHaveDecimalCommas: boolean;
  /** `1.234` needs no flag, unless the file has decimal commas too. */
  readonly usuallyHasDecimalPoints: boolean;
  /** Where a date belongs, a workbook's number is one even without a date's format. */
  readonly mayHaveUnformattedDates?: boolean;
}

/** What the cells that can be read in one way only have shown about the file. */
interface Evidence {
  readonly marks: Set<DecimalMark>;
  /** The marks of numbers that also have the other one between their thousands. */
  readonly marksWithGrouping: Set<DecimalMark>;
  readonly orders: Set<DateOrder>;
}

const TRUE_WORDS = ['true', 'yes', 'y', 'x', '1', 'wahr', 'ja', 'vrai', 'oui', 'sí', 'si', 'verdadero', 'vero'];
const FALSE_WORDS = ['false', 'no', 'n', '0', 'falsch', 'nein', 'faux', 'non', 'falso'];
const SHORTENED_NUMBER = /^\d[.,]\d+E\+\d\d$/;
const HUNDRED = decimal('100');
/** From 1951 to 2099. */
const LIKELY_DAY_NUMBERS = { first: 18_629, last: 73_050 };

function onlyOne<Item>(items: ReadonlySet<Item>): Item | null {
  const [item = null, other] = items;
  return other === undefined ? item : null;
}

function usable(cell: Cell): Cell {
  if (cell.kind === 'fault') throw new ValueError(cell.text);
  return cell;
}

/** Turns cells into values. What it cannot read, or could read in two ways, is a `ValueError`. */
export class CellReader {
  /** What it has assumed, by topic. */
  readonly notices = new Map<string, string>();
  private hasMetAmbiguity = false;

  private constructor(
    private readonly spelling: Spelling,
    private readonly conventions: FileConventions,
    private readonly evidence: Evidence,
  ) {}

  /** The work may run twice, since a later cell can settle how an earlier one is meant. */
  static reading<Result>(
    spelling: Spelling,
    conventions: FileConventions,
    work: (reader: CellReader) => Result,
  ): Result {
    const evidence: Evidence = { marks: new Set(), marksWithGrouping: new Set(), orders: new Set() };
    const first = new CellReader(spelling, conventions, evidence);
    const result = work(first);
    return first.hasMetAmbiguity ? work(new CellReader(spelling, conventions, evidence)) : result;
  }

  text(cell: Cell): string {
    return usable(cell).text;
  }

  /** Text that must have all its digits. */
  code(cell: Cell): string {
    const isRounded = cell.kind === 'number' ? /^\d{15}0+$/.test(cell.text) : SHORTENED_NUMBER.test(cell.text);
    if (isRounded)
      throw new ValueError(`${quote(cell.text)} has lost digits in a spreadsheet; format the column as text`);
    return this.text(cell).normalize('NFC');
  }

  number(cell: Cell): Decimal {
    if (cell.kind === 'number') return cell.number;
    if (cell.kind === 'date') throw new ValueError(`The cell holds the date ${cell.text}, not a number`);
    const { text } = usable(cell);
    const readings = parseNumberReadings(text);
    const { point, comma } = readings;
    if (point && comma?.equals(point)) return point;
    if (!point && !comma) throw new ValueError(`${quote(text)} is not a number`);
    const mark =
      this.spelling.decimalMark ??
      (point && comma ? this.settledMark(text, point, comma) : this.shownMark(text, point));
    const number = readings[mark];
    if (!number) throw new ValueError(`${quote(text)} is not a number with a decimal ${mark}`);
    return number;
  }

  /** Also takes `80%` for 0.8. */
  fraction(cell: Cell): Decimal {
    if (cell.kind !== 'text' || !cell.text.endsWith('%')) return this.number(cell);
    return this.number({ kind: 'text', text: cell.text.slice(0, -1).trim() }).dividedBy(HUNDRED);
  }

  integer(cell: Cell): Decimal {
    const number = this.number(cell);
    if (!number.isInteger()) throw new ValueError(`${quote(cell.text)} is not a whole number`);
    return number.normalized();
  }

  flag(cell: Cell): boolean {
    const word = this.text(cell).toLowerCase();
    if (TRUE_WORDS.includes(word) || FALSE_WORDS.includes(word)) return TRUE_WORDS.includes(word);
    throw new ValueError(`${quote(cell.text)} is neither true nor false`);
  }

  date(cell: Cell): Instant {
    if (cell.kind === 'date') return cell.moment;
    const unformatted = this.unformattedDate(cell);
    if (unformatted) return unformatted;
    const { text } = usable(cell);
    const readings = parseDateReadings(text);
    if (!readings.dmy && !readings.mdy) {
      const cure = /^\d{5}(\.\d+)?$/.test(text) ? 'format the cell as a date' : 'write it like 2026-01-31';
      throw new ValueError(`${quote(text)} is not a date; ${cure}`);
    }
    const order = readings.isPlain ? 'dmy' : (this.spelling.dateOrder ?? this.chooseDateOrder(text, readings));
    const moment = readings[order];
    if (!moment) throw new ValueError(`${quote(text)} is not a date in the order ${order}`);
    if (readings.hasShortYear)
      this.note('year', `Years of two digits are read as 1950 to 2049: ${quote(text)} is ${moment.toDateString()}`);
    return moment;
  }

  /** The text in which a case value of this type is stored. */
  caseValue(cell: Cell, valueType: ValueType): string | null {
    const content = this.readContent(cell, valueType);
    const text = writeValueText(content);
    readValueText(text, valueType);
    return text;
  }

  private readContent(cell: Cell, valueType: ValueType): ValueContent {
    if (valueType === 'Percent') return this.fraction(cell);
    if (valueType === 'NumericBoolean' && !/\d/.test(cell.text)) return Number(this.flag(cell));
    switch (contentKinds[valueType]) {
      case 'text':
        return this.code(cell);
      case 'boolean':
        return this.flag(cell);
      case 'integer':
        return this.integer(cell);
      case 'decimal':
        return this.number(cell);
      case 'date':
        return this.date(cell);
      case 'none':
        return null;
    }
  }

  private unformattedDate(cell: Cell): Instant | null {
    if (cell.kind !== 'number' || !this.conventions.mayHaveUnformattedDates) return null;
    const serial = cell.number.toDouble();
    const dated =
      serial >= LIKELY_DAY_NUMBERS.first && serial <= LIKELY_DAY_NUMBERS.last ? serialCell(serial, false) : null;
    if (dated?.kind !== 'date') return null;
    this.note('serial', `Numbers in columns of dates are read as Excel's days: ${cell.text} is ${dated.text}`);
    return dated.moment;
  }

  private note(topic: string, message: string): void {
    if (!this.notices.has(topic)) this.notices.set(topic, message);
  }

  private shownMark(text: string, withPoint: Decimal | null): DecimalMark {
    const mark = withPoint ? 'point' : 'comma';
    this.evidence.marks.add(mark);
    if (text.includes(withPoint ? ',' : '.')) this.evidence.marksWithGrouping.add(mark);
    if (withPoint) return mark;
    if (!this.conventions.mayHaveDecimalCommas)
      throw new ValueError(`${quote(text)} has a decimal comma. If that is meant, add --decimal-mark comma`);
    this.note('comma', `Commas are read as decimal marks, as in ${quote(text)}`);
    return mark;
  }

  /** A mark parts thousands only in a file that is seen to do so, since a mistake here pays a thousand times too much. */
  private settledMark(text: string, point: Decimal, comma: Decimal): DecimalMark {
    this.hasMetAmbiguity = true;
    const { marks, marksWithGrouping } = this.evidence;
    const usual = marks.size === 0 && this.conventions.usuallyHasDecimalPoints ? 'point' : null;
    const mark = onlyOne(marks) ?? usual;
    const isAllowed = mark === 'point' || (mark === 'comma' && this.conventions.mayHaveDecimalCommas);
    if (isAllowed && (text.includes(mark === 'point' ? '.' : ',') || marksWithGrouping.has(mark))) return mark;
    throw new ValueError(
      `${quote(text)} is ${point} with a decimal point and ${comma} with a decimal comma. Settle it with --decimal-mark point or --decimal-mark comma`,
    );
  }

  private chooseDateOrder(text: string, { dmy, mdy }: DateReadings): DateOrder {
    if (!dmy || !mdy) {
      this.evidence.orders.add(dmy ? 'dmy' : 'mdy');
      return dmy ? 'dmy' : 'mdy';
    }
    if (dmy.equals(mdy)) return 'dmy';
    this.hasMetAmbiguity = true;
    const order = onlyOne(this.evidence.orders);
    if (order === null) {
      throw new ValueError(
        `${quote(text)} is ${dmy.toDateString()} or ${mdy.toDateString()}. Settle it with --date-order dmy or --date-order mdy`,
      );
    }
    this.note(
      'order',
      `${quote(text)} is read as ${(order === 'dmy' ? dmy : mdy).toDateString()}, in the order of the file's other dates`,
    );
    return order;
  }
}
