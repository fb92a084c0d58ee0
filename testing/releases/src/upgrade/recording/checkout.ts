import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { superviseProcess } from '@wagewright/local-servers';

async function git(folder: string, ...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)('git', ['-C', folder, ...args]);
  return stdout.trim();
}

/** The full hash of the commit that a tag, a branch or a short hash names. */
export async function resolveCommit(repository: string, revision: string): Promise<string> {
  try {
    return await git(repository, 'rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
  } catch (cause) {
    throw new Error(`Git finds no commit "${revision}" in ${repository}.`, { cause });
  }
}

export async function buildCheckout(repository: string, commit: string, checkout: string): Promise<void> {
  await git(repository, 'clone', '--quiet', '--shared', '--no-checkout', '.', checkout);
  await git(checkout, 'checkout', '--quiet', '--detach', commit);
  // The build script installs the packages of the commit's lock file first.
  const { code } = await superviseProcess('npm', ['run', 'build'], { cwd: checkout }).exited;
  if (code !== 0) throw new Error(`"npm run build" failed in the checkout of ${commit}; its output is above.`);
}

/** Refuses a checkout that would record some other program under the commit's name. */
export async function checkCheckout(checkout: string, commit: string): Promise<void> {
  if (!existsSync(path.join(checkout, 'dist/cli.js')))
    throw new Error(`${checkout} is not a built checkout. Run "npm run build" there.`);
  const head = await resolveCommit(checkout, 'HEAD');
  if (head !== commit) throw new Error(`${checkout} is a checkout of ${head}, not of ${commit}.`);
  const changes = await git(checkout, '--no-optional-locks', 'status', '--porcelain', '--untracked-files=no');
  if (changes) throw new Error(`${checkout} has changes that are not part of the commit:\n${changes}`);
}
