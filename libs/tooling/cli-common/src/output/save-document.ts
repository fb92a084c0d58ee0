import { hash, randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { access, constants, readFile, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Download } from '@wagewright/client';
import { errorMessage, print, printNotice } from './terminal';

/** To the file, whole or not at all, or with `-` to standard output. Only its owner may read it, since it holds pay. */
export async function saveDocument({ content, fileName, notices }: Download, target = fileName): Promise<void> {
  if (target === '-') {
    await pipeline(content, process.stdout, { end: false });
  } else {
    const draft = `${target}.${randomUUID()}.part`;
    try {
      await pipeline(content, createWriteStream(draft, { mode: 0o600, flags: 'wx' }));
      await rename(draft, target);
    } catch (error) {
      await rm(draft, { force: true });
      const { code, message } = error as NodeJS.ErrnoException;
      throw new Error(`${target} was not written: ${code === 'ENOENT' ? 'its folder does not exist' : message}`, {
        cause: error,
      });
    }
    print(`Wrote ${target}`);
  }
  for (const notice of notices) printNotice(`Notice: ${notice}`);
}

async function checkTarget(target: string): Promise<void> {
  const isFolder = /[\\/]$/.test(target) || (await stat(target).catch(() => null))?.isDirectory();
  if (isFolder) throw new Error(`${target} is a folder. Give --out the name of a file. No bank file was made.`);
  await access(path.dirname(target), constants.W_OK).catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === 'ENOENT' ? 'its folder does not exist' : cause.message;
    throw new Error(`${target} cannot be written: ${reason}. No bank file was made.`, { cause });
  });
}

/** A bank file counts as paid once it is made. So the target is checked first, and a file that is lost is named. */
export async function saveBankFile(make: () => Promise<Download>, target?: string): Promise<void> {
  if (target !== '-') await checkTarget(target ?? 'The bank file');
  const isNamed = target !== undefined && target !== '-';
  const digestOfTarget = async (): Promise<string | null> =>
    isNamed
      ? readFile(target).then(
          (bytes) => hash('sha256', bytes),
          () => null,
        )
      : null;
  const before = await digestOfTarget();
  const download = await make();
  await saveDocument(download, target).catch((cause: unknown) => {
    const cure = `The bank file has been made and counts as paid. "wagewright payments fetch ${download.fileName}" saves it.`;
    throw new Error(`${errorMessage(cause)}\n${cure}`, { cause });
  });
  if (before !== null && before !== (await digestOfTarget()))
    printNotice(
      `Warning: ${target} held another file, which is replaced. If that was a bank file that you have not sent yet, get it back with "wagewright payments fetch".`,
    );
}
