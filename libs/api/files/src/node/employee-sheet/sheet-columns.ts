import type { CaseField, SheetReport } from '@wagewright/contracts';
import { quote } from '@wagewright/values';
import { type Column, Findings } from '../sheets/findings';
import { columnLetters, plainName } from '../sheets/sheet';
import { hasValues, type SheetTable } from '../sheets/sheet-table';

/** A case field that a column can fill. */
export interface SheetField extends Pick<CaseField, 'name' | 'nameLocalizations' | 'valueType' | 'timeType'> {
  readonly caseName: string;
  readonly slots: readonly string[];
}

export interface FieldColumns {
  readonly field: SheetField;
  readonly slot: string | null;
  value?: Column;
  start?: Column;
  end?: Column;
}

/** Each in its plain spelling. The first is the one to recommend. */
const HEADERS = {
  identifier: [
    'employee',
    'identifier',
    'employeeidentifier',
    'employeeid',
    'employeenumber',
    'employeeno',
    'personnelnumber',
    'staffnumber',
    'id',
  ],
  firstName: ['firstname', 'givenname', 'forename'],
  lastName: ['lastname', 'surname', 'familyname'],
  divisions: ['division', 'divisions'],
  culture: ['culture'],
  calendar: ['calendar'],
  start: ['start', 'startdate', 'from', 'validfrom', 'effectivedate', 'date'],
  end: ['end', 'enddate', 'to', 'until', 'validto', 'validuntil'],
  created: ['created'],
  reason: ['reason'],
  operation: ['operation'],
} as const;
type RowPart = keyof typeof HEADERS;
const ROW_PARTS = Object.keys(HEADERS) as RowPart[];
/** A case field of such a name takes the column for itself. Any other part shares it. */
const YIELDING_PARTS: readonly RowPart[] = ['start', 'end', 'created', 'reason', 'operation'];

const OPERATIONS = ['End', 'Correct'] as const;
export type SheetOperation = (typeof OPERATIONS)[number];

const ATTRIBUTE = /^attributes?\s*[.:]\s*(.+)$/i;
const FIELD_DATE = /^(.+?)[\s._]+(start|end)$/i;
const SLOT = /^(.+?)\s*:\s*(.+)$/;
const SHORTEST_NAME_TO_COMPARE = 5;

export function matchRowPart(header: string): RowPart | undefined {
  return ROW_PARTS.find((part) => HEADERS[part].some((known) => known === plainName(header)));
}

export function matchOperation(text: string): SheetOperation | undefined {
  return OPERATIONS.find((operation) => plainName(operation) === plainName(text));
}

/** One letter changed, added or left out, or two swapped. */
function isTypoOf(written: string, name: string): boolean {
  if (name.length < SHORTEST_NAME_TO_COMPARE || written.replace(/\d/g, '') === name.replace(/\d/g, '')) return false;
  const first = [...name].findIndex((letter, index) => letter !== written[index]);
  if (first < 0) return written.length === name.length + 1;
  const [rest, wanted] = [written.slice(first), name.slice(first)];
  const swapped = rest.charAt(1) + rest.charAt(0) + rest.slice(2);
  return (
    rest.slice(1) === wanted.slice(1) || rest.slice(1) === wanted || rest === wanted.slice(1) || swapped === wanted
  );
}

/** What each column of an employee sheet stands for. */
export class SheetColumns {
  readonly parts: Partial<Record<RowPart, Column>> = {};
  readonly attributes = new Map<string, Column>();
  readonly meanings: SheetReport['columns'] = [];
  private readonly byField = new Map<string, FieldColumns>();

  constructor(
    private readonly table: SheetTable,
    private readonly known: readonly SheetField[],
    targetOf: (header: string) => string,
    private readonly findings: Findings,
  ) {
    for (const column of table.columns) {
      const target = targetOf(column.header);
      const meaning = target === '' ? null : this.assign(column, target);
      this.meanings.push({ column: columnLetters(column.index), header: column.header, meaning });
    }
    for (const { field, value, start, end } of this.byField.values())
      if (!value && !(end && !start && this.parts.operation))
        this.refuse(start ?? end, `There is no column for the values of ${field.name}`);
  }

  get fields(): FieldColumns[] {
    return [...this.byField.values()];
  }

  private refuse(column: Column | undefined, message: string): void {
    this.findings.refuse({ sheet: this.table.sheet, row: this.table.headerRow, column }, message);
  }

  private claim(earlier: Column | undefined, column: Column): Column {
    if (earlier)
      this.refuse(column, `Column ${columnLetters(earlier.index)} means the same. Leave one out with --ignore-column`);
    return earlier ?? column;
  }

  /** A column Operation that names none of ours is about something else, such as a plant. */
  private partOf({ index }: Column, target: string): RowPart | undefined {
    const part = matchRowPart(target);
    const texts = (): string[] => this.table.rows.flatMap(({ cells }) => cells[index]?.text ?? []);
    return part === 'operation' && !texts().some(matchOperation) ? undefined : part;
  }

  private assign(column: Column, target: string): string | null {
    const attribute = ATTRIBUTE.exec(target)?.[1];
    if (attribute) {
      this.attributes.set(attribute, this.claim(this.attributes.get(attribute), column));
      return `Attribute.${attribute}`;
    }
    const part = this.partOf(column, target);
    const fieldMeaning = part === 'identifier' && !this.parts.identifier ? null : this.assignField(column, target);
    if (part && !(fieldMeaning && (part === 'identifier' || YIELDING_PARTS.includes(part)))) {
      this.parts[part] = this.claim(this.parts[part], column);
      return fieldMeaning ?? part;
    }
    if (!fieldMeaning && hasValues(this.table, column)) this.reportUnknown(column, target);
    return fieldMeaning;
  }

  private assignField(column: Column, target: string): string | null {
    const whole = this.findFieldColumns(column, target);
    const [, name = '', side = ''] = FIELD_DATE.exec(target) ?? [];
    const place = whole ?? this.findFieldColumns(column, name);
    if (!place) return null;
    const key = place.slot === null ? place.field.name : `${place.field.name}:${place.slot}`;
    const columns = this.byField.get(key) ?? place;
    const role = whole ? 'value' : (side.toLowerCase() as 'start' | 'end');
    columns[role] = this.claim(columns[role], column);
    this.byField.set(key, columns);
    return whole ? key : `${key}.${role}`;
  }

  private findFieldColumns(column: Column, name: string): FieldColumns | null {
    const [, fieldName = name, writtenSlot] = SLOT.exec(name) ?? [];
    const field = this.fieldNamed(column, fieldName);
    if (!field || writtenSlot === undefined) return field ? { field, slot: null } : null;
    const slot = field.slots.find((known) => plainName(known) === plainName(writtenSlot));
    return slot === undefined && field.slots.length > 0 ? null : { field, slot: slot ?? writtenSlot };
  }

  /** By its name, else by its name without the namespace, else by a translation. */
  private fieldNamed(column: Column, written: string): SheetField | undefined {
    const isWritten = (name: string): boolean => written !== '' && plainName(name) === plainName(written);
    const ways: ((field: SheetField) => boolean)[] = [
      ({ name }) => name === written,
      ({ name }) => isWritten(name),
      ({ name }) => isWritten(name.slice(name.lastIndexOf('.') + 1)),
      ({ nameLocalizations }) => Object.values(nameLocalizations ?? {}).some(isWritten),
    ];
    const [field, rival] = ways.map((way) => this.known.filter(way)).find(({ length }) => length > 0) ?? [];
    if (field && rival) this.refuse(column, `This may be ${field.name} or ${rival.name}. Say which with --column`);
    return field;
  }

  /** A misspelt field would leave pay out, so it is refused. Any other column is likely just for people. */
  private reportUnknown(column: Column, target: string): void {
    const { sheet, headerRow: row } = this.table;
    const meant = this.known.find(({ name }) =>
      isTypoOf(plainName(target), plainName(name.slice(name.lastIndexOf('.') + 1))),
    );
    const fault = `The payroll has no employee case field ${quote(target)}`;
    if (meant) this.refuse(column, `${fault}. Write ${meant.name}, or leave the column out with --ignore-column`);
    else if (target !== column.header) this.refuse(column, fault);
    else this.findings.warn({ sheet, row, column }, `${fault}, so the column is left out. --column can name its field`);
  }
}
