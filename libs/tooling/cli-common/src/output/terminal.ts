import { styleText } from 'node:util';

type Style = Parameters<typeof styleText>[0];

let isSilent = false;

/** Runs the work with or without its results on standard output. */
export async function silently<Result>(isWanted: boolean, work: () => Promise<Result>): Promise<Result> {
  const before = isSilent;
  isSilent = isWanted;
  try {
    return await work();
  } finally {
    isSilent = before;
  }
}

/** Users' text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}

/** The style shows only on a terminal, and not with `NO_COLOR`. */
export function print(text = '', style?: Style): void {
  if (!isSilent) process.stdout.write(`${style ? styleText(style, printable(text)) : printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** For all that is not the command's result. */
export function printNotice(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function printFileWarnings(warnings: Iterable<string>): void {
  for (const warning of new Set(warnings)) printNotice(`Warning: ${warning}`);
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function reportFailure(message: string): void {
  printNotice(message);
  process.exitCode = 1;
}

export function formatCount(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
