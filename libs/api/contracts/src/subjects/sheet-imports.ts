import type { z } from 'zod';
import { operation } from '../api/operation';
import { limits } from '../limits';
import {
  count,
  defaulted,
  fileContent,
  flag,
  id,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  required,
  text,
  textMap,
} from '../schema/fields';
import { importReportSchema } from './imports';
import { PAYROLL } from './payrolls';

export const decimalMarks = ['point', 'comma'] as const;
export const dateOrders = ['dmy', 'mdy'] as const;

export const sheetUploadSchema = object({
  /** The CSV or Excel file, in base64. */
  content: required(fileContent),
  userId: required(id),
  /** Needed if several sheets list employees. */
  sheet: optional(name),
  /** Of the values whose row names none. */
  start: optional(moment),
  /** From which evaluation date on the values count. By default now. */
  created: optional(moment),
  reason: optional(text),
  decimalMark: optional(oneOf(decimalMarks)),
  dateOrder: optional(oneOf(dateOrders)),
  encoding: optional(name),
  /** From a header to the one that it stands for. Blank leaves the column out. */
  columns: optional(textMap),
});
export type SheetUpload = z.output<typeof sheetUploadSchema>;

/** The parts of its place that do not apply are null. */
const sheetFindingSchema = object({
  sheet: optional(text),
  row: optional(count),
  /** The column's letters, such as D. */
  column: optional(name),
  header: optional(text),
  message: required(text),
});
export type SheetFinding = z.output<typeof sheetFindingSchema>;

export const sheetReportSchema = object({
  isStored: required(flag),
  sheet: optional(text),
  rowCount: required(count),
  /** A column without a meaning is left out. */
  columns: list(object({ column: required(name), header: required(text), meaning: optional(text) })),
  counts: importReportSchema.shape.counts,
  /** May be more than `problems` lists. */
  problemCount: required(count),
  problems: list(sheetFindingSchema),
  warnings: list(sheetFindingSchema),
});
export type SheetReport = z.output<typeof sheetReportSchema>;

export const importEmployeeSheet = operation({
  id: 'ImportEmployeeSheet',
  summary: 'Import employees and their case values from a CSV or Excel sheet, all or nothing',
  service: 'regulation',
  method: 'POST',
  path: `${PAYROLL}/sheets`,
  query: object({
    /** Stores nothing, and answers with the report even if the sheet has problems. */
    dryRun: defaulted(flag, false),
  }),
  body: sheetUploadSchema,
  maxBodyBytes: limits.fileLength + limits.textLength,
  isLongRunning: true,
  reply: sheetReportSchema,
});
