import { parseCsv } from '../csv-reader';
import { type Row, textCell } from './sheet';

export function readDelimitedRows(text: string, delimiter: string): Row[] {
  return parseCsv(text, delimiter)
    .map(({ number, cells }) => ({ number, cells: cells.map(textCell) }))
    .filter(({ cells }) => cells.some(Boolean));
}
