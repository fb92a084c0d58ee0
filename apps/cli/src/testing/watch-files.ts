import { statSync } from 'node:fs';
import path from 'node:path';
import { untilInterrupted } from '@wagewright/cli-common';
import { filesBelow } from '@wagewright/files/node';

const PAUSE_MS = 300;
const WATCHED_FILE = /\.(json|ya?ml|ts|cs|zip|xslt?|xsd|frx)$/i;
const MAX_WATCHED_FILES = 10_000;

/** Editors replace files and make folders, which file events report unevenly. So it compares times and sizes. */
function snapshotFiles(folders: readonly string[]): string {
  const files = folders.flatMap((folder) => filesBelow(folder)).filter((file) => WATCHED_FILE.test(file));
  if (files.length > MAX_WATCHED_FILES)
    throw new Error(
      `There are more than ${MAX_WATCHED_FILES} files to watch. Move the tests into a folder of their own.`,
    );
  return files
    .map((file) => statSync(file, { throwIfNoEntry: false }))
    .map((facts, index) => `${files[index]} ${facts?.mtimeMs} ${facts?.size}`)
    .join('\n');
}

/** Runs the work now and after each change in or below the folders of these files, up to Ctrl-C. */
export async function onEachChange(files: readonly string[], work: () => Promise<void>): Promise<void> {
  const folders = [...new Set(files.map((file) => path.dirname(path.resolve(file))))];
  let tested: string | null = null;
  await untilInterrupted(PAUSE_MS, async () => {
    const state = snapshotFiles(folders);
    if (state !== tested) await work();
    tested = state;
  });
}
