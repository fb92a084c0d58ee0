import type { Command } from 'commander';
import { addConsoleCommand, type ConsoleCommand } from '../console/console-command';
import { cleanUp, setUpCases, setUpEmployees } from '../load-tests/employees';
import { generateLoadTest } from '../load-tests/generate';
import { runPayrunLoadTest } from '../load-tests/payrun-load-test';

const commands: readonly ConsoleCommand[] = [
  {
    name: 'LoadTestGenerate',
    description: "write the files of a load test, with copies of a template's employees",
    usage: 'TemplatePath EmployeeCount [OutputDir]',
    parameters: ['TemplatePath', 'EmployeeCount', 'OutputDir'],
    run: generateLoadTest,
  },
  {
    name: 'LoadTestSetupEmployees',
    aliases: ['LoadTestSetup'],
    description: 'add the employees of a load test',
    usage: 'EmployeesFile',
    parameters: ['EmployeesFile'],
    run: setUpEmployees,
  },
  {
    name: 'LoadTestSetupCases',
    description: 'add the case changes of a file, a mask or a folder',
    usage: 'CasesPath [BatchSize]',
    parameters: ['CasesPath', 'BatchSize'],
    run: setUpCases,
  },
  {
    name: 'PayrunLoadTest',
    description: 'time legal jobs, after a warm-up',
    usage:
      'InvocationFile EmployeeCount [Repetitions] [ResultFile] [/ExcelReport] [/ExcelFile=path] [/MarkdownReport] [/MarkdownFile=path] [/ParallelSetting=label]',
    parameters: ['InvocationFile', 'EmployeeCount', 'Repetitions', 'ResultFile'],
    toggles: ['ExcelReport', 'ExcelFile', 'MarkdownReport', 'MarkdownFile', 'ParallelSetting'],
    run: runPayrunLoadTest,
  },
  {
    name: 'LoadTestCleanup',
    description: 'delete the employees whose identifier contains a pattern, by default -C',
    usage: 'TenantIdentifier [FilterPattern]',
    parameters: ['TenantIdentifier', 'FilterPattern'],
    run: cleanUp,
  },
];

export function addLoadTests(program: Command): void {
  for (const command of commands) addConsoleCommand(program, command);
}
