import type { Client } from '@wagewright/client';
import { ApiError, type Operation } from '@wagewright/contracts';
import { MAX_LIST_LENGTH } from '../lists';
import { defaulted, type Parameter, required, text, wholeNumber } from '../parameters';
import { confinable } from '../tool';

export const employeeIdentifier = confinable(
  "The employee's identifier, as list_employees shows it",
  'employeeIdentifier',
);
export const payrollName = required(text("The payroll's name, as list_payrolls shows it"));
export const attributeName = required(text("The attribute's name; letter case counts"));
export const forecast = text("A forecast's name. What it plans then counts on top of the real data");

export const ACTIVE = { status: 'Active' } as const;

export function filterLike(example: string): Parameter<string | null> {
  return text(
    `An OData filter on the result's properties, such as: ${example}. It has eq, ne, gt, ge, lt, le, in, and, or, not, ` +
      "contains, startswith and endswith. Letter case counts in text, and a quote is doubled: 'O''Brien'",
  );
}

export function topParameter(usual: number): Parameter<number> {
  return defaulted(wholeNumber(`The most items to return; 0 is all, up to ${MAX_LIST_LENGTH}`), usual);
}

/** The attribute's JSON text, or undefined if the object has no such attribute. */
export async function readAttribute(
  client: Client,
  route: Operation<string, object, undefined, string> | undefined,
  ids: Readonly<Record<string, number>>,
  name: string,
): Promise<string | undefined> {
  // As part of an address, dots would lead to another route.
  if (!route || /^\.\.?$/.test(name)) return undefined;
  return client.call(route, { ...ids, attributeName: name }).catch((error: unknown) => {
    if (error instanceof ApiError && error.status === 404) return undefined;
    throw error;
  });
}
