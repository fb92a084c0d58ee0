// npm run record-release -- COMMIT: stores what the tests need to hold later versions to that release.
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Command } from 'commander';
import { recordInterface } from './interface/record-interface';
import { buildCheckout, checkCheckout, resolveCommit } from './upgrade/recording/checkout';
import { recordUpgrade } from './upgrade/recording/record-upgrade';

/** This program runs from dist/. */
const repository = path.dirname(import.meta.dirname);
const SHORT_HASH_LENGTH = 7;

interface Options {
  readonly checkout?: string;
  readonly replace?: boolean;
}

/** Each test that holds a release has one line here, which writes its files into the folder. */
async function recordParts(checkout: string, folder: string): Promise<void> {
  await recordInterface(checkout, folder);
  await recordUpgrade(checkout, folder);
}

async function recordRelease(revision: string, options: Options): Promise<void> {
  const commit = await resolveCommit(repository, revision);
  const name = `testing/releases/records/${commit.slice(0, SHORT_HASH_LENGTH)}`;
  const target = path.join(repository, name);
  if (existsSync(target) && !options.replace) throw new Error(`${name} exists. Add --replace to record it again.`);

  const scratch = await mkdtemp(path.join(tmpdir(), 'wagewright-release-'));
  try {
    const checkout = path.resolve(process.env['INIT_CWD'] ?? '', options.checkout ?? path.join(scratch, 'checkout'));
    if (options.checkout === undefined) await buildCheckout(repository, commit, checkout);
    await checkCheckout(checkout, commit);
    // A recording that fails must leave the records as they were.
    const draft = path.join(scratch, 'record');
    await mkdir(draft);
    await recordParts(checkout, draft);
    await rm(target, { recursive: true, force: true });
    await cp(draft, target, { recursive: true });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
  console.log(`The release is recorded in ${name}. Commit that folder.`);
}

try {
  await new Command('npm run record-release --')
    .description('Records a release for the tests in testing/releases.')
    .argument('<commit>', 'the released commit, or its tag')
    .option('--checkout <folder>', 'use this built checkout of the commit, instead of building one')
    .option('--replace', 'replace the record that the commit already has')
    .action(recordRelease)
    .parseAsync();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
