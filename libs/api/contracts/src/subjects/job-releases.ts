import { timeTypes } from '@wagewright/values';
import type { z } from 'zod';
import { attributes, localizations, named, names } from '../schema/common';
import {
  amount,
  culture,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  required,
  text,
  valueType,
} from '../schema/fields';

// What is frozen when a job is released. It is stored in these forms: add to them, never change them.

export const releasedEmployerSchema = object({
  name: required(text),
  culture: required(culture),
  divisionName: required(name),
  divisionNameLocalizations: localizations,
  /** The details that employees inherit, such as `pay.costCentres`. */
  details: attributes,
});
export type ReleasedEmployer = z.output<typeof releasedEmployerSchema>;

const itemDefinitionSchema = object({
  /** Null for a collector. */
  wageTypeNumber: optional(amount),
  ...named,
  calendar: optional(name),
  collectors: names,
  /** Those that start with `report.`. */
  attributes,
});
export type ItemDefinition = z.output<typeof itemDefinitionSchema>;

const partFieldSchema = object({ ...named, valueType: required(valueType), timeType: required(oneOf(timeTypes)) });
export type PartField = z.output<typeof partFieldSchema>;

/** What the regulations say of the figures on documents. */
export const payDefinitionsSchema = object({
  items: list(itemDefinitionSchema),
  /** The case fields that split a payslip's lines. */
  fields: list(partFieldSchema),
});
export type PayDefinitions = z.output<typeof payDefinitionsSchema>;

/** A stretch of the period in which none of the fields that split a line changes. */
export const linePartSchema = object({
  itemName: required(name),
  start: required(moment),
  end: required(moment),
  /** In the order of the fields. */
  values: list(optional(amount)),
  /** The product of the values, with amounts prorated. */
  product: required(amount),
});
export type LinePart = z.output<typeof linePartSchema>;
