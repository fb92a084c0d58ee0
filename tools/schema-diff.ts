// Compares a database with prisma/schema through Prisma's WebAssembly engine, which needs no download.
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
  type SqlQuery,
  type SqlResultSet,
} from '@prisma/driver-adapter-utils';
import type { SchemaEngine } from '@prisma/schema-engine-wasm';
import type pg from 'pg';

interface EngineBindings {
  SchemaEngine: typeof SchemaEngine;
  __wbg_set_wasm(exports: unknown): void;
}

interface WebAssemblyApi {
  instantiate(bytes: Buffer, imports: object): Promise<{ instance: { exports: { __wbindgen_start(): void } } }>;
}

type AdapterInternals = SqlDriverAdapter & { performIO(query: SqlQuery): Promise<pg.QueryArrayResult> };

const CATALOG_CHAR = 18;
const TEXT = 25;
const HAS_DIFFERENCES = 2;

async function loadEngine(root: string): Promise<typeof SchemaEngine> {
  const entry = '@prisma/schema-engine-wasm/schema_engine_bg';
  const bindings = (await import(entry)) as EngineBindings;
  const bytes = await readFile(path.join(root, 'node_modules', `${entry}.wasm`));
  const { WebAssembly } = globalThis as unknown as { WebAssembly: WebAssemblyApi };
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  const { instance } = await WebAssembly.instantiate(bytes, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  return bindings.SchemaEngine;
}

/** The adapter refuses the type "char", which the engine's catalogue queries return. */
function acceptCatalogChars(adapter: AdapterInternals): void {
  const performIO = adapter.performIO.bind(adapter);
  const queryRaw = adapter.queryRaw.bind(adapter);
  let charColumns: number[] = [];
  adapter.performIO = async (query): Promise<pg.QueryArrayResult> => {
    const result = await performIO(query);
    charColumns = result.fields.flatMap((field, index) => (field.dataTypeID === CATALOG_CHAR ? [index] : []));
    for (const field of result.fields) if (field.dataTypeID === CATALOG_CHAR) field.dataTypeID = TEXT;
    return result;
  };
  adapter.queryRaw = async (query): Promise<SqlResultSet> => {
    const result = await queryRaw(query);
    for (const index of charColumns) result.columnTypes[index] = ColumnTypeEnum.Character;
    return result;
  };
}

/** The SQL that takes the database to the Prisma schema, or null if it is there. */
export async function diffSchema(root: string, databaseUrl: string): Promise<string | null> {
  const folder = path.join(root, 'prisma/schema');
  const read = async (name: string): Promise<{ path: string; content: string }> => ({
    path: name,
    content: await readFile(path.join(folder, name), 'utf8'),
  });
  const files = await Promise.all((await readdir(folder)).map(read));

  const factory = new PrismaPg(databaseUrl);
  const adapter = await factory.connect();
  acceptCatalogChars(adapter as unknown as AdapterInternals);
  factory.connect = () => Promise.resolve(adapter);
  try {
    const datamodels = files.map((file): [string, string] => [file.path, file.content]);
    const engine = await (
      await loadEngine(root)
    ).new({ datamodels }, () => undefined, bindMigrationAwareSqlAdapterFactory(factory));
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === HAS_DIFFERENCES ? stdout : null;
  } finally {
    await adapter.dispose();
  }
}
