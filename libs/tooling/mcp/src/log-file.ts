import { appendFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';

export type Log = (entry: object) => void;

const KEPT_FILES = 7;
const FILE_NAME = /^mcp-\d{4}-\d\d-\d\d\.log$/;

function removeOldFiles(folder: string): void {
  const names = readdirSync(folder).filter((name) => FILE_NAME.test(name));
  for (const name of names.sort().slice(0, -KEPT_FILES)) rmSync(path.join(folder, name), { force: true });
}

/** Lines of JSON in a file for each day. Standard output belongs to the protocol, so standard error stands in. */
export function openLog(folder: string): Log {
  let lastDay = '';
  return (entry) => {
    const time = new Date().toISOString();
    const [day = ''] = time.split('T');
    const line = `${JSON.stringify({ time, ...entry })}\n`;
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      appendFileSync(path.join(folder, `mcp-${day}.log`), line, { mode: 0o600 });
      if (day !== lastDay) removeOldFiles(folder);
      lastDay = day;
    } catch {
      process.stderr.write(line);
    }
  };
}
