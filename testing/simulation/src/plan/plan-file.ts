import { readFile, stat } from 'node:fs/promises';
import { decodeText } from '@wagewright/files';
import { z } from 'zod';
import { type Plan, planSchema } from './plan';

const MAX_FILE_BYTES = 2_000_000;

/** JSON with one action on each line. */
export function formatPlan({ seed, company, actions }: Plan): string {
  const lines = actions.map((action) => `  ${JSON.stringify(action)}`).join(',\n');
  return `{"seed":${seed},"company":${JSON.stringify(company)},"actions":[\n${lines}\n]}\n`;
}

export async function readPlan(file: string): Promise<Plan> {
  if ((await stat(file)).size > MAX_FILE_BYTES) throw new Error(`${file} is larger than 2 MB`);
  try {
    return planSchema.parse(JSON.parse(decodeText(await readFile(file)).text));
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message;
    throw new Error(`${file} is not a list of actions. ${cause}`, { cause: error });
  }
}
