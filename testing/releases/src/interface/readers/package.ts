import { readdir } from 'node:fs/promises';
import type { Checkout } from '../checkout';
import { type Facts, namesOnly } from '../public-interface';

interface Manifest {
  readonly bin: Record<string, string>;
  readonly exports: Record<string, string | { types: string; default: string }>;
  readonly files: string[];
  readonly scripts: Record<string, string>;
}

export async function readManifest(checkout: Checkout): Promise<Manifest> {
  return JSON.parse(await checkout.read('package.json')) as Manifest;
}

/** The names of the bundles in `dist`, without the tools that a script builds there only when it runs. */
export async function listPrograms(checkout: Checkout): Promise<string[]> {
  const scripts = Object.values((await readManifest(checkout)).scripts).join('\n');
  const tools = [...scripts.matchAll(/tools\/build\.ts ([\w -]+)/g)].flatMap(([, names = '']) => names.split(' '));
  const bundles = (await readdir(checkout.path('dist'))).filter((file) => file.endsWith('.js'));
  return bundles.filter((file) => !tools.includes(file.slice(0, -'.js'.length))).map((file) => `dist/${file}`);
}

export async function readPackage(checkout: Checkout): Promise<Record<string, Facts>> {
  const { bin, exports, files, scripts } = await readManifest(checkout);
  return {
    'npm script': namesOnly(Object.keys(scripts)),
    program: namesOnly([...Object.keys(bin), ...(await listPrograms(checkout))]),
    'package export': namesOnly(Object.keys(exports)),
    'packaged folder': namesOnly(files),
  };
}
