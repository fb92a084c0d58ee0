import path from 'node:path';
import { type ConnectionOptions, findTenantId, formatCount, print, withClient } from '@wagewright/cli-common';
import { type Client, importExchange } from '@wagewright/client';
import { ApiError, createEmployees, employees } from '@wagewright/contracts';
import { FileError } from '@wagewright/files';
import { filesMatching, isFolder, readExchangeFile, resolvePath } from '@wagewright/files/node';
import type { ConsoleArguments } from '../console-arguments';

const EMPLOYEES_PER_REQUEST = 10_000;
const MAX_CHANGES_PER_REQUEST = 100_000;

export async function setUpEmployees(given: ConsoleArguments, connection: ConnectionOptions): Promise<void> {
  const { exchange } = await readExchangeFile(given.path('EmployeesFile'));
  await withClient(connection, async (client) => {
    for (const tenant of exchange.tenants) {
      const tenantId = await findTenantId(client, tenant.identifier);
      const all = tenant.employees.map((employee) => ({
        ...employee,
        created: employee.created ?? exchange.createdObjectDate,
      }));
      for (let first = 0; first < all.length; first += EMPLOYEES_PER_REQUEST) {
        const body = all.slice(first, first + EMPLOYEES_PER_REQUEST);
        print(
          `Added ${formatCount(await client.call(createEmployees, { tenantId }, { body }), 'employee')} to ${tenant.identifier}`,
        );
      }
    }
  });
}

function caseFilesAt(place: string): string[] {
  const folder = resolvePath(place);
  const files = filesMatching(isFolder(folder) ? path.join(folder, 'Setup-Cases-*.json') : place);
  return files.sort(new Intl.Collator('en', { numeric: true }).compare);
}

/** Only the case changes of the file are sent, each batch whole or not at all. */
async function addCaseChanges(client: Client, file: string, batchSize: number): Promise<number> {
  const { createdObjectDate, tenants: owners } = (await readExchangeFile(file)).exchange;
  let count = 0;
  for (const { identifier, payrolls } of owners) {
    await findTenantId(client, identifier);
    for (const { name, cases } of payrolls) {
      for (let first = 0; first < cases.length; first += batchSize) {
        const payroll = { name, updateMode: 'NoUpdate', cases: cases.slice(first, first + batchSize) };
        const batch = { createdObjectDate, tenants: [{ identifier, updateMode: 'NoUpdate', payrolls: [payroll] }] };
        await importExchange(client, batch, false).catch((error: unknown) => {
          if (!(error instanceof ApiError)) throw error;
          throw new FileError(
            `${file}: After ${formatCount(count, 'case change')}, the next batch was refused: ${error.message}`,
            { cause: error },
          );
        });
        count += payroll.cases.length;
      }
    }
  }
  return count;
}

export async function setUpCases(given: ConsoleArguments, connection: ConnectionOptions): Promise<void> {
  const files = caseFilesAt(given.text('CasesPath'));
  const batchSize = given.count('BatchSize', MAX_CHANGES_PER_REQUEST, 500);
  await withClient(connection, async (client) => {
    for (const file of files)
      print(`${file}: ${formatCount(await addCaseChanges(client, file, batchSize), 'case change')}`);
  });
}

export function cleanUp(given: ConsoleArguments, connection: ConnectionOptions): Promise<void> {
  const identifier = given.text('TenantIdentifier');
  const pattern = given.optionalText('FilterPattern') ?? '-C';
  return withClient(connection, async (client) => {
    const tenantId = await findTenantId(client, identifier);
    const found = await client.list(
      employees.list,
      { tenantId },
      `contains(identifier, '${pattern.replaceAll("'", "''")}')`,
    );
    for (const { id } of found) await client.call(employees.remove, { tenantId, employeeId: id });
    print(`Deleted ${formatCount(found.length, 'employee')} whose identifier contains "${pattern}"`);
  });
}
