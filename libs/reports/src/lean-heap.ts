import { setFlagsFromString } from 'node:v8';

const LEAN = ['--heap-growing-percent=10', '--semi-space-growth-factor=1'];
const USUAL = ['--heap-growing-percent=0', '--semi-space-growth-factor=2'];

let running = 0;

/**
 * A long report holds one page at a time, but V8 lets the heap grow to four times its live size before it collects
 * the earlier ones. It reads these flags anew after each collection, so other work keeps the usual setting.
 */
export async function withLeanHeap<Result>(work: () => Promise<Result>): Promise<Result> {
  running += 1;
  for (const flag of LEAN) setFlagsFromString(flag);
  try {
    return await work();
  } finally {
    running -= 1;
    if (running === 0) for (const flag of USUAL) setFlagsFromString(flag);
  }
}
