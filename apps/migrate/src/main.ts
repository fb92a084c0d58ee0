import { migrateOnceReachable, runProgram } from '@wagewright/platform';

await runProgram('migration', import.meta.dirname, migrateOnceReachable);
