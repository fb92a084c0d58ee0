import { sql } from '@wagewright/database';

/** A row of the employee table as the engine's `Employee`. */
export const employeeFactsJson = sql`
  json_build_object('id', id, 'identifier', identifier, 'culture', culture, 'calendar', calendar, 'attributes', attributes::text)`;
