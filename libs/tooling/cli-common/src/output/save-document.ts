import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type { Download } from '@wagewright/client';
import { print, printNotice } from './terminal';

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
