import type { ChangeValue } from '@wagewright/contracts';
import { contentKinds } from '@wagewright/values';
import { contentOf } from '../inputs/input-settings';

const HEADERS = ['Entered', 'Field', 'Slot', 'Value', 'From', 'Until', 'By', 'Reason', 'Forecast', 'Cancelled'];
/** Without it Excel would not read the file as UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

/** A spreadsheet must not take a user's text for a formula. */
function textCell(text: string | null | undefined): string {
  return text ? `"${text.replace(/^(\s*[=+\-@]|[\t\r])/, "'$&").replaceAll('"', '""')}"` : '';
}

function valueCell({ value, valueType }: ChangeValue): string {
  const content = contentOf(value, valueType);
  return content === null || contentKinds[valueType] === 'text'
    ? textCell(content?.toString() ?? value)
    : content.toString();
}

/** In the form of the reports' CSV: commas, a decimal point and ISO dates. */
export function historyCsv(values: readonly ChangeValue[]): string {
  const rows = values.map((value) => [
    (value.cancellationDate ?? value.created)?.toString(),
    textCell(value.caseFieldName),
    textCell(value.caseSlot),
    valueCell(value),
    value.start?.toString(),
    value.end?.toString(),
    ...[value.userIdentifier, value.reason, value.forecast].map(textCell),
    (value.cancellationId ?? 0) > value.caseChangeId,
  ]);
  return BYTE_ORDER_MARK + [HEADERS, ...rows].map((cells) => `${cells.join()}\r\n`).join('');
}
