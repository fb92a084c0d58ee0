import { rm } from 'node:fs/promises';
import path from 'node:path';
import { allResources } from '@wagewright/contracts';
import { Database, identifier, migrate, sql } from '@wagewright/database';
import { startPostgres } from '@wagewright/local-servers';
import { Store } from '@wagewright/resources';
import { projectRoot, temporaryFolder } from '@wagewright/testing';
import { instant } from '@wagewright/values';
import { diffSchema } from '../../../tools/schema-diff';

const migrations = path.join(projectRoot, 'prisma/migrations');
let dataFolder, postgres, database;

beforeAll(async () => {
  dataFolder = await temporaryFolder();
  postgres = await startPostgres({ dataFolder });
  await Promise.all([migrate(postgres.url, migrations), migrate(postgres.url, migrations)]);
  database = new Database(postgres.url, () => undefined);
});

afterAll(async () => {
  await database?.close();
  await postgres?.stop();
  await rm(dataFolder, { recursive: true, force: true });
});

it('has migrations that lead to the Prisma schema', async () => {
  expect(await diffSchema(projectRoot, postgres.url)).toBeNull();
});

it.each(allResources.map((resource) => [resource.name, resource]))(
  'has a column for each field of %s',
  async (_, resource) => {
    expect(await new Store(resource).table.read(database, sql`false`)).toEqual([]);
  },
);

it('runs Prisma, SQL and COPY in one transaction, each of many on its own connection', async () => {
  const write = (index) =>
    database.transaction(async (transaction) => {
      await transaction.prisma.parcel.create({ data: { content: `prisma ${index}` } });
      await transaction.copy(
        identifier('platform', 'Parcel'),
        ['id', 'content'],
        [[crypto.randomUUID(), `copy\t\\\n${index}`]],
      );
      const own = await transaction.rows(
        sql`SELECT content FROM platform."Parcel" WHERE xmin = pg_current_xact_id()::xid ORDER BY content`,
      );
      expect(own.map(({ content }) => content)).toEqual([`copy\t\\\n${index}`, `prisma ${index}`]);
      if (index % 2 === 1) throw new Error('Undo');
    });
  const outcomes = await Promise.allSettled(Array.from({ length: 40 }, (_, index) => write(index)));
  expect(outcomes.filter(({ reason }) => reason && reason.message !== 'Undo')).toEqual([]);
  expect(await database.prisma.parcel.count()).toBe(40);
});

it('shows analysts one row for each figure of the jobs that count', async () => {
  const { prisma } = database;
  const dated = { status: 'Active', created: 0, updated: 0 };
  const { id: tenantId } = await prisma.tenant.create({ data: { ...dated, identifier: 'Sample' } });
  const owned = { ...dated, tenantId };
  const person = { ...owned, identifier: 'A', firstName: 'Sample', lastName: 'A' };
  const user = await prisma.user.create({ data: { ...person, userType: 'User' } });
  const employee = await prisma.employee.create({ data: { ...person, divisions: [] } });
  const { id: divisionId } = await prisma.division.create({ data: { ...owned, name: 'Office' } });
  const { id: payrollId } = await prisma.payroll.create({
    data: { ...owned, name: 'Payroll', divisionId, clusterSets: [] },
  });
  const { id: payrunId } = await prisma.payrun.create({
    data: { ...owned, name: 'Monthly', payrollId, retroBackCycles: -1 },
  });
  const content = {
    wageTypes: [
      { wageTypeNumber: '100.1', name: 'Salary' },
      { wageTypeNumber: '200', name: 'Absent' },
    ],
    collectors: [{ name: 'Gross' }],
  };
  const layout = await prisma.resultLayout.create({ data: { tenantId, hash: 'sample', content } });
  const dates = {
    cycleName: '2026',
    cycleStart: 0,
    cycleEnd: 0,
    periodName: '2026-01',
    periodStart: instant('2026-01-01').ticks,
    periodEnd: 0,
    evaluationDate: 0,
    jobStart: 0,
  };
  const job = {
    ...owned,
    ...dates,
    divisionId,
    payrollId,
    payrunId,
    name: 'January',
    createdUserId: user.id,
    createdReason: 'Test',
    caseRevision: 0,
    retroPayMode: 'None',
    jobResult: 'Full',
  };

  for (const [jobStatus, jobEnd] of [
    ['Complete', 0],
    ['Cancel', 0],
    ['Draft', null],
  ]) {
    const { id } = await prisma.payrunJob.create({
      data: { ...job, jobStatus, jobEnd, tags: [], warnings: [], totalEmployeeCount: 1, processedEmployeeCount: 1 },
    });
    await database.rows(sql`
      INSERT INTO payruns."PackedResult" ("jobId", "employeeId", created, "layoutId", amounts) VALUES (${id}, ${employee.id}, 0, ${layout.id}, '{10.5,NULL,20}')`);
  }
  const periodStart = new Date('2026-01-01T00:00Z');
  expect(
    await database.rows(
      sql`SELECT kind, "wageTypeNumber", name, value, "periodStart" FROM payruns."ResultValue" ORDER BY value`,
    ),
  ).toMatchObject([
    { kind: 'WageType', wageTypeNumber: '100.1', name: 'Salary', value: '10.5', periodStart },
    { kind: 'Collector', wageTypeNumber: null, name: 'Gross', value: '20', periodStart },
  ]);
});

it('refuses a database of a newer release', async () => {
  await database.rows(
    sql`INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('1', '', '99990101000000_future', now())`,
  );
  await expect(migrate(postgres.url, migrations)).rejects.toThrow('of a newer release');
});
