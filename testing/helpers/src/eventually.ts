import { setTimeout as sleep } from 'node:timers/promises';

/** Well below Jest's limit for a test, so that this message is the one that shows. */
const TIMEOUT_MS = 120_000;

/** Asks until there is an answer. Past the deadline it fails, naming `what` or else quoting the question's code. */
export async function eventually(ask, { what = `this to hold: ${ask}`, timeoutMs = TIMEOUT_MS } = {}) {
  // Made here, so that its stack shows the caller.
  const timeout = new Error(`Waited ${timeoutMs / 1000} s in vain for ${what}`);
  const { promise: deadline, reject } = Promise.withResolvers();
  const timer = setTimeout(reject, timeoutMs, timeout);
  try {
    // Asking less and less often leaves the cores to the work that is waited for.
    for (let pause = 25; ; pause = Math.min(pause * 1.3, 250)) {
      const answer = await Promise.race([deadline, ask()]);
      if (answer) return answer;
      await Promise.race([deadline, sleep(pause)]);
    }
  } finally {
    clearTimeout(timer);
  }
}
