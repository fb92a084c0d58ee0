import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { PublicInterface } from './public-interface';
import { readInterface } from './read-interface';

const FILE_NAME = 'interface.json';

/** Writes the first `depth` levels with one sorted key on each line, so that two records can be diffed. */
function format(value: unknown, depth: number, indent: string): string {
  if (depth === 0) return JSON.stringify(value);
  const lines = Object.entries(value as object)
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([key, part]) => `${indent} ${JSON.stringify(key)}: ${format(part, depth - 1, `${indent} `)}`);
  return `{\n${lines.join(',\n')}\n${indent}}`;
}

/** Reads the interface of a built checkout, and writes it to `interface.json` in the folder. */
export async function recordInterface(checkout: string, folder: string): Promise<void> {
  const { facts, calls, schemas } = await readInterface(checkout);
  const parts = [
    `"facts": ${format(facts, 2, '')}`,
    `"calls": ${format(calls, 1, '')}`,
    `"schemas": ${format(schemas, 1, '')}`,
  ];
  await mkdir(folder, { recursive: true });
  await writeFile(path.join(folder, FILE_NAME), `{\n${parts.join(',\n')}\n}\n`);
}

export async function loadInterface(folder: string): Promise<PublicInterface> {
  return JSON.parse(await readFile(path.join(folder, FILE_NAME), 'utf8')) as PublicInterface;
}
