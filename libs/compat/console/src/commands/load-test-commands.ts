import type { ConsoleCommand } from '../console-command';
import { cleanUp, setUpCases, setUpEmployees } from '../load-tests/employees';
import { generateLoadTest } from '../load-tests/generate';
import { runPayrunLoadTest } from '../load-tests/payrun-load-test';

export const loadTestCommands: readonly ConsoleCommand[] = [
  {
    name: 'LoadTestGenerate',
    description: "write the files of a load test, with copies of a template's employees",
    parameters: ['TemplatePath', 'EmployeeCount', 'OutputDir?'],
    needsPlatform: () => false,
    run: generateLoadTest,
  },
  {
    name: 'LoadTestSetupEmployees',
    aliases: ['LoadTestSetup'],
    description: 'add the employees of a load test',
    parameters: ['EmployeesFile'],
    run: setUpEmployees,
  },
  {
    name: 'LoadTestSetupCases',
    description: 'add the case changes of a file, a mask or a folder',
    parameters: ['CasesPath', 'BatchSize?'],
    run: setUpCases,
  },
  {
    name: 'PayrunLoadTest',
    description: 'time legal jobs, after a warm-up',
    parameters: ['InvocationFile', 'EmployeeCount', 'Repetitions?', 'ResultFile?'],
    toggles: ['ExcelReport', 'ExcelFile', 'MarkdownReport', 'MarkdownFile', 'ParallelSetting'],
    run: runPayrunLoadTest,
  },
  {
    name: 'LoadTestCleanup',
    description: 'delete the employees whose identifier contains a pattern, by default -C',
    parameters: ['TenantIdentifier', 'FilterPattern?'],
    freeText: ['FilterPattern'],
    run: cleanUp,
  },
];
