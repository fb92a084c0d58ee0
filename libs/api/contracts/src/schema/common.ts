import { objectStatuses, overrideTypes, ruleLanguages } from '@wagewright/values';
import type { z } from 'zod';
import {
  defaulted,
  id,
  jsonObject,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  required,
  text,
  textMap,
} from './fields';

export const attributes = optional(jsonObject);
export const localizations = optional(textMap);
export const names = list(required(name));
export const actions = list(defaulted(text, ''));
export const overrideType = defaulted(oneOf(overrideTypes), 'Active');
/** Null takes the regulation's, and that C#. */
export const language = optional(oneOf(ruleLanguages));

export const named = { name: required(name), nameLocalizations: localizations };
export const described = { description: optional(text), descriptionLocalizations: localizations };

/** The server sets these, except that it keeps a `created` that comes with a new object. */
export const commonFields = {
  id: defaulted(id, 0),
  status: defaulted(oneOf(objectStatuses), 'Active'),
  created: optional(moment),
  updated: optional(moment),
};

export type CommonFields = z.output<z.ZodObject<typeof commonFields>>;

/** A stored object: the common fields and its own. */
export function entity<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<typeof commonFields & Shape> {
  return object({ ...commonFields, ...shape });
}

export type EntitySchema<Item> = z.ZodType<Item> & { readonly shape: z.ZodRawShape };
