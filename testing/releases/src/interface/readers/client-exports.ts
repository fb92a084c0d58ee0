import type { Checkout } from '../checkout';
import { type Facts, namesOnly } from '../public-interface';
import { readExports } from './declarations';
import { readManifest } from './package';

interface LoadedClient {
  /** Each exported value, with the operations and other members that it holds. */
  readonly values: Facts;
  readonly subjects: string[];
}

async function loadClient(url: string): Promise<LoadedClient> {
  const client = (await import(url)) as Record<string, unknown> & { subjectOf(operation: object): string };
  const subjects = new Set<string>();
  const isPlain = (value: unknown): value is object =>
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  const operationsIn = (value: unknown, keys: string[]): string[] => {
    if (!isPlain(value)) return [];
    if ('id' in value && 'service' in value && 'method' in value) {
      if (value.service !== 'gateway') subjects.add(client.subjectOf(value));
      return [`${keys.join('.')} calls ${String(value.id)}`.trim()];
    }
    // The parent of a resource is an export of its own.
    return Object.entries(value).flatMap(([key, part]) => (key === 'parent' ? [] : operationsIn(part, [...keys, key])));
  };
  const describe = (value: unknown): string[] => {
    if (Array.isArray(value)) return value.filter((item) => typeof item === 'string').map((item) => `value ${item}`);
    const operations = operationsIn(value, []);
    return operations.length === 0 && isPlain(value) ? Object.keys(value).map((key) => `member ${key}`) : operations;
  };
  const values = Object.entries(client).map(([name, value]) => [name, describe(value)] as const);
  for (const operation of client['routes'] as unknown[]) operationsIn(operation, []);
  return { values: Object.fromEntries(values), subjects: [...subjects] };
}

/** What `wagewright/client` exports. Its route table also gives the subjects on the bus. */
export async function readClientExports(checkout: Checkout): Promise<Record<string, Facts>> {
  const entry = (await readManifest(checkout)).exports['./client'];
  if (typeof entry !== 'object') throw new Error('package.json no longer exports ./client with its types');
  const { values, subjects } = await checkout.evaluate(loadClient, checkout.url(entry.default));
  return {
    'client export': values,
    'client declaration': readExports(checkout.path(entry.types)),
    'bus subject': namesOnly(subjects),
  };
}
