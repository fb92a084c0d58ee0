import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { saveFile } from '@wagewright/cli-common';
import { fields, readWith } from '@wagewright/contracts';
import type { Setting } from '@wagewright/dotnet-settings';
import { readDataFile } from '@wagewright/files/node';

// Payroll Engine keeps these in the user's environment on Windows. A process cannot change that elsewhere.

function variablesFile(): string {
  return path.join(process.env['XDG_CONFIG_HOME'] || path.join(homedir(), '.config'), 'wagewright', 'variables.json');
}

async function storedVariables(): Promise<Map<string, string>> {
  if (!existsSync(variablesFile())) return new Map();
  const file = await readDataFile(variablesFile());
  return new Map(
    Object.entries(await file.checking(() => readWith(fields.required(fields.textMap), file.document.content))),
  );
}

export async function storedVariable(name: string): Promise<string | undefined> {
  return (await storedVariables()).get(name.toLowerCase());
}

/** From the environment, or else as `UserVariable` has stored it. Any command file can store one, so it names its file. */
export async function findVariable(name: string): Promise<Setting | null> {
  const fromEnvironment = process.env[name];
  if (fromEnvironment) return { name, value: fromEnvironment, file: null };
  const stored = await storedVariable(name);
  return stored ? { name, value: stored, file: variablesFile() } : null;
}

/** A null value removes the variable. */
export async function storeVariable(name: string, value: string | null): Promise<void> {
  const variables = await storedVariables();
  if (value === null) variables.delete(name.toLowerCase());
  else variables.set(name.toLowerCase(), value);
  await saveFile(variablesFile(), `${JSON.stringify(Object.fromEntries(variables), null, 2)}\n`);
}
