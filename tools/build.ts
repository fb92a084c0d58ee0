// Bundles the named programs of programs.json into dist/. Without names it bundles all that are shipped.
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { transform } from '@swc/core';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import programs from './programs.json' with { type: 'json' };

const root = path.dirname(import.meta.dirname);
const dist = path.join(root, 'dist');
const entries: Record<string, string> = { ...programs.shipped, ...programs.development };

/** Nest finds a constructor's dependencies through decorator metadata, which esbuild does not emit. */
const decoratorMetadata: Plugin = {
  name: 'decorator-metadata',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async (file) => {
      const source = await readFile(file.path, 'utf8');
      if (!/^\s*@[A-Z]\w*\(/m.test(source)) return undefined;
      const { code } = await transform(source, {
        filename: file.path,
        swcrc: false,
        sourceMaps: 'inline',
        jsc: {
          target: 'es2024',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true },
        },
      });
      return { contents: code, loader: 'js' };
    });
  },
};

const forNode: BuildOptions = { platform: 'node', format: 'esm', packages: 'external', plugins: [decoratorMetadata] };

function targetOptions(name: string): BuildOptions {
  if (name === 'isolate') return { platform: 'neutral', format: 'iife', globalName: 'wagewright' };
  // The client is a library, and must leave the stack traces of its user's program alone.
  if (name === 'client') return forNode;
  // The auditor shares no code with the product.
  if (name === 'auditor') return forNode;
  return { ...forNode, inject: ['libs/server/stack-traces/src/install.ts'] };
}

async function bundle(name: string): Promise<void> {
  const entry = entries[name];
  if (entry === undefined)
    throw new Error(`There is no program ${name}; choose from ${Object.keys(entries).join(', ')}`);
  const { outputFiles = [] } = await build({
    ...targetOptions(name),
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: path.join(dist, `${name}.js`),
    tsconfig: 'tsconfig.base.json',
    target: 'es2024',
    sourcemap: 'linked',
    bundle: true,
    write: false,
  });
  for (const file of outputFiles) {
    // A running platform may start one of these at any time, and must never find half a file.
    const draft = `${file.path}.${process.pid}`;
    await writeFile(draft, file.contents);
    await rename(draft, file.path);
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(programs.shipped);
await mkdir(dist, { recursive: true });
await Promise.all(names.map(bundle));
