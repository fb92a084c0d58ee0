import { type Sql, sql } from './sql';

/** The first key of each advisory lock. Two releases may run side by side during an upgrade, so none may ever change. */
const lockKeys = {
  /** Taken for a payroll, so that it gets one legal draft at most. */
  jobStart: sql`1`,
  resultIds: sql`2`,
  /** Taken for each tenant of an exchange file. */
  import: sql`3`,
  jobCount: sql`4`,
  /** Taken for a tenant by whoever writes its payments ledger or makes a bank file. */
  ledger: sql`hashtext('bank files')`,
  /** Taken for the sender and the bank of a file, which several tenants may share. */
  fileSeries: sql`5`,
  premiumImport: sql`hashtext('premium import')`,
};

/** A statement that takes a lock until its transaction ends. The subject is an id or a name, such as a tenant's. */
export function advisoryLock(lock: keyof typeof lockKeys, subject: number | string = 0): Sql {
  const secondKey = typeof subject === 'string' ? sql`hashtext(${subject})` : sql`${subject}::int`;
  return sql`SELECT pg_advisory_xact_lock(${lockKeys[lock]}, ${secondKey})`;
}
