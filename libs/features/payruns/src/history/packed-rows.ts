import { fields, type HistoryRow, nestsTooDeep } from '@wagewright/contracts';
import type { ResultDetails, ResultLayout } from '@wagewright/engine';
import { Decimal, Instant, isJsonObject, parseJson, quote, valueTypes } from '@wagewright/values';
import { z } from 'zod';
import { AMOUNT } from '../results/result-writer';

type PackedRow = Pick<HistoryRow<'results'>, 'amounts' | 'details'>;

function isJsonObjectText(text: string): boolean {
  try {
    return !nestsTooDeep(text) && isJsonObject(fields.anyJson.read(parseJson(text)));
  } catch {
    return false;
  }
}

const text = z.string().refine((value) => !value.includes('\0') && value.isWellFormed(), 'Expected storable text');
const decimalText = z.string().refine((value) => Decimal.tryParse(value) !== null, 'Expected a number');
const ticks = z
  .string()
  .refine((value) => /^\d{1,19}$/.test(value) && BigInt(value) <= Instant.maxValue.ticks, 'Expected ticks');
const annotations = {
  tags: z.array(text).optional(),
  attributes: z.string().refine(isJsonObjectText, 'Expected the JSON of an object').optional(),
};
const singleResult = {
  ...annotations,
  start: ticks,
  end: ticks,
  source: text,
  valueType: z.enum(valueTypes),
  culture: text,
};

const detailsSchema: z.ZodType<ResultDetails> = z.object({
  amounts: z.array(
    z.object({
      ...annotations,
      position: z.int().min(0),
      customResults: z.array(z.object({ ...singleResult, value: decimalText })).optional(),
    }),
  ),
  payrunResults: z.array(
    z.object({
      ...singleResult,
      name: text,
      slot: text.nullable(),
      value: text.nullable(),
      numericValue: decimalText.nullable(),
    }),
  ),
});

export function widthOf({ wageTypes, collectors }: HistoryRow<'layouts'>): number {
  return wageTypes.length + collectors.length;
}

/** A row of a layout with one column and no result in it has the same empty text as a row of a layout without columns. */
export function amountsOf({ amounts }: PackedRow, width: number): (string | null)[] {
  return width === 0 && amounts === '' ? [] : amounts.split(',').map((amount) => amount || null);
}

function findFaultOfDetails(details: string, width: number): string | null {
  let content: unknown;
  try {
    content = JSON.parse(details);
  } catch {
    return 'The details are not valid JSON';
  }
  const { data, error } = detailsSchema.safeParse(content);
  if (!data)
    return `The details are malformed at ${quote(error.issues[0]?.path.join('.') ?? '')}: ${error.issues[0]?.message}`;
  return data.amounts.some(({ position }) => position >= width)
    ? 'The details name a position that the layout lacks'
    : null;
}

/** Why a row of a file is no packed result of a layout with so many columns, or null if it is one. */
export function findFaultOfResult(row: PackedRow, width: number): { field: keyof PackedRow; message: string } | null {
  const amounts = amountsOf(row, width);
  if (amounts.length !== width)
    return { field: 'amounts', message: `The result has ${amounts.length} amounts, and its layout has ${width}` };
  const odd = amounts.find((amount) => amount !== null && !AMOUNT.test(amount));
  if (odd) return { field: 'amounts', message: `${quote(odd)} is no amount with a point and at most 6 places` };
  const message = row.details === null ? null : findFaultOfDetails(row.details, width);
  return message === null ? null : { field: 'details', message };
}

/** The ids of the definitions belong to another platform, so the columns have none, as in an imported job. */
export function toLayout({ wageTypes, collectors }: HistoryRow<'layouts'>): ResultLayout {
  return {
    wageTypes: wageTypes.map((column) => ({
      id: 0,
      ...column,
      wageTypeNumber: column.wageTypeNumber.normalized().toString(),
    })),
    collectors: collectors.map((column) => ({ id: 0, ...column })),
  };
}
