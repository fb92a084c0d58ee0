// Writes the type declarations of `wagewright/client` into dist/types.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const root = path.dirname(import.meta.dirname);
const outDir = path.join(root, 'dist/types');

const { config } = ts.readConfigFile(path.join(root, 'tsconfig.base.json'), ts.sys.readFile) as { config: object };
const { options } = ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, root);
const program = ts.createProgram([path.join(root, 'libs/api/client/src/package.ts')], {
  ...options,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: path.join(root, 'libs'),
  outDir,
});

/** A user's compiler knows neither our aliases nor, if it resolves as Node does, paths without an extension. */
function portable(specifier: string, file: string): string {
  const [, library] = /^@wagewright\/(.+)$/.exec(specifier) ?? [];
  if (!library) return specifier.startsWith('.') ? `${specifier.replace(/\.$/, './index')}.js` : specifier;
  return path.relative(path.dirname(file), path.join(outDir, library, 'src/index.js')).replaceAll('\\', '/');
}

/** tsc reaches the types of `values` through the package's entry, which would tie the contracts to the client. */
const VALUE_THROUGH_ENTRY = /import\("[./]+client\/src\/package"\)(?=\.(?:Decimal|Instant|Json|JsonObject)\b)/g;

/** The published paths leave out the library's group: `api/client/src` becomes `client/src`. */
function publishedPath(emitted: string): string {
  return path.join(outDir, ...path.relative(outDir, emitted).split(path.sep).slice(1));
}

rmSync(outDir, { recursive: true, force: true });
const { emitSkipped, diagnostics } = program.emit(undefined, (emitted, text) => {
  const file = publishedPath(emitted);
  const linked = text
    .replace(VALUE_THROUGH_ENTRY, `import('@wagewright/values')`)
    .replace(/(?<=from |import\()(['"])(.+?)\1/g, (_, _quote, name: string) => `'${portable(name, file)}'`);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, linked);
});
if (emitSkipped) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
