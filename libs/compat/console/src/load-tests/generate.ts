import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { formatCount, print, printNotice } from '@wagewright/cli-common';
import type { ExchangeCaseChange, ExchangeTenant } from '@wagewright/contracts';
import { FileError } from '@wagewright/files';
import { readExchangeFile } from '@wagewright/files/node';
import type { ConsoleArguments } from '../console-arguments';

export const MAX_EMPLOYEES = 1_000_000;
const CASE_FILE = /^Setup-Cases-\d+\.json$/i;
const EMPLOYEES_PER_CASE_FILE = 500;

interface Copy {
  readonly employee: object;
  readonly changes: readonly ExchangeCaseChange[];
}

/** What the reader fills in by itself would only bloat the files. */
function withoutBlanks(key: string, value: unknown): unknown {
  const isBlank = value === null || (Array.isArray(value) && value.length === 0) || (key === 'id' && value === 0);
  return isBlank ? undefined : value;
}

function copyEmployee(
  tenant: ExchangeTenant,
  original: string,
  changes: readonly ExchangeCaseChange[],
  number: number,
): Copy {
  const identifier = `${original}-C${String(number).padStart(4, '0')}`;
  // The template of an employee test only names its employees.
  const divisions = [changes[0]?.divisionName ?? tenant.payrolls[0]?.divisionName].filter(Boolean);
  const employee = tenant.employees.find((candidate) => candidate.identifier === original) ?? { divisions };
  return {
    employee: { ...employee, identifier },
    changes: changes.map((change) => ({ ...change, employeeIdentifier: identifier })),
  };
}

function buildInvocations({ payrunJobInvocations }: ExchangeTenant, employeeCount: number): object[] {
  const byPeriod = Map.groupBy(payrunJobInvocations, ({ periodStart }) => periodStart.ticks);
  return [...byPeriod.values()]
    .flatMap((invocations) => invocations.slice(0, 1))
    .sort((left, right) => left.periodStart.compare(right.periodStart))
    .map((invocation) => ({
      ...invocation,
      name: `LoadTest-${employeeCount}-${invocation.periodStart.toDateString().slice(0, 7).replace('-', '')}`,
      retroPayMode: 'None',
      employeeIdentifiers: [],
    }));
}

/** Writes the files of a load test, with copies of a template's employees. */
export async function generateLoadTest(given: ConsoleArguments): Promise<void> {
  const template = given.path('TemplatePath');
  const count = given.count('EmployeeCount', MAX_EMPLOYEES);
  const folder = given.optionalPath('OutputDir') ?? `LoadTest${count}`;
  const { exchange } = await readExchangeFile(template);
  const [tenant] = exchange.tenants;
  const [payroll] = tenant?.payrolls ?? [];
  const changesByEmployee = Map.groupBy(payroll?.cases ?? [], ({ employeeIdentifier }) => employeeIdentifier);
  const originals = [...changesByEmployee.keys()].filter((identifier) => identifier !== null);
  if (!tenant || !payroll || originals.length === 0)
    throw new FileError(`${template}: The first tenant's first payroll has no case changes of employees to copy`);
  const invocations = buildInvocations(tenant, count);
  if (invocations.length === 0) throw new FileError(`${template}: The first tenant has no payrunJobInvocations`);
  if (changesByEmployee.has(null))
    printNotice('Case changes without an employee are not copied. Import them with the tenant.');

  const write = (name: string, parts: object): Promise<void> => {
    const tenants = [{ identifier: tenant.identifier, updateMode: 'NoUpdate', ...parts }];
    return writeFile(
      path.join(folder, name),
      JSON.stringify({ createdObjectDate: exchange.createdObjectDate, tenants }, withoutBlanks, 2),
    );
  };
  await mkdir(folder, { recursive: true });
  // Files left by an earlier, larger test would be loaded too.
  for (const name of await readdir(folder)) if (CASE_FILE.test(name)) await rm(path.join(folder, name));

  const employees: object[] = [];
  for (let file = 1; employees.length < count; file++) {
    const copies = Array.from({ length: Math.min(EMPLOYEES_PER_CASE_FILE, count - employees.length) }, (_, offset) => {
      const index = employees.length + offset;
      const original = originals[index % originals.length] ?? '';
      return copyEmployee(tenant, original, changesByEmployee.get(original) ?? [], index + 1);
    });
    employees.push(...copies.map(({ employee }) => employee));
    const payrolls = [{ name: payroll.name, updateMode: 'NoUpdate', cases: copies.flatMap(({ changes }) => changes) }];
    await write(`Setup-Cases-${String(file).padStart(3, '0')}.json`, { payrolls });
  }
  await write('Setup-Employees.json', { employees });
  await write('Payrun-Invocation.json', { payrunJobInvocations: invocations });
  print(`Wrote ${formatCount(count, 'employee')} and ${formatCount(invocations.length, 'period')} to ${folder}`);
}
