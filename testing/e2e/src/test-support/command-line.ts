import { jest } from '@jest/globals';
import { addConsole, withDeclaredName } from '@wagewright/console';
import { Command } from 'commander';
import { addFileCommands } from '../../../../apps/cli/src/commands/file-commands';
import { addImport } from '../../../../apps/cli/src/commands/import';
import { addJobs } from '../../../../apps/cli/src/commands/jobs';
import { addPayments } from '../../../../apps/cli/src/commands/payments';
import { addPayrun } from '../../../../apps/cli/src/commands/payrun';
import { addReport } from '../../../../apps/cli/src/commands/report';
import { addTest } from '../../../../apps/cli/src/commands/test';

/** Runs a command as the program would, but in this process, which saves starting one for each. */
export async function runHere(words, env) {
  const output = { stdout: '', stderr: '' };
  const spies = ['stdout', 'stderr'].map((stream) =>
    jest.spyOn(process[stream], 'write').mockImplementation((text) => Boolean((output[stream] += text))),
  );
  const inherited = Object.entries(process.env).filter(([name]) => !/^(WAGEWRIGHT_|PayrollApi)/.test(name));
  spies.push(jest.replaceProperty(process, 'env', { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env }));
  const program = new Command('wagewright').exitOverride();
  for (const add of [addImport, addFileCommands, addJobs, addPayments, addPayrun, addReport, addTest, addConsole])
    add(program);
  try {
    await program.parseAsync(withDeclaredName(program, words), { from: 'user' });
    return { code: process.exitCode ?? 0, ...output };
  } catch (error) {
    return { code: 1, stdout: output.stdout, stderr: output.stderr + error.message };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) (spy.mockRestore ?? spy.restore).call(spy);
  }
}
