import { existsSync } from 'node:fs';
import { cp, readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { print, printJson, writeEditorSchemas } from '@wagewright/cli-common';
import { isFolder } from '@wagewright/files/node';
import type { Command } from 'commander';

const PACKAGE_ROOT = fileURLToPath(new URL('..', import.meta.url));
const STARTER = path.join(PACKAGE_ROOT, 'examples/starter');
const OWN_FILES = ['types/rules.d.ts', 'schemas'];

async function init(folder: string): Promise<string[]> {
  const starterFiles = (await readdir(STARTER, { recursive: true }))
    .filter((name) => !isFolder(path.join(STARTER, name)))
    .sort();
  const taken = [...starterFiles, ...OWN_FILES].filter((name) => existsSync(path.join(folder, name)));
  if (taken.length > 0)
    throw new Error(
      `${path.resolve(folder)} has ${taken.join(', ')} already. Name a new folder: wagewright init my-regulation`,
    );
  await cp(STARTER, folder, { recursive: true });
  await cp(path.join(PACKAGE_ROOT, 'types/rules.d.ts'), path.join(folder, 'types/rules.d.ts'));
  await writeEditorSchemas(path.join(folder, 'schemas'));
  // It is written here, since npm leaves a file of this name out of a package.
  if (!existsSync(path.join(folder, '.gitignore')))
    await writeFile(path.join(folder, '.gitignore'), '.wagewright\nnode_modules\n');
  return [...starterFiles, ...OWN_FILES];
}

export function addInit(program: Command): void {
  program
    .command('init')
    .description('start a regulation project, with a typed rule and a test')
    .argument('[folder]', 'where to', '.')
    .option('--json', 'print JSON')
    .action(async (folder: string, { json }: { json?: boolean }) => {
      const files = await init(folder);
      if (json) return printJson({ folder, files });
      print(
        `Started a regulation project in ${path.resolve(folder)}\n\n${files.map((name) => `  ${name}`).join('\n')}\n\nNext:`,
      );
      if (path.resolve(folder) !== process.cwd())
        print(`  cd ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}`);
      print('  npx wagewright test --watch');
    });
}
