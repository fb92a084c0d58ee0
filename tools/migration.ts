// npm run migration -- NAME: writes the migration from the existing ones to prisma/schema.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { migrate } from '@wagewright/database';
import { startPostgres } from '@wagewright/local-servers';
import { diffSchema } from './schema-diff';

const name = process.argv[2] ?? '';
if (!/^[a-z0-9_]+$/.test(name)) throw new Error('Name the migration, such as: npm run migration -- add_payslips');

const root = path.dirname(import.meta.dirname);
const migrations = path.join(root, 'prisma/migrations');
const dataFolder = await mkdtemp(path.join(tmpdir(), 'wagewright-migration-'));
const postgres = await startPostgres({ dataFolder });
try {
  await migrate(postgres.url, migrations);
  const script = await diffSchema(root, postgres.url);
  if (script === null) {
    console.log('The migrations already match prisma/schema.');
  } else {
    const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
    const folder = path.join(migrations, `${stamp}_${name}`);
    await mkdir(folder);
    await writeFile(path.join(folder, 'migration.sql'), script);
    console.log(`Wrote ${path.relative(root, folder)}. Read it before you commit it.`);
  }
} finally {
  await postgres.stop();
  await rm(dataFolder, { recursive: true });
}
