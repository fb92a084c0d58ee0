import type { User } from '@wagewright/contracts';
import { sql } from '@wagewright/database';
import type { JsonText, User as UserFacts } from '@wagewright/engine';
import type { JsonObject } from '@wagewright/values';

export function toJsonText(attributes: JsonObject | null): JsonText | null {
  return attributes === null ? null : JSON.stringify(attributes);
}

export function userFactsOf({ id, identifier, culture, userType, attributes }: User): UserFacts {
  return { id, identifier, culture, userType, attributes: toJsonText(attributes) };
}

/** A row of the employee table as the engine's `Employee`. */
export const employeeFactsJson = sql`
  json_build_object('id', id, 'identifier', identifier, 'culture', culture, 'calendar', calendar, 'attributes', attributes::text)`;
