import { isDeepStrictEqual } from 'node:util';
import {
  type DataFolderDump,
  readOwnFiles,
  readPostgresIdentity,
  restoreDataFolder,
  withFolderDatabase,
} from '../data-folder';
import { dumpContent } from '../database-dump';
import { describeSchema, recordSchema } from './schema';

/** Dumps a data folder, restores the dump into `copyFolder`, and fails unless both have the same schema and content. */
export async function dumpDataFolder(
  checkout: string,
  dataFolder: string,
  copyFolder: string,
): Promise<DataFolderDump> {
  const files = await readOwnFiles(dataFolder);
  const { postgres, content, schema, definitions } = await withFolderDatabase(dataFolder, async (client, url) => {
    const content = await dumpContent(client);
    return {
      content,
      postgres: await readPostgresIdentity(dataFolder, client),
      definitions: await describeSchema(client),
      schema: await recordSchema(checkout, content, client, url),
    };
  });
  const dump = { files, postgres, database: { schema, ...content } };

  await restoreDataFolder(copyFolder, dump);
  await withFolderDatabase(copyFolder, async (client) => {
    const restored = await describeSchema(client);
    const differences = [
      ...definitions.filter((line) => !restored.includes(line)),
      ...restored.filter((line) => !definitions.includes(line)),
    ];
    if (differences.length > 0)
      throw new Error(`The restored schema differs from the release's in:\n${differences.join('\n')}`);
    if (!isDeepStrictEqual(await dumpContent(client), content))
      throw new Error("The restored rows or sequences differ from the release's.");
  });
  return dump;
}
