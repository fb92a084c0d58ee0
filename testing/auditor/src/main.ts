// npm run simulate:audit: audits the folders that `npm run simulate -- --keep DIR` has saved.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { audit } from './audit';
import { describeFinding } from './findings';
import type { Folder } from './folder';

function readFolder(directory: string): Folder {
  const files = readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
  return new Map(
    files.map((file) => [path.relative(directory, file).replaceAll('\\', '/'), readFileSync(file, 'utf8')]),
  );
}

function passes(directory: string): boolean {
  const { all } = audit(readFolder(directory));
  console.log(`${all.length === 0 ? 'PASS' : 'FAIL'}  ${directory}`);
  for (const finding of all) console.log(`      ${describeFinding(finding)}`);
  return all.length === 0;
}

try {
  const directories = process.argv.slice(2);
  if (directories.length === 0)
    throw new Error('Name the folder of a year, as in: npm run simulate:audit -- kept/seed-1');
  const passed = directories.filter(passes).length;
  console.log(`${passed} passed, ${directories.length - passed} failed`);
  if (passed < directories.length) process.exitCode = 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
