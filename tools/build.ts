// Bundles the programs into dist/. Names as arguments build only those.
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { transform } from '@swc/core';
import { build, type BuildOptions, type Plugin } from 'esbuild';

const root = path.dirname(import.meta.dirname);
const dist = path.join(root, 'dist');

const programs: Record<string, string> = {
  cli: 'apps/cli/src/main.ts',
  client: 'libs/api/client/src/package.ts',
  'local-platform': 'apps/local-platform/src/main.ts',
  gateway: 'apps/gateway/src/main.ts',
  'regulation-service': 'apps/regulation-service/src/main.ts',
  'case-service': 'apps/case-service/src/main.ts',
  'payrun-service': 'apps/payrun-service/src/main.ts',
  'payrun-worker': 'apps/payrun-worker/src/main.ts',
  migrate: 'apps/migrate/src/main.ts',
  'report-service': 'apps/report-service/src/main.ts',
  'premium-service': 'apps/premium-service/src/main.ts',
  'document-child': 'libs/features/reports/src/documents/child/main.ts',
  'sandbox-child': 'libs/server/sandbox/src/child/main.ts',
  isolate: 'libs/core/rule-runtime/src/isolate/main.ts',
};
/** Built only when they are named. */
const tools: Record<string, string> = {
  migration: 'tools/migration.ts',
  'rule-api': 'tools/rule-api.ts',
  'csharp-expectations': 'libs/core/rule-compiler/src/corpus/write-expectations.ts',
  bench: 'testing/bench/src/payrun.ts',
  chaos: 'testing/chaos/src/main.ts',
  'bench-floor': 'testing/bench/src/floor/floor-thread.ts',
  'bench-platform': 'testing/bench/src/measuring/platform-main.ts',
  'bench-load': 'testing/bench/src/bulk-load.ts',
  'bench-reports': 'testing/bench/src/reports.ts',
  'bench-premium': 'testing/bench/src/premium.ts',
  'record-release': 'testing/releases/src/record.ts',
};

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

const forNode: BuildOptions = {
  platform: 'node',
  format: 'esm',
  packages: 'external',
  sourcemap: 'linked',
  plugins: [decoratorMetadata],
};
const forIsolate: BuildOptions = { platform: 'neutral', format: 'iife', globalName: 'wagewright' };

async function bundle(name: string): Promise<void> {
  const entry = programs[name] ?? tools[name];
  if (entry === undefined)
    throw new Error(`There is no program ${name}; choose from ${Object.keys(programs).join(', ')}`);
  const { outputFiles = [] } = await build({
    ...(name === 'isolate' ? forIsolate : forNode),
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: path.join(dist, `${name}.js`),
    tsconfig: 'tsconfig.base.json',
    target: 'es2024',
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

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(programs);
await mkdir(dist, { recursive: true });
await Promise.all(names.map(bundle));
if (process.argv.length === 2) {
  await import('./client-types.ts');
  await (await import('vite')).build({ root: path.join(root, 'apps/web') });
}
