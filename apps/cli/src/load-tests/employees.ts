import { glob, stat } from 'node:fs/promises';
import path from 'node:path';
import { type Client, equalTo, importExchange } from '@wagewright/client';
import { ApiError, createEmployees, employees, tenants } from '@wagewright/contracts';
import { FileError, readExchangeFile } from '@wagewright/exchange';
import { type ConsoleArguments, ConsoleError, exitCodes } from '../console/console-arguments';
import { countOf, print } from '../output/terminal';
import { type ConnectionOptions, withClient } from '../platform/connection';

const EMPLOYEES_PER_REQUEST = 10_000;
const MOST_CHANGES_PER_REQUEST = 100_000;

export async function tenantIdOf(client: Client, identifier: string): Promise<number> {
  const [tenant] = await client.list(tenants.list, {}, equalTo('identifier', identifier));
  if (!tenant) throw new ApiError(400, `There is no tenant "${identifier}". Import it first.`);
  return tenant.id;
}

export async function setUpEmployees(given: ConsoleArguments, connection: ConnectionOptions): Promise<void> {
  const { exchange } = await readExchangeFile(given.text('EmployeesFile'));
  await withClient(connection, async (client) => {
    for (const tenant of exchange.tenants) {
      const tenantId = await tenantIdOf(client, tenant.identifier);
      const all = tenant.employees.map((employee) => ({
        ...employee,
        created: employee.created ?? exchange.createdObjectDate,
      }));
      for (let first = 0; first < all.length; first += EMPLOYEES_PER_REQUEST) {
        const body = all.slice(first, first + EMPLOYEES_PER_REQUEST);
        print(
          `Added ${countOf(await client.call(createEmployees, { tenantId }, { body }), 'employee')} to ${tenant.identifier}`,
        );
      }
    }
  });
}

async function caseFilesAt(place: string): Promise<string[]> {
  const found = await stat(place).catch(() => null);
  if (found?.isFile()) return [place];
  const [folder, mask] = found ? [place, 'Setup-Cases-*.json'] : [path.dirname(place), path.basename(place)];
  const names = await Array.fromAsync(glob(mask, { cwd: folder }));
  if (names.length === 0) throw new ConsoleError(exitCodes.invalidInput, `No file matches ${path.join(folder, mask)}`);
  return names.sort(new Intl.Collator('en', { numeric: true }).compare).map((name) => path.join(folder, name));
}

/** Only the case changes of the file are sent, each batch whole or not at all. */
async function addCaseChanges(client: Client, file: string, batchSize: number): Promise<number> {
  const { createdObjectDate, tenants: owners } = (await readExchangeFile(file)).exchange;
  let count = 0;
  for (const { identifier, payrolls } of owners) {
    await tenantIdOf(client, identifier);
    for (const { name, cases } of payrolls) {
      for (let first = 0; first < cases.length; first += batchSize) {
        const payroll = { name, updateMode: 'NoUpdate', cases: cases.slice(first, first + batchSize) };
        const batch = { createdObjectDate, tenants: [{ identifier, updateMode: 'NoUpdate', payrolls: [payroll] }] };
        await importExchange(client, batch, false).catch((error: unknown) => {
          if (!(error instanceof ApiError)) throw error;
          throw new FileError(
            `${file}: After ${countOf(count, 'case change')}, the next batch was refused: ${error.message}`,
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
  const files = await caseFilesAt(given.text('CasesPath'));
  const batchSize = given.count('BatchSize', MOST_CHANGES_PER_REQUEST, 500);
  await withClient(connection, async (client) => {
    for (const file of files)
      print(`${file}: ${countOf(await addCaseChanges(client, file, batchSize), 'case change')}`);
  });
}

export function cleanUp(given: ConsoleArguments, connection: ConnectionOptions): Promise<void> {
  const identifier = given.text('TenantIdentifier');
  const pattern = given.optionalText('FilterPattern') ?? '-C';
  return withClient(connection, async (client) => {
    const tenantId = await tenantIdOf(client, identifier);
    const found = await client.list(
      employees.list,
      { tenantId },
      `contains(identifier, '${pattern.replaceAll("'", "''")}')`,
    );
    for (const { id } of found) await client.call(employees.remove, { tenantId, employeeId: id });
    print(`Deleted ${countOf(found.length, 'employee')} whose identifier contains "${pattern}"`);
  });
}
