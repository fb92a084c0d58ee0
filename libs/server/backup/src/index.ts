export { backUpDataFolder } from './back-up';
export { IS_OWN_SCHEMA, listTables, quoteName, readSequences, type Sequence, type Table } from './catalogue';
export { withDatabase } from './connection';
export { restoreDataFolder } from './restore';
