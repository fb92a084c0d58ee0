import { setTimeout as sleep } from 'node:timers/promises';

const TIMEOUT_MS = 180_000;
const POLL_INTERVAL_MS = 20;

/** An error counts as "not yet", since any server may be away. */
export async function until<Answer>(what: string, ask: () => Promise<Answer | undefined | false>): Promise<Answer> {
  const deadline = Date.now() + TIMEOUT_MS;
  while (Date.now() < deadline) {
    const answer = await ask().catch(() => undefined);
    if (answer !== undefined && answer !== false) return answer;
    await sleep(POLL_INTERVAL_MS);
  }
  throw new Error(`${what} did not come in ${TIMEOUT_MS / 1000} s`);
}
