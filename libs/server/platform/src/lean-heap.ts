import { setFlagsFromString } from 'node:v8';

const GROWTH_PERCENT = 25;
const V8_DECIDES = 0;
const USUAL_YOUNG_GROWTH = 2;

let running = 0;

/**
 * A long report holds one page at a time, but V8 lets the heap grow to four times its live size before it collects
 * the earlier ones, and keeps doubling its young generation. It reads these flags anew after each collection, so other work keeps the usual setting.
 */
export async function withLeanHeap<Result>(work: () => Promise<Result>): Promise<Result> {
  running += 1;
  setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
  setFlagsFromString('--semi-space-growth-factor=1');
  try {
    return await work();
  } finally {
    running -= 1;
    if (running === 0) {
      setFlagsFromString(`--heap-growing-percent=${V8_DECIDES}`);
      setFlagsFromString(`--semi-space-growth-factor=${USUAL_YOUNG_GROWTH}`);
    }
  }
}
