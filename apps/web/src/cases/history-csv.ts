import type { ChangeValue } from '@wagewright/contracts';
import { BYTE_ORDER_MARK, type CsvCell, formatCsvRows } from '@wagewright/files/csv-writer';
import { contentKinds, type Instant } from '@wagewright/values';
import { parseContent } from '../inputs/input-settings';

const HEADERS = [
  'Entered',
  'Field',
  'Slot',
  'Value',
  'From',
  'Until',
  'By',
  'Reason',
  'Forecast',
  'Cancelled',
  'Operation',
];

function dateCell(date: Instant | null | undefined): CsvCell {
  return date && { value: date.toString() };
}

function valueCell({ value, valueType }: ChangeValue): CsvCell {
  const content = parseContent(value, valueType);
  if (content === null) return value;
  return contentKinds[valueType] === 'text' ? content.toString() : { value: content.toString() };
}

/** In the form of the reports' CSV: commas, a decimal point and ISO dates. */
export function historyCsv(values: readonly ChangeValue[]): string {
  const rows = values.map((value) => [
    dateCell(value.cancellationDate ?? value.created),
    value.caseFieldName,
    value.caseSlot,
    valueCell(value),
    dateCell(value.start),
    dateCell(value.end),
    value.userIdentifier,
    value.reason,
    value.forecast,
    { value: String((value.cancellationId ?? 0) > value.caseChangeId) },
    value.operation,
  ]);
  return BYTE_ORDER_MARK + formatCsvRows([HEADERS]) + formatCsvRows(rows, { quotesAllText: true });
}
