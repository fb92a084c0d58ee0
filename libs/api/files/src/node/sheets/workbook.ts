import { ValueError } from '@wagewright/values';
import { decodeText } from '../../text-encoding';
import { guessDelimiter } from '../csv-reader';
import { isZip } from '../zip-archive';
import { readDelimitedRows } from './csv-sheet';
import type { Workbook } from './sheet';
import { readXlsx } from './xlsx';

const OLD_OFFICE_MARK = 'd0cf11e0';

/** An Excel workbook, or delimited text as a workbook of one sheet. The content decides which. Throws a `ValueError`. */
export function readWorkbook(bytes: Buffer, encoding: string | null = null): Workbook {
  if (isZip(bytes)) return readXlsx(bytes);
  if (bytes.toString('hex', 0, 4) === OLD_OFFICE_MARK)
    throw new ValueError('The workbook is in the old .xls format or has a password; save it as .xlsx without one');
  const { text, notice } = decodeText(bytes, encoding);
  const delimiter = guessDelimiter(text);
  return {
    sheets: [{ name: null, isHidden: false, rows: readDelimitedRows(text, delimiter) }],
    namedCells: new Map(),
    delimiter,
    notices: notice ? [`${notice}. --encoding names another`] : [],
  };
}
