import { randomUUID } from 'node:crypto';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Checkout } from './checkout';

const POLL_MS = 100;

export class ServedPlatform {
  constructor(
    readonly url: string,
    readonly apiKey: string,
  ) {}

  /** A GET, or with a body a POST. The answer must be a success. */
  async call<Answer>(route: string, body?: object, bearerToken?: string): Promise<Answer> {
    const credential: Record<string, string> = bearerToken
      ? { Authorization: `Bearer ${bearerToken}` }
      : { 'Api-Key': this.apiKey };
    const answer = await fetch(this.url + route, {
      method: body ? 'POST' : 'GET',
      headers: { ...credential, 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    });
    if (!answer.ok) throw new Error(`${route} answered ${answer.status}: ${await answer.text()}`);
    return (await answer.json()) as Answer;
  }
}

/** Null until the platform has written its address. */
async function readUrl(dataFolder: string): Promise<string | null> {
  try {
    return (JSON.parse(await readFile(path.join(dataFolder, 'address.json'), 'utf8')) as { url: string }).url;
  } catch {
    return null;
  }
}

/** Runs the checkout's `wagewright serve` on an empty data folder for as long as `work` takes. */
export async function withPlatform<Result>(
  checkout: Checkout,
  work: (platform: ServedPlatform) => Promise<Result>,
): Promise<Result> {
  const apiKey = randomUUID();
  // Not inside the private scratch folder: under root, Postgres runs as another user.
  const dataFolder = await mkdtemp(path.join(tmpdir(), 'wagewright-interface-'));
  const args = [checkout.path('dist/cli.js'), 'serve', '--data', dataFolder, '--port', '0'];
  const { child, ended } = checkout.start(args, { WAGEWRIGHT_API_KEY: apiKey, WAGEWRIGHT_WORKERS: '1' });
  try {
    for (;;) {
      const url = await readUrl(dataFolder);
      if (url) return await work(new ServedPlatform(url, apiKey));
      const outcome = await Promise.race([ended, sleep(POLL_MS, null)]);
      if (outcome) throw new Error(`The platform of ${checkout.root} did not start:\n${outcome.stderr}`);
    }
  } finally {
    child.kill('SIGINT');
    await ended;
    await rm(dataFolder, { recursive: true, force: true });
  }
}
