/** Users' text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}

export function print(text = ''): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** For all that is not the command's result. */
export function printNotice(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function reportFailure(message: string): void {
  printNotice(message);
  process.exitCode = 1;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
