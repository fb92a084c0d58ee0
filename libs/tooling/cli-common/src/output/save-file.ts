import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { exchangeSchema } from '@wagewright/contracts';
import { exchangeBytes, writeData } from '@wagewright/files';
import type { Json } from '@wagewright/values';
import { errorMessage, print, printJson } from './terminal';

/** Whole or not at all, with the folders above it. Only its owner may read it, since it may hold pay. */
export async function saveFile(target: string, content: string | Uint8Array): Promise<void> {
  const draft = `${target}.${randomUUID()}.part`;
  try {
    await mkdir(path.dirname(target), { recursive: true });
    await writeFile(draft, content, { mode: 0o600, flag: 'wx' });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw new Error(`${target} was not written: ${errorMessage(error)}`, { cause: error });
  }
}

export function reportWritten(file: string, json = false): void {
  if (json) printJson({ written: file });
  else print(`Wrote ${file}`);
}

/** The name's ending chooses JSON, YAML or zip. `-` is standard output. */
export async function saveExchange(target: string, content: Json, json = false): Promise<void> {
  if (target === '-') return void process.stdout.write(writeData(exchangeSchema, content, 'json'));
  await saveFile(target, exchangeBytes(target, content));
  reportWritten(target, json);
}

/** A name from data must not lead out of its folder. */
export function safeFileName(name: string): string {
  return name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_').replace(/^\./, '_');
}
