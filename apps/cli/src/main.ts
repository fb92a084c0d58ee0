import { Interruption, reportFailure } from '@wagewright/cli-common';
import { addConsole, withDeclaredName } from '@wagewright/console';
import { Command } from 'commander';
import { addBackup } from './commands/backup';
import { addCheck } from './commands/check';
import { addDiff } from './commands/diff';
import { addExplain } from './commands/explain';
import { addFileCommands } from './commands/file-commands';
import { addImport } from './commands/import';
import { addJobs } from './commands/jobs';
import { addKeys } from './commands/keys';
import { addMcp } from './commands/mcp';
import { addPayments } from './commands/payments';
import { addPayrun } from './commands/payrun';
import { addPremium } from './commands/premium';
import { addReport } from './commands/report';
import { addDemo, addServe } from './commands/serve';
import { addConformance, addTest } from './commands/test';
import { addVectors } from './commands/vectors';
import { addVerify } from './commands/verify';

const program = new Command('wagewright')
  .description('An open payroll platform')
  .showHelpAfterError('Add --help for more.');
const commands = [
  addDemo,
  addServe,
  addBackup,
  addCheck,
  addImport,
  addFileCommands,
  addPayrun,
  addJobs,
  addExplain,
  addVerify,
  addDiff,
  addReport,
  addPayments,
  addKeys,
  addMcp,
  addPremium,
  addTest,
  addConformance,
  addVectors,
  addConsole,
];
for (const add of commands) add(program);

// A reader such as `head` may leave early, and the platform must still be stopped in order.
process.stdout.on('error', () => {});

try {
  await program.parseAsync(withDeclaredName(program, process.argv.slice(2)), { from: 'user' });
} catch (error) {
  if (!(error instanceof Error)) reportFailure(String(error));
  else reportFailure((process.env['WAGEWRIGHT_LOG_LEVEL'] === 'debug' && error.stack) || error.message);
  if (error instanceof Interruption) process.exitCode = error.exitCode;
}
